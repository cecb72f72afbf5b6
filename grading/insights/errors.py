"""How each step went, over all its tries. A carried step is not an error."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, When

from courses.models import AssignmentItem, Kind
from grading.marking import Verdict
from grading.marking.record import SLIPS
from grading.models import Attempt, StepMark

_SOUND = (Verdict.CORRECT, Verdict.CARRIED)
_UNANSWERED = (Verdict.BLANK, Verdict.UNREADABLE)


class Outcome(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"
    MENDED = "mended"
    WRONG = "wrong"
    BLANK = "blank"
    PENDING = "pending"


class Error(NamedTuple):
    diagnosis: str
    value: Any
    criteria_met: list[int]
    attempt_id: int


@dataclass
class StepWork:
    verdict: str = Verdict.CORRECT
    """The one that stands."""
    errors: dict[int, Error] = field(default_factory=dict)
    """By the number of the try."""
    was_carried: bool = False

    @property
    def outcome(self) -> Outcome:
        if self.verdict == Verdict.PENDING:
            return Outcome.PENDING
        if self.errors:
            return Outcome.MENDED if self.verdict in _SOUND else Outcome.WRONG
        if self.verdict in _UNANSWERED:
            return Outcome.BLANK
        return Outcome.CARRIED if self.was_carried else Outcome.RIGHT

    @property
    def is_error(self) -> bool:
        return self.outcome in (Outcome.MENDED, Outcome.WRONG)


Work = Mapping[str, StepWork]
"""Of an attempt that has been checked. A step that is missing was right from the first."""


def work_in(attempts: QuerySet[Attempt]) -> defaultdict[int, dict[str, StepWork]]:
    """By attempt, less void steps. Most marks are correct, and those stay in the database."""
    voided = dict(
        attempts.filter(~Q(item=None), ~Q(item__voided=[])).values_list("pk", "item__voided")
    )
    # An answer given out of turn is wrong until the step that it follows from is checked too.
    excused = StepMark.objects.filter(
        marking__submission__attempt=OuterRef("marking__submission__attempt"),
        marking__gt=OuterRef("marking"),
        step=OuterRef("step"),
        tries=OuterRef("tries"),
        verdict__in=_SOUND,
    )
    # There, a script that was replaced, as when a paper is entered again, was no earlier try.
    exam_items = AssignmentItem.objects.exclude(assignment__kind=Kind.HOMEWORK)
    in_exam = Q(marking__submission__attempt__item__in=exam_items)
    rows = (
        StepMark.objects.filter(marking__submission__attempt__in=attempts.values("pk"))
        .filter(marking__superseded_by=None)
        .annotate(standing=F("marking__submission__attempt__marking"))
        .exclude(verdict=Verdict.CORRECT)
        .filter(
            Q(marking=F("standing"))
            | Q(~in_exam, verdict=Verdict.CARRIED)
            | Q(~in_exam, ~Exists(excused), verdict__in=SLIPS)
        )
        .order_by("marking")
        .values_list(
            *("marking__submission__attempt", "step", "marking", "standing", "verdict", "tries"),
            "diagnosis",
            # Decoding these for every row would take longer than the query.
            *(Case(When(verdict__in=SLIPS, then=name)) for name in ("value", "criteria_met")),
        )
    )
    found: defaultdict[int, dict[str, StepWork]] = defaultdict(dict)
    for attempt, name, marking, standing, verdict, tries, diagnosis, value, met in rows:
        if name in voided.get(attempt, ()):
            continue
        step = found[attempt].setdefault(name, StepWork())
        if marking == standing:
            step.verdict = verdict
        if verdict == Verdict.CARRIED:
            step.was_carried = True
        elif verdict in SLIPS:
            # Mending an earlier step can leave this one's slip past recognising.
            known = step.errors[tries].diagnosis if tries in step.errors else ""
            step.errors[tries] = Error(known or diagnosis, value, met, attempt)
    return found


def over_retries(attempts: list[Work]) -> Work:
    """Each step as it went when first answered. An error is mended if a retry gets it right."""
    if len(attempts) == 1:
        return attempts[0]
    names = {name for work in attempts for name in work}
    return {name: _merged(work.get(name) or StepWork() for work in attempts) for name in names}


def _merged(steps: Iterable[StepWork]) -> StepWork:
    answered = [step for step in steps if step.verdict not in _UNANSWERED]
    if not answered:
        return StepWork(Verdict.BLANK)
    verdict = next((step.verdict for step in answered if step.verdict in _SOUND), None)
    first = answered[0]
    return StepWork(verdict or first.verdict, first.errors, first.was_carried)
