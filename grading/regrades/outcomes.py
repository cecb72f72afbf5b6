"""What a new key makes of each attempt. It saves nothing, so previews and regrades share it."""

import logging
from collections.abc import Collection, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import TypedDict

from django.db import DatabaseError

from courses.models import AssignmentItem
from grading.marking import Verdict
from grading.models import Attempt, Override, RegradeResult
from grading.overrides import rebase, step_overrides
from grading.penalties import Past
from grading.regrades.floors import kept_under_overrides, shared_out
from grading.regrades.replay import Entry, records_of, replayed
from grading.scores import StepScore, fill_points, step_scores, total_of

_log = logging.getLogger(__name__)


class StepChange(TypedDict):
    step: str
    number: int
    verdict_before: str
    verdict_after: str
    points_before: float
    points_after: float


@dataclass(frozen=True)
class Replay:
    marking_id: int | None
    """The one that counted when it was made."""
    before: list[Entry]
    after: list[Entry]
    has_failed: bool = False


@dataclass(frozen=True)
class Outcome:
    attempt: Attempt
    """Under the new key, and not yet saved."""
    replay: Replay
    overrides: list[Override]
    """Those whose `regrade_shift` has moved."""
    result: RegradeResult | None


def attempts_to_regrade(ids: Collection[int]) -> list[Attempt]:
    return list(Attempt.objects.filter(pk__in=ids).prefetch_related("overrides").order_by("pk"))


def replays_of(attempts: Sequence[Attempt], new: AssignmentItem) -> dict[int, Replay]:
    records, replays = records_of(attempts, is_exam=new.assignment.is_exam), {}
    for attempt in attempts:
        record = records[attempt.pk]
        before = [entry for entry in record if not entry.is_superseded]
        try:
            replay = Replay(attempt.marking_id, before, replayed(_under(attempt, new), record))
        except DatabaseError:
            raise  # It says nothing about this attempt.
        except Exception:
            # The rest of the class must not wait for this one.
            _log.exception("Attempt %s could not be marked again", attempt.pk)
            replay = Replay(attempt.marking_id, before, before, has_failed=True)
        replays[attempt.pk] = replay
    return replays


def outcome_of(
    stored: Attempt, replay: Replay, old: AssignmentItem, new: AssignmentItem, *, never_lower: bool
) -> Outcome:
    was, attempt = _under(stored, old), _under(stored, new)
    before, histories = step_scores(was, _histories(replay.before)), _histories(replay.after)
    points_before = total_of(was, before)
    if stored.kept_points and _weights(old) != _weights(new):
        # What was kept no longer fits its steps, so it is shared out anew.
        attempt.kept_points, never_lower = {}, True
    overrides = [one for one in step_overrides(stored).values() if one.step in before]
    shifts = {one: one.regrade_shift for one in overrides}

    def scores() -> dict[str, StepScore]:
        now = step_scores(attempt, histories)
        for one, shift in shifts.items():
            one.regrade_shift = shift
            _follow(one, before[one.step], now[one.step])
        return step_scores(attempt, histories) if shifts else now

    def total(steps: Mapping[str, StepScore]) -> float:
        # Not rounded, or the difference of two would leave crumbs to be kept at other steps.
        return min(sum(one.points for one in steps.values()), new.points)

    after = scores()
    # Work since may have lowered the score. A gain that is undone must not then be held.
    attempt.least_points = stored.least_points and min(total(before), stored.least_points)
    least = total(before) if never_lower else attempt.least_points or 0
    if points_kept := round(max(least - total(after), 0), 6):
        attempt.least_points = least
    if (never_lower or points_kept) and (kept := kept_under_overrides(before, after)):
        attempt.kept_points = attempt.kept_points | kept
        after = scores()
    if kept := shared_out(before, after, least - total(after)):
        attempt.kept_points = attempt.kept_points | kept
        after = scores()
    fill_points(attempt, after)
    points = attempt.points
    steps = _step_changes(attempt, replay, before, after)
    result = None
    if steps or replay.has_failed or points != points_before:
        result = RegradeResult(
            attempt_id=attempt.pk,
            points_before=points_before,
            points_after=points,
            points_kept=points_kept,
            steps=steps,
            has_failed=replay.has_failed,
        )
    moved = [one for one, shift in shifts.items() if one.regrade_shift != shift]
    return Outcome(attempt, replay, moved, result)


def _follow(override: Override, before: StepScore, after: StepScore) -> None:
    """One that stands goes on standing, and a new weight alone brings back none that was beaten."""
    if before.override is not None:
        rebase(override, before.earned, after.earned)
    elif before.out_of and before.out_of != after.out_of:
        to_beat = (override.earned or 0) + override.regrade_shift
        override.regrade_shift += to_beat * (after.out_of / before.out_of - 1)


def _weights(item: AssignmentItem) -> dict[str, float]:
    return {name: step.points for name, step in item.definition.asked.items()}


def _under(attempt: Attempt, item: AssignmentItem) -> Attempt:
    attempt = copy(attempt)
    attempt.item, attempt.version = item, item.version
    vars(attempt).pop("variant", None)
    return attempt


def _histories(line: Sequence[Entry]) -> dict[str, list[Past]]:
    histories: dict[str, list[Past]] = {}
    for submission, answers, *_ in line:
        whose = submission.created_at, submission.handed_in_by_id
        for name, one in answers.items():
            past = Past(one.tries, one.mark.verdict, one.mark.credit, one.mark.value, *whose)
            histories.setdefault(name, []).append(past)
    return histories


def _step_changes(
    attempt: Attempt,
    replay: Replay,
    before: Mapping[str, StepScore],
    after: Mapping[str, StepScore],
) -> list[StepChange]:
    changes = []
    for name, number in attempt.variant.problem.numbers.items():
        verdicts = _verdict(replay.before, name), _verdict(replay.after, name)
        points = [round(one[name].points, 6) if name in one else 0.0 for one in (before, after)]
        if verdicts[0] != verdicts[1] or points[0] != points[1]:
            changes.append(
                StepChange(
                    step=name,
                    number=number,
                    verdict_before=verdicts[0],
                    verdict_after=verdicts[1],
                    points_before=points[0],
                    points_after=points[1],
                )
            )
    return changes


def _verdict(line: Sequence[Entry], name: str) -> str:
    answer = line[-1].answers.get(name) if line else None
    return (answer.mark.verdict if answer else Verdict.BLANK).value
