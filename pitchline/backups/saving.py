"""Writes one moment of a site to a file, while the site runs."""

from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Any

from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import BinaryField, JSONField, Model, QuerySet, TextField
from django.db.models.functions import Cast
from django.utils import timezone

from pitchline.backups import archive, engines
from pitchline.backups.archive import BackupError, Manifest, Table
from pitchline.backups.tables import are_known, fields_of, models_at

_ROWS_AT_ONCE = 200


def back_up(path: Path, *, overwrite: bool = False) -> tuple[Manifest, list[str]]:
    """Also returns the tables that were left out, since no migration made them."""
    with archive.writing(path, overwrite=overwrite) as file, engines.snapshot():
        applied = sorted(MigrationRecorder(connection).applied_migrations())
        if not applied:
            raise BackupError(
                f"There is no site in {connection.settings_dict['NAME']}. "
                "Check PITCHLINE_DATA_DIR or DATABASE_URL."
            )
        if not are_known(applied):
            raise BackupError("A newer release of Pitchline has used this database. Use that one.")
        manifest = Manifest(
            release=version("pitchline"),
            made_at=timezone.now(),
            migrations=applied,
            tables={},
        )
        for name, model in sorted(models_at(applied).items()):
            rows, sha256 = archive.write_rows(file, name, _rows(model))
            columns, last_id = list(fields_of(model)), engines.last_id(model)
            manifest.tables[name] = Table(
                columns=columns, rows=rows, sha256=sha256, last_id=last_id
            )
        archive.write_manifest(file, manifest)
        return manifest, sorted(set(connection.introspection.table_names()) - set(manifest.tables))


def _rows(model: type[Model]) -> Iterator[tuple[Any, ...]]:
    fields = fields_of(model).values()
    # JSON goes as its text, which keeps its digits and its order, and `null` apart from NULL.
    columns = [
        Cast(field.attname, TextField()) if isinstance(field, JSONField) else field.attname
        for field in fields
    ]
    holds_files = any(isinstance(field, BinaryField) for field in fields)
    rows = QuerySet[Any](model).order_by("pk").values_list(*columns)
    return rows.iterator(chunk_size=1 if holds_files else _ROWS_AT_ONCE)
