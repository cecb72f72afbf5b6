"""A table from a spreadsheet's CSV file. What could be read two ways is refused, by its cell."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from solver.delimited import Grid, Record, read_grid
from solver.errors import SolverError
from solver.tables import numerals
from solver.tables.build import build_table
from solver.tables.headings import Heading, formula_name, read_heading, unit_in
from solver.tables.numerals import DecimalMark
from solver.tables.spec import MOST_CHARACTERS, MOST_COLUMNS, MOST_ROWS, TableSpec
from solver.tables.table import Column

MOST_BYTES = 150_000
"""The table must fit in a problem file."""

_BLANKS = ("", "-", "–", "—", "−")
_TOTAL = re.compile(r"(grand |sub)?totals?:?|sum(me)?:?", re.IGNORECASE)
_AS_TEXT = "If the column holds words or codes, end its heading with “(text)”."


@dataclass(frozen=True)
class Reading:
    spec: TableSpec
    notices: tuple[str, ...]
    """What had to be assumed, for the user to check."""


@dataclass(frozen=True)
class _Entry:
    place: str
    text: str
    is_doubtful: bool = False

    def fault(self, message: str) -> SolverError:
        return SolverError(f"{self.place}: “{self.text[:40]}” {message}")


@dataclass(frozen=True)
class _Column:
    heading: Heading
    entries: list[_Entry]
    """One for each row. A blank has no text."""

    @property
    def filled(self) -> list[_Entry]:
        return [entry for entry in self.entries if entry.text]


def read_spreadsheet(data: bytes, file: str, decimal_mark: DecimalMark | None = None) -> Reading:
    grid = read_grid(data, file, most_bytes=MOST_BYTES)
    filled = [one for one in grid.records if any(cell not in _BLANKS for cell in one.cells)]
    above, header, rows = _parts(filled, file)
    columns = _columns(header, rows, file)
    holds_numbers = [_holds_numbers(column) for column in columns]
    numbers = [
        entry
        for column, is_numeric in zip(columns, holds_numbers, strict=True)
        for entry in column.filled
        if is_numeric
    ]
    mark, assumed = _decimal_mark(numbers, grid, decimal_mark)
    named: dict[str, dict[str, str | None]] = {}
    for column in columns:
        label, unit = column.heading.label, column.heading.unit
        named[formula_name(label, named)] = {"label": label, "unit": unit}
    written = [
        [_written(entry, mark if is_numeric else None) for entry in column.entries]
        for column, is_numeric in zip(columns, holds_numbers, strict=True)
    ]
    titles = [line for line in above if not line.startswith("#")]
    title = titles[0] if titles else PurePath(file).stem.strip() or "Table"
    notes = [line.lstrip("# ") for line in above if line != title and line.strip("# ")]
    keys = {"title": title[:MOST_CHARACTERS], "columns": named, "rows": _as_rows(written)}
    spec = TableSpec.model_validate(keys | ({"notes": "\n\n".join(notes)} if notes else {}))
    built = build_table("table", spec).columns.values()  # It refuses now what it would later.
    doubts = [
        told for row in zip(columns, holds_numbers, built, strict=True) for told in _doubts(*row)
    ]
    if above:
        doubts.append(f"The table starts on line {header.line}. Above it are its title or notes.")
    return Reading(spec, (*grid.notices, *assumed, *doubts))


def _parts(records: Sequence[Record], file: str) -> tuple[list[str], Record, Sequence[Record]]:
    """The lines above the headings, the headings and the rows."""
    sizes = [sum(map(bool, record.cells)) for record in records]
    widest = max(sizes, default=0)
    start = next((at for at, size in enumerate(sizes) if 2 * size > widest), 0)
    if widest == 1:  # A title and a heading look alike, so the numbers must tell.
        first = next((at for at, one in enumerate(records) if _is_numeral("".join(one.cells))), 1)
        start = first - 1 if 0 < first <= 3 else 0
    if len(records) < start + 2:
        raise SolverError(f"{file} needs a line of column headings, and rows under it.")
    above = [", ".join(filter(None, record.cells)) for record in records[:start]]
    if len("".join(above)) > 2000 or len(above) > 20:
        raise SolverError(f"{file}, line {records[start].line}: Too much stands above the table.")
    if start and sizes[start - 1] > 1 and records[start - 1].line == records[start].line - 1:
        told = (
            "The headings seem to take two lines. Join them, or leave a blank line under a title."
        )
        raise SolverError(f"{file}, line {records[start - 1].line}: {told}")
    if len(records) - start - 1 > MOST_ROWS:
        raise SolverError(f"{file} has more than the limit of {MOST_ROWS} rows.")
    return above, records[start], records[start + 1 :]


def _columns(header: Record, rows: Sequence[Record], file: str) -> list[_Column]:
    used = sorted({at for one in (header, *rows) for at, cell in enumerate(one.cells) if cell})
    if len(used) > MOST_COLUMNS:
        raise SolverError(f"{file} has more than the limit of {MOST_COLUMNS} columns.")
    headings = {at: _heading(header, at, rows, file) for at in used}
    for row in rows:
        if len(row.cells) <= used[-1]:
            told = f"has {len(row.cells)} of the {used[-1] + 1} cells. Give a blank its place too."
            raise SolverError(f"{file}, line {row.line}: This row {told}")
        if row.cells == header.cells:
            raise SolverError(f"{file}, line {row.line}: The headings are repeated here.")
    if _TOTAL.fullmatch(next(filter(None, rows[-1].cells))):
        told = "A look-up would take this total for a row. Remove it."
        raise SolverError(f"{file}, line {rows[-1].line}: {told}")
    if len(rows) > 1 and (units := _row_of_units(rows[0], rows[1])):
        headings = {at: replace(one, unit=units.get(at, one.unit)) for at, one in headings.items()}
        rows = rows[1:]
    columns = [
        _Column(heading, [_entry(row, at, heading, file) for row in rows])
        for at, heading in headings.items()
    ]
    for at, column in zip(used, columns, strict=True):
        if not column.filled:
            raise _Entry(_place(file, header, at), header.cells[at]).fault("has nothing under it.")
    return columns


def _heading(header: Record, at: int, rows: Sequence[Record], file: str) -> Heading:
    text = header.cells[at] if at < len(header.cells) else ""
    if not text:
        row = next(row for row in rows if any(row.cells[at : at + 1]))
        raise _Entry(_place(file, row, at), row.cells[at]).fault(
            f"has no heading on line {header.line}. Add one, or quote a cell that holds a comma."
        )
    entry = _Entry(_place(file, header, at), text)
    if _is_numeral(text):
        told = "is a number, not a heading. Head each column in words."
        if len(header.cells) == 2 and "".join(header.cells).isdecimal():
            told += " If this is one column with decimal commas, make the first line “sep=;”."
        raise entry.fault(told)
    if len(text) > MOST_CHARACTERS:
        raise entry.fault(f"is longer than the limit of {MOST_CHARACTERS} characters.")
    return read_heading(text)


def _row_of_units(row: Record, below: Record) -> dict[int, str | None]:
    """The unit at each position, if the row holds only units and has numbers under them."""
    units = {
        at: unit_in(cell[1:-1] if cell[0] in "([" else cell)
        for at, cell in enumerate(row.cells)
        if cell not in _BLANKS
    }
    return units if all(unit and _is_numeral(below.cells[at]) for at, unit in units.items()) else {}


def _place(file: str, record: Record, at: int) -> str:
    return f"{file}, line {record.line}, column {at + 1}"


def _entry(row: Record, at: int, heading: Heading, file: str) -> _Entry:
    cell = row.cells[at]
    entry = _Entry(f"{_place(file, row, at)} ({heading.label})", cell)
    if len(cell) > MOST_CHARACTERS:
        raise entry.fault(f"is longer than the limit of {MOST_CHARACTERS} characters.")
    if numerals.is_failed_formula(cell) and not heading.is_text:
        raise entry.fault("is a spreadsheet's formula or error, not a value.")
    text = cell.rstrip("? ")
    return replace(entry, text="" if text in _BLANKS else text, is_doubtful=cell.endswith("?"))


def _is_numeral(cell: str) -> bool:
    return bool(numerals.readings(cell.rstrip("? ")))


def _holds_numbers(column: _Column) -> bool:
    if column.heading.is_text:
        return False
    entries = column.filled
    words = [entry for entry in entries if not numerals.readings(entry.text)]
    for word in words:
        if numerals.is_date(word.text):
            raise word.fault(
                f"is a date. A spreadsheet may have made it from a number. Retype it. {_AS_TEXT}"
            )
    if column.heading.unit:
        if words:
            raise words[0].fault(f"is not a plain number, and the unit is {column.heading.unit}.")
        return True
    if any(numerals.is_code(entry.text) for entry in entries):
        return False
    if words and 2 * len(words) <= len(entries):
        raise words[0].fault(f"is not a number, as others in its column are. {_AS_TEXT}")
    if words and all(numerals.is_dressed_number(word.text) for word in words):
        raise words[0].fault(f"is not a plain number. Put its unit in the heading. {_AS_TEXT}")
    return not words


def _decimal_mark(
    numbers: Sequence[_Entry], grid: Grid, chosen: DecimalMark | None
) -> tuple[DecimalMark, tuple[str, ...]]:
    """The one mark of the whole file, and a notice if it had to be assumed."""
    mark, because, unclear = chosen, "as you chose", []
    for entry in numbers:
        found = numerals.readings(entry.text)
        if len(set(found.values())) > 1:
            unclear.append(entry)
        elif mark is None and len(found) == 1:
            mark, because = next(iter(found)), f"as “{entry.text}” does"
        elif mark and mark not in found:
            raise entry.fault(f"does not use a decimal {mark}, {because}.")
    if mark or not unclear:
        return mark or "point", ()
    # Where commas part the cells, a point is next to never a mark of thousands.
    if grid.separator == "," and all("." in entry.text for entry in unclear):
        return "point", (f"The point in “{unclear[0].text}” was read as a decimal point.",)
    entry = next((one for one in unclear if "," in one.text), unclear[0])
    either = " or ".join(numerals.readings(entry.text).values())
    raise entry.fault(f"could be {either}. Say whether the decimal mark is a point or a comma.")


def _written(entry: _Entry, mark: DecimalMark | None) -> str:
    if not entry.text:
        return "-"
    text = numerals.readings(entry.text)[mark] if mark else entry.text
    return f"{text}?" if entry.is_doubtful else text


def _as_rows(columns: Sequence[Sequence[str]]) -> str:
    def quoted(cell: str) -> str:
        line = io.StringIO()
        csv.writer(line, lineterminator="").writerow([cell])
        return line.getvalue()

    return "".join(", ".join(map(quoted, row)) + "\n" for row in zip(*columns, strict=True))


def _doubts(column: _Column, is_numeric: bool, built: Column) -> list[str]:
    heading = column.heading
    if not is_numeric and not built.is_word:
        return [f"“{heading.label}” holds only numerals, so they are kept as numbers, not as text."]
    if heading.may_be_symbol:
        told = "If it is a symbol, take it out of the brackets."
        return [f"“{heading.unit}” was read as the unit of “{heading.label}”. {told}"]
    if is_numeric and heading.not_a_unit:
        return [f"“{heading.not_a_unit}” is not a known unit, so “{heading.label}” has none."]
    has_numerals = any(numerals.readings(entry.text) for entry in column.filled)
    if has_numerals and not is_numeric and not heading.is_text:
        return [f"“{heading.label}” was read as words or codes, not as numbers."]
    return []
