"""A save that meets the end of its sitting is either graded or refused."""

import time
from datetime import timedelta
from threading import Event

import pytest

from exams.grading import grade_finished
from exams.models import LateText
from exams.online import saving
from tests.exams.online.conftest import Sitter, ago
from tests.samples import WINCH_ANSWERS
from tests.together import at_once

pytestmark = pytest.mark.django_db(transaction=True)


def test_saves_that_race_the_submission_and_the_grader(sitter, student, client_of):
    tabs = {step: Sitter(client_of(student), sitter.sitting) for step in WINCH_ANSWERS}
    twin = Sitter(client_of(student), sitter.sitting)
    for turn in map(str, range(1, 7)):
        sitter.reopen()
        saves = [lambda s=step, t=turn: tabs[s].save({s: t}).status_code for step in tabs]
        first, second, *statuses = at_once(
            lambda: (sitter.submit().json(), grade_finished(sitter.exam))[0],
            lambda: twin.submit().json(),
            *saves,
        )
        assert first["submitted_at"] == second["submitted_at"] is not None
        graded, late = sitter.graded(), LateText.objects.filter(text=turn)
        for step, status in zip(tabs, statuses, strict=True):
            fate = (status, graded.get(step) == turn, late.filter(step=step).exists())
            assert fate in [(200, True, False), (409, False, True)]


def test_the_grader_waits_for_a_save_that_came_in_time(sitter, monkeypatch):
    is_writing, is_grading, write = Event(), Event(), saving.write_drafts

    def write_slowly(drafts):
        is_writing.set()
        is_grading.wait(10)
        time.sleep(0.5)
        write(drafts)

    def grade_once_the_grace_is_over():
        is_writing.wait(10)
        monkeypatch.setattr("courses.models.sittings.GRACE", timedelta(0))
        is_grading.set()
        grade_finished(sitter.exam)

    sitter.end(seconds_ago=1)
    monkeypatch.setattr(saving, "write_drafts", write_slowly)
    reply, _ = at_once(lambda: sitter.save({"W": "1"}), grade_once_the_grace_is_over)
    sitter.sitting.refresh_from_db()
    assert (reply.status_code, bool(sitter.sitting.graded_at)) == (200, True)
    assert sitter.graded() == {"W": "1"}


def test_of_many_saves_to_a_new_box_the_last_typed_stays(sitter, student, client_of):
    tabs = [(Sitter(client_of(student), sitter.sitting), str(n), ago(10 - n)) for n in range(6)]
    at_once(*[lambda one=one: one[0].save({"W": one[1]}, typed_at=one[2]) for one in tabs])
    assert sitter.stored() == {"W": "5"}
