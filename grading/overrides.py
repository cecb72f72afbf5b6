"""Which of the overrides on record stand."""

from grading.models import Attempt, Override, ProblemSet, Submission

_NOISE = 1e-5
"""Stored scores are rounded, and that must not pass for a better mark."""


def step_overrides(attempt: Attempt) -> dict[str, Override]:
    """The latest at each step. It may be a withdrawal."""
    return {one.step: one for one in attempt.overrides.all()}


def total_override(problem_set: ProblemSet) -> Override | None:
    return problem_set.overrides.filter(attempt=None).last()


def points_set(override: Override | None, earned: float | None) -> float | None:
    """What `override` makes of a mark whose work has `earned` so much. None if it has no say."""
    if override is None or override.points is None or _is_outdone(override, earned or 0):
        return None
    return override.points


def _is_outdone(override: Override, earned: float) -> bool:
    """Later work must beat the old mark too, or typing an answer again would undo a deduction."""
    if override.is_final or earned <= override.to_beat + _NOISE:
        return False
    later = Submission.objects.filter(created_at__gt=override.created_at)
    if override.attempt_id:
        return later.filter(attempt=override.attempt_id).exists()
    return later.filter(attempt__problem_set=override.problem_set_id).exists()
