"""Which of the overrides on record stand."""

from django.db.models import Exists, OuterRef, Q

from grading.models import Attempt, Override, StepMark, Submission

_NOISE = 1e-5
"""Stored scores are rounded, and that must not pass for a better mark."""


def step_overrides(attempt: Attempt) -> dict[str, Override]:
    """The latest at each step. It may be a withdrawal."""
    return {one.step: one for one in attempt.overrides.all()}


def points_set(override: Override | None, earned: float | None) -> float | None:
    """What `override` makes of a mark whose work has `earned` so much. None if it has no say."""
    if override is None or override.points is None or _is_outdone(override, earned or 0):
        return None
    return override.points


def rebase(override: Override, earned_before: float, earned: float) -> None:
    """What a regrade gives is no later work, so it moves the mark to beat. The caller saves."""
    if abs(earned - earned_before) > _NOISE:
        moved = override.regrade_shift + earned - earned_before
        override.regrade_shift = max(moved, earned - (override.earned or 0))


def _is_outdone(override: Override, earned: float) -> bool:
    """Later work must beat the old mark too, or typing an answer again would undo a deduction."""
    if override.is_final or earned <= override.to_beat + _NOISE:
        return False
    return has_later_work(override)


def has_later_work(override: Override) -> bool:
    """Text that staff take in was written before, so it is not later work."""
    if override.attempt_id:
        return Override.objects.filter(answered_again(), pk=override.pk).exists()
    later = Submission.objects.filter(created_at__gt=override.created_at, handed_in_by=None)
    return later.filter(attempt__problem_set=override.problem_set_id).exists()


def answered_again() -> Exists:
    """For a query on overrides: whether the student has since changed that step's mark.

    A new try does, and so can an earlier step's answer. Every check stores all the other steps'
    marks again, and those are no new work. Nor is a regrade's replay, which may count tries anew.
    """
    as_before = StepMark.objects.filter(
        Q(marking__superseded_by=None)
        | Q(marking__superseded_by=OuterRef("marking__superseded_by")),
        marking__submission__attempt=OuterRef("marking__submission__attempt"),
        marking__lt=OuterRef("marking"),
        **{field: OuterRef(field) for field in ("step", "tries", "verdict")},
    )
    later = StepMark.objects.filter(
        marking__submission__attempt=OuterRef("attempt"),
        marking__submission__created_at__gt=OuterRef("created_at"),
        marking__submission__handed_in_by=None,
        marking__marked_by=None,
        marking__regrade=None,
        step=OuterRef("step"),
    )
    return Exists(later.filter(~Exists(as_before), tries__gt=0))
