import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.assignments.extensions import grant
from exams.grading import grade_finished
from tests.factories import DAY, attempt_of, change, person, refusal
from tests.people import api_of


@pytest.fixture
def hall(api, exam):
    def seats(**asked):
        found = api("get", f"exams/{exam.pk}/hall/", **asked).json()["results"]
        return {seat["username"]: seat for seat in found}

    return seats


def test_each_student_is_shown_as_they_stand(course, exam, began, hall, close_window):
    person("waiting", course)
    began(person("writing", course), 20, {"m": "8", "D": " ", "v": ""})
    began(person("done", course), 20, submitted_at=timezone.now())
    grade_finished(exam)
    began(person("slow", course), 61)

    seats = hall()
    assert {name: (seat["status"], bool(seat["graded_at"])) for name, seat in seats.items()} == {
        "done": ("submitted", True),
        "slow": ("ran_out", False),
        "waiting": ("not_started", False),
        "writing": ("sitting", False),
    }
    assert (seats["writing"]["answered"], seats["writing"]["boxes"]) == (1, 6)
    assert seats["writing"]["seconds_left"] == pytest.approx(2400, abs=30)
    close_window(1)
    assert list(hall(status="absent")) == ["waiting"]


def test_search_and_filters_combine(api, staff, course, exam, began, hall):
    section = course.sections.create(name="A")
    for name in ("asha", "ashok", "jan"):
        began(student := person(name, course), 5)
    change(student.memberships.get(), section=section)
    person("ashwin", course)
    assert list(hall(q="ASH", status="sitting")) == ["asha", "ashok"]
    assert list(hall(section=section.pk)) == ["jan"]
    assert refusal(api("get", f"exams/{exam.pk}/hall/", status="asleep")) == (400, "invalid")
    assert "Nobody matches" in staff.get(f"/exams/{exam.pk}/", {"q": "zed", "page": "x"}).text


def test_answers_that_came_too_late_are_shown(staff, course, exam, student, began, hall):
    sitting = began(student, 65)
    began(person("prompt", course), 65)
    answers = [{"attempt": attempt_of(exam, student).pk, "step": "m", "text": "<b>8.5</b>"}]
    api_of(student)("post", f"sittings/{sitting.pk}/answers/", answers=answers)
    assert {name: seat["late"] for name, seat in hall(status="late").items()} == {"student": 1}
    assert "1 came too late" in staff.get(f"/exams/{exam.pk}/hall/").text
    assert "&lt;b&gt;8.5" in staff.get(f"/exams/{exam.pk}/hall/{student.pk}/").text


@pytest.mark.parametrize("path", ["/exams/{}/", "/exams/{}/hall/", "/api/v1/exams/{}/hall/"])
def test_a_larger_class_takes_no_more_queries(staff, course, exam, began, path):
    counts = []
    for names in ("a", "bcdef"):
        for name in names:
            began(student := person(name, course), 5, {"m": "8"})
            change(student.memberships.get(), section=course.sections.create(name=name))
            for whom in (student, course.sections.get(name=name)):
                grant(exam, whom, exam.due_at + DAY, by=student)
        staff.get(path.format(exam.pk))
        with CaptureQueriesContext(connection) as queries:
            assert staff.get(path.format(exam.pk)).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
