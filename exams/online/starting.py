"""Starting a student's clock."""

import unicodedata

from django.db import transaction
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from courses.access import membership_in
from courses.assignments.schedule import ExamSchedule, exam_schedule
from courses.errors import Refused
from courses.models import Assignment, Membership
from grading.problem_sets import problem_set_for


def own_schedule(member: Membership, exam: Assignment) -> ExamSchedule:
    return exam_schedule(exam, member, exam.sittings.filter(student=member.user_id).first())


def start(member: Membership, exam: Assignment, access_code: str = "") -> ExamSchedule:
    """Starting again changes nothing, and needs no code."""
    schedule = own_schedule(member, exam)
    if schedule.has_started:
        return schedule
    _refuse_unless_let_in(schedule, access_code)
    problem_set_for(exam, member.user)
    with transaction.atomic():
        # Whoever changes the timing locks this row first, so we see their change or they see ours.
        exam = Assignment.objects.select_for_update(no_key=True).get(pk=exam.pk)
        member = membership_in(member.user, exam.course_id)
        sitting, _ = exam.sittings.select_for_update().get_or_create(
            assignment=exam, student=member.user
        )
        schedule = exam_schedule(exam, member, sitting)
        if not schedule.has_started:
            sitting.started_at = timezone.now()
            _refuse_unless_let_in(schedule, access_code)
            sitting.ends_at = schedule.end_for(sitting.started_at)
            sitting.save(update_fields=["started_at", "ends_at"])
    return schedule


def _refuse_unless_let_in(schedule: ExamSchedule, access_code: str) -> None:
    exam = schedule.assignment
    if exam.is_on_paper:
        raise Refused("on_paper", "This exam is sat on paper.")
    if schedule.state == "closed":
        raise Refused("closed", "This exam has closed, so it cannot be started.")
    if schedule.state != "open":
        raise Refused("not_open", "This exam has not opened yet.")
    wanted, given = _plain(exam.access_code), _plain(access_code)
    if wanted and not constant_time_compare(wanted, given):
        told = "That is not the access code." if given else "Type the access code."
        raise Refused("wrong_access_code", f"{told} Your time has not started.")


def _plain(code: str) -> bytes:
    letters = unicodedata.normalize("NFKC", code).casefold()
    return "".join(letters.split()).encode(errors="replace")
