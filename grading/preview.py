"""Staff look at an assignment as a student does. Nothing here is work, and none of it is saved."""

from random import Random

from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.models import User
from courses.access import STAFF, membership_in
from courses.assignments.schedule import schedule_for
from courses.models import Assignment, Membership, Role
from grading.access import attempt_to_read, whole_attempts
from grading.drawing import drawn_attempt
from grading.models import Attempt
from grading.problem_sets import drawn_items
from grading.progress import AssignmentProgress, progress_in_assignment, progress_in_problem


def previewed_progress(
    member: Membership, assignment: Assignment, student: int | None, seed: int
) -> tuple[Membership, AssignmentProgress]:
    """A student's, by their user's id. With none, or in a draft, a sample drawn from `seed`."""
    if student is not None:
        students = member.course.memberships.filter(role=Role.STUDENT).select_related("user")
        previewed = get_object_or_404(students, user__pk=student)
        if assignment.published_at:
            return previewed, progress_in_assignment(previewed, assignment)
    schedule = schedule_for(assignment, None).as_if_open()
    problems = tuple(
        progress_in_problem(number, [attempt], schedule)
        for number, attempt in enumerate(sample_set(member, assignment, seed), start=1)
    )
    return sample_student(member), AssignmentProgress(schedule, problems=problems)


def attempt_to_preview(user: User, attempt_id: int) -> tuple[Membership, Membership, Attempt]:
    """The viewer, the student, and the attempt if that student could open it now."""
    attempt = get_object_or_404(whole_attempts().exclude(item=None), pk=attempt_id)
    member = membership_in(user, attempt.course_id, STAFF)
    return member, *attempt_to_read(attempt.student, attempt_id)


def sample_student(member: Membership) -> Membership:
    return Membership(course=member.course, user=member.user, role=Role.STUDENT)


def sample_set(member: Membership, assignment: Assignment, seed: int) -> list[Attempt]:
    attempts = []
    for item in drawn_items(assignment, Random(seed)):  # noqa: S311 - a sample must repeat
        attempt = drawn_attempt(member.course, member.user_id, item.version, seed)
        attempt.pk, attempt.item = Attempt.SAMPLE, item
        attempts.append(attempt)
    return attempts


def numbered(attempts: list[Attempt], number: int) -> Attempt:
    if not 1 <= number <= len(attempts):
        raise Http404
    return attempts[number - 1]
