"""A data table, as it is printed and as formulas read it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from solver.units import Unit


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    symbol: str
    """LaTeX, or empty."""
    unit: Unit | None
    across: tuple[float | str, ...]
    is_word: bool


class Cell(NamedTuple):
    text: str
    value: float | str | None
    is_doubtful: bool


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: str
    standard: str
    notes: str
    corrections: tuple[str, ...]
    columns: Mapping[str, Column]
    headings: tuple[tuple[Column, float | str | None], ...]
    """For each place in a printed line: its column, and the value of `across` that it is under."""
    printed: tuple[tuple[Cell, ...], ...]
    rows: tuple[Mapping[str, Any], ...]
    """By column, less the blanks. A printed line gives a row for each value of `across`."""
    doubtful: frozenset[tuple[int, str]]
    """Each is an index of `rows`, and a column."""
