"""Compares what each student may see with what the platform was sent, and queues the difference.

Nothing else decides what to send, so no way of changing a mark can forget to.
"""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.assignments.schedule import Schedule, exam_schedules, schedule_for
from courses.models import Assignment, Membership, Role
from grading.progress import AssignmentProgress
from lms.models import Column, Delivery, Identity

Status = Delivery.Status
WHILE_CURRENT, ONCE_OLD = timedelta(minutes=15), timedelta(days=1)
"""The longest between comparisons. A change that is noticed brings the next one forward."""
OLD_AFTER = timedelta(days=30)
_WHILE_SITTING = timedelta(seconds=30)


class Score(NamedTuple):
    """These are fields of a `Delivery`."""

    identity_id: int | None
    points: float | None
    out_of: float
    activity_progress: str
    grading_progress: str

    @classmethod
    def held_by(cls, delivery: Delivery) -> "Score":
        return cls(*(getattr(delivery, name) for name in cls._fields))


def compare(column: Column, student_id: int | None = None) -> datetime:
    """For the class, or one student. Returns when the clock might next change the answer."""
    began = timezone.now()
    assignment = Assignment.objects.prefetch_related("items__pool").get(pk=column.assignment_id)
    whose = Q(student=student_id) if student_id else Q()
    members = Membership.objects.filter(
        Q(user=student_id) if student_id else Q(), course=assignment.course_id, role=Role.STUDENT
    )
    known = Identity.objects.filter(
        issuer=column.link.platform.issuer, user__in=members.values("user")
    )
    identities = dict(known.values_list("user", "pk"))
    sets = {one.student_id: one for one in assignment.problem_sets.filter(whose)}
    held = {one.student_id: one for one in column.deliveries.filter(whose)}
    schedules, out_of = dict(_schedules(assignment, members)), assignment.out_of
    changes = {}
    for who, schedule in schedules.items():
        progress = AssignmentProgress(schedule, sets.get(who))
        score, delivery = _score(progress, identities.get(who), out_of), held.pop(who, None)
        if _differs(score, delivery):
            changes[who] = score
    # Those who have left the course. The platform keeps what it has.
    left = [one.pk for one in held.values() if one.next_try_at]
    if changes or left:
        _store(column, changes, left)
    return _next_time(assignment, list(schedules.values()), began)


def queue_again(deliveries: QuerySet[Delivery]) -> int:
    return deliveries.exclude(status=Status.UNLINKED).update(
        status=Status.WAITING, reason="", tries=0, next_try_at=timezone.now()
    )


def _schedules(
    assignment: Assignment, members: QuerySet[Membership]
) -> Iterator[tuple[int, Schedule]]:
    if assignment.is_exam and len(members) > 1:  # This reads every sitting of the exam.
        for member, schedule in exam_schedules(assignment, members):
            yield member.user_id, schedule
    else:
        for member in members:
            yield member.user_id, schedule_for(assignment, member.user_id)


def _score(progress: AssignmentProgress, identity_id: int | None, out_of: float) -> Score:
    points = progress.points
    if points is None or progress.schedule.state == "draft":
        return Score(identity_id, None, out_of, "Initialized", "NotReady")
    if progress.points_pending:
        return Score(identity_id, points, out_of, "Submitted", "PendingManual")
    is_over = progress.schedule.state == "closed" or points >= out_of
    # Moodle and Canvas would not show a running score that was called pending.
    return Score(
        identity_id, points, out_of, "Completed" if is_over else "InProgress", "FullyGraded"
    )


def _differs(score: Score, delivery: Delivery | None) -> bool:
    if delivery is None:
        return score.points is not None
    has_come_back = delivery.status == Status.WAITING and delivery.next_try_at is None
    return has_come_back or score != Score.held_by(delivery)


@transaction.atomic
def _store(column: Column, changes: dict[int, Score], left: list[int]) -> None:
    now = timezone.now()
    rows = [
        Delivery(
            column=column,
            student_id=who,
            status=Status.WAITING if score.identity_id else Status.UNLINKED,
            next_try_at=now if score.identity_id else None,
            **score._asdict(),
        )
        for who, score in changes.items()
    ]
    Delivery.objects.bulk_create(
        rows,
        batch_size=500,
        update_conflicts=True,
        unique_fields=["column", "student"],
        update_fields=[*Score._fields, "status", "next_try_at", "reason", "tries"],
    )
    column.deliveries.filter(pk__in=left).update(status=Status.WAITING, next_try_at=None)
    column.deliveries.filter(points=None, timestamp=None).delete()  # Nothing to take back.


def _next_time(assignment: Assignment, schedules: list[Schedule], now: datetime) -> datetime:
    moments = {moment for one in schedules for moment in (one.closes_at, one.release_at)}
    is_old = max(moments, default=assignment.closes_at) < now - OLD_AFTER
    moments.add(now + (ONCE_OLD if is_old else WHILE_CURRENT))
    if assignment.marks_released_at and any(one.awaits_grading for one in schedules):
        moments.add(now + _WHILE_SITTING)
    return min(moment for moment in moments if moment >= now)
