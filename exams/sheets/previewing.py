"""All that saving a sheet would do, and every fault in the way. It saves nothing."""

import hashlib
import json
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from courses.models import Assignment
from courses.people.members import students_of
from exams.codes import read_code
from exams.entry.entering import Planned, plan_papers
from exams.models import AnswerSheet, Paper
from exams.sheets.columns import Columns, columns_of
from exams.sheets.layout import CODE, WRITTEN_BY, Layout, is_header
from exams.sheets.rows import Row, RowFault, RowReader
from grading.marking.sheets.table import Table, find_table
from solver.delimited import Record
from solver.errors import SolverError
from solver.sheets.sheet import column_letter

MOST_PAPERS = 5000
"""Rows with answers. A preview reads them all while its page waits."""


@dataclass
class Preview:
    faults: list[str] = field(default_factory=list)
    """Of the file as a whole."""
    notices: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    left_out: list[Row] = field(default_factory=list)
    empty: int = 0
    not_entered: int = 0
    """The students who will still have no paper entered."""

    def having(self, outcome: str) -> list[Row]:
        return [row for row in self.rows if row.outcome == outcome]

    @property
    def counts(self) -> dict[str, int]:
        found = {one: len(self.having(one)) for one in ("new", "corrected", "unchanged")}
        return found | {"left_out": len(self.left_out)}

    @property
    def is_sound(self) -> bool:
        return not self.faults and not any(row.faults for row in self.rows)

    @property
    def plan(self) -> list[Planned]:
        return [row.planned for row in self.rows if row.planned]

    @cached_property
    def digest(self) -> str:
        told = [
            (one.sent.code, one.version, one.student and one.student.pk, one.answers)
            for one in self.plan
        ]
        return hashlib.sha256(json.dumps(told).encode()).hexdigest()[:32]


def table_of(sheet: AnswerSheet) -> Table:
    """Raises `SolverError`."""
    table = find_table(bytes(sheet.data), sheet.name, is_header, sheet.encoding, sheet.title)
    if table is None:
        raise SolverError(
            f"{sheet.name} has no line of headings with “{CODE}” and steps such as “Q1.1”. "
            "Start from the template."
        )
    return table


def preview_of(sheet: AnswerSheet) -> Preview:
    exam, table = Assignment.objects.get(pk=sheet.assignment_id), table_of(sheet)
    papers = {paper.code: paper for paper in exam.papers.all()}
    layout = Layout(exam, papers.values())
    columns = columns_of(table, layout)
    reader = RowReader(table, columns, layout, adds_units=not exam.require_unit)
    codes = {record.line: read_code(reader.about(record, CODE)) for record in table.rows}
    filled = [record for record in table.rows if not reader.is_empty(record)]
    faults = _of_another_exam(exam, set(codes.values()), papers) or columns.faults
    if len(filled) > MOST_PAPERS:
        faults = [f"It has more than the limit of {MOST_PAPERS:,} rows with answers. Split it."]
    preview = Preview(faults, empty=len(table.rows) - len(filled))
    if faults:
        return preview
    leave_out = set(sheet.leave_out)
    for record in filled:
        paper = papers.get(codes[record.line])
        row = reader.read(record, paper, accepts_unreadable=sheet.accepts_unreadable)
        (preview.left_out if row.line in leave_out else preview.rows).append(row)
    _plan(exam, preview, columns)
    preview.notices = [
        *table.notices,
        *columns.notices,
        *reader.notices,
        *_idle(table.rows, reader),
    ]
    return preview


def _of_another_exam(exam: Assignment, codes: set[str], papers: dict[str, Paper]) -> list[str]:
    if not codes.isdisjoint(papers):
        return []
    others = Paper.objects.filter(assignment__course=exam.course_id, code__in=sorted(codes)[-500:])
    if other := others.first():
        return [f"This is the sheet of another exam, “{other.assignment}”. Upload it there."]
    return []


def _idle(records: list[Record], reader: RowReader) -> list[str]:
    lines = [one.line for one in records if reader.about(one, WRITTEN_BY) and reader.is_empty(one)]
    if not lines:
        return []
    listed = ", ".join(map(str, lines[:20]))
    return [f"These lines name a student under “{WRITTEN_BY}”, but have no answers: {listed}."]


def _plan(exam: Assignment, preview: Preview, columns: Columns) -> None:
    rows = [row for row in preview.rows if row.sent]
    plan = plan_papers(exam, [row.sent for row in rows if row.sent])
    ids = dict(exam.course.memberships.values_list("user", "student_id"))
    lines = defaultdict(list)
    for row in rows:
        lines[read_code(row.code)].append(str(row.line))
    for row, planned in zip(rows, plan, strict=True):
        row.planned = planned
        row.check_name(ids)
        # An entry that differs is no fault here: it is shown as a correction.
        for fault in (one for one in planned.faults if one.code != "already_entered"):
            at = columns.steps.get(fault.step)
            told, text = fault.message, planned.sent.answers.get(fault.step, "")[:80]
            if fault.code == "duplicate":
                told += f" See lines {', '.join(lines[read_code(row.code)][:10])}."
            elif fault.code == "student_needed":
                told += f" Put their ID, username or name under “{WRITTEN_BY}”."
            letter = "" if at is None else column_letter(at)
            row.faults.append(RowFault(fault.code, told, fault.step, letter, text))
    ties = dict(exam.papers.values_list("code", "written_by"))
    ties |= {one.paper.code: one.student.pk for one in plan if one.paper and one.student}
    preview.not_entered = len(
        set(students_of(exam.course).values_list("pk", flat=True)) - {*ties.values()}
    )
