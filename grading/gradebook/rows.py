"""A class's scores, in a fixed number of queries. No score is not a score of zero."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Sum

from accounts.models import User
from courses.models import Assignment, Course
from courses.people.members import students_of
from grading.models import Attempt
from grading.rubrics import has_writing_not_handed_in
from solver.questions import Written


@dataclass(frozen=True)
class Cell:
    column_id: int
    points: float | None = None
    points_pending: float | None = None
    attempt_id: int | None = None
    has_writing_not_handed_in: bool = False


@dataclass(frozen=True)
class Row:
    student: User
    cells: list[Cell]

    @property
    def total(self) -> float | None:
        earned = [cell.points for cell in self.cells if cell.points is not None]
        return sum(earned) if earned else None

    @property
    def points_pending(self) -> float:
        return sum(cell.points_pending or 0 for cell in self.cells)


def scores_by_assignment(course: Course, assignments: Sequence[Assignment]) -> list[Row]:
    sums = (
        Attempt.objects.filter(item__assignment__course=course)
        .values_list("student", "item__assignment")
        .annotate(Sum("marking__points"), Sum("marking__points_pending"))
    )
    earned = {(student, assignment): points for student, assignment, *points in sums}
    return [
        Row(student, [Cell(one.pk, *earned.get((student.pk, one.pk), ())) for one in assignments])
        for student in students_of(course)
    ]


def scores_by_problem(assignment: Assignment) -> list[Row]:
    attempts = Attempt.objects.filter(item__assignment=assignment)
    not_handed_in = _with_writing_not_handed_in(assignment)
    cells = {
        (student, item): Cell(item, points, pending, attempt, attempt in not_handed_in)
        for attempt, student, item, points, pending in attempts.values_list(
            "pk", "student", "item", "marking__points", "marking__points_pending"
        )
    }
    items = [item.pk for item in assignment.items.all()]
    return [
        Row(student, [cells.get((student.pk, item), Cell(item)) for item in items])
        for student in students_of(assignment.course)
    ]


def _with_writing_not_handed_in(assignment: Assignment) -> set[int]:
    written = [
        item
        for item in assignment.items.all()
        if any(isinstance(step, Written) for step in item.version.definition.asked.values())
    ]
    attempts = Attempt.objects.filter(item__in=written).prefetch_related(
        "version", "item__assignment", "drafts", "marking__steps"
    )
    return {attempt.pk for attempt in attempts if has_writing_not_handed_in(attempt)}
