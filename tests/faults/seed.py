"""Fills a site for the fault tests, and prints its ids and tokens."""

import json

import django

STUDENTS, ABSENT = 300, 100
SITTERS = 900
"""The load uses up to ten a second. The first `STUDENTS` also take the course with the drafts."""


def seed():
    from django.db import transaction

    from accounts.tokens import issue_token
    from courses.models import Course, Kind, Membership, Role
    from jobs.models import Job
    from tests.factories import exam, homework, person, sitting_of, stored
    from tests.samples import FIXED_WINCH, WINCH_ANSWERS

    def abandoned():
        """Each sitter has five of the six steps right, and will never submit."""
        made = exam(other, winch)
        for student in absent:
            sitting_of(made, student, WINCH_ANSWERS | {"R": "1"})
        return made.pk

    with transaction.atomic():
        titles = ("Gears", "Shafts", "Springs")
        course, other, third = (Course.objects.create(title=title) for title in titles)
        instructor, winch = person("instructor", course, Role.INSTRUCTOR), stored(FIXED_WINCH)
        for one in (other, third):
            one.memberships.create(user=instructor, role=Role.INSTRUCTOR)
        students = [person(f"student{n}") for n in range(SITTERS)]
        Membership.objects.bulk_create(
            Membership(course=one, user=student, role=Role.STUDENT)
            for one, members in ((course, students), (third, students[:STUDENTS]))
            for student in members
        )
        absent = [person(f"absent{n}", other) for n in range(ABSENT)]
        seeded = {
            "instructor": issue_token(instructor),
            "students": [issue_token(student) for student in students],
            "exam": exam(course, winch).pk,
            "homework": homework(course, winch, tries=1).pk,
            "drafts": [homework(third, winch, published=False).pk for _ in range(6)],
            "abandoned": [abandoned() for _ in range(3)],
            "paper": exam(other, winch, kind=Kind.PAPER_EXAM).pk,
        }
        Job.objects.update(status=Job.Status.DONE)  # To save time: students draw their own sets.
    return seeded


if __name__ == "__main__":
    django.setup()
    print(json.dumps(seed()))
