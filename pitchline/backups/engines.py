"""All that backing up and restoring do differently on SQLite and on PostgreSQL."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any

from django.apps import apps
from django.db import OperationalError, connection, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from pitchline.backups.archive import BackupError

IN_USE = "The site is running, or something else has its database open. Stop it, then restore."
_SECONDS_TO_LEAVE = 2


def is_sqlite() -> bool:
    return connection.vendor == "sqlite"


def quoted(name: str) -> str:
    return connection.ops.quote_name(name)


def ask(sql: str, *values: Any) -> Any:
    """The first value of the first row, if there is one."""
    with connection.cursor() as cursor:
        cursor.execute(sql, values or None)
        row = cursor.fetchone() if cursor.description else None
    return row[0] if row else None


def own_tables() -> set[str]:
    """Known by how their names start, so a later release's are among them."""
    labels = {app.label for app in apps.get_app_configs()} | {"django"}
    labels |= {label for label, _ in MigrationRecorder(connection).applied_migrations()}
    starts = tuple(f"{label}_" for label in labels)
    return {name for name in connection.introspection.table_names() if name.startswith(starts)}


@contextmanager
def snapshot() -> Iterator[None]:
    """Every read within it sees one moment, and no writer waits for it."""
    if is_sqlite():
        ask("BEGIN DEFERRED")  # `atomic` would take the one write lock.
        try:
            yield
        finally:
            connection.connection.rollback()
        return
    tables = sorted(own_tables())  # Another's may be one that this role cannot lock.
    with transaction.atomic():
        ask("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        _allow_any_time()
        if tables:  # A table that a migration rewrote meanwhile would look empty.
            ask(f"LOCK TABLE {', '.join(map(quoted, tables))} IN ACCESS SHARE MODE")
        yield


@contextmanager
def sole_transaction() -> Iterator[None]:
    """One that may change tables too. It is refused while anything else is connected."""
    if not is_sqlite():
        _wait_to_be_alone()
        with transaction.atomic():
            _allow_any_time()
            yield
        return
    try:
        ask(f"PRAGMA busy_timeout = {_SECONDS_TO_LEAVE * 1000}")
        ask("PRAGMA locking_mode = EXCLUSIVE")
        # SQLite alters tables only with keys unchecked, which cannot be set in a transaction.
        with connection.constraint_checks_disabled(), transaction.atomic():
            yield
    except OperationalError as error:
        if "locked" in str(error):
            raise BackupError(IN_USE) from None
        raise
    finally:
        connection.close()


def insert(table: str, columns: list[str], rows: list[list[Any]]) -> None:
    start = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, columns))}) VALUES "  # noqa: S608
    places = f"({', '.join(['%s'] * len(columns))})"
    with connection.cursor() as cursor:
        if is_sqlite():
            cursor.executemany(start + places, rows)
        else:
            cursor.execute(start + ",".join([places] * len(rows)), list(chain(*rows)))


def defer_keys() -> None:
    if not is_sqlite():  # A migration that adds a key has it checked at once from then on.
        ask("SET CONSTRAINTS ALL DEFERRED")


def check_keys() -> None:
    if is_sqlite():
        connection.check_constraints()
    else:  # It stays so: no table can be altered with checks pending, and no commit comes between.
        ask("SET CONSTRAINTS ALL IMMEDIATE")


def drop(table: str) -> None:
    ask(f"DROP TABLE {quoted(table)}{'' if is_sqlite() else ' CASCADE'}")


def last_id(model: type[Model]) -> int | None:
    if not model._meta.auto_field:
        return None
    if is_sqlite():
        last = ask("SELECT seq FROM sqlite_sequence WHERE name = %s", model._meta.db_table)
    else:
        last = ask("SELECT pg_sequence_last_value(%s)", _sequence(model))
    return int(last) if last else None


def count_on_from(model: type[Model], last: int) -> None:
    table = model._meta.db_table
    last = max(last, ask(f"SELECT MAX({quoted(_key(model))}) FROM {quoted(table)}") or 0)  # noqa: S608
    if not last:
        return
    if is_sqlite():
        ask("DELETE FROM sqlite_sequence WHERE name = %s", table)
        ask("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", table, last)
    else:
        ask("SELECT setval(%s, %s)", _sequence(model), last)


def _key(model: type[Model]) -> str:
    return str(model._meta.pk.column)


def _sequence(model: type[Model]) -> Any:
    return ask("SELECT pg_get_serial_sequence(%s, %s)", quoted(model._meta.db_table), _key(model))


def _allow_any_time() -> None:
    for limit in ("statement_timeout", "idle_in_transaction_session_timeout"):
        ask(f"SET LOCAL {limit} = 0")


def _wait_to_be_alone() -> None:
    deadline = time.monotonic() + _SECONDS_TO_LEAVE
    while ask(
        "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() "
        "AND backend_type = 'client backend' AND pid <> pg_backend_pid()"
    ):
        if time.monotonic() > deadline:
            raise BackupError(IN_USE)
        time.sleep(0.1)
