"""Makes the database what a backup holds, and brings it up to date, in one transaction."""

import re
from importlib.metadata import version
from itertools import islice
from pathlib import Path
from zipfile import ZipFile

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model

from pitchline.backups import archive, engines
from pitchline.backups.archive import BackupError, Manifest
from pitchline.backups.loading import load
from pitchline.backups.tables import are_known, fields_of, in_order, models_at

_MOST_FAULTS = 20
_FILLED_BY_USE = {"accounts_user", "courses_course"}
"""A site that has been started and never used has no rows in these."""


def restore(path: Path, *, replace: bool = False) -> Manifest:
    with archive.reading(path) as (file, manifest):
        models = _models_for(path, manifest)
        with engines.sole_transaction():
            _clear(replace=replace)
            plan = [(migration, False) for migration in in_order(manifest.migrations)]
            MigrationExecutor(connection).migrate([], plan)
            _fill(file, manifest, models)
            call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    return manifest


def _models_for(path: Path, manifest: Manifest) -> dict[str, type[Model]]:
    is_later = _numbers(manifest.release) > _numbers(version("pitchline"))
    if is_later or not are_known(manifest.migrations):
        raise archive.from_newer_release(path)
    models = models_at(manifest.migrations)
    expected = {name: set(fields_of(model)) for name, model in models.items()}
    if expected != {name: set(table.columns) for name, table in manifest.tables.items()}:
        raise BackupError(f"{path} is damaged: its tables are not those of its release.")
    return models


def _numbers(release: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", release)[:3]]


def _clear(*, replace: bool) -> None:
    """It drops a later release's tables too, so that an upgrade can be undone."""
    tables = engines.own_tables()
    if tables and not replace and not _is_unused(tables):
        raise BackupError(
            f"The database {connection.settings_dict['NAME']} already holds data. "
            "To delete it all and restore in its place, add --replace."
        )
    for table in tables:
        engines.drop(table)


def _is_unused(tables: set[str]) -> bool:
    return tables >= _FILLED_BY_USE and not any(
        engines.ask(f"SELECT 1 FROM {table} LIMIT 1")  # noqa: S608 - our own names
        for table in _FILLED_BY_USE
    )


def _fill(file: ZipFile, manifest: Manifest, models: dict[str, type[Model]]) -> None:
    engines.defer_keys()
    for name in models:  # Migrations make rows of their own.
        engines.ask(f"DELETE FROM {engines.quoted(name)}")  # noqa: S608 - our own names
    refused = (
        fault
        for name, table in manifest.tables.items()
        for fault in load(models[name], table.columns, archive.lines_of(file, name))
    )
    if faults := list(islice(refused, _MOST_FAULTS)):
        which = f"these rows (the first {_MOST_FAULTS})" if faults[_MOST_FAULTS - 1 :] else "these"
        raise BackupError(
            f"{connection.display_name} cannot hold {which}. Mend them in the old site, "
            "and back it up again." + "".join(f"\n  {fault}" for fault in faults)
        )
    engines.check_keys()  # Only now, since attempts and markings point at each other.
    for name, model in models.items():
        if model._meta.auto_field:
            engines.count_on_from(model, manifest.tables[name].last_id or 0)
