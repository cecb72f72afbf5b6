"""What a student does to an attempt: type, check, and open the solution."""

import json
from collections.abc import Mapping
from datetime import datetime
from hashlib import sha256
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from accounts.limits import Limit
from accounts.models import User
from courses.errors import Refused
from grading.access import whole_attempts
from grading.boxes import MOST_SAVED, boxes_of, storable
from grading.drafts import store_draft, version_of
from grading.marking import Mark, Verdict
from grading.marking.feedback import steps_named
from grading.marking.tries import Answer, after_check
from grading.models import Attempt, Submission
from grading.recording import NewMarking, store_markings
from grading.regrades.catching_up import catch_up
from grading.scores import rescore
from grading.terms import terms_of

Times = Mapping[str, datetime]
"""When each step's text was typed, by the server's clock. The default is now."""
_NOW: Times = {}
Versions = Mapping[str, str]
"""The version of its box that each step's text was edited from. The default is none."""
_UNSEEN: Versions = {}
CHECKS = Limit(
    "checks", 60, 1, "You are checking too fast. Your text is saved, and no try is used."
)
"""For each student, in homework and practice. Saving has no limit, nor has anything in an exam."""


def standing_answers(attempt: Attempt) -> dict[str, Answer]:
    rows = attempt.marking.steps.all() if attempt.marking else ()
    asked = attempt.variant.problem.asked
    return {name: Answer() for name in asked} | {
        row.step: Answer(
            row.typed,
            row.tries,
            Mark(Verdict(row.verdict), row.credit, row.value, row.feedback, row.diagnosis),
            tuple(row.criteria_met),
        )
        for row in rows
        if row.step in asked  # A regrade that is under way may have dropped it.
    }


def last_submission(attempt: Attempt) -> int:
    return attempt.marking.submission.number if attempt.marking else 0


@transaction.atomic
def save_drafts(
    attempt: Attempt,
    texts: Mapping[str, str],
    typed_at: Times = _NOW,
    edited_from: Versions = _UNSEEN,
) -> Attempt:
    attempt = _locked_while_open(attempt)
    _store_drafts(attempt, _storable(attempt, texts), typed_at, edited_from)
    return attempt


@transaction.atomic
def restore_earlier_text(attempt: Attempt, step: str, version: str) -> None:
    """It changes places with the text in the box."""
    attempt = _locked_while_open(attempt)
    for draft in attempt.drafts.filter(step=step):
        for text in draft.earlier_texts:
            if version_of(text) == version:
                _store_drafts(attempt, {step: text}, _NOW, _UNSEEN)


@transaction.atomic
def check(
    attempt: Attempt,
    texts: Mapping[str, str],
    *,
    after: int | None = None,
    typed_at: Times = _NOW,
    edited_from: Versions = _UNSEEN,
) -> Attempt:
    """Marks these answers together with those that stand. All of them count, or none does.

    `after` is the last submission that the sender knows of. Either it or `typed_at` keeps a stale
    tab from spending a try on old text.
    """
    attempt = _locked_while_open(attempt)
    terms, variant, before = terms_of(attempt), attempt.variant, standing_answers(attempt)
    texts = _storable(attempt, texts)
    answers = after_check(variant.problem, variant.givens, before, texts, terms.policy)
    tried = [name for name, answer in answers.items() if answer.tries > before[name].tries]
    later = _later_drafts(attempt, typed_at)
    if changed := [name for name in tried if later.get(name, texts[name]) != texts[name]]:
        raise Refused(
            "out_of_date",
            f"Nothing was checked: you have changed {steps_named(variant.problem, changed)} in "
            "another tab or on another device. Look at the newer text, then check again.",
        )
    if tried and after not in (None, last_submission(attempt)):
        raise Refused(
            "out_of_date",
            "Nothing was checked: this page had missed your last check. "
            "Look over your answers, then check again.",
        )
    asked = variant.problem.asked
    if spent := [name for name in tried if terms.tries_left(asked[name], before[name]) == 0]:
        steps = steps_named(variant.problem, spent)
        raise Refused("no_tries_left", f"Nothing was checked: no tries are left for {steps}.")
    if any(answer.typed != before[name].typed for name, answer in answers.items()):
        submission = attempt.submissions.create(number=last_submission(attempt) + 1, answers=texts)
        store_marking(attempt, submission, answers)
    _store_drafts(attempt, texts, typed_at, edited_from)
    return attempt


