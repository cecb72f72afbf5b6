"""Sorts the lines of a sheet into students, lines to skip, and faults."""

import re
from collections import Counter
from collections.abc import Collection, Mapping

from courses.rosters.reading import cells, headings
from courses.rosters.reading.cells import BadRow
from courses.rosters.reading.names import name_key
from courses.rosters.reading.others import why_not_a_student
from courses.rosters.reading.roster import Field, Person, Remark, Roster
from solver.delimited import Record
from solver.sheets.sheet import Sheet


class Rows:
    def __init__(self, sheet: Sheet, header: Record | None, columns: Mapping[Field, int]) -> None:
        self.sheet, self.header, self.columns = sheet, header, columns
        below = [len(it.cells) for it in sheet.records if not header or it.line > header.line]
        self.usual_width = Counter(below).most_common(1)[0][0] if below else 0
        self.seen: dict[object, Person] = {}

    def sort_into(self, roster: Roster, leave_out: Collection[int]) -> None:
        for record in self.sheet.records:
            if record is self.header:
                continue
            start = ", ".join(filter(None, record.cells))[:60]
            try:
                found = "You left it out." if record.line in leave_out else self._read(record)
            except BadRow as fault:
                roster.faults.append(Remark(record.line, str(fault), start))
                continue
            if isinstance(found, Person):
                roster.people.append(found)
            else:
                roster.skipped.append(Remark(record.line, found, start))

    def _read(self, record: Record) -> Person | str:
        """The person, or why the line is skipped."""
        texts = cells.texts_of(record, self.columns)
        if self.header and record.line < self.header.line:
            if cells.is_email(texts.get(Field.EMAIL, "")) and texts.keys() == self.columns.keys():
                raise BadRow("It looks like a student, but stands above the headings.")
            return "It is above the headings."
        if self._is_header(record):
            return "It repeats the headings."
        if cause := why_not_a_student(texts, record, self.columns):
            return cause
        self._check_width(record)
        is_short = len(record.cells) <= max(self.columns.values()) < self.usual_width
        said = cells.details(texts, record, self.columns)
        person = Person(record.line, said, is_short and bool(self.sheet.separator))
        return self._repeat(person) or person

    def _is_header(self, record: Record) -> bool:
        if not self.header:
            return False
        if all(record.text(at) == self.header.text(at) for at in self.columns.values()):
            return True
        if re.search(r"[\d@]", "".join(record.text(at) for at in self.columns.values())):
            return False
        if headings.weight_as_header(record) < 2:
            return False
        if headings.fields_of(record) == headings.fields_of(self.header):
            return True
        raise BadRow("Other headings start here. A list must have one line of them.")

    def _check_width(self, record: Record) -> None:
        """A separator too many would put the later cells in the wrong columns."""
        if not self.sheet.separator or not self.header:
            return
        width, expected = len(record.cells), len(self.header.cells)
        counted = f"It has {width} cells, and the headings have {expected}."
        last = max(self.columns.values())
        is_in_place = last == self.columns.get(Field.EMAIL) and cells.is_email(record.text(last))
        is_odd = width > max(expected, self.usual_width) and not is_in_place
        if any(record.cells[expected:]) or is_odd:
            raise BadRow(f"{counted} Put quotation marks round a cell that holds the separator.")

    def _repeat(self, person: Person) -> str | None:
        keys: list[tuple[Field, object]] = [*person.keys.items()]
        for key in keys or [(Field.NAME, name_key(person.name))]:
            earlier = self.seen.setdefault(key, person)
            if earlier is person:
                continue
            if not keys:
                raise BadRow(f"Line {earlier.line} has the same name. Give each an ID or email.")
            if earlier.keys != person.keys or name_key(earlier.name) != name_key(person.name):
                raise BadRow(
                    f"The {key[0].label} “{person.said[key[0]]}” is also on line {earlier.line} "
                    f"({earlier}), with other details."
                )
            is_moved = earlier.said.get(Field.SECTION) != person.said.get(Field.SECTION)
            return f"It repeats line {earlier.line}{', whose section is kept' * is_moved}."
        return None
