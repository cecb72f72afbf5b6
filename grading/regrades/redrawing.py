"""Sets are drawn ahead. Givens that nobody has seen yet need not keep their fault."""

from datetime import timedelta

from django.utils import timezone

from courses.models import AssignmentItem
from grading.drawing import drawn_attempt
from grading.models import Attempt
from grading.regrades.fitting import may_have_answers
from grading.regrades.keys import Key

_MARGIN = timedelta(minutes=1)
"""The assignment must not open while the new givens are being stored."""


def draws_again(item: AssignmentItem, key: Key) -> bool:
    is_early = timezone.now() + _MARGIN < item.assignment.opens_at
    return key.version != item.version and is_early and not may_have_answers(item)


def drawn_again(item: AssignmentItem, key: Key) -> list[Attempt]:
    """Not yet saved. Each has its old seed, so that little changes but what was corrected."""
    attempts = list(item.attempts.all()) if draws_again(item, key) else []
    for one in attempts:
        new = drawn_attempt(item.assignment.course, one.student_id, key.version, one.seed)
        one.givens, one.fingerprint = new.givens, new.fingerprint
    return attempts
