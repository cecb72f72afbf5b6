"""Staff mark a written answer by its rubric."""

from collections.abc import Collection
from dataclasses import replace

from django.db import transaction

from accounts.models import User
from courses.errors import Refused
from grading.answering import locked, standing_answers, store_marking
from grading.boxes import storable
from grading.marking.questions import mark_by_rubric
from grading.models import Attempt
from solver.questions import Written

MOST_COMMENT = 5000
"""Characters."""


@transaction.atomic
def mark_written(
    attempt: Attempt,
    step: Written,
    marker: User,
    *,
    answer: str,
    criteria_met: Collection[int],
    comment: str = "",
) -> Attempt:
    """`answer` is the text that the marker read. Criteria are numbered from 1."""
    attempt, comment = locked(attempt), storable(step, comment).strip()
    answers = standing_answers(attempt)
    standing = answers[step.name]
    if len(comment) > MOST_COMMENT:
        cause = f"a comment may have at most {MOST_COMMENT:,} characters"
        raise Refused("not_markable", f"Nothing was marked: {cause}.")
    if not all(1 <= number <= len(step.rubric) for number in criteria_met):
        cause = f"the criteria are numbered from 1 to {len(step.rubric)}"
        raise Refused("not_markable", f"Nothing was marked: {cause}.")
    if not (attempt.marking and standing.tries):
        raise Refused("not_markable", "Nothing was marked: no answer has been handed in.")
    if storable(step, answer).strip() != standing.mark.value:
        raise Refused(
            "out_of_date",
            "Nothing was marked: the student has changed this answer. Read the new text first.",
        )
    answers[step.name] = replace(
        standing,
        mark=mark_by_rubric(step, standing.typed, criteria_met, comment),
        criteria_met=tuple(sorted(set(criteria_met))),
    )
    if answers[step.name] != standing:
        store_marking(attempt, attempt.marking.submission, answers, marker)
    return attempt
