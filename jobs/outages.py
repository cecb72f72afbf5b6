"""Tells a database error that will pass from a fault in our own work."""

import sqlite3

import psycopg
from django.db import InterfaceError, OperationalError

_DEADLOCK = "40P01"
_GONE = ("08", "57P", "53300")
"""PostgreSQL's codes for a broken connection, a stop or start, and no connection to spare."""


def is_deadlock(error: BaseException | None) -> bool:
    return (
        isinstance(error, OperationalError)
        and getattr(error.__cause__, "sqlstate", None) == _DEADLOCK
    )


def will_pass(error: BaseException | None) -> bool:
    if not isinstance(error, OperationalError):
        return isinstance(error, InterfaceError)
    cause = error.__cause__
    if isinstance(cause, psycopg.Error):  # An error has no code if no server answered.
        return cause.sqlstate is None or cause.sqlstate.startswith((_DEADLOCK, *_GONE))
    return getattr(cause, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_BUSY
