"""The job that sends one platform its scores, for a turn."""

import logging
import time
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone

from courses.models import Assignment
from grading.models import Submission
from jobs.outages import will_pass
from lms.models import Column, Delivery, Platform
from lms.services import faults, line_items
from lms.services.calling import TURN_SECONDS, Calls, call, extended, token_for
from lms.services.comparing import WHILE_CURRENT, Status, compare
from lms.services.faults import Barred, Fault, Outage, Refusal

SEND_SCORES = "send-scores"
AFTER_REFUSALS = tuple(timedelta(minutes=one) for one in (1, 60, 6 * 60, *[24 * 60] * 30))
"""Someone may mend the cause on the platform. After these, it waits for a change or for staff."""
TRIES_BEFORE_FAILED = 10
LONGEST_WAIT = timedelta(hours=1)
_FAULTS_A_TURN = 10
"""Of one column, so that a platform which refuses everything is not flooded."""
_MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json"
_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
_log = logging.getLogger(__name__)


def columns_in_use() -> QuerySet[Column]:
    return Column.objects.filter(is_on=True, link__platform__is_on=True)


def due_deliveries() -> QuerySet[Delivery]:
    return Delivery.objects.filter(
        next_try_at__lte=timezone.now(), column__is_on=True, column__link__platform__is_on=True
    )


def send_for_a_turn(platform_id: int) -> Iterator[tuple[int, int]]:
    if (platform := Platform.objects.filter(pk=platform_id).first()) is None:
        return
    columns = columns_in_use().filter(link__platform=platform).select_related("link__platform")
    until = time.monotonic() + TURN_SECONDS / 2
    for column in columns.filter(compare_at__lte=timezone.now()).order_by("compare_at"):
        _compare(column)
        yield 0, 0
        if time.monotonic() > until:
            break
    if faults.contact_with(platform).is_paused:
        return
    due = due_deliveries().filter(column__link__platform=platform)
    until = time.monotonic() + TURN_SECONDS
    try:
        for column in columns.filter(pk__in=due.values("column")).order_by("served_at"):
            Column.objects.filter(pk=column.pk).update(served_at=timezone.now())
            for _ in _serve(column, until):
                yield 0, 0
            if time.monotonic() > until:
                break
    except Outage as outage:
        faults.pause(platform, outage)


def _compare(column: Column) -> None:
    # Put off first, so that a change made while we read brings it forward again.
    put_off, row = timezone.now() + WHILE_CURRENT, Column.objects.filter(pk=column.pk)
    row.update(compare_at=put_off)
    try:
        line_items.use(column, line_items.known_url(column))
        row.filter(compare_at=put_off).update(compare_at=compare(column))
    except Exception as error:
        if will_pass(error):
            raise
        _log.exception("The scores of assignment %s could not be compared", column.assignment_id)


def _serve(column: Column, until: float) -> Calls[None]:
    due, failures = due_deliveries().filter(column=column), 0
    try:
        url = extended((yield from line_items.line_item_of(column)), path="/scores")
        # Those that have failed go last, so that none can hold up the rest.
        for who in due.order_by("tries", "next_try_at", "pk").values_list("student", flat=True):
            yield from token_for(column.link.platform, line_items.SCORE)
            fault = yield from _deliver(column, who, url)
            if isinstance(fault, Outage | Barred):
                raise fault
            is_missing = isinstance(fault, Refusal) and fault.status in line_items.GONE
            if is_missing and (yield from line_items.forget_if_gone(column)):
                column.deliveries.filter(student=who).update(next_try_at=timezone.now())
                return
            failures += fault is not None
            if failures >= _FAULTS_A_TURN or time.monotonic() > until:
                return
    except Outage:
        raise
    except Fault as fault:
        for tries in set(due.values_list("tries", flat=True)):
            due.filter(tries=tries).update(**_after(fault, tries + 1))


