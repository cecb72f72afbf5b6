"""Starting a student's clock."""

import unicodedata
from contextlib import suppress
from datetime import timedelta
from math import ceil

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from accounts.limits import TooOften
from courses.access import membership_in
from courses.assignments.schedule import ExamSchedule, exam_schedule, sitting_at
from courses.errors import Refused
from courses.models import Assignment, Membership, Sitting
from database.compiled import compiled
from grading.problem_sets import problem_set_for

_FREE_TRIES, _PAUSE = 10, timedelta(minutes=1)
"""After that many wrong codes, each try must wait this long. Nobody is shut out for good."""


def own_schedule(member: Membership, exam: Assignment) -> ExamSchedule:
    return exam_schedule(exam, member, sitting_at(exam, member.user_id))


def start(member: Membership, exam: Assignment, access_code: str = "") -> ExamSchedule:
    """Starting again changes nothing, and needs no code."""
    schedule = own_schedule(member, exam)
    if schedule.has_started:
        return schedule
    _require_open(schedule)
    _require_code(member, exam, access_code)
    problem_set_for(exam, member.user)
    with transaction.atomic():
        # Whoever changes the timing locks this row first, so we see their change or they see ours.
        exam = _locked_exam.first(exam.pk) or exam
        member = membership_in(member.user, exam.course_id)
        sitting = _lock_sitting(exam, member)
        schedule = exam_schedule(exam, member, sitting)
        if not schedule.has_started:
            sitting.started_at = timezone.now()
            _require_open(schedule)
            sitting.ends_at = schedule.end_for(sitting.started_at)
            sitting.save(update_fields=["started_at", "ends_at"])
    return schedule


@compiled
def _locked_exam(exam_id: int) -> QuerySet[Assignment]:
    return Assignment.objects.select_for_update(no_key=True).filter(pk=exam_id)


@compiled
def _locked_sitting(exam_id: int, student_id: int) -> QuerySet[Sitting]:
    return Sitting.objects.select_for_update().filter(assignment=exam_id, student=student_id)


def _lock_sitting(exam: Assignment, member: Membership) -> Sitting:
    """Made if need be. Two tabs may both make it, and get the same one."""
    if (sitting := _locked_sitting.first(exam.pk, member.user_id)) is None:
        with suppress(IntegrityError), transaction.atomic():
            return exam.sittings.create(student_id=member.user_id)
        (sitting,) = _locked_sitting(exam.pk, member.user_id)
    sitting.assignment = exam
    return sitting


def _require_open(schedule: ExamSchedule) -> None:
    if schedule.assignment.is_on_paper:
        raise Refused("on_paper", "This exam is sat on paper.")
    if schedule.state == "closed":
        raise Refused("closed", "This exam has closed, so it cannot be started.")
    if schedule.state != "open":
        raise Refused("not_open", "This exam has not opened yet.")


def _require_code(member: Membership, exam: Assignment, access_code: str) -> None:
    wanted, given = _plain(exam.access_code), _plain(access_code)
    if not wanted:
        return
    if not given:
        raise Refused("wrong_access_code", "Type the access code. Your time has not started.")
    with transaction.atomic():
        sitting = _lock_sitting(exam, member)
        now, last = timezone.now(), sitting.wrong_code_at
        if sitting.wrong_codes >= _FREE_TRIES and last and now < last + _PAUSE:
            wait = ceil((last + _PAUSE - now).total_seconds())
            told = "Too many wrong codes. Your time has not started."
            raise TooOften(told, wait, "too_many_codes")
        if constant_time_compare(wanted, given):
            return
        sitting.wrong_codes, sitting.wrong_code_at = sitting.wrong_codes + 1, now
        sitting.save(update_fields=["wrong_codes", "wrong_code_at"])
    raise Refused("wrong_access_code", "That is not the access code. Your time has not started.")


def _plain(code: str) -> bytes:
    letters = unicodedata.normalize("NFKC", code).casefold()
    return "".join(letters.split()).encode(errors="replace")
