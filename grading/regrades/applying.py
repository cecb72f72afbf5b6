"""Previewing a regrade, and applying it."""

from dataclasses import dataclass

from django.core.cache import cache
from django.db import transaction
from django.db.models import Count, Max, Sum

from accounts.models import User
from courses.errors import Refused
from courses.models import AssignmentItem
from grading.drafts import version_of
from grading.gradebook.overriding import bounded_text
from grading.models import Attempt, Override, Regrade, RegradeResult
from grading.regrades.catching_up import AT_A_TIME
from grading.regrades.cautions import cautions
from grading.regrades.fitting import refuse_unless_answers_fit, refuse_unless_givens_fit
from grading.regrades.keys import Change, Key, differences, key_after
from grading.regrades.outcomes import attempts_to_regrade, outcome_of, replays_of
from grading.regrades.redrawing import drawn_again, draws_again
from grading.scores import lock_in_order
from jobs.models import Job
from jobs.running import start_job

REGRADE = "regrade"
_SECONDS_KEPT = 600


@dataclass(frozen=True)
class Preview:
    changes: list[str]
    """Empty if the problem is already as the change would make it."""
    cautions: list[str]
    attempts: int
    results: list[RegradeResult]
    """Not saved."""
    stamp: str
    """Names the key and the work that it was made from."""


def preview(item: AssignmentItem, change: Change, *, is_paging: bool = False) -> Preview:
    """A process keeps its last preview of each item, so that turning a page marks nothing."""
    item, place = _stored(item), f"regrade-preview-{item.pk}"
    stamp, key = _stamp(item), key_after(item, change)
    grounds = stamp, key.version.pk, key.tolerances, key.voided, change.never_lower
    kept: tuple[object, Preview] | None = cache.get(place) if is_paging else None
    if kept and kept[0] == grounds:
        return kept[1]
    seen = _worked_out(item, change, stamp)
    cache.set(place, (grounds, seen), _SECONDS_KEPT)
    return seen


def _worked_out(item: AssignmentItem, change: Change, stamp: str) -> Preview:
    key = _fitting_key(item, change)
    ids = list(item.attempts.order_by("pk").values_list("pk", flat=True))
    if key == Key.of(item):
        return Preview([], [], len(ids), [], stamp)
    if item.attempts.exclude(awaits_regrade=None).exists():
        raise Refused("regrade_running", "The last regrade of this problem has yet to finish.")
    new, results = key.on(item), []
    for start in range(0, len(ids), AT_A_TIME):
        attempts = attempts_to_regrade(ids[start : start + AT_A_TIME])
        replays = replays_of(attempts, new)
        for one in attempts:
            outcome = outcome_of(one, replays[one.pk], item, new, never_lower=change.never_lower)
            results += [outcome.result] if outcome.result else []
    changes = list(differences(item, Key.of(item), key))
    return Preview(changes, list(cautions(item, key)), len(ids), results, stamp)


def apply(
    item: AssignmentItem, change: Change, by: User, reason: str, previewed: str = ""
) -> Regrade | None:
    """The item has its new key at once, and a job marks the work again.

    None if it has that key already. `previewed` is the stamp of the preview that `by` saw.
    """
    reason, seen = bounded_text(reason, "a reason"), _stored(item)
    key = _fitting_key(seen, change)
    redrawn = drawn_again(seen, key)
    with transaction.atomic():
        # A full lock would hold up a retry, which has locked its attempt and refers to the item.
        AssignmentItem.objects.select_for_update(no_key=True).values("pk").get(pk=item.pk)
        item = _stored(item)
        if key == Key.of(item):
            resume(item)
            return None
        stamp = _stamp(item)
        if (
            Key.of(item) != Key.of(seen)
            or (previewed or stamp).split("-")[0] != stamp.split("-")[0]
        ):
            raise Refused(
                "out_of_date",
                "Nothing was changed: this problem has been regraded since your preview.",
            )
        # Work that is being marked by the old key ends first, and later work finds the new one.
        lock_in_order(item.attempts.all())
        refuse_unless_answers_fit(item, key)
        if draws_again(item, key):
            Attempt.objects.bulk_update(redrawn, ["givens", "fingerprint"], AT_A_TIME)
        regrade = item.regrades.create(
            **{f"{name}_before": value for name, value in Key.of(item)._asdict().items()},
            **key._asdict(),
            never_lower=change.never_lower,
            reason=reason,
            made_by=by,
            work_had_changed=previewed not in ("", stamp),
        )
        key.on(item).save(update_fields=Key._fields)
        item.attempts.filter(awaits_regrade=None).update(awaits_regrade=regrade)
        _start(regrade)
    return regrade


def resume(item: AssignmentItem) -> None:
    """Starts again any regrade of it whose job has given up."""
    for regrade in item.regrades.filter(job__status=Job.Status.FAILED):
        _start(regrade)


def _start(regrade: Regrade) -> None:
    regrade.job = start_job(REGRADE, total=regrade.item.attempts.count(), regrade_id=regrade.pk)
    regrade.save(update_fields=["job"])


def _stored(item: AssignmentItem) -> AssignmentItem:
    return AssignmentItem.objects.select_related("assignment", "version__problem").get(pk=item.pk)


def _fitting_key(item: AssignmentItem, change: Change) -> Key:
    if item.assignment.published_at is None:
        raise Refused("not_published", "A draft has no marks to regrade. Edit it instead.")
    key = key_after(item, change)
    drawing = item.assignment.drawing
    if key.version != item.version and drawing and drawing.status == Job.Status.RUNNING:
        raise Refused("still_drawing", "The problem sets are still being drawn. Try again shortly.")
    refuse_unless_answers_fit(item, key)
    refuse_unless_givens_fit(item, key, list(change.tolerances))
    return key


def _stamp(item: AssignmentItem) -> str:
    last = item.regrades.values_list("pk", flat=True).last()
    work = item.attempts.aggregate(Count("pk"), Max("marking"), total=Sum("points"))
    work["total"] = round(work["total"] or 0, 4)
    overrides = Override.objects.filter(attempt__item=item).count()
    return f"{last or 0}-{version_of(f'{work} {overrides}')}"
