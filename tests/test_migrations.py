"""A site from before scores were stored keeps them when it is upgraded."""

import json
import subprocess
import sys
from pathlib import Path

from tests.sites import environment

# It runs in a process of its own, on a database of its own, which starts with no tables.
UPGRADE = """
import json
import django
django.setup()
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone
from tests.samples import FIXED_WINCH, QUIZ

old = MigrationExecutor(connection).migrate([
    ("accounts", "0001_initial"),
    ("problems", "0002_kind_difficulty_tags"),
    ("courses", "0003_course_tables"),
    ("grading", "0003_kept_writing"),
]).apps

def make(model, **fields):
    return old.get_model(model).objects.create(**fields)

now = timezone.now()
course, bank = make("courses.Course", title="Old"), make("problems.Bank", key="old", title="Old")
assignment = make(
    "courses.Assignment", course=course, title="Old", published_at=now,
    opens_at=now - timezone.timedelta(days=1), due_at=now + timezone.timedelta(days=1),
)
items = []
for position, (source, points) in enumerate([(FIXED_WINCH, 6), (QUIZ, 8)], start=1):
    problem = make("problems.Problem", bank=bank, key=f"old/{position}", chapter="old")
    version = make(
        "problems.ProblemVersion", problem=problem, number=1, source=source, points=points
    )
    items.append(
        make("courses.AssignmentItem", assignment=assignment, position=position, version=version)
    )
work = {
    "keen": [({"m": "correct", "D": "correct"}, 2, 0), ({"D": "correct", "why": "pending"}, 1, 4)],
    "wrong": [({"D": "wrong"}, 0, 0), None],
    "idle": [None, None],
}
givens = [{"P": 20, "N": 400, "T": 20}, {"T": 20}]
for username, scripts in work.items():
    student = make("accounts.User", username=username)
    make("courses.Membership", course=course, user=student, role="student")
    problem_set = make("grading.ProblemSet", assignment=assignment, student=student)
    for item, given, script in zip(items, givens, scripts):
        attempt = make(
            "grading.Attempt", course=course, student=student, problem_set=problem_set, item=item,
            version=item.version, seed=1, givens=given, decimal_comma=False,
        )
        if script:
            verdicts, points, pending = script
            submission = make("grading.Submission", attempt=attempt, number=1, answers={})
            attempt.marking = make(
                "grading.Marking", submission=submission, version=item.version,
                points=points, points_pending=pending,
            )
            attempt.save()
            for step, verdict in verdicts.items():
                make(
                    "grading.StepMark", marking=attempt.marking, step=step, tries=1,
                    verdict=verdict, credit=verdict == "correct",
                )

call_command("migrate", verbosity=0)
from courses.models import Assignment
from grading.models import Attempt, ProblemSet
from grading.scores import rescore

def scores():
    return {
        one.student.username: [
            one.points, one.points_pending, [it.points for it in one.attempts.order_by("pk")]
        ]
        for one in ProblemSet.objects.all()
    }

migrated = scores()
with django.db.transaction.atomic():
    for attempt in Attempt.objects.all():
        rescore(attempt)
print(json.dumps([Assignment.objects.get().out_of, migrated, scores()]))
"""


def test_marked_work_keeps_its_scores(tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", UPGRADE],
        cwd=Path(__file__).parents[1],
        env=environment(tmp_path, DJANGO_SETTINGS_MODULE="pitchline.settings"),
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    out_of, migrated, rescored = json.loads(done.stdout)
    expected = {"keen": [3, 4, [2, 1]], "wrong": [0, 0, [0, None]], "idle": [None, 0, [None, None]]}
    assert (out_of, migrated, rescored) == (14, expected, expected)
