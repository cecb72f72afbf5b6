"""A roster file as a list of people. It needs no Django, and looks at no course."""

import re
from dataclasses import replace

from courses.rosters.reading import headings
from courses.rosters.reading.columns import columns_of, fault_of, second_list
from courses.rosters.reading.doubts import doubts
from courses.rosters.reading.roster import Choices, Field, Platform, Remark, Roster
from courses.rosters.reading.rows import Rows
from solver.delimited import Record
from solver.errors import SolverError
from solver.sheets import read_sheets
from solver.sheets.sheet import MOST_COLUMNS, Sheet

_NAME_PART = re.compile(r"[^\d@]{2,100}")


def read_roster(data: bytes, name: str, choices: Choices | None = None) -> Roster:
    """Raises `SolverError` if the file cannot be opened. Other faults are in the roster."""
    choices = choices or Choices()
    sheets = read_sheets(data, name, choices.encoding)
    sheet, *rivals = _likely_sheets(sheets, choices.sheet, name)
    if any(
        len(record.cells) > MOST_COLUMNS and any(record.cells[MOST_COLUMNS:])
        for record in sheet.records
    ):
        raise SolverError(f"{name} has more than the limit of {MOST_COLUMNS} columns.")
    header = _header(sheet, choices.header_line, name)
    sheet = _uncut(sheet, header)
    below = [record for record in sheet.records if not header or record.line > header.line]
    notices = list(sheet.notices)
    if len(sheets) > 1:
        notices.append(f"Of the workbook’s {len(sheets)} sheets, only “{sheet.title}” was read.")
    columns = columns_of(header, below, choices.columns, notices)
    platform = headings.platform_of(header, below) if header else Platform.SPREADSHEET
    titles = [one.title for one in sheets if one.title]
    roster = Roster(titles, sheet.title, header.line if header else 0, platform, columns, notices)
    if rivals:
        named = ", ".join(f"“{one.title}”" for one in (sheet, *rivals))
        roster.faults.append(Remark(None, f"Several sheets hold lists: {named}. Choose a sheet."))
    elif fault := fault_of(columns):
        roster.faults.append(Remark(None, fault))
    else:
        for column in second_list(header, below, columns):
            told = f"Column {column.letter} seems to hold a second list, which is not read."
            if column.index in choices.columns:
                notices.append(told)
            else:
                mend = "Move it below the first, or have that column ignored."
                roster.faults.append(Remark(None, f"{told} {mend}"))
        read = {column.field: column.index for column in columns}
        read.pop(Field.IGNORE, None)
        Rows(sheet, header, read).sort_into(roster, choices.leave_out)
        if not roster.people and not roster.faults:
            roster.faults.append(Remark(None, "The file lists no students."))
        notices.extend(doubts(roster))
    return roster


def _likely_sheets(sheets: list[Sheet], title: str, name: str) -> list[Sheet]:
    if title:
        if named := [sheet for sheet in sheets if sheet.title.casefold() == title.casefold()]:
            return named[:1]
        raise SolverError(f"{name} has no sheet called “{title}” with anything in it.")
    shown = [sheet for sheet in sheets if not sheet.is_hidden] or sheets
    lists = [
        sheet
        for sheet in shown
        if (header := headings.find_header(sheet.records)) and header is not sheet.records[-1]
    ]
    return lists or shown[:1]


def _header(sheet: Sheet, line: int | None, name: str) -> Record | None:
    if line is None:
        return headings.find_header(sheet.records) or headings.unknown_header(sheet.records)
    header = next((record for record in sheet.records if record.line == line), None)
    if line and not header:
        raise SolverError(f"{name}, line {line}: It is empty, so it cannot hold the headings.")
    return header


def _uncut(sheet: Sheet, header: Record | None) -> Sheet:
    """With one column, a spreadsheet that separates by semicolons quotes no “Müller, Ana”."""
    if sheet.separator != "," or not header or len(header.cells) > 1:
        return sheet
    cut = [record.cells for record in sheet.records if len(record.cells) > 1]
    are_names = all(len(cells) == 2 and all(map(_NAME_PART.fullmatch, cells)) for cells in cut)
    if not cut or not are_names or headings.meaning_of(header.text(0)) is not Field.NAME:
        return sheet
    records = [
        Record(one.line, (", ".join(one.cells),)) if one.cells[1:] else one for one in sheet.records
    ]
    told = f"There is one heading, so “{', '.join(cut[0])}” was read as one name."
    return replace(sheet, records=tuple(records), notices=(*sheet.notices, told))
