"""Small writes that are waiting for SQLite share one commit, and so one wait for the disk."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from threading import Condition, Lock
from typing import Any, TypeVar

from django.db import connection, transaction

from database.turns import atomic_in_turn

_Result = TypeVar("_Result")
_waiting: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
_writer, _changed = Lock(), Condition()


def committed(work: Callable[[], _Result]) -> _Result:
    """Runs it atomically, perhaps on another thread, and returns once that is on the disk."""
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        with transaction.atomic():
            return work()
    outcome: Future[_Result] = Future()
    with _changed:
        _waiting.append((work, outcome))
        _changed.wait_for(lambda: outcome.done() or _writer.acquire(blocking=False))
        is_writer = not outcome.done()
    if is_writer:
        try:
            while not outcome.done():
                _write_some()
        finally:
            with _changed:
                _writer.release()
                _changed.notify_all()
    return outcome.result()


def _write_some() -> None:
    """Nobody hears how theirs went until the commit has."""
    taken, reports = [_waiting.popleft()], []
    try:
        with atomic_in_turn():
            for work, outcome in taken:
                try:
                    with transaction.atomic():
                        reports.append(partial(outcome.set_result, work()))
                except Exception as error:
                    if connection.needs_rollback:
                        raise
                    reports.append(partial(outcome.set_exception, error))
                if _waiting:
                    taken.append(_waiting.popleft())
    except BaseException as error:
        reports = [partial(outcome.set_exception, error) for _, outcome in taken]
    for report in reports:
        report()
