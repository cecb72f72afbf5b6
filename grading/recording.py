"""Writes markings, one or thousands, in a few queries."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.db.models import OuterRef, Subquery

from grading.marking.record import points_earned, points_pending
from grading.marking.tries import Answer
from grading.models import Attempt, Marking, StepMark, Submission


class NewMarking(NamedTuple):
    attempt: Attempt
    submission: Submission
    answers: Mapping[str, Answer]
    marked_by_id: int | None = None


def store_markings(new: Sequence[NewMarking], **fields: Any) -> list[Marking]:
    """Each attempt's last becomes the one that counts. The caller locks first, and rescores after.

    `fields` are set on each marking.
    """
    markings = Marking.objects.bulk_create(_marking(one, fields) for one in new)
    StepMark.objects.bulk_create(
        StepMark(
            marking_id=marking.pk,
            step=name,
            typed=answer.typed,
            tries=answer.tries,
            criteria_met=list(answer.criteria_met),
            **answer.mark._asdict(),
        )
        for one, marking in zip(new, markings, strict=True)
        for name, answer in one.answers.items()
    )
    for one, marking in zip(new, markings, strict=True):
        one.attempt.marking = marking
    own = Marking.objects.filter(submission__attempt=OuterRef("pk")).order_by("-pk")
    attempts = Attempt.objects.filter(pk__in={one.attempt.pk for one in new})
    attempts.update(marking=Subquery(own.values("pk")[:1]))
    return markings


def _marking(new: NewMarking, fields: Mapping[str, Any]) -> Marking:
    problem = new.attempt.variant.problem
    marks = {name: answer.mark for name, answer in new.answers.items()}
    return Marking(
        submission=new.submission,
        version_id=new.attempt.version_id,
        points=points_earned(problem, marks),
        points_pending=points_pending(problem, marks),
        marked_by_id=new.marked_by_id,
        **fields,
    )