def _deliver(column: Column, student_id: int, url: str) -> Calls[Fault | None]:
    is_first = column.deliveries.filter(student=student_id, timestamp=None).exists()
    if (delivery := _claimed(column, student_id)) is None:
        return None
    # It no longer matches once the score has changed, or staff have asked for it again.
    unchanged = Delivery.objects.filter(
        pk=delivery.pk, timestamp=delivery.timestamp, next_try_at=delivery.next_try_at
    )
    platform, body = column.link.platform, _body(column, delivery, is_first=is_first)
    try:
        yield from call(platform, line_items.SCORE, url, _MEDIA_TYPE, body)
    except Fault as fault:
        unchanged.update(**_after(fault, delivery.tries))
        return fault
    unchanged.update(
        status=Status.SENT, reason="", tries=0, next_try_at=None, sent_at=timezone.now()
    )
    faults.note_success(platform)
    return None


@transaction.atomic
def _claimed(column: Column, student_id: int) -> Delivery | None:
    """The score and its timestamp are fixed under one lock, so a later stamp is a later score."""
    own = Delivery.objects.filter(column=column, student=student_id)
    if not list(own.select_for_update().values_list("pk")):
        return None
    compare(column, student_id)  # The release may have been withdrawn since it was queued.
    delivery = due_deliveries().filter(pk__in=own).select_related("identity").first()
    if delivery is None:
        return None
    now = timezone.now()
    # Moodle compares whole seconds.
    delivery.timestamp = (
        max(now, delivery.timestamp + timedelta(seconds=1)) if delivery.timestamp else now
    )
    delivery.tries += 1
    delivery.next_try_at = now + faults.wait_after(delivery.tries, LONGEST_WAIT)
    delivery.save(update_fields=["timestamp", "tries", "next_try_at"])
    return delivery


def _after(fault: Fault, tries: int) -> dict[str, Any]:
    wait: timedelta | None
    if isinstance(fault, Refusal):
        status = Status.FAILED
        wait = AFTER_REFUSALS[tries - 1] if tries <= len(AFTER_REFUSALS) else None
    else:
        status = Status.WAITING if tries < TRIES_BEFORE_FAILED else Status.FAILED
        wait = faults.wait_after(tries, LONGEST_WAIT)
    next_try_at = timezone.now() + wait if wait else None
    return {"status": status, "reason": str(fault), "tries": tries, "next_try_at": next_try_at}


def _body(column: Column, delivery: Delivery, *, is_first: bool) -> dict[str, Any]:
    body: dict[str, Any] = {
        "userId": delivery.identity and delivery.identity.subject,
        "timestamp": delivery.timestamp and _text_of(delivery.timestamp),
        "activityProgress": delivery.activity_progress,
        "gradingProgress": delivery.grading_progress,
        # Or Canvas counts each score as an attempt, and refuses those past its limit.
        _CANVAS_SUBMISSION: {"new_submission": is_first},
    }
    if delivery.points is not None:
        body |= {"scoreGiven": delivery.points, "scoreMaximum": delivery.out_of}
        # Or Canvas would take a release or a regrade for late work.
        handed_in_at = _handed_in_at(column.assignment, delivery.student_id)
        body["submission"] = {"submittedAt": _text_of(handed_in_at)}
    return body


def _handed_in_at(assignment: Assignment, student_id: int) -> datetime:
    """Where there is no such moment, as on paper, it is no later than the due date."""
    moment = None
    if not assignment.is_exam:
        checks = Submission.objects.filter(
            attempt__item__assignment=assignment, attempt__student=student_id, handed_in_by=None
        )
        moment = checks.aggregate(last=Max("created_at"))["last"]
    elif not assignment.is_on_paper:
        sitting = assignment.sittings.filter(student=student_id).first()
        moment = sitting and (sitting.submitted_at or sitting.ends_at)
    return min(moment or assignment.due_at, timezone.now())


def _text_of(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="milliseconds")
