"""A simulated class that sits a five-problem exam. Each stage may run in a process of its own."""

import json
import sys

from django.db import transaction
from django.db.models import Count
from django.utils import timezone
from ruamel.yaml import YAML

from accounts.models import User
from benchmarks.classes import enrolled_class
from benchmarks.database import run_jobs
from courses.models import Assignment, Sitting
from exams.grading import start_grading
from grading.models import Attempt, Draft, RegradeResult, StepMark
from grading.problem_sets import publish
from grading.regrades.applying import apply
from grading.regrades.keys import Change, has_tolerance
from pitchline.site.demo.students import Student, luck_of
from tests.factories import MINUTE, bundled, exam, stored

PROBLEMS = (
    "rolling-bearings/select-an-angular-contact-bearing",
    "spur-gears/design-for-given-centres",
    "helical-gears/dynamic-load",
    "bevel-gears/lewis-rating",
    "v-belts/design-a-drive",
)


class ExamClass:
    def __init__(self, students):
        with transaction.atomic():
            course, instructor, _ = enrolled_class(students)
            self.exam_id = exam(course, *map(bundled, PROBLEMS), published=False).pk
        self.instructor_id, self.attempts = instructor.pk, students * len(PROBLEMS)

    @property
    def exam(self):
        return Assignment.objects.get(pk=self.exam_id)

    def publish(self):
        publish(self.exam)

    @transaction.atomic
    def sit(self):
        """They round, skip steps and slip. Their time runs out, and a sweep notices."""
        expect("problems drawn", Attempt.objects.count(), self.attempts)
        end = timezone.now() - MINUTE
        attempts = Attempt.objects.prefetch_related("item__version", "item__assignment")
        for attempt in attempts.iterator(500):
            student, variant = Student.called(str(attempt.student_id)), attempt.variant
            typed = next(student.checks(variant.problem, variant.givens, luck_of(attempt.pk)))
            Draft.objects.bulk_create(
                Draft(attempt=attempt, step=step, text=text, typed_at=end, saved_at=end)
                for step, text in typed.items()
            )
        times = {"started_at": end - 60 * MINUTE, "ends_at": end}
        Sitting.objects.bulk_create(
            Sitting(assignment_id=self.exam_id, student_id=student_id, **times)
            for student_id in self.exam.problem_sets.values_list("student", flat=True)
        )
        start_grading()

    def correct_keys(self):
        expect("problems graded", Attempt.objects.exclude(points=None).count(), self.attempts)
        verdicts = dict(StepMark.objects.values_list("verdict").annotate(Count("pk")))
        expect("steps left to staff", verdicts.get("pending", 0), 0)
        print(", ".join(f"{count:,} {verdict}" for verdict, count in verdicts.items()), flush=True)
        for item in self.exam.items.all():
            corrected(item.version)

    def regrade(self):
        """All five problems get a new key, which changes a mark in nearly every script."""
        by = User.objects.get(pk=self.instructor_id)
        for item in self.exam.items.all():
            apply(
                item,
                Change(item.version.problem.versions.get(number=2)),
                by,
                "A factor was left out.",
            )
        run_jobs()

    def check_regrades(self):
        regraded = Attempt.objects.filter(version__number=2, awaits_regrade=None)
        expect("problems regraded", regraded.count(), self.attempts)
        print(f"{RegradeResult.objects.count():,} of them changed by the regrade", flush=True)


def corrected(version):
    """Its last calculated figure is a tenth greater."""
    document = YAML(typ="safe").load(version.source)
    last = [step for step in version.definition.asked.values() if has_tolerance(step)][-1]
    step = document["steps"][last.name]
    step["formula"] = f"1.1 * ({step['formula']})"
    return stored(json.dumps(document))


def expect(what, found, wanted):
    if found != wanted:
        sys.exit(f"There are {found:,} {what}, and there should be {wanted:,}.")
