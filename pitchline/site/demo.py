"""The sample course."""

from datetime import timedelta
from pathlib import Path

from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.utils import timezone

from accounts.models import User
from accounts.passwords import new_password
from courses.assignments.saving import save_draft
from courses.models import Assignment, Course, Role, SolutionRelease
from courses.people.members import found_course
from grading.problem_sets import publish
from pitchline.site.folder import kept_secret
from problems.catalogue import chapters, offered_versions

STUDENTS = 60
_HOMEWORK = (
    "rolling-bearings/life-over-a-duty-cycle",
    "rolling-bearings/life-under-combined-load",
    "rolling-bearings/rating-for-peak-loads",
)


def set_up_demo(folder: Path) -> list[str]:
    """Makes the course on the first run only. Returns the sign-ins."""
    password = kept_secret(folder / "password", new_password)
    if not Course.objects.exists():
        _make_course(make_password(password))
    return [
        "",
        "  Instructor: instructor",
        f"  Students:   student1 to student{STUDENTS}",
        f"  Password:   {password}",
        "",
    ]


@transaction.atomic
def _make_course(hashed: str) -> None:
    course = Course(title="Machine Design (sample course)", practice_chapters=chapters())
    instructor = User.objects.create(
        username="instructor", name="Sample Instructor", password=hashed
    )
    found_course(course, instructor)
    for number in range(1, STUDENTS + 1):
        student = User.objects.create(
            username=f"student{number}", name=f"Sample Student {number:02}", password=hashed
        )
        course.memberships.create(user=student, role=Role.STUDENT)
    now = timezone.now().replace(second=0, microsecond=0)
    homework = Assignment(
        course=course,
        title="Rolling bearings",
        opens_at=now,
        due_at=(now + timedelta(weeks=4)).replace(hour=23, minute=59),
        solution_release=SolutionRelease.AFTER_FINISH,
    )
    save_draft(homework, list(offered_versions().filter(problem__key__in=_HOMEWORK)))
    publish(homework)
