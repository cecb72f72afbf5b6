"""Which of the overrides on record stand."""

from grading.models import Attempt, Override, ProblemSet


def step_overrides(attempt: Attempt) -> dict[str, float]:
    latest = {one.step: one.points for one in attempt.overrides.all()}
    return {step: points for step, points in latest.items() if points is not None}


def total_override(problem_set: ProblemSet) -> float | None:
    latest: Override | None = problem_set.overrides.filter(attempt=None).last()
    return latest.points if latest else None
