"""The written answers that await marking, with all the answers to one question together."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Exists, OuterRef, QuerySet

from courses.assignments.schedule import is_closed_to_all
from courses.models import AssignmentItem, Sitting
from grading.gradebook.filters import Filter
from grading.marking import Verdict
from grading.models import Attempt, Override, StepMark
from grading.overrides import answered_again
from solver.questions import Written


class Waiting(NamedTuple):
    """They sort in the order of marking."""

    assignment: int
    item: int
    step: str
    attempt: int
    student: int


@dataclass(frozen=True)
class Question:
    item: AssignmentItem
    first: Waiting
    waiting: int

    @property
    def number(self) -> int:
        return self.item.definition.numbers[self.first.step]

    @property
    def may_change(self) -> bool:
        return not (self.item.assignment.is_exam or is_closed_to_all(self.item.assignment))


def homework_in(narrowed: Filter) -> QuerySet[Attempt]:
    """And exams, less any sitting that has been reopened, whose answers may yet change."""
    ungraded = Sitting.objects.filter(
        assignment=OuterRef("problem_set__assignment"),
        student=OuterRef("student"),
        started_at__isnull=False,
        graded_at=None,
    )
    return Attempt.objects.filter(~Exists(ungraded), **narrowed.sets("problem_set__"))


def waiting_in(attempts: QuerySet[Attempt]) -> list[Waiting]:
    pending = attempts.filter(marking__steps__verdict=Verdict.PENDING).values_list(
        "problem_set__assignment", "item", "marking__steps__step", "pk", "student"
    )
    settled = _settled_by_override(attempts)
    found = sorted(Waiting(*row) for row in pending)
    items = AssignmentItem.objects.filter(pk__in={one.item for one in found})
    voided = dict(items.values_list("pk", "voided"))
    return [
        one
        for one in found
        if (one.attempt, one.step) not in settled and one.step not in voided[one.item]
    ]


def has_no_rubric(attempt: Attempt, step: str) -> bool:
    """Whether it waits only because the marker was stopped. Staff give it points by override."""
    is_written = isinstance(attempt.variant.problem.asked.get(step), Written)
    marks = StepMark.objects.filter(marking=attempt.marking_id, step=step)
    return not is_written and marks.filter(verdict=Verdict.PENDING).exists()


def next_after(place: Waiting, waiting: list[Waiting]) -> Waiting | None:
    """After the last, those that were skipped come round again."""
    others = [one for one in waiting if one != place]
    return min(others, key=lambda one: (one < place, one), default=None)


def questions_among(waiting: list[Waiting]) -> list[Question]:
    counts = Counter((one.item, one.step) for one in waiting)
    firsts = {(one.item, one.step): one for one in reversed(waiting)}
    items = AssignmentItem.objects.select_related("version").prefetch_related(
        "assignment__extensions"
    )
    by_id = items.in_bulk({item for item, _ in counts})
    return [Question(by_id[key[0]], firsts[key], count) for key, count in counts.items()]


def handed_in(attempts: QuerySet[Attempt], place: Waiting) -> int:
    """How many answers its question has, marked or not."""
    markings = attempts.filter(item=place.item).values("marking")
    return StepMark.objects.filter(marking__in=markings, step=place.step, tries__gt=0).count()


def _settled_by_override(attempts: QuerySet[Attempt]) -> set[tuple[int | None, str]]:
    """An answer handed in after an override may earn more, so it still needs marking."""
    overrides = Override.objects.filter(attempt__in=attempts).annotate(is_old=answered_again())
    latest = {(one.attempt_id, one.step): one for one in overrides}
    return {
        place
        for place, one in latest.items()
        if one.points is not None and (one.is_final or not one.is_old)
    }
