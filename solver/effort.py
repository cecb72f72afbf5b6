"""Counts the operations that a problem takes. The count is the same on every machine.

Only formulas that are compiled while a meter runs are counted, so that others lose no speed.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from typing import Any

from solver.errors import TooCostly


class _Spent(BaseException):
    """Not an `Exception`, so that nothing on its way takes it for a formula without a value."""


class Meter:
    def __init__(self) -> None:
        self.spent = 0
        self.kept: dict[Any, Any] = {}
        """In place of shared caches, whose contents would change the count."""
        self._most = inf

    def spend(self, operations: int) -> None:
        self.spent += operations
        if self.spent > self._most:
            raise _Spent

    @contextmanager
    def allowing(self, operations: int, doing: str) -> Iterator[None]:
        self._most = self.spent + operations
        try:
            yield
        except _Spent:
            raise TooCostly(f"{doing} takes over the limit of {operations:,} operations.") from None
        finally:
            self._most = inf


METER: ContextVar[Meter | None] = ContextVar("meter", default=None)


@contextmanager
def metered() -> Iterator[Meter]:
    before = METER.set(meter := Meter())
    try:
        yield meter
    finally:
        METER.reset(before)


def spend(operations: int) -> None:
    """For work that grows with the problem, but is not that of a compiled formula."""
    if meter := METER.get():
        meter.spend(operations)
