"""How one student stands in their assignments."""

from dataclasses import dataclass

from django.db.models import Sum

from courses.access import assignments_for
from courses.models import Assignment, Membership
from grading.answering import standing_answers
from grading.boxes import boxes_of
from grading.models import Attempt
from grading.problem_sets import problem_set_for


@dataclass(frozen=True)
class AssignmentProgress:
    assignment: Assignment
    is_started: bool
    points: float | None
    """None until there is a mark that the student may see."""
    points_pending: float | None


@dataclass(frozen=True)
class ProblemProgress:
    attempt_id: int
    title: str
    steps: int
    checked: int
    unchecked: int
    """Boxes whose text does not count yet."""
    points: float | None
    points_pending: float | None
    out_of: float


def progress_in_course(member: Membership) -> list[AssignmentProgress]:
    sums = (
        member.user.attempts.filter(course=member.course, item__isnull=False)
        .values_list("item__assignment")
        .annotate(Sum("marking__points"), Sum("marking__points_pending"))
    )
    earned = {assignment: (points, pending) for assignment, points, pending in sums}
    rows = []
    for assignment in assignments_for(member):
        points, pending = earned.get(assignment.pk, (None, None))
        shown = (points, pending) if assignment.shows_marks else (None, None)
        rows.append(AssignmentProgress(assignment, points is not None, *shown))
    return rows


def progress_in_assignment(member: Membership, assignment: Assignment) -> list[ProblemProgress]:
    """Empty before it opens, and for staff. A student with no set yet gets one now."""
    if member.is_staff or not assignment.has_opened:
        return []
    attempts = (
        problem_set_for(assignment, member.user)
        .attempts.select_related("version", "marking", "item__assignment")
        .prefetch_related("drafts", "marking__steps")
        .order_by("item__position")
    )
    return [_progress(attempt, assignment) for attempt in attempts]


def _progress(attempt: Attempt, assignment: Assignment) -> ProblemProgress:
    answers = standing_answers(attempt)
    marking = attempt.marking if assignment.shows_marks else None
    return ProblemProgress(
        attempt_id=attempt.pk,
        title=attempt.version.title,
        steps=len(answers),
        checked=sum(answer.tries > 0 for answer in answers.values()),
        unchecked=sum(box.awaits_check for box in boxes_of(attempt, answers).values()),
        points=marking.points if marking else None,
        points_pending=marking.points_pending if marking else None,
        out_of=attempt.version.points,
    )
