"""Puts a backup's rows into an empty table, and names those that the database will not hold."""

import json
import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, ProgrammingError, transaction
from django.db.models import CharField, Field, FloatField, JSONField, Model

from pitchline.backups.engines import insert, is_sqlite
from pitchline.backups.tables import fields_of

_BYTES_AT_ONCE = 250_000
_AS_WRITTEN = ("AutoField", "IntegerField", "BooleanField", "TextField")
_REFUSALS = (DataError, IntegrityError, ProgrammingError, ValidationError, ValueError, TypeError)


def load(model: type[Model], columns: list[str], lines: Iterable[bytes]) -> Iterator[str]:
    """Yields a sentence for each row that is refused."""
    table, fields = model._meta.db_table, fields_of(model)
    readers = [
        (place, reader) for place, name in enumerate(columns) if (reader := _reader(fields[name]))
    ]

    def refusal(batch: list[bytes]) -> str:
        try:
            rows = [json.loads(line) for line in batch]
            for row in rows:
                for place, reader in readers:
                    if row[place] is not None:
                        row[place] = reader(row[place])
            with transaction.atomic():
                insert(table, columns, rows)
        except _REFUSALS as error:
            return _cause(error)
        return ""

    def faults(batch: list[bytes]) -> Iterator[str]:
        if not (cause := refusal(batch)):
            return
        if len(batch) > 1:
            yield from faults(batch[: len(batch) // 2])
            yield from faults(batch[len(batch) // 2 :])
            return
        row = dict(zip(columns, json.loads(batch[0]), strict=True))
        yield f"{table}, {columns[0]} {row[columns[0]]}: {_nul_in(row, fields) or cause}"

    for batch in _batches(lines):
        yield from faults(batch)


def _batches(lines: Iterable[bytes]) -> Iterator[list[bytes]]:
    batch, size = [], 0
    for line in lines:
        batch.append(line)
        size += len(line)
        if size >= _BYTES_AT_ONCE:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _reader(field: "Field[Any, Any]") -> Callable[[Any], Any] | None:
    """From the file's value to the database's. None if they are the same."""
    while target := getattr(field, "target_field", None):
        field = target
    if isinstance(field, JSONField) or field.get_internal_type().endswith(_AS_WRITTEN):
        return None
    if isinstance(field, CharField):
        return None if is_sqlite() else lambda text: _within_length(field, text)
    if isinstance(field, FloatField):
        return (lambda number: _a_number(field, number)) if is_sqlite() else None
    database = transaction.get_connection()
    return lambda value: field.get_db_prep_save(field.to_python(value), database)


def _within_length(field: "CharField[Any, Any]", text: str) -> str:
    """PostgreSQL would name no column, and would cut trailing spaces without a word."""
    if field.max_length and len(text) > field.max_length:
        raise ValueError(
            f"{field.column} has {len(text):,} characters, and may have {field.max_length:,}"
        )
    return text


def _a_number(field: "FloatField[Any, Any]", number: Any) -> Any:
    """SQLite would store NULL without a word."""
    if isinstance(number, float) and math.isnan(number):
        raise ValueError(f"{field.column} is not a number")
    return number


def _nul_in(row: dict[str, Any], fields: dict[str, "Field[Any, Any]"]) -> str:
    for name, value in row.items():
        is_json = isinstance(fields[name], JSONField)
        if isinstance(value, str) and (r"\u0000" if is_json else "\0") in value.replace(r"\\", ""):
            return f"{name} holds a NUL character"
    return ""


def _cause(error: Exception) -> str:
    return str(error).partition("\n")[0][:200]
