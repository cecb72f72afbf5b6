"""The sample course."""

from datetime import timedelta
from pathlib import Path

from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.utils import timezone

from accounts.models import User
from accounts.passwords import new_password
from courses.assignments.saving import save_draft
from courses.models import Assignment, Course, Origin, Role, SolutionRelease
from courses.people.members import found_course
from grading.problem_sets import publish
from pitchline.site.demo.classwork import start_simulation
from pitchline.site.demo.exams import set_exams
from pitchline.site.demo.term import set_past_assignments
from pitchline.site.folder import kept_secret
from problems.catalogue import chapters, offered_versions

STUDENTS = 60
_SECTIONS = ("Morning group", "Afternoon group")
_HOMEWORK = (
    "rolling-bearings/life-over-a-duty-cycle",
    "rolling-bearings/life-under-combined-load",
    "rolling-bearings/rating-for-peak-loads",
)


def set_up_demo(folder: Path) -> list[str]:
    """Makes the course on the first run only. Returns the sign-ins."""
    password = kept_secret(folder / "password", new_password)
    if not Course.objects.exists():
        hashed = make_password(password)
        with transaction.atomic():
            make_course(hashed)
            User.objects.create(
                username="admin", name="Sample Administrator", password=hashed, is_superuser=True
            )
    return [
        "",
        "  Instructor:    instructor",
        f"  Students:      student1 to student{STUDENTS}",
        "  Administrator: admin",
        f"  Password:      {password}",
        "",
    ]


@transaction.atomic
def make_course(hashed: str, students: int = STUDENTS) -> Course:
    course = Course(title="Machine Design (simulated class)", practice_chapters=chapters())
    instructor = User.objects.create(
        username="instructor", name="Sample Instructor", password=hashed
    )
    found_course(course, instructor)
    sections = [course.sections.create(name=name) for name in _SECTIONS]
    student_ids = []
    for number in range(1, students + 1):
        student = User.objects.create(
            username=f"student{number}", name=f"Sample Student {number:02}", password=hashed
        )
        section = sections[(number - 1) * len(sections) // students]
        course.memberships.create(user=student, role=Role.STUDENT, section=section)
        Origin.objects.create(user=student, course=course)
        student_ids.append(student.pk)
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
    past = [assignment.pk for assignment in set_past_assignments(course)]
    past.append(set_exams(course).pk)
    # The second student has done nothing, to show the site as a newcomer finds it.
    start_simulation(course.pk, past, [student_ids[0], *student_ids[2:]])
    return course