@transaction.atomic
def check_once(attempt: Attempt, key: str, texts: Mapping[str, str], **options: Any) -> Attempt:
    """`check`, unless one with this key has been taken. A refusal leaves the key unused."""
    attempt = locked(attempt)
    digest = sha256(json.dumps(texts, sort_keys=True).encode()).hexdigest()
    taken, is_new = attempt.check_keys.get_or_create(key=key, defaults={"digest": digest})
    if taken.digest != digest:
        raise Refused("key_used", "That key was sent before, with other answers.")
    return check(attempt, texts, **options) if is_new else attempt


@transaction.atomic
def open_solution(attempt: Attempt, *, leave_unchecked: bool = False) -> Attempt:
    """This ends the problem and its retries for good, even if its due date is later put back."""
    attempt = locked(attempt)
    refuse_if_exam(attempt)
    if not terms_of(attempt).offers_solution:
        raise Refused("solution_not_released", "The solution has not been released.")
    if not leave_unchecked:
        refuse_if_unchecked(attempt)
    if attempt.solution_seen_at is None:
        attempt.solution_seen_at = timezone.now()
        same_problem(attempt).update(solution_seen_at=attempt.solution_seen_at)
    return attempt


def same_problem(attempt: Attempt) -> QuerySet[Attempt]:
    """It, and the student's other attempts at its item."""
    if attempt.item_id is None:
        return Attempt.objects.filter(pk=attempt.pk)
    return Attempt.objects.filter(problem_set=attempt.problem_set_id, item=attempt.item_id)


def refuse_if_unchecked(attempt: Attempt) -> None:
    if waiting := still_to_check(attempt):
        steps = steps_named(attempt.variant.problem, waiting)
        raise Refused("unchecked_answers", f"What you typed for {steps} has not been checked.")


def still_to_check(attempt: Attempt) -> list[str]:
    """The steps whose text does not count yet, and still could."""
    terms, answers = terms_of(attempt), standing_answers(attempt)
    boxes = boxes_of(attempt, answers)
    return [
        name
        for name, step in attempt.variant.problem.asked.items()
        if boxes[name].awaits_check and terms.takes_answer(step, answers[name])
    ]


def locked(attempt: Attempt) -> Attempt:
    # Two queries: after waiting for a lock, PostgreSQL does not read joined rows afresh.
    Attempt.objects.select_for_update().values("pk").get(pk=attempt.pk)
    attempt = whole_attempts().get(pk=attempt.pk)
    if attempt.awaits_regrade_id:
        catch_up([attempt.pk])
        return whole_attempts().get(pk=attempt.pk)
    return attempt


def refuse_if_exam(attempt: Attempt) -> None:
    if attempt.assignment and attempt.assignment.is_exam:
        raise Refused("exam", "That is for homework. An exam is answered on its own page.")


def _locked_while_open(attempt: Attempt) -> Attempt:
    attempt = locked(attempt)
    refuse_if_exam(attempt)
    if reason := terms_of(attempt).closed_because:
        raise Refused("closed", reason)
    return attempt


def _storable(attempt: Attempt, texts: Mapping[str, str]) -> dict[str, str]:
    problem = attempt.variant.problem
    texts = {name: storable(problem.asked[name], text) for name, text in texts.items()}
    if long := [name for name, text in texts.items() if len(text) > MOST_SAVED]:
        steps = steps_named(problem, long)
        raise Refused("too_long", f"Not saved: the text of {steps} is far too long. Shorten it.")
    return texts


def _later_drafts(attempt: Attempt, typed_at: Times) -> dict[str, str]:
    return {
        draft.step: draft.text
        for draft in attempt.drafts.filter(step__in=typed_at)
        if draft.typed_at > typed_at[draft.step]
    }


def _store_drafts(
    attempt: Attempt, texts: Mapping[str, str], typed_at: Times, edited_from: Versions
) -> None:
    for name, text in texts.items():
        step = attempt.variant.problem.asked[name]
        store_draft(attempt, step, text, typed_at.get(name), edited_from.get(name, ""))


def store_marking(
    attempt: Attempt,
    submission: Submission,
    answers: Mapping[str, Answer],
    marked_by: User | None = None,
) -> None:
    store_markings([NewMarking(attempt, submission, answers, marked_by.pk if marked_by else None)])
    rescore(attempt)
