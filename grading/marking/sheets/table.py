"""Finds the headings in a file, and the rows that do not line up with them."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from solver.delimited import SEPARATORS, Record
from solver.errors import SolverError
from solver.sheets import read_sheets
from solver.sheets.sheet import MOST_COLUMNS, Sheet

_LINES_SEARCHED = 50
_WHOLE = re.compile(r"-?[0-9]+")
_DECIMALS = re.compile(r"0[0-9]+(?![0-9]*[-/.:])")
_SUMMARY = re.compile(r"(?:(?:grand )?totals?|average):?", re.IGNORECASE)
_QUOTE = "Put quotation marks round a cell that holds the separator, as in “4,02”."


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header: Record
    rows: list[Record]
    notices: list[str]

    def is_filled(self, column: int) -> bool:
        return any(row.text(column) for row in self.rows)

    @cached_property
    def width(self) -> int:
        return max(len(one.cells) for one in (self.header, *self.rows))

    @cached_property
    def last_heading(self) -> int:
        return max(at for at, heading in enumerate(self.header.cells) if heading)

    @cached_property
    def _widest_allowed(self) -> int:
        """Some programs end every row with a separator."""
        narrowest = min(len(row.cells) for row in self.rows) if len(self.rows) > 1 else 0
        return max(len(self.header.cells), narrowest)

    def shift_in(self, row: Record, answers: Collection[int]) -> str | None:
        """Why this row's cells seem to have slipped under the wrong headings."""
        if not self.sheet.separator:
            return None
        counted = f"It has {len(row.cells)} cells, and the headings have {len(self.header.cells)}."
        if any(row.cells[len(self.header.cells) :]):
            return f"{counted} {_QUOTE}"
        if self.sheet.separator != ",":
            return None
        is_long = len(row.cells) > self._widest_allowed
        is_long = is_long or any(text[:1].isdigit() for text in row.cells[self.last_heading + 1 :])
        for at, (whole, rest) in enumerate(pairwise(row.cells)):
            is_pair = at in answers and rest[:1].isdigit() and _WHOLE.fullmatch(whole)
            if is_pair and (is_long or (at + 1 in answers and _is_decimals(rest))):
                told = counted if is_long else f"“{whole},{rest[:30]}” is cut into two cells."
                return f"{told} {_QUOTE}"
        return None


def _is_decimals(text: str) -> bool:
    """The 02 of 4,02. The chain 08B is not."""
    found = _DECIMALS.match(text)
    return found is not None and not text[found.end() :][:1].isupper()


def find_table(
    data: bytes, name: str, is_header: Callable[[Record], bool], encoding: str = "", title: str = ""
) -> Table | None:
    """None if no line holds the headings. Raises `SolverError` if the file cannot be read."""
    sheets = read_sheets(data, name, encoding)
    if title:
        sheets = [sheet for sheet in sheets if sheet.title.casefold() == title.casefold()]
        if not sheets:
            raise SolverError(f"{name} has no sheet called “{title}” with anything in it.")
    tables = list(_tables(sheets, is_header))
    if not tables and sheets[0].separator:
        # Short rows with decimal commas can outvote the true separator.
        for separator in SEPARATORS.replace(sheets[0].separator, ""):
            with suppress(SolverError):
                tables = tables or [
                    *_tables(read_sheets(data, name, encoding, separator), is_header)
                ]
    tables = [table for table in tables if not table.sheet.is_hidden] or tables
    tables = [table for table in tables if table.rows] or tables[:1]
    if len(tables) > 1:
        titles = ", ".join(f"“{table.sheet.title}”" for table in tables)
        raise SolverError(f"{name} has answers on several sheets: {titles}. Name the one to read.")
    if tables and tables[0].width > MOST_COLUMNS:
        raise SolverError(f"{name} has more than the limit of {MOST_COLUMNS} columns.")
    return tables[0] if tables else None


def _tables(sheets: list[Sheet], is_header: Callable[[Record], bool]) -> Iterator[Table]:
    for sheet in sheets:
        if header := next(filter(is_header, sheet.records[:_LINES_SEARCHED]), None):
            rows, notices = [], list(sheet.notices)
            for row in sheet.records:
                if row.line <= header.line or row.cells == header.cells:
                    continue
                if _SUMMARY.fullmatch(label := next(filter(None, row.cells))):
                    notices.append(f"Line {row.line} starts with “{label}”, and was skipped.")
                else:
                    rows.append(row)
            yield Table(sheet, header, rows, notices if rows else ["It has headings, but no rows."])
