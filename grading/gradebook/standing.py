"""How one step's mark, or one whole score, stands now."""

from dataclasses import dataclass, replace

from grading.drafts import version_of
from grading.gradebook.targets import Target
from grading.models import Attempt, Override
from grading.overrides import points_set
from grading.scores import StepScore, earned_and_pending, step_scores


@dataclass(frozen=True)
class Standing:
    out_of: float
    earned: float | None
    """Without an override. None if nothing has been checked."""
    latest: Override | None
    """It may be a withdrawal."""
    counts_override: bool

    @property
    def override(self) -> Override | None:
        return self.latest if self.latest and self.latest.points is not None else None

    @property
    def points(self) -> float | None:
        return self.latest.points if self.latest and self.counts_override else self.earned

    @property
    def version(self) -> str:
        """It changes with all that someone who overrides the mark should have seen."""
        return version_of(f"{self.latest and self.latest.pk} {self.earned}")


def standing_of(target: Target) -> Standing:
    latest = Override.objects.filter(**target.key).last()
    if target.attempt:
        return step_standing(target.attempt, step_scores(target.attempt)[target.step], latest)
    earned = earned_and_pending(target.problem_set)[0] if target.problem_set else None
    counts = points_set(latest, earned) is not None
    return Standing(target.assignment.out_of, earned, latest, counts)


def is_outranked(target: Target) -> bool:
    """Whether it is a step in a set whose whole score is overridden."""
    whole = replace(target, attempt=None, step="")
    return target != whole and standing_of(whole).counts_override


def step_standing(attempt: Attempt, score: StepScore, latest: Override | None) -> Standing:
    earned = score.earned if attempt.marking_id else None
    return Standing(score.out_of, earned, latest, score.override is not None)
