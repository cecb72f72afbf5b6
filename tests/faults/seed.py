"""Fills a site for the fault tests, and prints its ids and tokens."""

import json

import django

STUDENTS, ABSENT = 300, 100


def seed():
    from django.db import transaction

    from accounts.tokens import issue_token
    from courses.models import Course, Kind, Role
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
        course, other = (Course.objects.create(title=title) for title in ("Gears", "Shafts"))
        instructor, winch = person("instructor", course, Role.INSTRUCTOR), stored(FIXED_WINCH)
        other.memberships.create(user=instructor, role=Role.INSTRUCTOR)
        students = [person(f"student{n}", course) for n in range(STUDENTS)]
        absent = [person(f"absent{n}", other) for n in range(ABSENT)]
        seeded = {
            "instructor": issue_token(instructor),
            "students": [issue_token(student) for student in students],
            "exam": exam(course, winch).pk,
            "homework": homework(course, winch, tries=1).pk,
            "drafts": [homework(course, winch, published=False).pk for _ in range(6)],
            "abandoned": [abandoned() for _ in range(3)],
            "paper": exam(other, winch, kind=Kind.PAPER_EXAM).pk,
        }
        Job.objects.update(status=Job.Status.DONE)  # To save time: students draw their own sets.
    return seeded


if __name__ == "__main__":
    django.setup()
    print(json.dumps(seed()))
