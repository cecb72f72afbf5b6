"""Makes a site from before scores were stored, with one marking of 2 points."""

import django
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from tests.samples import FIXED_WINCH

django.setup()
targets = [("courses", "0003_course_tables"), ("grading", "0003_kept_writing")]
old = MigrationExecutor(connection).migrate(targets).apps


def make(model, **fields):
    return old.get_model(model).objects.create(**fields)


now, course = timezone.now(), make("courses.Course", title="Old")
dates = {"opens_at": now, "due_at": now + timezone.timedelta(days=1)}
assignment = make("courses.Assignment", course=course, title="Old", **dates)
problem = make("problems.Problem", bank=make("problems.Bank", key="old"), key="old/winch")
version = make("problems.ProblemVersion", problem=problem, number=1, source=FIXED_WINCH, points=6)
student = make("accounts.User", username="old")
attempt = make(
    "grading.Attempt",
    course=course,
    student=student,
    problem_set=make("grading.ProblemSet", assignment=assignment, student=student),
    item=make("courses.AssignmentItem", assignment=assignment, position=1, version=version),
    version=version,
    seed=1,
    givens={"P": 20, "N": 400, "T": 20},
    decimal_comma=False,
)
submission = make("grading.Submission", attempt=attempt, number=1, answers={})
attempt.marking = make(
    "grading.Marking", submission=submission, version=version, points=2, points_pending=0
)
attempt.save()
