"""Finds the rows that a look-up asks for."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from solver.effort import METER, spend
from solver.errors import Doubtful, Undefined
from solver.formula.functions import COMPARISONS
from solver.formula.nodes import Lookup
from solver.numbers import NOISE, same

READS_DOUBTS = ContextVar("reads_doubts", default=False)
"""No key rests on a doubtful entry, but a student whose slip leads to one reads what is printed."""
_REMEMBERED = 512
_OPERATIONS_A_ROW = 4


class Point(NamedTuple):
    """A row, seen along the column of the last test."""

    key: float
    entry: Any
    is_doubtful: bool
    has_doubtful_key: bool


def reader(node: Lookup) -> Callable[..., Any]:
    """A function of the values on the right of the tests."""
    return _reader_of(node).read


def bracket(node: Lookup, *wanted: Any) -> tuple[Point, Point]:
    """The two rows that `interpolate` goes by. They are one row if the value is in the table."""
    return _reader_of(node).bracket(wanted)


def _reader_of(node: Lookup) -> "_Reader":
    bare, meter = replace(node, children=()), METER.get()
    if meter and bare not in meter.kept:
        meter.kept[bare] = _Reader(bare)
    return meter.kept[bare] if meter else _reader(bare)


def _or_as_printed(wary: Callable[..., Any], trusting: Callable[..., Any], *wanted: Any) -> Any:
    try:
        return wary(*wanted)
    except Doubtful:
        if not READS_DOUBTS.get():
            raise
        return trusting(*wanted)


class _Reader:
    def __init__(self, node: Lookup, *, heeds_doubts: bool = True) -> None:
        self.node, self.table = node, node.table
        self.named = {node.column, *(key for key, _ in node.tests)}
        spend(len(node.table.rows))
        self.rows = [
            (index, row) for index, row in enumerate(node.table.rows) if self.named <= row.keys()
        ]
        self.has_doubts = heeds_doubts and any(
            name in self.named for _, name in node.table.doubtful
        )
        self.passing = lru_cache(_REMEMBERED)(self._passing)
        self.points = lru_cache(_REMEMBERED)(self._points)
        self.test, self.way = node.misread or (-1, 0)
        self.way_along = self.way if node.is_graded and self.test == len(node.tests) - 1 else 0
        self.read: Callable[..., Any]
        if node.function == "interpolate":
            self.read = self._interpolated
        else:
            self.read = lru_cache(_REMEMBERED)(self._graded if node.is_graded else self._matching)
        if self.has_doubts:
            self.read = partial(_or_as_printed, self.read, _Reader(node, heeds_doubts=False).read)

    def _passing(self, wanted: tuple[Any, ...]) -> list[tuple[int, Any]]:
        """The rows that pass as many tests as there are values."""
        if not wanted:
            return self.rows
        rows, number, value = self.passing(wanted[:-1]), len(wanted) - 1, wanted[-1]
        key, sign = self.node.tests[number]
        spend(len(rows) * (_OPERATIONS_A_ROW + (len(value) if isinstance(value, tuple) else 0)))
        if number == self.test:
            entries = list(dict.fromkeys(row[key] for _, row in rows))
            value = self._beside(entries, entries.index(value), self.way)
        return [(index, row) for index, row in rows if COMPARISONS[sign](row[key], value)]

    def _found(self, wanted: tuple[Any, ...]) -> list[tuple[int, Any]]:
        if not (rows := self.passing(wanted)):
            raise self._no_row(wanted)
        spend(len(rows) * _OPERATIONS_A_ROW)
        return rows

    def _matching(self, *wanted: Any) -> Any:
        rows = self._found(wanted)
        if any(self._is_doubtful(index) for index, _ in rows):
            raise self._doubtful()
        entries = tuple(dict.fromkeys(row[self.node.column] for _, row in rows))
        if self.node.function == "list":
            return entries
        if entries[1:]:
            raise self._several()
        return entries[0]

    def _points(self, wanted: tuple[Any, ...]) -> tuple[list[float], list[Point]]:
        key, points = self.node.tests[-1][0], dict[float, Point]()
        for index, row in self._found(wanted):
            doubts = self._is_doubtful(index), (index, key) in self.table.doubtful
            point = Point(row[key], row[self.node.column], *doubts)
            first = points.setdefault(point.key, point)
            if first.entry != point.entry and self.node.function != "lookup":
                raise self._several()
        return sorted(points), sorted(points.values())

    def _graded(self, *wanted: Any) -> Any:
        (keys, points), value = self.points(wanted[:-1]), wanted[-1]
        sign, noise = self.node.tests[-1][1], NOISE * abs(value)
        if sign in (">=", "<"):
            above = bisect_left(keys, value - noise)
        else:
            above = bisect_right(keys, value + noise)
        if sign == "==":
            is_between = 0 < above < len(keys)
            is_up = is_between and 2 * (value + noise) >= keys[above - 1] + keys[above]
            at = above if is_up or not above else above - 1
        else:
            at = above if sign[0] == ">" else above - 1
        if not 0 <= at < len(keys):
            raise self._no_row(wanted)
        if self.has_doubts:
            # The row that was passed over had a say too.
            beside = points[max(above - 1, 0) : above + 1]
            is_in_doubt = beside[0].has_doubtful_key or beside[-1].has_doubtful_key
            if points[at].is_doubtful or (is_in_doubt and not same(keys[at], value)):
                raise self._doubtful()
        return (self._beside(points, at, self.way_along) if self.way_along else points[at]).entry

    def _interpolated(self, *wanted: Any) -> Any:
        low, high = self.bracket(wanted)
        if self.way_along or low is high:
            return (high if self.way_along > 0 else low).entry
        return low.entry + (high.entry - low.entry) * (wanted[-1] - low.key) / (high.key - low.key)

    def bracket(self, wanted: tuple[Any, ...]) -> tuple[Point, Point]:
        (keys, points), value = self.points(wanted[:-1]), wanted[-1]
        noise = NOISE * abs(value)
        below, above = bisect_right(keys, value + noise) - 1, bisect_left(keys, value - noise)
        if below < 0 or above == len(keys):
            raise Undefined(f"{value:.4g} lies outside the table {self.table.name}")
        if points[below].is_doubtful or points[above].is_doubtful:
            raise self._doubtful()
        return points[below], points[above]

    def _beside(self, items: list[Any], at: int, way: int) -> Any:
        if not 0 <= at + way < len(items):
            raise Undefined(f"the table {self.table.name} ends there")
        return items[at + way]

    def _is_doubtful(self, index: int) -> bool:
        return self.has_doubts and any((index, name) in self.table.doubtful for name in self.named)

    def _no_row(self, wanted: tuple[Any, ...]) -> Undefined:
        tests = (
            f"{key} {sign} {f'{value:.6g}' if isinstance(value, float) else repr(value)}"
            for (key, sign), value in zip(self.node.tests, wanted, strict=False)
        )
        return Undefined(f"no row of {self.table.name} has {' and '.join(tests) or 'an entry'}")

    def _several(self) -> Undefined:
        return Undefined(f"rows of {self.table.name} with different entries pass the same tests")

    def _doubtful(self) -> Undefined:
        return Doubtful(f"it needs a doubtful entry of {self.table.name}")


_reader = lru_cache(maxsize=4096)(_Reader)
