"""Marks whole scripts, as an exam hands them in, many at a time."""

import logging
from collections.abc import Collection, Mapping
from typing import NamedTuple

from django.db import DatabaseError, transaction
from django.db.models import QuerySet

from accounts.models import User
from grading.answering import last_submission, standing_answers
from grading.boxes import storable
from grading.marking import Mark, Verdict
from grading.marking.tries import Answer, after_hand_in
from grading.models import Attempt, Submission
from grading.recording import NewMarking, store_markings
from grading.regrades.catching_up import catch_up, keep_afresh
from grading.scores import lock_attempts, rescore_many
from grading.terms import policy_of

Scripts = Mapping[int, Mapping[str, str]]
"""The text of each step, by attempt id. A step that is left out is blank."""

_log = logging.getLogger(__name__)
_FOR_A_PERSON = Mark(
    Verdict.PENDING, feedback="This answer could not be marked automatically. Staff will mark it."
)


class Marked(NamedTuple):
    grounds: tuple[object, ...]
    """All that the marks rest on."""
    answers: dict[str, Answer]


def mark_ahead(scripts: Scripts) -> dict[int, Marked]:
    """For `hand_in`, which then holds its locks only while it writes."""
    return {attempt.pk: _marked(attempt, texts) for attempt, texts in _new_scripts(scripts)}


@transaction.atomic
def hand_in(
    scripts: Scripts, by: User | None = None, ahead: Mapping[int, Marked] | None = None
) -> int:
    """Returns how many were new. One that says what the last one said changes nothing.

    `by` is whoever took the scripts in from paper.
    """
    lock_attempts(scripts)
    catch_up(scripts)
    new = []
    for attempt, texts in _new_scripts(scripts):
        marked = (ahead or {}).get(attempt.pk)
        if marked is None or marked.grounds != _grounds(attempt, texts):
            marked = _marked(attempt, texts)
        number = last_submission(attempt) + 1
        submission = Submission(attempt=attempt, number=number, answers=texts, handed_in_by=by)
        new.append(NewMarking(attempt, submission, marked.answers))
    Submission.objects.bulk_create(one.submission for one in new)
    store_markings(new)
    keep_afresh([one.attempt.pk for one in new if one.submission.number > 1])
    rescore_many([one.attempt.pk for one in new])
    return len(new)


def _new_scripts(scripts: Scripts) -> list[tuple[Attempt, dict[str, str]]]:
    found = []
    for attempt in _attempts(scripts):
        asked, before = attempt.variant.problem.asked, standing_answers(attempt)
        texts = {name: storable(asked[name], scripts[attempt.pk].get(name, "")) for name in asked}
        if not attempt.marking or any(before[name].typed != texts[name] for name in asked):
            found.append((attempt, texts))
    return found


def _attempts(ids: Collection[int]) -> QuerySet[Attempt]:
    found = Attempt.objects.filter(pk__in=ids).select_related("marking__submission").order_by("pk")
    return found.prefetch_related("item__assignment", "item__version", "marking__steps")


def _grounds(attempt: Attempt, texts: Mapping[str, str]) -> tuple[object, ...]:
    return attempt.marking_id, attempt.variant.problem, attempt.givens, policy_of(attempt), texts


def _marked(attempt: Attempt, texts: Mapping[str, str]) -> Marked:
    problem, givens = attempt.variant.problem, attempt.variant.givens
    try:
        answers = after_hand_in(
            problem, givens, standing_answers(attempt), texts, policy_of(attempt)
        )
    except DatabaseError:
        raise  # It says nothing about this script.
    except Exception:
        # The student cannot try again, and the rest of the class must not wait for this script.
        _log.exception("Attempt %s is left for staff to mark", attempt.pk)
        answers = {
            name: Answer(text, 1, _FOR_A_PERSON) if text.strip() else Answer(text)
            for name, text in texts.items()
        }
    return Marked(_grounds(attempt, texts), answers)
