"""A course's scores as a file, and what its user should know before relying on it."""

import codecs
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from courses.assignments.schedule import is_closed_to_all
from courses.models import Assignment, Course
from courses.rosters.listings import named
from courses.rosters.reading.roster import Field, Platform
from grading.exports.files import csv_file, workbook_file
from grading.exports.layouts import LAYOUTS, Item, Layout, Rows, Student
from grading.gradebook.rows import scores_by_assignment
from solver.sheets.inert import inert

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_MOODLES_MOST = 100


@dataclass(frozen=True)
class Caution:
    code: str
    message: str
    subjects: list[str]
    """The students or assignments concerned."""


@dataclass(frozen=True)
class Export:
    course: Course
    kind: str
    rows: Rows
    students: int
    advice: str
    warnings: list[Caution]

    @property
    def layout(self) -> Layout:
        return LAYOUTS[self.kind]

    @property
    def file_name(self) -> str:
        today = timezone.now().astimezone(self.course.zone).date()
        whose = self.kind if self.layout.keys else "gradebook"
        stem = slugify(f"{slugify(self.course.title)[:60]} {whose} {today}")
        return f"{stem}.{'xlsx' if self.kind == 'xlsx' else 'csv'}"

    def response(self) -> HttpResponse:
        if self.kind == "xlsx":
            data = workbook_file(self.rows)
        elif self.kind == "csv":  # Excel needs the mark to see UTF-8.
            data = codecs.BOM_UTF8 + csv_file(self.rows, decimal_comma=self.course.decimal_comma)
        else:
            data = csv_file(self.rows, quotes_all=self.layout.platform is Platform.BLACKBOARD)
        return HttpResponse(
            data,
            XLSX if self.kind == "xlsx" else "text/csv; charset=utf-8",
            headers={"Content-Disposition": content_disposition_header(True, self.file_name)},
        )


def export_of(
    course: Course,
    kind: str,
    assignments: Sequence[Assignment],
    headings: Mapping[int, str],
    *,
    are_named: bool = False,
) -> Export:
    """`headings` are the platform's own for some of the assignments, by their ids.

    A platform shows students their scores, so it gets an unreleased exam only if that is named.
    """
    exams = [one for one in assignments if one.is_exam and LAYOUTS[kind].keys]
    unreleased = [one for one in exams if one.marks_released_at is None]
    assignments = [one for one in assignments if are_named or one not in unreleased]
    layout, scored = LAYOUTS[kind], scores_by_assignment(course, assignments)
    students = [
        Student(row.member, layout.platform, [cell.points for cell in row.cells], layout.keys)
        for row in scored
    ]
    keys, advice = layout.keys, layout.advice
    if layout.platform is Platform.MOODLE:  # It goes by one column, which the teacher picks.
        listed = [one for one in students if layout.platform in one.member.listed_as] or students
        keys = (max(keys, key=lambda key: sum(_has(one, key) for one in listed)),)
        column = {Field.EMAIL: "Email address", Field.STUDENT_ID: "ID number"}.get(keys[0])
        advice += f" Identify users by “{column or 'Username'}”."
    is_found = [not keys or any(_has(one, key) for key in keys) for one in students]
    kept = [one for one, found in zip(students, is_found, strict=True) if found]
    lost = [named(row.student) for row, found in zip(scored, is_found, strict=True) if not found]
    items = _items(assignments, headings)
    prefetch_related_objects(assignments, "extensions")
    prefetch_related_objects([one for one in assignments if one.is_exam], "sittings")
    members = [row.member for row in scored]
    over = {one.pk for one in assignments if is_closed_to_all(one, members)}
    warnings = [
        _of_unreleased(layout, unreleased, are_named=are_named),
        Caution(
            "unmatched",
            f"These students are left out, because {layout.label} finds people by "
            f"{' or '.join(key.label for key in keys)}, and no class list has given theirs. "
            f"Import the one from {layout.label} first.",
            lost,
        ),
        Caution(
            "not_from_platform",
            f"These students were in no class list from {layout.label}, so check that the "
            f"details in the file are those that {layout.label} has.",
            [
                named(it.member.user)
                for it in kept
                if keys and it.platform not in it.member.listed_as
            ],
        ),
        Caution(
            "marking_pending",
            "These scores may still rise, because written answers await marking.",
            [
                f"{named(row.student)}: {assignment}"
                for row in scored
                for assignment, cell in zip(assignments, row.cells, strict=True)
                if cell.points_pending
            ],
        ),
        Caution(
            "no_exam_score",
            "These students were absent, or their answers are not yet entered and graded. "
            "They are blank. To give a zero, override the score.",
            [
                f"{named(row.student)}: {assignment}"
                for row in scored
                for assignment, cell in zip(assignments, row.cells, strict=True)
                if assignment.is_exam and assignment.pk in over and cell.points is None
            ],
        ),
        Caution(
            "still_open",
            "Students can still work on these.",
            [one.title for one in assignments if one.pk not in over],
        ),
        *_of_columns(layout, items),
    ]
    warnings = [warning for warning in warnings if warning.subjects]
    return Export(course, kind, layout.rows(items, kept), len(kept), advice, warnings)


def _of_unreleased(layout: Layout, exams: list[Assignment], *, are_named: bool) -> Caution:
    titles = [one.title for one in exams]
    cause = f"Their marks are not released, and {layout.label} may show them to students."
    if are_named:
        return Caution("unreleased", f"These exams are in the file. {cause}", titles)
    told = f"These exams are left out. {cause} To have one all the same, choose it by name."
    return Caution("unreleased_left_out", told, titles)


def _has(student: Student, key: Field) -> bool:
    """One that must be altered, so as not to be a formula, would match nobody."""
    known = student.known(key)
    return bool(known) and inert(known) == known


def _items(assignments: Sequence[Assignment], headings: Mapping[int, str]) -> list[Item]:
    """Two columns with one title would go to the same place."""
    times: Counter[str] = Counter()
    items = []
    for one in assignments:
        title = one.title
        while times[title.casefold()]:
            times[one.title.casefold()] += 1
            title = f"{one.title} #{times[one.title.casefold()]}"
        times[title.casefold()] += 1
        items.append(Item(title, one.out_of, headings.get(one.pk, "")))
    return items


def _of_columns(layout: Layout, items: list[Item]) -> list[Caution]:
    if layout.platform is Platform.BLACKBOARD:
        told = (
            "Blackboard may put these in new text columns, which count in no total. Make each "
            "column there first, download the gradebook, and paste its heading below."
        )
        bare = [item.title for item in items if not re.search(r"\|\s*\d+$", item.heading)]
        return [Caution("no_column_id", told, bare)]
    if layout.platform is Platform.MOODLE:
        told = f"Moodle refuses a score above {_MOODLES_MOST}, unless its site allows more."
        return [Caution("over_100", told, [it.title for it in items if it.out_of > _MOODLES_MOST])]
    return []
