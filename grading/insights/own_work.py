"""One student's work, less all that is not yet released to them. Their progress reads only this."""

from collections import Counter
from dataclasses import dataclass

from django.db.models import Count

from courses.assignments.schedule import schedules_of
from courses.models import Membership
from grading.insights.errors import Outcome, Work, work_in
from grading.models import Attempt
from grading.terms import terms_of


@dataclass(frozen=True)
class Worked:
    attempt: Attempt
    steps: Work
    outcomes: Counter[Outcome]

    @property
    def errors(self) -> int:
        return self.outcomes[Outcome.MENDED] + self.outcomes[Outcome.WRONG]


@dataclass(frozen=True)
class OwnWork:
    worked: list[Worked]
    """In the order of their last checks."""
    missed: list[Attempt]
    """Homework that closed before they had checked anything."""
    held_back: int
    """Homework problems that they have worked on, whose marks they may not see yet."""


def own_work(member: Membership) -> OwnWork:
    attempts = (
        member.user.attempts.filter(course=member.course)
        .exclude(item=None, marking=None)
        .select_related("version__problem")
        .prefetch_related("item__assignment__extensions")
        .defer("version__source")
        .annotate(steps=Count("marking__steps"))
        .order_by("marking", "pk")
    )
    shown, missed, held_back = [], list[Attempt](), 0
    schedules = schedules_of(member, filter(None, (one.assignment for one in attempts)))
    for attempt in attempts:
        schedule = schedules[attempt.item.assignment_id] if attempt.item else None
        if schedule and not schedule.shows_problems:
            continue
        if schedule and schedule.assignment.is_exam:
            shown += [attempt] if schedule.shows_marks and attempt.marking_id else []
            continue
        terms = terms_of(attempt)
        if not terms.shows_marks:
            held_back += attempt.marking_id is not None
        elif attempt.points is not None:
            shown.append(attempt)
        elif terms.is_over and not attempt.retry:
            missed.append(attempt)
    work, worked = work_in(Attempt.objects.filter(pk__in=[one.pk for one in shown])), []
    for attempt in shown:
        outcomes = Counter(step.outcome for step in work[attempt.pk].values())
        void = len(attempt.item.voided) if attempt.item and attempt.marking_id else 0
        outcomes[Outcome.RIGHT] += attempt.steps - void - len(work[attempt.pk])
        worked.append(Worked(attempt, work[attempt.pk], outcomes))
    return OwnWork(worked, missed, held_back)
