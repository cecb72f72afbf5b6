"""Adding time and reopening."""

import re
from itertools import count

import pytest
from django.utils import timezone

from exams.grading import grade_finished
from tests.exams.running.conftest import allowed
from tests.factories import MINUTE, attempt_of, change, person, refusal
from tests.people import api_of
from tests.samples import WINCH_ANSWERS


@pytest.fixture
def give(staff, exam):
    keys = count()

    def send(student, minutes, act="time", key=None, **sent):
        path = f"/api/v1/exams/{exam.pk}/{f'hall/{student.pk}/' if student else ''}{act}/"
        headers = {"Idempotency-Key": str(next(keys)) if key is None else key}
        return staff.post(path, {"minutes": minutes, **sent}, "application/json", headers=headers)

    return send


def save(sitting, step):
    attempt = attempt_of(sitting.assignment, sitting.student)
    answers = [{"attempt": attempt.pk, "step": step, "text": WINCH_ANSWERS[step]}]
    return api_of(sitting.student)("post", f"sittings/{sitting.pk}/answers/", answers=answers)


def test_time_for_all_resumes_only_those_whose_new_end_is_to_come(course, exam, began, give):
    now = timezone.now()
    sittings = [
        began(person("sitting", course), 10),
        began(person("just-ran-out", course), 65, graded_at=now),
        began(person("long-gone", course), 100, graded_at=now),
        began(person("submitted", course), 10, submitted_at=now, graded_at=now),
    ]
    assert give(None, 10).json()["what"] == "Added 10 minutes for everyone"
    assert [allowed(one) for one in sittings] == [70] * 4
    assert [one.takes_answers for one in sittings] == [True, True, False, False]
    assert [one.graded_at for one in sittings] == [None, None, now, now]


def test_time_given_before_the_start_is_there_at_the_start(course, exam, student, give):
    give(student, 15)
    give(None, 5)
    for one in (student, person("other", course)):
        api_of(one)("post", f"exams/{exam.pk}/start/")
    assert [allowed(one) for one in exam.sittings.order_by("student")] == [80, 65]


def test_a_repeat_adds_nothing_and_is_on_record_once(api, exam, student, began, give):
    sitting = began(student, 10)
    assert give(student, 5, key="a").json() == give(student, 5, key="a").json()
    assert refusal(give(student, 6, key="a")) == (409, "key_used")
    for unsound in ("", "a b", "a" * 65):
        assert refusal(give(student, 5, key=unsound)) == (400, "invalid")
    bare = api("post", f"exams/{exam.pk}/time/", minutes=5, key="b")
    assert list(bare.json()["error"]["details"]) == ["Idempotency-Key"]
    assert allowed(sitting) == 65
    [act] = api("get", f"exams/{exam.pk}/record/").json()["results"]
    assert (act["by"], act["student"], act["minutes"]) == ("instructor", student.pk, 5)


def test_a_double_click_adds_once_and_a_fresh_page_adds_again(staff, exam, student, began):
    sitting = began(student, 10)
    for total in (65, 70):
        key = re.search(r'name="key" value="(.+?)"', staff.get(f"/exams/{exam.pk}/").text)[1]
        for _ in range(2):
            staff.post(f"/exams/{exam.pk}/time/", {"minutes": 5, "key": key})
        assert allowed(sitting) == total


def test_time_that_would_help_nobody_is_refused(course, exam, student, began, give, close_window):
    sitting, absent = began(student, 100), person("absent", course)
    assert "Reopen their attempt" in give(student, 10).text
    close_window(30)
    assert "Give them a make-up" in give(absent, 10).text
    assert refusal(give(None, 10)) == (409, "over")
    change(sitting, submitted_at=timezone.now())
    assert "has submitted" in give(student, 100).text
    exam.refresh_from_db()
    assert (allowed(sitting), exam.added_minutes, exam.acts.count()) == (60, 0, 0)


def test_the_limits_on_added_time(exam, give):
    assert [give(None, minutes).status_code for minutes in (0, -5, 1441)] == [400] * 3
    change(exam, added_minutes=10_000)
    assert refusal(give(None, 81)) == (409, "too_much_time")
    change(exam, published_at=None)
    assert refusal(give(None, 1)) == (409, "not_published")


def test_a_reopened_attempt_takes_answers_after_the_window_and_is_graded_again(
    exam, student, began, give, close_window
):
    sitting = began(student, 110, {"m_min": WINCH_ANSWERS["m_min"]})
    close_window(30)
    grade_finished(exam)
    before = exam.problem_sets.get(student=student).points
    assert refusal(save(sitting, "m")) == (409, "too_late")

    give(student, 10, "reopen")
    give(student, 5)
    give(None, 2)
    sitting.refresh_from_db()
    assert (sitting.ends_at - timezone.now()) / MINUTE == pytest.approx(17, abs=0.5)
    assert save(sitting, "m").status_code == 200
    api_of(student)("post", f"sittings/{sitting.pk}/submit/")
    grade_finished(exam)
    assert exam.problem_sets.get(student=student).points > before > 0


def test_reopening_gives_back_the_time_left_and_a_repeat_does_not_reopen_again(
    student, began, give
):
    sitting = began(student, 10, submitted_at=timezone.now())
    give(student, 5, "reopen", key="a")
    assert (allowed(sitting), sitting.takes_answers) == (60, True)
    change(sitting, submitted_at=timezone.now())
    give(student, 5, "reopen", key="a")
    sitting.refresh_from_db()
    assert sitting.is_finished


def test_only_a_finished_attempt_is_reopened(student, course, began, give):
    began(student, 10)
    assert "Add time instead" in give(student, 5, "reopen").text
    assert "has not started" in give(person("absent", course), 5, "reopen").text


def test_going_back_in_after_a_release_needs_confirming(api, staff, exam, student, began, give):
    sitting = began(student, 65)
    for what in ("marks", "solutions"):
        api("put", f"exams/{exam.pk}/release/{what}/")
    assert refusal(give(None, 10)) == refusal(give(student, 10)) == (409, "marks_seen")
    api("delete", f"exams/{exam.pk}/release/marks/")
    assert refusal(give(None, 10)) == refusal(give(student, 10)) == (409, "marks_seen")

    path, sent = f"/exams/{exam.pk}/hall/{student.pk}/", {"reopen": "", "minutes": 5, "key": "a"}
    assert "may have seen the marks and solutions" in staff.post(path, sent).text
    assert allowed(sitting) == 60
    staff.post(path, sent | {"confirm": "on"})
    assert allowed(sitting) == pytest.approx(70, abs=0.5)
    assert exam.acts.first().what.endswith("after the marks and solutions had been released")


def test_someone_reopened_after_reading_the_solution_answers_without_it(
    api, exam, student, began, give
):
    sitting, own = began(student, 65), api_of(student)
    path = f"attempts/{attempt_of(exam, student).pk}/"
    for what in ("marks", "solutions"):
        api("put", f"exams/{exam.pk}/release/{what}/")
    assert own("get", path).json()["solution"]

    give(student, 5, "reopen", confirm=True)
    assert not own("get", path).json()["solution"]
    assert save(sitting, "m_min").status_code == 200
    own("post", f"sittings/{sitting.pk}/submit/")
    grade_finished(exam)
    assert exam.problem_sets.get().points > 0
