"""The class before it sits the exam, and what the database holds afterwards."""

import time
from collections import defaultdict

from django.contrib.auth.hashers import make_password

from accounts.models import User
from benchmarks.database import run_jobs
from benchmarks.exam_class import ExamClass
from courses.models import Assignment, Sitting
from grading.models import Attempt, Draft, Submission
from pitchline.site.demo.students import Student, luck_of

PASSWORD, ACCESS_CODE = "forty teeth on the pinion", "mesh"


class Records:
    def __init__(self, students):
        made = ExamClass(students)
        made.publish()
        run_jobs()
        Assignment.objects.update(access_code=ACCESS_CODE)
        User.objects.update(password=make_password(PASSWORD))
        self.exam, self.instructor = made.exam, User.objects.get(pk=made.instructor_id).username
        self.scripts = defaultdict(list)
        """By username, the answers that each student will type. They round, skip and slip."""
        attempts = Attempt.objects.prefetch_related("student", "item__version", "item__assignment")
        for attempt in attempts.order_by("pk").iterator(500):
            name, variant = attempt.student.username, attempt.variant
            checks = Student.called(name).checks(
                variant.problem, variant.givens, luck_of(attempt.pk)
            )
            self.scripts[name] += [(attempt.pk, *answer) for answer in next(checks).items()]

    def wait_for_grading(self, most_seconds):
        """Returns the seconds that it took."""
        started = time.monotonic()
        waiting = Sitting.objects.filter(graded_at=None).exclude(submitted_at=None)
        while waiting.exists() and time.monotonic() < started + most_seconds:
            time.sleep(0.5)
        return time.monotonic() - started

    def stored(self, acknowledged):
        """How many of these texts, by attempt and step, are in their boxes."""
        drafts = Draft.objects.values_list("attempt", "step", "text")
        return sum(acknowledged.get((attempt, step)) == text for attempt, step, text in drafts)

    def graded(self, acknowledged):
        """How many students had each problem graded once, on just these texts."""
        marked = defaultdict(list)
        for attempt, answers in Submission.objects.values_list("attempt", "answers"):
            marked[attempt].append({step: text for step, text in answers.items() if text})
        wanted = defaultdict(dict)
        for (attempt, step), text in acknowledged.items():
            wanted[attempt][step] = text
        graded = set(Sitting.objects.exclude(graded_at=None).values_list("student", flat=True))
        for attempt, student, points in Attempt.objects.values_list("pk", "student", "points"):
            if points is None or marked[attempt] != [wanted[attempt]]:
                graded.discard(student)
        return len(graded)
