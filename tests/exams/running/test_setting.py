"""Making and changing an exam, by form and by API."""

import json
import re
from datetime import UTC, datetime

import pytest

from courses.assignments.schedule import schedule_for
from courses.models import Assignment
from tests.factories import MINUTE, change, refusal
from tests.manual import page
from tests.people import api_of

TIMES = {"opens_at": "2040-03-01T09:00", "due_at": "2040-03-01T11:00", "duration_minutes": 90}
HOMEWORK_ONLY = {
    "tries": 2,
    "retries": 1,
    "try_penalty_percent": 10,
    "late_until": "2040-03-02T09:00",
    "late_penalty_percent": 10,
    "feedback_release": "at_once",
    "solution_release": "after_finish",
}


@pytest.fixture
def by_form(staff, course, winch):
    usual = {"title": "Test", "kind": "online_exam", "carried_percent": 100, "problems": winch.pk}
    return lambda **sent: staff.post(f"/courses/{course.pk}/exams/new/", usual | TIMES | sent)


@pytest.fixture
def by_api(api, course, winch):
    usual = {"title": "Test", "kind": "online_exam", "problems": [{"versions": [winch.pk]}]}
    return lambda **sent: api("post", f"courses/{course.pk}/assignments/", **usual | TIMES | sent)


def test_the_form_makes_a_draft_and_passes_over_homeworks_settings(by_form, staff):
    reply = by_form(access_code=" pinion ", **HOMEWORK_ONLY)
    made = Assignment.objects.get()
    assert reply.url == f"/exams/{made.pk}/" == staff.get(f"/assignments/{made.pk}/").url
    assert (made.state, made.duration_minutes, made.access_code) == ("draft", 90, "pinion")
    assert made.opens_at == datetime(2040, 3, 1, 3, 30, tzinfo=UTC)
    assert (made.retries, made.try_penalty_percent, made.late_until) == (0, 0, None)
    assert "Thu 1 Mar 2040, 09:30 IST" in staff.get(reply.url).text, "The last full start"


def test_the_guides_exam_can_be_set(api, course):
    sent = json.loads(re.search(r"```json\n(.*?)```", page("exams.md"), re.DOTALL)[1])
    offered = api("get", f"courses/{course.pk}/problems-to-set/").json()["results"]
    for part in sent["problems"]:
        part["versions"] = [offered[number]["version"] for number in part["versions"]]
    made = api("post", f"courses/{course.pk}/assignments/", **sent).json()
    assert (made["kind"], made["out_of"]) == ("online_exam", 30)
    assert made.keys().isdisjoint(HOMEWORK_ONLY)


@pytest.mark.parametrize("name", HOMEWORK_ONLY)
def test_the_api_refuses_homeworks_settings(by_api, api, exam, name):
    sent = {name: HOMEWORK_ONLY[name]}
    for reply in (by_api(**sent), api("patch", f"assignments/{exam.pk}/", **sent)):
        assert list(reply.json()["error"]["details"]) == [name]


def test_homework_has_no_exam_settings_and_paper_has_no_code(by_api, by_form):
    assert "Homework does not have" in by_api(kind="homework").text
    assert "no access code" in by_api(kind="paper_exam", access_code="pinion").text
    assert "kind" in by_form(kind="homework").context["form"].errors
    by_form(kind="paper_exam", access_code="typed before its box was hidden")
    assert Assignment.objects.get().access_code == ""


@pytest.mark.parametrize(
    ("sent", "told"),
    [
        ({"duration_minutes": 121}, "only 120 minutes long"),
        ({"duration_minutes": 0}, "greater than or equal to 1"),
        ({"due_at": "2040-03-01T08:00"}, "must close after it opens"),
        ({"opens_at": "0001-01-01T00:00"}, "from 2000 to 2200"),
        (
            {"opens_at": "2040-03-25T02:30"},
            "02:30 does not exist on 25 March 2040 in Europe/Berlin",
        ),
        ({"due_at": "2040-10-28T02:30"}, "02:30 happens twice on 28 October 2040"),
        # Two hours on the clock, but the clocks go forward in between.
        ({"opens_at": "2040-03-25T01:30", "due_at": "2040-03-25T03:30"}, "only 60 minutes long"),
    ],
)
def test_times_that_cannot_work_are_refused(course, by_form, by_api, sent, told):
    change(course, time_zone="Europe/Berlin")
    assert told in by_form(**sent).text
    assert told in by_api(**sent).text
    assert not Assignment.objects.exists()


