"""Which text stays in a box when two tabs disagree. Writing that loses its place is kept."""

from collections.abc import Iterable
from datetime import datetime
from hashlib import sha256

from django.utils import timezone

from grading.models import Attempt, Draft
from solver.problem import Asked
from solver.questions import Written


def version_of(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:16]


def store_draft(
    attempt: Attempt, step: Asked, text: str, typed_at: datetime | None, edited_from: str
) -> None:
    """The text typed last stays. `edited_from` is the version that its sender had seen, if any."""
    draft = attempt.drafts.filter(step=step.name).first() or Draft(attempt=attempt, step=step.name)
    place_text(draft, step, text, typed_at, edited_from, timezone.now())
    draft.save()


def place_text(
    draft: Draft, step: Asked, text: str, typed_at: datetime | None, edited_from: str, now: datetime
) -> None:
    """`store_draft`, short of saving. A new draft has no `typed_at` yet."""
    # A clock that runs fast must not make its text outlast all that is typed later.
    typed_at = min(typed_at or now, now)
    displaced = text
    if typed_at >= (draft.typed_at or typed_at):
        draft.saved_at = draft.saved_at if text == draft.text else now
        displaced, draft.text, draft.typed_at = draft.text, text, typed_at
    elif version_of(text) == edited_from:
        return  # A stale tab has sent back, unchanged, what it was given.
    if isinstance(step, Written):
        # What the sender edited lives on in their text, as they meant it to.
        others = [
            one for one in (*draft.earlier_texts, displaced) if version_of(one) != edited_from
        ]
        draft.earlier_texts = not_within(draft.text, others)


def not_within(text: str, others: Iterable[str]) -> list[str]:
    """Those of `others` that say something which `text` does not, once each."""
    return [one for one in dict.fromkeys(others) if one.strip() not in text]
