"""From marks to the points that count. They are stored, so that a gradebook only reads them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

from django.db import transaction
from django.db.models import Max, QuerySet
from django.dispatch import Signal

from grading.marking import Verdict
from grading.models import Attempt, Override, ProblemSet
from grading.overrides import has_later_work, points_set, step_overrides
from grading.penalties import Credit, Histories, credits_of, standing_marks

VOID = "This step is void: everyone who hands in any work gets its full points."
KEPT = "These points are kept from before a regrade, which was not to lower any score."
_PLACES = 6
"""Thirds of a weight must add up to the weight."""

sets_scored = Signal()
"""With `assignment_ids`, in the transaction that stored the points."""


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


def step_scores(attempt: Attempt, histories: Histories | None = None) -> dict[str, StepScore]:
    """`histories` stand in for the marks on record."""
    if histories is None:
        marks = standing_marks(attempt)
    else:
        marks = {name: history[-1] for name, history in histories.items()}
    problem, overrides = attempt.variant.problem, step_overrides(attempt)
    credits, scores = credits_of(attempt, marks, histories), {}
    if problem.voided:
        takes_part = bool(marks) or _is_left_among_others(attempt)
        credits |= dict.fromkeys(problem.voided, Credit(float(takes_part), (VOID,)))
    weight = weight_of(attempt)
    for name, step in problem.asked.items():
        mark, out_of = marks.get(name), step.points * weight
        share, deductions = credits.get(name, (0.0, ()))
        earned = out_of * share
        if (kept := attempt.kept_points.get(name, 0)) > earned:
            earned, deductions = kept, (*deductions, KEPT)
        override = points_set(overrides.get(name), earned)
        is_pending = mark and mark.verdict == Verdict.PENDING and not _settles(overrides.get(name))
        is_pending = is_pending and name not in problem.voided
        pending = out_of - (earned if override is None else override) if is_pending else 0
        scores[name] = StepScore(out_of, earned, override, max(pending, 0), deductions)
    return scores


def total_of(attempt: Attempt, scores: Mapping[str, StepScore]) -> float | None:
    """An override may be worth more than a regrade has left its step, but the total cannot be."""
    if attempt.marking_id or any(one.earned or one.override is not None for one in scores.values()):
        return round(min(sum(one.points for one in scores.values()), attempt.out_of), _PLACES)
    return None


def fill_points(attempt: Attempt, scores: Mapping[str, StepScore]) -> None:
    attempt.points = total_of(attempt, scores)
    attempt.points_pending = round(sum(one.pending for one in scores.values()), _PLACES)


def _is_left_among_others(attempt: Attempt) -> bool:
    """Whether its student did other problems of the set. One who did none has no score at all."""
    if attempt.retry or not attempt.problem_set_id:
        return False
    return Attempt.objects.filter(problem_set=attempt.problem_set_id).exclude(marking=None).exists()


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
    _store_points([attempt])
    if attempt.problem_set_id and attempt.marking and attempt.marking.submission.number == 1:
        # Void steps count in the problems left alone too, now that the student has taken part.
        left = Attempt.objects.filter(problem_set=attempt.problem_set_id, marking=None)
        _store_points(left.exclude(item__voided=[]).select_for_update(of=["self"]))
    if attempt.problem_set_id:
        rescore_sets([attempt.problem_set_id])


@transaction.atomic
def rescore_many(attempt_ids: Collection[int]) -> None:
    """A few hundred at a time, in a fixed number of queries unless penalties need a history."""
    # Locked first and read afterwards, so that a check made meanwhile is not scored over.
    lock_attempts(attempt_ids)
    related = ("item__assignment", "item__version", "marking__steps", "overrides")
    found = Attempt.objects.filter(pk__in=attempt_ids).select_related("marking__submission")
    changed = _store_points(found.prefetch_related(*related))
    rescore_sets({one.problem_set_id for one in changed if one.problem_set_id})


def lock_attempts(attempt_ids: Collection[int]) -> None:
    lock_in_order(Attempt.objects.filter(pk__in=attempt_ids))


def lock_in_order(rows: QuerySet[Attempt] | QuerySet[ProblemSet]) -> None:
    """Always by id, so that two batches cannot each wait for the other."""
    list(rows.select_for_update().order_by("pk").values_list("pk"))


def _store_points(attempts: Iterable[Attempt]) -> list[Attempt]:
    """Returns those whose points changed."""
    changed = []
    for attempt in attempts:
        before = attempt.points, attempt.points_pending
        fill_points(attempt, step_scores(attempt))
        if (attempt.points, attempt.points_pending) != before:
            changed.append(attempt)
    _write_points(Attempt, changed)
    return changed


def rescore_sets(problem_set_ids: Collection[int]) -> None:
    found = ProblemSet.objects.filter(pk__in=problem_set_ids)
    sets = list(found.select_for_update().order_by("pk"))
    totals = _totals(problem_set_ids)
    whole = Override.objects.filter(problem_set__in=problem_set_ids, attempt=None)
    overrides = {one.problem_set_id: one for one in whole}
    for one in sets:
        one.points, one.points_pending = totals.get(one.pk, (None, 0))
        if (override := points_set(overrides.get(one.pk), one.points)) is not None:
            one.points, one.points_pending = override, 0
    _write_points(ProblemSet, sets)
    sets_scored.send(ProblemSet, assignment_ids={one.assignment_id for one in sets})


def _write_points(
    model: type[Attempt | ProblemSet], rows: Sequence[Attempt] | Sequence[ProblemSet]
) -> None:
    """A class has few different scores, so this is several times as quick as `bulk_update`."""
    ids = defaultdict(list)
    for row in rows:
        ids[row.points, row.points_pending].append(row.pk)
    for (points, pending), same in ids.items():
        model.objects.filter(pk__in=same).update(points=points, points_pending=pending)


def earned_and_pending(problem_set: ProblemSet) -> tuple[float | None, float]:
    """Before any override of the whole score."""
    return _totals([problem_set.pk]).get(problem_set.pk, (None, 0))


def _totals(problem_set_ids: Collection[int]) -> dict[int, tuple[float | None, float]]:
    """The best attempt at each item counts."""
    attempts = Attempt.objects.filter(problem_set__in=problem_set_ids).order_by("problem_set")
    best = attempts.values_list("problem_set", "item").annotate(
        Max("points"), Max("points_pending")
    )
    totals = {}
    for problem_set_id, group in groupby(best, itemgetter(0)):
        rows = list(group)
        earned = [points for *_, points, _ in rows if points is not None]
        pending = round(sum(pending for *_, pending in rows), _PLACES)
        totals[problem_set_id] = round(sum(earned), _PLACES) if earned else None, pending
    return totals