def test_an_exam_needs_a_duration(by_form, by_api):
    assert "duration_minutes" in by_form(duration_minutes="").context["form"].errors
    assert "how many minutes" in by_api(duration_minutes=None).text


def test_minutes_are_real_on_the_night_the_clocks_go_back(course, by_api, staff, student):
    change(course, time_zone="Europe/Berlin")
    window = {"opens_at": "2040-10-28T02:10+02:00", "due_at": "2040-10-28T02:40+01:00"}
    made = Assignment.objects.get(pk=by_api(**window, duration_minutes=60).json()["id"])
    start = datetime(2040, 10, 28, 2, 20, tzinfo=course.zone)
    assert schedule_for(made, student.pk).end_for(start) == datetime(
        2040, 10, 28, 1, 20, tzinfo=UTC
    )
    shown = staff.get(made.get_absolute_url()).text
    assert re.findall(r"02:\d\d \w+", shown) == ["02:10 CEST", "02:40 CET", "02:40 CEST"]

    form = staff.get(f"/assignments/{made.pk}/edit/").text
    left_alone = dict(re.findall(r'name="(\w+_at)" value="(.*?)"', form))
    sent = {"title": "New", "kind": made.kind, "carried_percent": 100, "duration_minutes": 60}
    sent["problems"] = made.items.get().version_id
    staff.post(f"/assignments/{made.pk}/edit/", sent | left_alone)
    made.refresh_from_db()
    assert (made.title, made.due_at - made.opens_at) == ("New", 90 * MINUTE)


def test_only_a_draft_changes_its_kind(api, by_api, exam, assignment, staff):
    draft = by_api(access_code="pinion").json()["id"]
    assert api("patch", f"assignments/{draft}/", kind="homework").json()["tries"] == 3
    assert Assignment.objects.filter(pk=draft, access_code="", duration_minutes=None).exists()

    for one, kind in ((exam, "homework"), (exam, "paper_exam"), (assignment, "online_exam")):
        assert "Publishing has fixed" in api("patch", f"assignments/{one.pk}/", kind=kind).text
    staff.post(f"/assignments/{exam.pk}/edit/", {"title": "New", "kind": "paper_exam", **TIMES})
    exam.refresh_from_db()
    assert (exam.title, exam.kind) == ("New", "online_exam")


def test_what_staff_read_can_be_sent_back_without_adding_time_again(api, exam):
    change(exam, added_minutes=10)
    due_at, path = exam.due_at, f"assignments/{exam.pk}/"
    assert api("patch", path, **api("get", path).json()).status_code == 200
    exam.refresh_from_db()
    assert (exam.due_at, exam.acts.count()) == (due_at, 0)


def test_a_student_gets_no_code_and_no_problems(exam, student, winch):
    change(exam, access_code="pinion")
    own = api_of(student)
    listed = own("get", f"courses/{exam.course_id}/assignments/")
    assert listed.json()["results"][0].keys().isdisjoint({"access_code", "problems"})
    assert "pinion" not in listed.text
    assert winch.title not in listed.text
    assert refusal(own("get", f"assignments/{exam.pk}/")) == (403, "permission_denied")


@pytest.mark.parametrize("sent", [{"late_until": "2041-01-01T00:00"}, {"holds_release": False}])
def test_a_make_up_has_none_of_homeworks_settings(api, exam, student, sent):
    path = f"assignments/{exam.pk}/extensions/"
    reply = api("post", path, student=student.pk, due_at="2040-01-01T00:00", **sent)
    assert reply.json()["error"]["details"].keys() == sent.keys()
