"""What each column is read as: by its heading, by what it holds, or as the user says."""

from collections.abc import Mapping, Sequence

from courses.rosters.reading import headings
from courses.rosters.reading.cells import is_email
from courses.rosters.reading.roster import Column, Field, Platform
from solver.delimited import Record
from solver.errors import SolverError
from solver.sheets.sheet import MOST_COLUMNS, column_letter

_ROWS_SAMPLED = 50
_MOST_IDS = 5
_LEAST_SHARE_DISTINCT = 0.8
"""Below one, since a slip is no reason to go by another column."""
_NAMING = (Field.NAME, Field.FIRST_NAME, Field.LAST_NAME)


def columns_of(
    header: Record | None, below: Sequence[Record], chosen: Mapping[int, Field], notices: list[str]
) -> list[Column]:
    found = _found(header, below, [] if chosen else notices) if header else {}
    fields = {at: field for field, at in found.items() if field not in chosen.values()} | {**chosen}
    header, rows = header or Record(0, ()), below[:_ROWS_SAMPLED]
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


def _found(header: Record, below: Sequence[Record], notices: list[str]) -> dict[Field, int]:
    found, platform = headings.fields_of(header), headings.platform_of(header, below)
    if platform is Platform.CLASSROOM:
        return found | {field: at for at, field in enumerate(headings.CLASSROOM)}
    ids = [at for at, it in enumerate(header.cells) if headings.meaning_of(it) is Field.STUDENT_ID]
    if platform is Platform.SPREADSHEET and len(ids) > 1:
        # Roll numbers may be blank, or start again in each section, beside the university's own.
        first, names = found[Field.STUDENT_ID], [found[one] for one in _NAMING if one in found]
        useful = (at for at in (first, *ids[:_MOST_IDS]) if _tells_apart(at, names, below))
        found[Field.STUDENT_ID] = best = next(useful, first)
        if best != first:
            notices.append(
                f"Column {column_letter(first)} does not tell the students apart, "
                f"so their IDs were read from column {column_letter(best)}."
            )
    return found


def _tells_apart(column: int, names: list[int], rows: Sequence[Record]) -> bool:
    people = {(row.text(column), *map(row.text, names)) for row in rows if row.text(column)}
    return len({key for key, *_ in people}) > len(people) * _LEAST_SHARE_DISTINCT


def _are_own_emails(texts: list[str], rows: int) -> bool:
    return len({text for text in texts if is_email(text)}) > rows / 2


def second_list(
    header: Record | None, below: Sequence[Record], columns: list[Column]
) -> list[Column]:
    """A list that is made to be printed may go on beside itself. This is where its names are."""
    names = next((column.index for column in columns if column.field in _NAMING), None)
    if header is None or names is None:
        return []
    twins, sample = headings.twins_of(header, names), below[:_ROWS_SAMPLED]
    return [
        column
        for column in columns
        if column.index in twins
        and column.field is Field.IGNORE
        and any(row.text(column.index) not in ("", row.text(names)) for row in sample)
    ][:1]


def fault_of(columns: list[Column]) -> str | None:
    letters: dict[Field, str] = {}
    for column in columns:
        first = letters.setdefault(column.field, column.letter)
        if first != column.letter and column.field is not Field.IGNORE:
            return f"Columns {first} and {column.letter} cannot both be the {column.field.label}."
    if letters.keys() & {*_NAMING, Field.EMAIL, Field.USERNAME}:
        return None
    return (
        "No column is headed as names, emails or usernames. Add headings such as “Name”, "
        "“Student ID” and “Email”, or say what each column holds."
    )
