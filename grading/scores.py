"""From marks to the points that count. They are stored, so that a gradebook only reads them."""

from dataclasses import dataclass

from django.db.models import Sum

from grading.marking import Verdict
from grading.models import Attempt, ProblemSet
from grading.overrides import step_overrides, total_override


@dataclass(frozen=True)
class StepScore:
    """In the assignment's points."""

    out_of: float
    earned: float
    """Before any override."""
    override: float | None = None
    is_pending: bool = False
    deductions: tuple[str, ...] = ()
    """A sentence for each penalty that has been taken off."""

    @property
    def points(self) -> float:
        return self.earned if self.override is None else self.override


def step_scores(attempt: Attempt) -> dict[str, StepScore]:
    marks = {row.step: row for row in attempt.marking.steps.all()} if attempt.marking else {}
    overrides, scale = step_overrides(attempt), attempt.out_of / attempt.version.points
    scores = {}
    for name, step in attempt.variant.problem.asked.items():
        mark, out_of = marks.get(name), step.points * scale
        is_pending = bool(mark and mark.verdict == Verdict.PENDING and name not in overrides)
        earned = out_of * mark.credit if mark else 0.0
        scores[name] = StepScore(out_of, earned, overrides.get(name), is_pending)
    return scores


def rescore(attempt: Attempt) -> None:
    """Call it in the transaction that changed a mark or an override."""
    scores = step_scores(attempt).values()
    has_score = attempt.marking or any(score.override is not None for score in scores)
    attempt.points = sum(score.points for score in scores) if has_score else None
    attempt.points_pending = sum(score.out_of for score in scores if score.is_pending)
    attempt.save(update_fields=["points", "points_pending"])
    if attempt.problem_set_id:
        rescore_set(attempt.problem_set_id)


def rescore_set(problem_set_id: int) -> None:
    problem_set = ProblemSet.objects.select_for_update().get(pk=problem_set_id)
    sums = problem_set.attempts.aggregate(earned=Sum("points"), pending=Sum("points_pending"))
    override = total_override(problem_set)
    problem_set.points = sums["earned"] if override is None else override
    problem_set.points_pending = (sums["pending"] or 0) if override is None else 0
    problem_set.save(update_fields=["points", "points_pending"])
