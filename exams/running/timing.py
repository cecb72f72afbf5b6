"""More time, for one student or for all. Asking again with the same `key` does nothing more."""

from datetime import timedelta

from django.db import transaction
from django.db.models import F, QuerySet
from django.template.defaultfilters import pluralize
from django.utils import timezone

from accounts.models import User
from courses.assignments.clocks import as_query, once_released, retiming
from courses.assignments.saving import locked
from courses.assignments.schedule import exam_schedule_for, is_closed_to_all
from courses.errors import Refused
from courses.models import Assignment, Deed, ExamAct, Sitting
from courses.models.assignments import MOST_MINUTES

MOST_AT_ONCE = 24 * 60


@transaction.atomic
def add_time(
    exam: Assignment,
    student: User | None,
    minutes: int,
    *,
    by: User,
    key: str,
    confirm: bool = False,
) -> ExamAct:
    """With no student it is for everyone. It lengthens their window too."""
    exam = _running(exam)
    if earlier := _earlier(exam, key, Deed.TIME_ADDED, student, minutes):
        return earlier
    sittings = exam.sittings.filter(student=student) if student else exam.sittings.all()
    with retiming(as_query(exam), [student.pk] if student else None, confirm=confirm):
        if student:
            exam.sittings.get_or_create(student=student)
        _add(sittings if student else as_query(exam), minutes)
        reopened = sittings.filter(submitted_at=None, reopened_until__isnull=False)
        reopened.update(reopened_until=F("reopened_until") + timedelta(minutes=minutes))
    exam.refresh_from_db()
    _check_it_helps(exam, student)
    what = f"Added {_minutes(minutes)} for {student or 'everyone'}"
    return exam.acts.create(
        deed=Deed.TIME_ADDED, student=student, minutes=minutes, what=what, key=key, by=by
    )


@transaction.atomic
def reopen(
    exam: Assignment, student: User, minutes: int, *, by: User, key: str, confirm: bool = False
) -> ExamAct:
    """For `minutes` from now, or until their own time would have ended if that is later."""
    exam = _running(exam)
    if earlier := _earlier(exam, key, Deed.REOPENED, student, minutes):
        return earlier
    with retiming(as_query(exam), [student.pk], confirm=True):
        sitting, _ = exam.sittings.get_or_create(student=student)
        if not sitting.is_finished:
            raise _not_finished(student, sitting)
        if (seen := once_released(exam)) and not confirm:
            told = f"{student} may have seen the {seen}, and could answer from them."
            raise Refused("marks_seen", told)
        sitting.submitted_at = None
        sitting.reopened_until = timezone.now() + timedelta(minutes=minutes)
        sitting.save(update_fields=["submitted_at", "reopened_until"])
    sitting.refresh_from_db()
    until = exam.course.time_text(sitting.ends_at or sitting.reopened_until)
    what = f"Reopened the attempt of {student} until {until}"
    what += f", after the {seen} had been released" if seen else ""
    return exam.acts.create(
        deed=Deed.REOPENED, student=student, minutes=minutes, what=what, key=key, by=by
    )


def _running(exam: Assignment) -> Assignment:
    stored = locked(exam)
    if not stored.published_at:
        raise Refused("not_published", "It is still a draft, so edit its times.")
    return stored


def _earlier(
    exam: Assignment, key: str, deed: Deed, student: User | None, minutes: int
) -> ExamAct | None:
    act = exam.acts.filter(key=key).first()
    if act and (act.deed, act.student, act.minutes) != (deed, student, minutes):
        raise Refused("key_used", f"This request was already used for something else: {act}.")
    return act


def _add(row: QuerySet[Assignment] | QuerySet[Sitting], minutes: int) -> None:
    with_room = row.filter(added_minutes__lte=MOST_MINUTES - minutes)
    if not with_room.update(added_minutes=F("added_minutes") + minutes):
        raise Refused("too_much_time", f"At most {MOST_MINUTES:,} minutes can be added in all.")


def _check_it_helps(exam: Assignment, student: User | None) -> None:
    if student is None:
        if is_closed_to_all(exam):
            told = "The exam would still be over for everyone. Reopen attempts, or give make-ups."
            raise Refused("over", told)
        return
    schedule = exam_schedule_for(exam, student.pk)
    if schedule.state != "closed":
        return
    if schedule.sitting and schedule.sitting.submitted_at:
        raise Refused("over", f"{student} has submitted. Reopen their attempt instead.")
    instead = "Reopen their attempt" if schedule.has_started else "Give them a make-up"
    raise Refused("over", f"The time of {student} would still be over. {instead} instead.")


def _not_finished(student: User, sitting: Sitting) -> Refused:
    if sitting.started_at:
        return Refused("not_finished", f"{student} is sitting the exam now. Add time instead.")
    return Refused("not_finished", f"{student} has not started. Give them a make-up instead.")


def _minutes(count: int) -> str:
    return f"{count:,} minute{pluralize(count)}"
