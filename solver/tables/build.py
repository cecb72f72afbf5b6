"""Checks a table's rows against its columns."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from solver.errors import FormulaError, TableError
from solver.tables.spec import MOST_CHARACTERS, MOST_COLUMNS, MOST_ROWS, ColumnSpec, TableSpec
from solver.tables.table import Cell, Column, Table
from solver.units import parse_unit

# A leading zero makes a code, such as 007.
_NUMBER = re.compile(r"[+-]?((0|[1-9][0-9]{0,29})(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]{1,2})?")
_BLANKS = ("", "-", "–", "—")

_Place: TypeAlias = tuple[str, float | str | None]
"""A column's name, and the value of `across` that it is under."""


def build_table(name: str, spec: TableSpec) -> Table:
    """Raises `TableError`."""
    spread, places = _layout(spec.columns)
    lines = list(_lines(spec.rows, len(places)))
    columns = {}
    for key, column in spec.columns.items():
        texts = [
            text
            for line in lines
            for (owner, _), (text, _) in zip(places, line, strict=True)
            if owner == key and text
        ]
        columns[key] = _column(key, column, texts)
    printed = tuple(
        tuple(_cell(columns[key], *entry) for (key, _), entry in zip(places, line, strict=True))
        for line in lines
    )
    rows = [row for line in printed for row in _rows(spread, places, line)]
    return Table(
        name=name,
        title=spec.title,
        standard=spec.standard or "",
        notes=spec.notes or "",
        corrections=tuple(spec.corrections),
        columns=columns,
        headings=tuple((columns[key], under) for key, under in places),
        printed=printed,
        rows=tuple({key: cell.value for key, cell in row.items()} for row in rows),
        doubtful=frozenset(
            (index, key)
            for index, row in enumerate(rows)
            for key, cell in row.items()
            if cell.is_doubtful
        ),
    )


def _layout(columns: Mapping[str, ColumnSpec]) -> tuple[str, list[_Place]]:
    """The column that runs across, if any, and the places of a printed line."""
    names = list(columns)
    spread = [name for name in names if columns[name].across]
    if not spread:
        return "", [(name, None) for name in names]
    at, across = names.index(spread[0]), columns[spread[0]].across or []
    if spread[1:] or not names[at + 1 :]:
        raise TableError("Only one column may have “across”, and another must follow it.")
    if len(set(across)) < len(across) or len(set(map(type, across))) > 1:
        raise TableError("The values of “across” must differ, and be all numbers or all words.")
    places: list[_Place] = [(name, None) for name in names[:at]]
    places += [(name, value) for value in across for name in names[at + 1 :]]
    if len(places) > MOST_COLUMNS:
        raise TableError(f"A table may be at most {MOST_COLUMNS} entries wide.")
    return spread[0], places


def _lines(rows: str, width: int) -> Iterator[list[tuple[str, bool]]]:
    """Each entry's text, which is empty for a blank, and whether it is doubtful."""
    number = 0
    try:
        for number, line in enumerate(_filled_lines(rows), start=1):
            if number > MOST_ROWS:
                raise TableError(f"A table may have at most {MOST_ROWS} rows.")
            if len(line) != width:
                raise TableError(
                    f"Row {number} has {len(line)} entries, where the columns need {width}. "
                    "Write - for a blank, and put an entry that holds a comma in quotes."
                )
            if max(map(len, line)) > MOST_CHARACTERS:
                raise TableError(f"Row {number} has an entry of over {MOST_CHARACTERS} characters.")
            texts = (text.removesuffix("?").strip() for text in line)
            yield [
                ("" if text in _BLANKS else text, entry.endswith("?"))
                for text, entry in zip(texts, line, strict=True)
            ]
    except csv.Error:
        raise TableError(
            f"Row {number + 1} is not valid CSV. Look for a lone quote or “?”."
        ) from None


def _filled_lines(rows: str) -> Iterator[list[str]]:
    for line in csv.reader(io.StringIO(rows, newline=""), skipinitialspace=True):
        if any("\n" in entry or entry.strip() == "?" for entry in line):
            raise csv.Error
        if any(entries := [" ".join(entry.split()) for entry in line]):
            yield entries


def _column(name: str, spec: ColumnSpec, texts: Sequence[str]) -> Column:
    across = tuple(spec.across or ())
    words = [text for text in texts if not _NUMBER.fullmatch(text)]
    words += [value for value in across if isinstance(value, str)]
    if not texts and not across:
        raise TableError(f"The column {name} is empty.")
    if words and spec.unit:
        raise TableError(f"The column {name} has a unit, but “{words[0]}” is not a number.")
    try:
        unit = parse_unit(spec.unit) if spec.unit else None
    except FormulaError as error:
        raise TableError(f"In the column {name}: {error}") from None
    return Column(name, spec.label, spec.symbol or "", unit, across, bool(words))


def _cell(column: Column, text: str, is_doubtful: bool) -> Cell:
    if not text:
        return Cell("", None, False)
    return Cell(text, text if column.is_word else float(text), is_doubtful)


def _rows(spread: str, places: Sequence[_Place], line: Sequence[Cell]) -> Iterator[dict[str, Cell]]:
    groups: dict[Any, dict[str, Cell]] = {None: {}}
    for (name, under), cell in zip(places, line, strict=True):
        if cell.value is not None:
            groups.setdefault(under, {})[name] = cell
    shared = groups.pop(None)
    for under, cells in groups.items():
        yield {**shared, spread: Cell(str(under), under, False), **cells}
    if not groups:
        yield shared
