"""One row of a sheet as one paper's answers, and what is wrong with it."""

import re
from dataclasses import dataclass, field

from accounts.models import User
from courses.rosters.reading.names import could_be_one
from exams.entry.entering import PaperAnswers, Planned
from exams.models import Paper
from exams.sheets.columns import Columns
from exams.sheets.layout import CODE, NAME, STUDENT_ID, WRITTEN_BY, Box, Layout
from grading.marking.sheets.cells import Cells, Spoilt, TurnedIntoDate, in_unit, intact, unwrapped
from grading.marking.sheets.dates import is_a_date
from grading.marking.sheets.table import Table
from solver.delimited import Record
from solver.problem import Step
from solver.questions import Written
from solver.sheets.sheet import column_letter

_ROUNDED = re.compile(r"[0-9][.,][0-9]+E\+?[0-9]+|[0-9]{15}0+", re.IGNORECASE)


@dataclass(frozen=True)
class RowFault:
    code: str
    message: str
    step: str = ""
    column: str = ""
    text: str = ""
    """What the cell holds."""


@dataclass(frozen=True)
class Change:
    step: str
    before: str
    after: str


@dataclass
class Row:
    line: int
    code: str
    name: str
    student_id: str
    sent: PaperAnswers | None = None
    """None if its cells cannot be trusted."""
    planned: Planned | None = None
    faults: list[RowFault] = field(default_factory=list)

    @property
    def student(self) -> User | None:
        return self.planned.student if self.planned else None

    @property
    def outcome(self) -> str:
        if self.faults or not self.planned:
            return "faulty"
        return {"new": "new", "correction": "corrected", "none": "unchanged"}[self.planned.change]

    @property
    def answered(self) -> int:
        cells = self.planned.cells if self.planned else []
        return sum(bool(cell.typed and cell.text) for cell in cells)

    @property
    def notes(self) -> list[str]:
        if not (self.planned and (paper := self.planned.paper) and self.student):
            return []
        notes = []
        if paper.written_by and paper.written_by != self.student:
            notes.append(f"It is now entered for {paper.written_by}, who will lose it.")
        elif paper.printed_for != self.student:
            notes.append(f"Printed for {paper.printed_for}." if paper.printed_for else "A spare.")
        if not self.answered:
            notes.append("No step has an answer.")
        return notes

    @property
    def changes(self) -> list[Change]:
        """To a paper that is already entered."""
        if not (self.planned and self.planned.last and self.outcome == "corrected"):
            return []
        before = self.planned.last.answers
        return [
            Change(cell.slot.label, before.get(cell.slot.key, ""), cell.typed)
            for cell in self.planned.cells
            if before.get(cell.slot.key, "") != cell.typed
        ]

    def check_name(self, ids: dict[int, str]) -> None:
        """Sorting only some columns parts a code from its student, and so from its answers."""
        if not (self.planned and (paper := self.planned.paper)):
            return
        people = [one for one in (paper.printed_for, self.student, paper.written_by) if one]
        if people and not any(self._is(one, ids.get(one.pk, "")) for one in people):
            said = ", ".join(filter(None, (self.name[:80], self.student_id[:80])))
            told = (
                f"Paper {paper.code} is for {people[0]}, but this row says “{said}”. Were only "
                f"some columns sorted? If someone else wrote it, name them under “{WRITTEN_BY}”."
            )
            self.faults.append(RowFault("name_mismatch", told))

    def _is(self, person: User, student_id: str) -> bool:
        """A spreadsheet may drop an ID's noughts, or save a name's accents as question marks."""
        said = self.student_id.casefold().removesuffix(".0").lstrip("0")
        is_lost = not student_id or _ROUNDED.fullmatch(said) or is_a_date(self.student_id)
        if said and not is_lost and said != student_id.casefold().lstrip("0"):
            return False
        known = (str(person), person.username, person.email)
        return "?" in self.name or any(could_be_one(self.name, one) for one in known if one)


class RowReader:
    def __init__(self, table: Table, columns: Columns, layout: Layout, *, adds_units: bool) -> None:
        self._table, self._columns, self._layout = table, columns, layout
        self._units = columns.units if adds_units else {}
        self._read = set(columns.steps.values())
        self._cells = {mark: Cells(table, self._read, decimal_comma=mark) for mark in (False, True)}

    @property
    def notices(self) -> list[str]:
        return [notice for cells in self._cells.values() for notice in cells.notices]

    def is_empty(self, record: Record) -> bool:
        is_filled = any(unwrapped(record.text(at)) for at in self._read)
        return not is_filled and not self._table.shift_in(record, self._read)

    def about(self, record: Record, heading: str) -> str:
        at = self._columns.about.get(heading)
        return "" if at is None else unwrapped(record.text(at))

    def read(self, record: Record, paper: Paper | None, *, accepts_unreadable: bool) -> Row:
        code, name, student_id = (self.about(record, one) for one in (CODE, NAME, STUDENT_ID))
        row = Row(record.line, code, name, student_id)
        if shift := self._table.shift_in(record, self._read):
            row.faults.append(RowFault("shifted", shift))
            return row
        answers, boxes = {}, self._layout.boxes_on(paper) if paper else {}
        for label, at in self._columns.steps.items():
            # An empty cell is left out, and so keeps whatever is entered.
            if not (text := unwrapped(record.text(at))) or (label not in boxes and text == "-"):
                continue
            try:
                answers[label] = self._answer(record, label, boxes.get(label))
            except Spoilt as cause:
                kind = "date" if isinstance(cause, TurnedIntoDate) else "spoilt"
                row.faults.append(RowFault(kind, str(cause), label, column_letter(at), text[:80]))
        student = self.about(record, WRITTEN_BY)
        if paper and not paper.printed_for:
            student = student or row.student_id or row.name
        row.sent = PaperAnswers(row.code, answers, student, accepts_unreadable=accepts_unreadable)
        return row

    def _answer(self, record: Record, label: str, box: Box | None) -> str:
        at = self._columns.steps[label]
        if box is None or isinstance(box.step, Written):  # Its points, as 3/4, can become a date.
            return intact(record, at)
        text = self._cells[box.decimal_comma].answer(record, at, box.step)
        if isinstance(box.step, Step) and (unit := self._units.get((label, box.step))):
            return in_unit(text, unit, box.step, decimal_comma=box.decimal_comma)
        return text
