"""Showing students their marks and then the solutions, and taking either back."""

import logging

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from courses.assignments.clocks import named
from courses.assignments.saving import locked
from courses.assignments.schedule import exam_schedules
from courses.errors import Refused
from courses.models import Assignment, Deed
from exams.grading import NotGraded, grade_finished
from grading.gradebook.queue import waiting_in
from grading.gradebook.rows import class_of
from grading.models import Attempt

MARKS, SOLUTIONS = RELEASES = ("marks", "solutions")
_DEEDS = {MARKS: Deed.MARKS_RELEASED, SOLUTIONS: Deed.SOLUTIONS_RELEASED}
_log = logging.getLogger(__name__)


def release(exam: Assignment, what: str, *, by: User, confirm: bool = False) -> None:
    """With `confirm`, those who have not finished see it when they do, or once they are graded."""
    not_graded = _grade_or_tell(exam)
    with transaction.atomic():
        stored, field = locked(exam), f"{what}_released_at"
        if not stored.published_at:
            raise Refused("not_published", "A draft has nothing to release.")
        if getattr(stored, field):
            return
        if what == SOLUTIONS and not stored.marks_released_at:
            raise Refused("marks_first", "Release the marks before the solutions.")
        left_out = ". ".join(filter(None, [not_graded, _unfinished(stored)]))
        if left_out and not confirm:
            raise Refused("not_graded" if not_graded else "still_sitting", f"{left_out}.")
        setattr(stored, field, timezone.now())
        stored.save(update_fields=[field])
        told = f"Released the {what}" + (f". {left_out}" if left_out else "")
        stored.acts.create(deed=_DEEDS[what], what=told, by=by)
    # The first call may have taken long enough for more to finish.
    _grade_or_tell(exam)


@transaction.atomic
def withdraw(exam: Assignment, what: str, *, by: User) -> None:
    """The solutions go with the marks."""
    stored = locked(exam)
    meant = RELEASES if what == MARKS else (SOLUTIONS,)
    if shown := [name for name in meant if getattr(stored, f"{name}_released_at")]:
        cleared = {f"{name}_released_at": None for name in shown}
        Assignment.objects.filter(pk=exam.pk).update(**cleared)
        stored.acts.create(deed=Deed.WITHDRAWN, what=f"Withdrew the {' and '.join(shown)}", by=by)


def unmarked_answers(exam: Assignment) -> int:
    """Written answers that await marking."""
    return len(waiting_in(Attempt.objects.filter(problem_set__assignment=exam)))


def _grade_or_tell(exam: Assignment) -> str:
    """Grades every finished script, and names any student whose script would not be."""
    try:
        grade_finished(exam)
    except NotGraded as fault:
        _log.exception("Exam %s has scripts that could not be graded", exam.pk)
        students = list(User.objects.filter(pk__in=fault.student_ids))
        return f"A fault on the server stopped the grading of {named(students)}"
    return ""


def _unfinished(exam: Assignment) -> str:
    sitting: list[User] = []
    to_come: list[User] = []
    for member, schedule in exam_schedules(exam, class_of(exam.course)):
        if schedule.state != "closed":
            (sitting if schedule.has_started else to_come).append(member.user)
    can_start = "may still be writing" if exam.is_on_paper else "can still start"
    told = (
        [f"{named(sitting)} {'is' if len(sitting) == 1 else 'are'} sitting it now"]
        if sitting
        else []
    )
    return ". ".join(told + ([f"{named(to_come)} {can_start}"] if to_come else []))
