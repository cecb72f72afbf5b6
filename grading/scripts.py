"""Marks whole scripts, as an exam hands them in, many at a time."""

from collections.abc import Mapping

from django.db import transaction

from accounts.models import User
from grading.answering import last_submission, locked, standing_answers, store_marking
from grading.boxes import storable
from grading.marking.tries import after_hand_in
from grading.models import Attempt
from grading.terms import policy_of

Scripts = Mapping[int, Mapping[str, str]]
"""The text of each step, by attempt id. A step that is left out is blank."""


@transaction.atomic
def hand_in(scripts: Scripts, by: User | None = None) -> int:
    """Returns how many were new. One that says what the last one said changes nothing.

    `by` is whoever took the scripts in from paper.
    """
    new = 0
    for attempt_id in sorted(scripts):
        attempt = locked(Attempt(pk=attempt_id))
        problem, before = attempt.variant.problem, standing_answers(attempt)
        texts = {
            name: storable(step, scripts[attempt_id].get(name, ""))
            for name, step in problem.asked.items()
        }
        if attempt.marking and all(before[name].typed == text for name, text in texts.items()):
            continue
        answers = after_hand_in(problem, attempt.variant.givens, before, texts, policy_of(attempt))
        submission = attempt.submissions.create(
            number=last_submission(attempt) + 1, answers=texts, handed_in_by=by
        )
        store_marking(attempt, submission, answers)
        new += 1
    return new
