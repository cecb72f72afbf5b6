"""What a student does to an attempt: type, check, and open the solution."""

import re
from collections.abc import Mapping
from datetime import datetime

from django.db import transaction
from django.utils import timezone

from courses.errors import Refused
from grading.access import whole_attempts
from grading.marking import Mark, Verdict
from grading.marking.reading import MOST_CHARACTERS
from grading.marking.tries import Answer, after_check
from grading.models import Attempt, StepMark
from grading.terms import Terms, terms_of

MOST_KEPT = 4 * MOST_CHARACTERS
"""Text is cut here, far past the length at which it is unreadable."""


def standing_answers(attempt: Attempt) -> dict[str, Answer]:
    rows = attempt.marking.steps.all() if attempt.marking else ()
    return {name: Answer() for name in attempt.variant.problem.asked} | {
        row.step: Answer(
            row.typed,
            row.tries,
            Mark(Verdict(row.verdict), row.credit, row.value, row.feedback, row.diagnosis),
        )
        for row in rows
    }


def last_submission(attempt: Attempt) -> int:
    return attempt.marking.submission.number if attempt.marking else 0


def storable(text: str) -> str:
    """No database takes a NUL or half a surrogate pair. What replaces them is unreadable."""
    return re.sub("[\0\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text[:MOST_KEPT])


@transaction.atomic
def save_drafts(
    attempt: Attempt, texts: Mapping[str, str], typed_at: datetime | None = None
) -> Attempt:
    """Text typed earlier than what is stored is dropped: it is a late request, or a stale tab."""
    attempt = _locked_while_open(attempt)
    _store_drafts(attempt, texts, typed_at)
    return attempt


@transaction.atomic
def check(
    attempt: Attempt,
    texts: Mapping[str, str],
    *,
    after: int | None = None,
    typed_at: datetime | None = None,
) -> Attempt:
    """Marks these answers together with those that stand. All of them count, or none does.

    `after` is the last submission that the sender knows of.
    """
    attempt = _locked_while_open(attempt)
    terms, variant, before = terms_of(attempt), attempt.variant, standing_answers(attempt)
    texts = {name: storable(text) for name, text in texts.items()}
    answers = after_check(variant.problem, variant.givens, before, texts, terms.policy)
    tried = [name for name, answer in answers.items() if answer.tries > before[name].tries]
    if tried and after not in (None, last_submission(attempt)):
        raise Refused(
            "out_of_date",
            "Nothing was checked, because you have checked this problem elsewhere since this "
            "page was loaded. Look over your answers, then check again.",
        )
    for name in tried:
        _require_a_try(attempt, terms, name, answers[name])
    if any(answer.typed != before[name].typed for name, answer in answers.items()):
        _store_marking(attempt, texts, answers)
    _store_drafts(attempt, texts, typed_at)
    return attempt


@transaction.atomic
def open_solution(attempt: Attempt) -> Attempt:
    """This ends the attempt for good, even if its due date is later put back."""
    attempt = _locked(attempt)
    if not terms_of(attempt).offers_solution:
        raise Refused("solution_not_released", "The solution has not been released.")
    if attempt.solution_seen_at is None:
        attempt.solution_seen_at = timezone.now()
        attempt.save(update_fields=["solution_seen_at"])
    return attempt


def _locked(attempt: Attempt) -> Attempt:
    # Two queries: after waiting for a lock, PostgreSQL does not read joined rows afresh.
    Attempt.objects.select_for_update().values("pk").get(pk=attempt.pk)
    return whole_attempts().get(pk=attempt.pk)


def _locked_while_open(attempt: Attempt) -> Attempt:
    attempt = _locked(attempt)
    if reason := terms_of(attempt).closed_because:
        raise Refused("closed", reason)
    return attempt


def _require_a_try(attempt: Attempt, terms: Terms, name: str, answer: Answer) -> None:
    asked = attempt.variant.problem.asked
    allowed = terms.tries_at(asked[name])
    if allowed is not None and answer.tries > allowed:
        number = list(asked).index(name) + 1
        raise Refused("no_tries_left", f"Nothing was checked: step {number} has no tries left.")


def _store_drafts(attempt: Attempt, texts: Mapping[str, str], typed_at: datetime | None) -> None:
    # A clock that runs fast must not make its text outlast all that is typed later.
    typed_at = min(typed_at or timezone.now(), timezone.now())
    newer = set(attempt.drafts.filter(typed_at__gt=typed_at).values_list("step", flat=True))
    for name in texts.keys() - newer:
        attempt.drafts.update_or_create(
            step=name, defaults={"text": storable(texts[name]), "typed_at": typed_at}
        )


def _store_marking(attempt: Attempt, texts: dict[str, str], answers: dict[str, Answer]) -> None:
    asked = attempt.variant.problem.asked
    submission = attempt.submissions.create(number=last_submission(attempt) + 1, answers=texts)
    attempt.marking = submission.markings.create(
        version=attempt.version,
        points=sum(asked[name].points * answer.mark.credit for name, answer in answers.items()),
    )
    StepMark.objects.bulk_create(
        StepMark(
            marking=attempt.marking,
            step=name,
            typed=answer.typed,
            tries=answer.tries,
            **vars(answer.mark),
        )
        for name, answer in answers.items()
    )
    attempt.save(update_fields=["marking"])
