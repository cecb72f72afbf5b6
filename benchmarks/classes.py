"""A class of any size. Three students' work goes through the real marker, and the rest copy it."""

from random import Random

from django.db import transaction
from django.db.models import OuterRef, Subquery

from accounts.models import User
from courses.models import Course, Membership, Role
from grading import answering
from grading.gradebook.overriding import override
from grading.gradebook.targets import Target
from grading.models import Attempt, Marking, Override, StepMark, Submission
from grading.problem_sets import problem_set_for
from tests.factories import homework, person, stored
from tests.samples import FIXED_WINCH, QUIZ, WINCH_ANSWERS, WINCH_SLIP

_SCRIPTS = (
    (WINCH_ANSWERS, {"D": "100"}),
    (WINCH_SLIP, {"D": "100", "why": "This awaits marking."}),
    ({"v": "99"}, {"D": "50"}),
)
_ATTEMPTED = 0.95


def enrolled_class(students):
    """The course, its instructor and its students."""
    course = Course.objects.create(title=f"{students} students")
    instructor = person(f"instructor{course.pk}", course, Role.INSTRUCTOR)
    sections = [course.sections.create(name=name) for name in "ABCD"]
    users = User.objects.bulk_create(
        User(username=f"{course.pk}-{n}", name=f"Student {n:04}") for n in range(students)
    )
    Membership.objects.bulk_create(
        Membership(course=course, user=user, role=Role.STUDENT, section=sections[n % 4])
        for n, user in enumerate(users)
    )
    return course, instructor, users


@transaction.atomic
def marked_class(students, assignments):
    """The course, its instructor, and how many scores it has."""
    course, instructor, users = enrolled_class(students)
    versions, chance, scores = (stored(FIXED_WINCH), stored(QUIZ)), Random(0), 0
    for number in range(1, assignments + 1):
        assignment = homework(course, *versions, title=f"Homework {number}")
        worked = [
            _work(assignment, user, script) for user, script in zip(users, _SCRIPTS, strict=False)
        ]
        whole = Target(assignment, worked[-1].student, worked[-1])
        override(whole, instructor, points=2.5, reason="Working shown on paper.")
        rest = [user for user in users[len(worked) :] if chance.random() < _ATTEMPTED]
        chance.shuffle(rest)
        for start, problem_set in enumerate(worked):
            _copy(problem_set, rest[start :: len(worked)])
        scores += len(worked) + len(rest)
    return course, instructor, scores


def _work(assignment, student, script):
    problem_set = problem_set_for(assignment, student)
    for attempt, answers in zip(problem_set.attempts.order_by("item"), script, strict=True):
        answering.check(attempt, answers)
    return problem_set


def _copy(problem_set, students):
    problem_set.refresh_from_db()
    sets = _copies(problem_set, [{"student_id": student.pk} for student in students])
    for row in Override.objects.filter(problem_set=problem_set):
        _copies(row, [{"problem_set_id": one.pk} for one in sets])
    for attempt in problem_set.attempts.all():
        owners = [{"problem_set_id": one.pk, "student_id": one.student_id} for one in sets]
        attempts = _copies(attempt, [owner | {"marking_id": None} for owner in owners])
        sent = Submission.objects.get(attempt=attempt)
        submissions = _copies(sent, [{"attempt_id": one.pk} for one in attempts])
        markings = _copies(attempt.marking, [{"submission_id": one.pk} for one in submissions])
        for mark in StepMark.objects.filter(marking=attempt.marking):
            _copies(mark, [{"marking_id": one.pk} for one in markings])
    own = Marking.objects.filter(submission__attempt=OuterRef("pk")).values("pk")
    Attempt.objects.filter(problem_set__in=sets).update(marking=Subquery(own))


def _copies(row, changes):
    model = type(row)
    fields = {field.attname: getattr(row, field.attname) for field in model._meta.concrete_fields}
    return model.objects.bulk_create(model(**fields | change | {"id": None}) for change in changes)
