"""Writes markings, one or thousands, in a few queries."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import OuterRef, Subquery

from grading.marking.record import points_earned, points_pending
from grading.marking.tries import Answer
from grading.models import Attempt, Marking, Submission

_INSERT_STEP_MARK = """
    INSERT INTO grading_stepmark
    (marking_id, step, typed, tries, criteria_met, verdict, credit, value, feedback, diagnosis)
    VALUES (%s, %s, %s, %s, %s, %s, %s, %s, %s, %s)
"""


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
    _store_step_marks({marking.pk: one.answers for one, marking in zip(new, markings, strict=True)})
    for one, marking in zip(new, markings, strict=True):
        one.attempt.marking = marking
    own = Marking.objects.filter(submission__attempt=OuterRef("pk")).order_by("-pk")
    attempts = Attempt.objects.filter(pk__in={one.attempt.pk for one in new})
    attempts.update(marking=Subquery(own.values("pk")[:1]))
    return markings


def _store_step_marks(answers: Mapping[int, Mapping[str, Answer]]) -> None:
    """An exam has tens of thousands. Making a model of each took as long as marking them."""
    as_json, rows = connection.ops.adapt_json_value, []
    for marking_id, steps in answers.items():
        for name, answer in steps.items():
            verdict, credit, value, *told = answer.mark
            given = (name, answer.typed, answer.tries, as_json(answer.criteria_met, None))
            read = None if value is None else as_json(value, None)
            rows.append((marking_id, *given, verdict.value, credit, read, *told))
    with connection.cursor() as cursor:
        cursor.executemany(_INSERT_STEP_MARK, rows)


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
