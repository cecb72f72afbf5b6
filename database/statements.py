"""SQL that is run so often that PostgreSQL should keep its plan."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections


@contextmanager
def _executed(sql: str, values: Sequence[Any]) -> Iterator[Any]:
    """A cursor. Django's own writes the values into the text, so each query is planned anew."""
    connection = connections[DEFAULT_DB_ALIAS]
    with connection.cursor() as cursor:
        # A prepared statement leaves no text for Django's log of queries.
        if connection.vendor == "postgresql" and not connection.queries_logged:
            from psycopg import Cursor

            cursor.cursor = Cursor(connection.connection)
        cursor.execute(sql, values)
        yield cursor


def rows_from(sql: str, values: Sequence[Any]) -> list[tuple[Any, ...]]:
    with _executed(sql, values) as cursor:
        return list(cursor.fetchall())


def changed_by(sql: str, values: Sequence[Any]) -> int:
    """Runs it, and counts the rows."""
    with _executed(sql, values) as cursor:
        return int(cursor.rowcount)
