"""A roster file as a list of people. It needs no Django, and looks at no course."""

from collections.abc import Mapping, Sequence

from courses.rosters.reading import headings
from courses.rosters.reading.cells import is_email
from courses.rosters.reading.doubts import doubts
from courses.rosters.reading.roster import Choices, Column, Field, Platform, Remark, Roster
from courses.rosters.reading.rows import Rows
from solver.delimited import Record
from solver.errors import SolverError
from solver.sheets import read_sheets
from solver.sheets.sheet import MOST_COLUMNS, Sheet, column_letter

_ROWS_SAMPLED = 50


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
    below = [record for record in sheet.records if not header or record.line > header.line]
    notices = list(sheet.notices)
    if len(sheets) > 1:
        notices.append(f"Of the workbook’s {len(sheets)} sheets, only “{sheet.title}” was read.")
    columns = _columns(header, below[:_ROWS_SAMPLED], choices.columns, notices)
    platform = headings.platform_of(header, below) if header else Platform.SPREADSHEET
    titles = [one.title for one in sheets if one.title]
    roster = Roster(titles, sheet.title, header.line if header else 0, platform, columns, notices)
    if rivals:
        named = ", ".join(f"“{one.title}”" for one in (sheet, *rivals))
        roster.faults.append(Remark(None, f"Several sheets hold lists: {named}. Choose a sheet."))
    elif fault := _fault_of(columns):
        roster.faults.append(Remark(None, fault))
    else:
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


def _columns(
    header: Record | None, rows: Sequence[Record], chosen: Mapping[int, Field], notices: list[str]
) -> list[Column]:
    found = headings.fields_of(header) if header else {}
    fields = {at: field for field, at in found.items() if field not in chosen.values()} | {**chosen}
    header = header or Record(0, ())
    columns, fullest = [], max(rows, key=lambda row: sum(map(bool, row.cells)), default=header)
    for at in range(min(max(len(one.cells) for one in (header, *rows)), MOST_COLUMNS)):
        texts, heading = [row.text(at) for row in rows if row.text(at)], header.text(at)
        is_open = found and at not in fields and Field.EMAIL not in fields.values()
        if is_open and _are_own_emails(texts, len(rows)) and not headings.is_someone_elses(heading):
            fields[at] = Field.EMAIL
            notices.append(f"Column {column_letter(at)} holds emails, so it was read as those.")
        if heading or texts or at in chosen:
            sample = fullest.text(at) or "".join(texts[:1])
            columns.append(Column(at, heading, fields.get(at, Field.IGNORE), sample[:60]))
    if lost := chosen.keys() - {column.index for column in columns}:
        raise SolverError(f"The file has no column {column_letter(min(lost))}.")
    return columns


def _are_own_emails(texts: list[str], rows: int) -> bool:
    return len({text for text in texts if is_email(text)}) > rows / 2


def _fault_of(columns: list[Column]) -> str | None:
    letters: dict[Field, str] = {}
    for column in columns:
        first = letters.setdefault(column.field, column.letter)
        if first != column.letter and column.field is not Field.IGNORE:
            return f"Columns {first} and {column.letter} cannot both be the {column.field.label}."
    if letters.keys() & {
        Field.NAME,
        Field.FIRST_NAME,
        Field.LAST_NAME,
        Field.EMAIL,
        Field.USERNAME,
    }:
        return None
    return (
        "No column is headed as names, emails or usernames. Add headings such as “Name”, "
        "“Student ID” and “Email”, or say what each column holds."
    )
