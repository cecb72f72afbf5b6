"""A published problem that proves too costly for some seed or answers."""

import pytest
from django.urls import reverse

from courses.errors import Refused
from grading.drawing import fresh_attempt
from solver import backstop
from tests.factories import Api, refusal
from tests.samples import WINCH_ANSWERS


@pytest.fixture
def endless(monkeypatch):
    def spin(*_):
        while True:
            pass

    def at(name):
        monkeypatch.setattr(backstop, "MOST_SECONDS", 0.05)
        monkeypatch.setattr(name, spin)

    return at


def test_a_check_that_is_stopped_keeps_marks_tries_and_text(
    attempt, student, client_of, endless, monkeypatch
):
    client = client_of(student)
    api = Api(client, attempt)
    api.check({"m_min": WINCH_ANSWERS["m_min"]})
    endless("grading.marking.graph.best_marker")

    assert refusal(api.check({"m": "8"})) == (409, "too_costly")
    reply = client.post(attempt.get_absolute_url(), {"answer-m": "8.000", "check": "m"})
    assert reply.status_code == 409
    assert "take too long to mark" in reply.text
    assert attempt.drafts.get(step="m").text == "8.000"
    steps = api.steps()
    assert (steps["m_min"]["verdict"], steps["m"]["tries_used"]) == ("correct", 0)

    monkeypatch.undo()
    api.check({"m": "8"})
    assert api.verdicts()["m"] == "correct"


def test_a_draw_that_is_stopped_is_refused(course, student, winch, endless):
    endless("solver.variants.try_draw")
    with pytest.raises(Refused) as raised:
        fresh_attempt(course, student.pk, winch)
    assert raised.value.code == "not_drawn"


def test_a_preview_whose_draw_is_stopped_says_so(course, instructor, winch, client_of, endless):
    endless("solver.variants.try_draw")
    url = reverse("preview-problem", args=[course.pk, winch.pk, 0])
    assert "could not be drawn" in client_of(instructor).get(url, follow=True).text


def test_a_solution_that_is_stopped_leaves_the_page_whole(attempt, instructor, client_of, endless):
    endless("solver.solution.worked_solution")
    client = client_of(instructor)
    page = client.get(attempt.get_absolute_url()).text
    assert "The solution cannot be shown" in page
    assert "Pitch line velocity" in page
    assert "cannot be shown" in Api(client, attempt).read()["solution"][0]["description"]
