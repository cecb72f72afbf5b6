"""A class's scores, in a fixed number of queries. No score is not a score of zero."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import F, QuerySet
from django.db.models.functions import Lower

from accounts.models import User
from courses.models import Assignment, Course, Membership, Role
from grading.marking import Verdict
from grading.models import Attempt, Override, ProblemSet
from grading.rubrics import has_writing_not_handed_in
from solver.questions import Written


class Cell(NamedTuple):
    column_id: int
    points: float | None = None
    points_pending: float = 0
    has_override: bool = False
    attempt_id: int | None = None
    """Of several, the one that counts. None where a pool did not give the student this problem."""
    attempts: int = 0
    has_writing_not_handed_in: bool = False


@dataclass(frozen=True)
class Row:
    member: Membership
    cells: list[Cell]
    total: float | None
    points_pending: float
    has_override: bool = False
    """Of the total itself."""
    is_drawn: bool = True

    @property
    def student(self) -> User:
        return self.member.user


def class_of(course: Course) -> QuerySet[Membership]:
    students = course.memberships.filter(role=Role.STUDENT).select_related("user", "section")
    return students.order_by(Lower("user__name"), "user__username")


def scores_by_assignment(
    course: Course, assignments: Sequence[Assignment], members: Iterable[Membership] | None = None
) -> list[Row]:
    """`members` narrows the class."""
    members = list(class_of(course) if members is None else members)
    students = [member.user_id for member in members]
    sets = ProblemSet.objects.filter(assignment__in=assignments, student__in=students)
    overridden = {problem_set for problem_set, _ in _overridden(assignments)}
    scored = {
        (student, assignment): Cell(assignment, points, pending, pk in overridden)
        for pk, student, assignment, points, pending in sets.exclude(points=None).values_list(
            "pk", "student", "assignment", "points", "points_pending"
        )
    }
    blanks, rows = [Cell(assignment.pk) for assignment in assignments], []
    for member in members:
        cells = [scored.get((member.user_id, blank.column_id), blank) for blank in blanks]
        earned = [cell.points for cell in cells if cell.points is not None]
        pending = sum(cell.points_pending for cell in cells)
        rows.append(Row(member, cells, sum(earned) if earned else None, pending))
    return rows


def scores_by_problem(assignment: Assignment) -> list[Row]:
    overridden = _overridden([assignment])
    sets = {one.student_id: one for one in assignment.problem_sets.all()}
    scored = _cells_by_problem(assignment, {attempt for _, attempt in overridden})
    blanks, rows = [Cell(item.pk) for item in assignment.items.all()], []
    for member in class_of(assignment.course):
        cells = [scored.get((member.user_id, blank.column_id), blank) for blank in blanks]
        if one := sets.get(member.user_id):
            has_override = (one.pk, None) in overridden
            rows.append(Row(member, cells, one.points, one.points_pending, has_override))
        else:
            rows.append(Row(member, cells, None, 0, is_drawn=False))
    return rows


def _cells_by_problem(
    assignment: Assignment, overridden: set[int | None]
) -> dict[tuple[int, int], Cell]:
    attempts = Attempt.objects.filter(problem_set__assignment=assignment)
    best_last = attempts.order_by(F("points").asc(nulls_first=True), "pk")
    tried = defaultdict(list)
    for row in best_last.values_list("pk", "student", "item", "points", "points_pending"):
        tried[row[1], row[2]].append(row)
    not_handed_in, cells = _with_writing_not_handed_in(assignment), {}
    for (student, item), found in tried.items():
        best, _, _, points, _ = found[-1]
        cells[student, item] = Cell(
            item,
            points,
            points_pending=max(row[4] for row in found),
            has_override=best in overridden,
            attempt_id=best,
            attempts=len(found),
            has_writing_not_handed_in=any(row[0] in not_handed_in for row in found),
        )
    return cells


def _overridden(assignments: Sequence[Assignment]) -> set[tuple[int, int | None]]:
    """The set and attempt of each override that has not been withdrawn."""
    on_record = Override.objects.filter(problem_set__assignment__in=assignments)
    latest = {
        (problem_set, attempt, step): points
        for problem_set, attempt, step, points in on_record.values_list(
            "problem_set", "attempt", "step", "points"
        )
    }
    return {target[:2] for target, points in latest.items() if points is not None}


def _with_writing_not_handed_in(assignment: Assignment) -> set[int]:
    written = [
        item
        for item in assignment.items.all()
        if any(isinstance(step, Written) for step in item.definition.asked.values())
    ]
    if assignment.is_exam:  # All that was saved is handed in, but some may be too long.
        too_long = Attempt.objects.filter(
            item__in=written, marking__steps__verdict=Verdict.UNREADABLE
        ).values_list("pk", "item", "marking__steps__step")
        asked = {item.pk: item.definition.asked for item in written}
        return {pk for pk, item, step in too_long if isinstance(asked[item].get(step), Written)}
    attempts = Attempt.objects.filter(item__in=written).prefetch_related(
        "item__version", "item__assignment", "drafts", "marking__steps"
    )
    return {attempt.pk for attempt in attempts if has_writing_not_handed_in(attempt)}
