"""How one student stands in their assignments."""

from dataclasses import dataclass
from itertools import groupby

from django.db.models import prefetch_related_objects

from courses.access import listed_assignments
from courses.assignments.schedule import Schedule, schedule_for, schedules_of
from courses.models import Assignment, Membership
from database.compiled import compiled
from grading.answering import standing_answers
from grading.boxes import boxes_of
from grading.models import Attempt, ProblemSet
from grading.problem_sets import problem_set_for
from grading.retries import retries_left

_sets_in_course = compiled(
    lambda student, course: ProblemSet.objects.filter(student=student, assignment__course=course)
)


@dataclass(frozen=True)
class ProblemProgress:
    number: int
    attempt_id: int
    """The latest."""
    title: str
    steps: int
    checked: int
    unchecked: int
    """Boxes whose text does not count yet."""
    points: float | None
    """Of the best attempt."""
    points_pending: float | None
    out_of: float
    retries_used: int = 0
    retries_left: int = 0


@dataclass(frozen=True)
class AssignmentProgress:
    schedule: Schedule
    problem_set: ProblemSet | None = None
    problems: tuple[ProblemProgress, ...] = ()

    @property
    def assignment(self) -> Assignment:
        return self.schedule.assignment

    @property
    def is_started(self) -> bool:
        """Of homework. An exam's score, even its being there, waits for the release."""
        has_score = bool(self.problem_set and self.problem_set.points is not None)
        return has_score and not self.assignment.is_exam

    @property
    def points(self) -> float | None:
        """None until there is a mark that the student may see."""
        return self.problem_set.points if self.problem_set and self.schedule.shows_marks else None

    @property
    def points_pending(self) -> float | None:
        is_shown = self.points is not None
        return self.problem_set.points_pending if self.problem_set and is_shown else None


def progress_in_course(member: Membership) -> list[AssignmentProgress]:
    """Without their problems."""
    own = _sets_in_course(member.user_id, member.course_id)
    sets = {problem_set.assignment_id: problem_set for problem_set in own}
    schedules = schedules_of(member, listed_assignments(member))
    return [AssignmentProgress(schedule, sets.get(pk)) for pk, schedule in schedules.items()]


def progress_in_assignment(member: Membership, assignment: Assignment) -> AssignmentProgress:
    """It has no problems before it opens, nor for staff. A student with no set yet gets one now."""
    schedule = schedule_for(assignment, member.user_id)
    if member.is_staff or not schedule.shows_problems:
        # Staff may have given a score to one who missed an exam.
        own = assignment.problem_sets.filter(student=member.user)
        return AssignmentProgress(schedule, own.first() if schedule.is_released else None)
    problem_set = problem_set_for(assignment, member.user)
    attempts = problem_set.attempts.select_related("version", "marking", "item__version")
    ordered = list(attempts.order_by("item__position", "retry"))
    prefetch_related_objects(ordered, "item__assignment", "drafts", "marking__steps")
    by_item = groupby(ordered, lambda attempt: attempt.item_id)
    problems = tuple(
        progress_in_problem(number, list(at_item), schedule)
        for number, (_, at_item) in enumerate(by_item, start=1)
    )
    return AssignmentProgress(schedule, problem_set, problems)


def progress_in_problem(
    number: int, attempts: list[Attempt], schedule: Schedule
) -> ProblemProgress:
    latest = attempts[-1]
    answers = standing_answers(latest)
    boxes = boxes_of(latest, answers).values()
    checked = sum(answer.tries > 0 for answer in answers.values())
    unchecked = sum(box.awaits_check for box in boxes)
    if schedule.assignment.is_exam:  # Whatever is saved counts.
        checked, unchecked = sum(bool(box.text.strip()) for box in boxes), 0
    earned = [one.points for one in attempts if one.points is not None and schedule.shows_marks]
    return ProblemProgress(
        number=number,
        attempt_id=latest.pk,
        title=latest.version.title,
        steps=len(answers),
        checked=checked,
        unchecked=unchecked,
        points=max(earned, default=None),
        points_pending=latest.points_pending if earned else None,
        out_of=latest.out_of,
        retries_used=latest.retry,
        retries_left=retries_left(latest),
    )
