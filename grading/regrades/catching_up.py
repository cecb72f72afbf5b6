"""Brings attempts up to their item's key. The job does, and so does whatever gets to one first."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from django.db import transaction
from django.utils import timezone

from grading.models import Attempt, Draft, Marking, Override, ProblemSet, Regrade, RegradeResult
from grading.overrides import points_set, rebase
from grading.recording import NewMarking, store_markings
from grading.regrades.keys import Key
from grading.regrades.outcomes import Outcome, Replay, attempts_to_regrade, outcome_of, replays_of
from grading.regrades.replay import Entry
from grading.scores import earned_and_pending, lock_attempts, lock_in_order, rescore_sets

AT_A_TIME = 100
"""Attempts. Students' saves wait for one such write at most."""
_POINTS = ("points", "points_pending", "kept_points", "least_points")


def regrading(regrade_id: int) -> Iterator[tuple[int, int]]:
    """The job. An attempt names the regrade that it awaits, so another run takes up the rest."""
    attempts = Regrade.objects.get(pk=regrade_id).item.attempts
    waiting = attempts.filter(awaits_regrade__lte=regrade_id).order_by("pk")
    ids, total = list(waiting.values_list("pk", flat=True)), attempts.count()
    for start in range(0, len(ids), AT_A_TIME):
        yield total - len(ids) + start, total
        catch_up(ids[start : start + AT_A_TIME])
    yield total, total


def catch_up(attempt_ids: Collection[int]) -> None:
    """Applies the regrades that they await, oldest first."""
    awaited = Regrade.objects.filter(waiting__in=attempt_ids).select_related(
        "item__assignment", "version", "version_before"
    )
    while regrade := awaited.first():
        waiting = regrade.waiting.filter(pk__in=attempt_ids).values_list("pk", flat=True)
        # Marking comes first, so that other writers do not wait for it.
        ahead = replays_of(attempts_to_regrade(waiting), Key.of(regrade).on(regrade.item))
        _apply(regrade, ahead)


def keep_afresh(attempt_ids: Collection[int]) -> None:
    """For exam scripts that replace others. What was kept for the old one was never theirs.

    Each is taken through the regrades since its first was marked. The caller locks and rescores.
    """
    regrades = Regrade.objects.filter(item__attempts__in=attempt_ids).distinct()
    items = regrades.filter(never_lower=True).values("item")
    affected = Attempt.objects.filter(pk__in=attempt_ids, item__in=items)
    if not affected.update(kept_points={}, least_points=None):
        return
    for regrade in regrades.filter(item__in=items):
        met = affected.filter(item=regrade.item_id, submissions__created_at__lt=regrade.created_at)
        attempts = attempts_to_regrade(met.values_list("pk", flat=True))
        old, new = Key.before(regrade).on(regrade.item), Key.of(regrade).on(regrade.item)
        before, after = replays_of(attempts, old), replays_of(attempts, new)
        for one in attempts:
            replay = replace(after[one.pk], before=before[one.pk].after)
            outcome = outcome_of(one, replay, old, new, never_lower=regrade.never_lower)
            outcome.attempt.save(update_fields=["kept_points", "least_points"])


@transaction.atomic
def _apply(regrade: Regrade, ahead: dict[int, Replay]) -> None:
    lock_attempts(ahead)
    attempts = [one for one in attempts_to_regrade(ahead) if one.awaits_regrade_id == regrade.pk]
    regrade.item.assignment.refresh_from_db()
    old, new = Key.before(regrade).on(regrade.item), Key.of(regrade).on(regrade.item)
    if moved_on := [one for one in attempts if one.marking_id != ahead[one.pk].marking_id]:
        ahead = ahead | replays_of(moved_on, new)
    outcomes = [
        outcome_of(one, ahead[one.pk], old, new, never_lower=regrade.never_lower)
        for one in attempts
    ]
    _store_marks(regrade, [one for one in outcomes if _is_new(one.replay)])
    results = [one.result for one in outcomes if one.result]
    for result in results:
        result.regrade = regrade
    RegradeResult.objects.bulk_create(results)
    Override.objects.bulk_update(
        [override for one in outcomes for override in one.overrides], ["regrade_shift"]
    )
    following = Regrade.objects.filter(item=regrade.item_id, pk__gt=regrade.pk).first()
    ids = [one.pk for one in attempts]
    Attempt.objects.filter(pk__in=ids).update(version=regrade.version, awaits_regrade=following)
    _store_points([one.attempt for one in outcomes])


def _is_new(replay: Replay) -> bool:
    return [one.answers for one in replay.before] != [one.answers for one in replay.after]


def _store_marks(regrade: Regrade, outcomes: Sequence[Outcome]) -> None:
    old = Marking.objects.filter(submission__attempt__in=[one.attempt.pk for one in outcomes])
    old.filter(superseded_by=None).update(superseded_by=regrade)
    store_markings(
        [
            NewMarking(one.attempt, entry.submission, entry.answers, entry.marked_by_id)
            for one in outcomes
            for entry in one.replay.after
        ],
        regrade=regrade,
    )
    for one in outcomes:
        _restore_boxes(one.attempt, one.replay.before[-1], one.replay.after[-1])


def _restore_boxes(attempt: Attempt, before: Entry, after: Entry) -> None:
    """Where an earlier try counts again, the next check must not send the later one back."""
    for name, answer in after.answers.items():
        was = before.answers.get(name, answer)
        if was.typed != answer.typed:
            box = Draft.objects.filter(attempt=attempt, step=name, text=was.typed)
            box.update(text=answer.typed, typed_at=timezone.now())


def _store_points(attempts: Sequence[Attempt]) -> None:
    """An override of a whole score that counted before still counts."""
    set_ids = {one.problem_set_id for one in attempts if one.problem_set_id}
    lock_in_order(ProblemSet.objects.filter(pk__in=set_ids))
    overrides = Override.objects.filter(problem_set__in=set_ids, attempt=None)
    latest = {one.problem_set_id: one for one in overrides.select_related("problem_set")}
    earned = {one: earned_and_pending(one.problem_set)[0] or 0 for one in latest.values()}
    standing = [one for one in earned if points_set(one, earned[one]) is not None]
    # A class has few different scores, so this is several times as quick as `bulk_update`.
    alike = defaultdict(list)
    for attempt in attempts:
        alike[json.dumps({name: getattr(attempt, name) for name in _POINTS})].append(attempt.pk)
    for fields, ids in alike.items():
        Attempt.objects.filter(pk__in=ids).update(**json.loads(fields))
    for one in standing:
        rebase(one, earned[one], earned_and_pending(one.problem_set)[0] or 0)
    Override.objects.bulk_update(standing, ["regrade_shift"])
    rescore_sets(set_ids)
