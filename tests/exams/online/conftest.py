from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models.sittings import GRACE
from exams.grading import grade_finished
from grading.problem_sets import problem_set_for
from tests import factories
from tests.factories import change, sitting_of, stored
from tests.samples import QUIZ

SECOND = timedelta(seconds=1)


@pytest.fixture
def exam(course, winch):
    return factories.exam(course, winch, stored(QUIZ))


@pytest.fixture
def sitter(exam, student, client_of):
    return Sitter(client_of(student), sitting_of(exam, student))


class Sitter:
    """A student in the middle of an exam."""

    def __init__(self, client, sitting):
        self.client, self.sitting, self.exam = client, sitting, sitting.assignment
        attempts = problem_set_for(self.exam, sitting.student).attempts
        self.attempts = list(attempts.order_by("item__position"))
        self.url = f"/api/v1/sittings/{sitting.pk}/"

    def answers(self, texts, problem=1, **extra):
        attempt = self.attempts[problem - 1].pk
        return [{"attempt": attempt, "step": k, "text": v, **extra} for k, v in texts.items()]

    def post(self, route, **sent):
        return self.client.post(f"{self.url}{route}/", sent, "application/json")

    def save(self, texts, problem=1, **extra):
        return self.post("answers", answers=self.answers(texts, problem, **extra))

    def submit(self, texts=None, **extra):
        return self.post("submit", answers=self.answers(texts or {}, **extra))

    def poll(self, **query):
        return self.client.get(f"{self.url}answers/", query).json()

    def page(self):
        return self.client.get(self.exam.get_absolute_url())

    def stored(self, problem=1):
        return dict(self.attempts[problem - 1].drafts.values_list("step", "text"))

    def graded(self, problem=1):
        grade_finished(self.exam)
        attempt = self.attempts[problem - 1]
        attempt.refresh_from_db()
        return dict(attempt.marking.steps.exclude(typed="").values_list("step", "typed"))

    def end(self, seconds_ago=GRACE.seconds + 1):
        change(self.sitting, ends_at=timezone.now() - seconds_ago * SECOND)

    def reopen(self):
        change(
            self.sitting, ends_at=timezone.now() + 600 * SECOND, submitted_at=None, graded_at=None
        )


def ago(seconds):
    return (timezone.now() - seconds * SECOND).isoformat()


def queries_of(request):
    with CaptureQueriesContext(connection) as made:
        request()
    return [one["sql"] for one in made if "SAVEPOINT" not in one["sql"]]


def boxes_in(reply):
    return {one["step"]: one["box"] for one in reply["boxes"]}
