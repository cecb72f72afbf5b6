"""Who gains and who loses, in a preview or by a regrade that was applied."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import prefetch_related_objects

from grading.models import Attempt, Override, RegradeResult
from grading.regrades.outcomes import StepChange


@dataclass(frozen=True)
class Shift:
    before: str
    after: str
    count: int


@dataclass(frozen=True)
class StepSummary:
    step: str
    number: int
    gain: int
    lose: int
    points: float
    """Over the whole class."""
    verdicts: list[Shift]


@dataclass(frozen=True)
class Summary:
    """Each figure counts attempts."""

    gain: int
    lose: int
    kept: int
    failed: int
    steps: list[StepSummary]


@dataclass(frozen=True)
class Row:
    attempt: Attempt
    result: RegradeResult
    is_total_overridden: bool

    @property
    def gain(self) -> float:
        return _gain(self.result)


def summary_of(results: Sequence[RegradeResult]) -> Summary:
    by_step: dict[tuple[int, str], list[StepChange]] = defaultdict(list)
    for result in results:
        for change in result.steps:
            by_step[change["number"], change["step"]].append(change)
    return Summary(
        gain=sum(_gain(one) > 0 for one in results),
        lose=sum(_gain(one) < 0 for one in results),
        kept=sum(one.points_kept > 0 for one in results),
        failed=sum(one.has_failed for one in results),
        steps=[_of_step(name, number, by_step[number, name]) for number, name in sorted(by_step)],
    )


def losses_first(results: Sequence[RegradeResult]) -> list[RegradeResult]:
    return sorted(results, key=lambda one: (not one.has_failed, _gain(one), one.attempt_id))


def rows_of(page: Sequence[RegradeResult]) -> list[Row]:
    results = list(page)
    prefetch_related_objects(results, "attempt__student")
    sets = [one.attempt.problem_set_id for one in results]
    totals = Override.objects.filter(problem_set__in=sets, attempt=None)
    latest = dict(totals.values_list("problem_set", "points"))
    return [
        Row(one.attempt, one, latest.get(problem_set or 0) is not None)
        for one, problem_set in zip(results, sets, strict=True)
    ]


def _gain(result: RegradeResult) -> float:
    return round((result.points_after or 0) - (result.points_before or 0), 6)


def _of_step(name: str, number: int, changes: list[StepChange]) -> StepSummary:
    gains = [one["points_after"] - one["points_before"] for one in changes]
    shifts = Counter((one["verdict_before"], one["verdict_after"]) for one in changes)
    return StepSummary(
        name,
        number,
        gain=sum(one > 0 for one in gains),
        lose=sum(one < 0 for one in gains),
        points=round(sum(gains), 6),
        verdicts=[
            Shift(*pair, count) for pair, count in shifts.most_common() if pair[0] != pair[1]
        ],
    )
