"""Reads a whole database through its driver and its own catalogue, with none of our code."""

import json
import sqlite3
from contextlib import closing
from datetime import UTC, datetime

import psycopg
from psycopg.types.json import set_json_loads


def connected(place):
    if place.url:
        return psycopg.connect(place.url, autocommit=True)
    return closing(sqlite3.connect(place.file, isolation_level=None))


def rows_in(place):
    """By table and key. JSON is tagged, so that its null is not SQL's."""
    with connected(place) as database:
        return dict(_postgresql(database) if place.url else _sqlite(database))


def last_ids(place):
    with connected(place) as database:
        if place.url:
            said = database.execute("SELECT sequencename, last_value FROM pg_sequences")
        else:
            said = database.execute("SELECT name, seq FROM sqlite_sequence")
        return {name.removesuffix("_id_seq"): last for name, last in said if last}


def _json(text):
    return "json", json.dumps(json.loads(text), sort_keys=True)


def _keyed(cursor):
    names = [column[0] for column in cursor.description]
    rows = (dict(zip(names, row, strict=True)) for row in cursor)
    return {row.get("id", row[names[0]]): row for row in rows}


def _postgresql(database):
    set_json_loads(_json, database)
    tables = database.execute("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
    for (table,) in tables.fetchall():
        yield table, _keyed(database.execute(f'SELECT * FROM "{table}"'))


def _sqlite(database):
    tables = database.execute("SELECT name, sql FROM sqlite_master WHERE type = 'table'")
    for table, made_by in tables.fetchall():
        if table.startswith("sqlite_"):
            continue
        rows = _keyed(database.execute(f'SELECT * FROM "{table}"'))
        for _, column, kind, *_ in database.execute(f'PRAGMA table_info("{table}")'):
            for row in (row for row in rows.values() if row[column] is not None):
                if f'JSON_VALID("{column}")' in made_by:
                    row[column] = _json(row[column])
                elif kind == "datetime":
                    row[column] = datetime.fromisoformat(row[column]).replace(tzinfo=UTC)
        yield table, rows
