"""Who may open an attempt."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.models import User
from courses.access import membership_in
from courses.assignments.schedule import schedule_for
from courses.models import Membership
from grading.lockout import require_no_exam
from grading.models import Attempt
from solver.questions import Written


def whole_attempts() -> QuerySet[Attempt]:
    return Attempt.objects.select_related(
        "course", "student", "version", "item__assignment", "marking__submission"
    )


def attempt_to_read(user: User, attempt_id: int) -> tuple[Membership, Attempt]:
    """Students read their own work while their schedule shows it. Staff read anyone's homework."""
    attempt = get_object_or_404(whole_attempts(), pk=attempt_id)
    member, assignment = membership_in(user, attempt.course_id), attempt.assignment
    if attempt.student_id != user.pk:
        if not member.is_staff or assignment is None:
            raise Http404
        return member, attempt
    schedule = schedule_for(assignment, user.pk) if assignment else None
    if schedule and not schedule.shows_problems:
        raise Http404
    if not (schedule and schedule.assignment.is_exam and schedule.state == "open"):
        require_no_exam(member)
    return member, attempt


def attempt_to_work_on(user: User, attempt_id: int) -> tuple[Membership, Attempt]:
    member, attempt = attempt_to_read(user, attempt_id)
    if attempt.student_id != user.pk:
        raise PermissionDenied("Only the student can change their own work.")
    return member, attempt


def step_to_mark(user: User, attempt_id: int, name: str) -> tuple[Membership, Attempt, Written]:
    member, attempt = attempt_to_read(user, attempt_id)
    if attempt.student_id == user.pk:
        raise PermissionDenied("Only the course's staff can mark, and never their own work.")
    step = attempt.variant.problem.asked.get(name)
    if not isinstance(step, Written):
        raise Http404
    return member, attempt, step
