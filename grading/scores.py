"""From marks to the points that count. They are stored, so that a gradebook only reads them."""

from dataclasses import dataclass

from django.db.models import Max

from grading.marking import Verdict
from grading.models import Attempt, Override, ProblemSet
from grading.overrides import has_later_work, points_set, step_overrides, total_override
from grading.penalties import credits_of

_PLACES = 6
"""Thirds of a weight must add up to the weight."""


@dataclass(frozen=True)
class StepScore:
    """In the assignment's points."""

    out_of: float
    earned: float
    """Before any override."""
    override: float | None = None
    pending: float = 0
    """The most that marking its written answer could add."""
    deductions: tuple[str, ...] = ()
    """A sentence for each reason why `earned` is not what the verdict alone would give."""

    @property
    def points(self) -> float:
        return self.earned if self.override is None else self.override


def step_scores(attempt: Attempt) -> dict[str, StepScore]:
    marks = {row.step: row for row in attempt.marking.steps.all()} if attempt.marking else {}
    problem, overrides = attempt.variant.problem, step_overrides(attempt)
    credits, scores = credits_of(attempt, marks), {}
    for name, step in problem.asked.items():
        mark, out_of = marks.get(name), step.points * weight_of(attempt)
        share, deductions = credits.get(name, (0.0, ()))
        override = points_set(overrides.get(name), out_of * share)
        is_pending = mark and mark.verdict == Verdict.PENDING and not _settles(overrides.get(name))
        pending = out_of - (override or 0) if is_pending else 0
        scores[name] = StepScore(out_of, out_of * share, override, pending, deductions)
    return scores


def _settles(override: Override | None) -> bool:
    """An answer handed in after an override may earn more, so it still needs marking."""
    if override is None or override.points is None:
        return False
    return override.is_final or not has_later_work(override)


def weight_of(attempt: Attempt) -> float:
    """What one of the problem's own points is worth in the assignment."""
    return attempt.out_of / attempt.variant.problem.points


def rescore(attempt: Attempt) -> None:
    """Call it in the transaction that changed a mark or an override."""
    store_points(attempt)
    if attempt.problem_set_id:
        rescore_set(attempt.problem_set_id)


def store_points(attempt: Attempt, *, if_changed: bool = False) -> bool:
    """Whether it wrote. The attempt's set is left to the caller."""
    scores, before = step_scores(attempt).values(), (attempt.points, attempt.points_pending)
    has_score = attempt.marking or any(score.override is not None for score in scores)
    attempt.points = round(sum(one.points for one in scores), _PLACES) if has_score else None
    attempt.points_pending = round(sum(one.pending for one in scores), _PLACES)
    if if_changed and (attempt.points, attempt.points_pending) == before:
        return False
    attempt.save(update_fields=["points", "points_pending"])
    return True


def rescore_set(problem_set_id: int) -> None:
    problem_set = ProblemSet.objects.select_for_update().get(pk=problem_set_id)
    problem_set.points, problem_set.points_pending = earned_and_pending(problem_set)
    if (override := points_set(total_override(problem_set), problem_set.points)) is not None:
        problem_set.points, problem_set.points_pending = override, 0
    problem_set.save(update_fields=["points", "points_pending"])


def earned_and_pending(problem_set: ProblemSet) -> tuple[float | None, float]:
    """Before any override of the whole score."""
    best = problem_set.attempts.values_list("item").annotate(Max("points"), Max("points_pending"))
    earned = [points for _, points, _ in best if points is not None]
    pending = round(sum(pending for *_, pending in best), _PLACES)
    return round(sum(earned), _PLACES) if earned else None, pending
