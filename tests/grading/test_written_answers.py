import pytest

from courses.models import Role
from grading.models import Marking
from grading.practice import start_practice
from tests.factories import Api, change, homework, pass_due_date, refusal, stored
from tests.samples import QUIZ

TEXT = "No undercutting.\n<b>Eighteen</b> would do."


@pytest.fixture
def assignment(course):
    return homework(course, stored(QUIZ), tries=1)


@pytest.fixture
def staff(client_of, instructor, attempt):
    return Api(client_of(instructor), attempt)


def standing(api):
    sheet = api.read()
    return sheet["steps"][-1]["verdict"], sheet["points"], sheet["points_pending"]


@pytest.mark.parametrize(
    ("met", "verdict", "points"), [([], "wrong", 0), ([1, 1], "partial", 3), ([2, 1], "correct", 4)]
)
def test_the_ticked_criteria_give_the_mark(api, staff, met, verdict, points):
    api.check({"why": TEXT})
    assert standing(api) == ("pending", 0, 4)
    staff.mark("why", TEXT, met)
    assert standing(api) == (verdict, points, 0)


def test_every_score_says_that_marking_is_awaited(api, staff, attempt):
    api.check({"D": "100", "why": TEXT})
    course, assignment = f"/courses/{attempt.course_id}/", attempt.assignment.get_absolute_url()
    pages = [(api, url, "4 points awaiting marking") for url in (course, assignment)]
    pages += [(api, attempt.get_absolute_url(), "4 points awaiting marking")]
    pages += [(staff, url, "4 points to mark") for url in (f"{course}gradebook/", assignment)]
    pages += [(api, f"/api/v1{assignment}problem-set/", '"points_pending":4')]
    assert all(told in who.client.get(url).text for who, url, told in pages)
    staff.mark("why", TEXT, [])
    assert not any(told in who.client.get(url).text for who, url, told in pages)


def test_a_mark_stands_until_the_text_changes_and_stays_on_record(api, staff, attempt, instructor):
    api.check({"why": TEXT})
    staff.mark("why", TEXT, [2], comment="Why *eighteen*?")
    api.client.post(
        attempt.get_absolute_url(),
        {"check": "*", "answer-D": "100", "answer-why": TEXT.replace("\n", "\r\n") + " "},
    )
    assert standing(api) == ("partial", 2, 0)
    assert [one["is_met"] for one in staff.steps()["why"]["rubric"]] == [False, True]
    assert api.steps()["why"]["feedback"] == "Why *eighteen*?"
    api.check({"why": "Second thoughts."})
    assert standing(api) == ("pending", 1, 4)
    assert [one["is_met"] for one in staff.steps()["why"]["rubric"]] == [None, None]
    assert list(Marking.objects.order_by("pk").values_list("points", "marked_by")) == [
        *((0, None), (1, instructor.pk), (2, None), (1, None))
    ]


def test_a_stale_form_marks_nothing_and_keeps_the_comment(api, staff, attempt):
    api.check({"why": TEXT})
    api.check({"why": "Second thoughts."})
    assert refusal(staff.mark("why", TEXT, [1])) == (409, "out_of_date")
    sent = {"answer": TEXT, "criteria_met": [1], "comment": "Well put"}
    page = staff.client.post(f"{attempt.get_absolute_url()}marks/why/", sent)
    assert page.status_code == 409
    assert "Well put" in page.text
    assert "Second thoughts." in page.text
    assert standing(api) == ("pending", 0, 4)


def test_what_cannot_be_marked(api, staff, student):
    api.type("why", TEXT)
    assert refusal(staff.mark("why", TEXT, [1])) == (409, "not_markable")
    api.check({"why": TEXT, "D": "1"})
    assert refusal(staff.mark("why", TEXT, [3])) == (409, "not_markable")
    assert refusal(staff.mark("why", TEXT, [1], comment="x" * 5001)) == (409, "not_markable")
    assert refusal(staff.mark("D", "1", [1])) == (404, "not_found")
    change(student.memberships.get(), role=Role.ASSISTANT)
    assert refusal(api.mark("why", TEXT, [1])) == (403, "permission_denied")
    assert standing(api) == ("pending", 0, 4)


def test_a_mark_is_held_back_with_the_others(api, staff, assignment):
    change(assignment, feedback_release="after_due")
    unmarked = api.check({"why": TEXT}).json()
    staff.mark("why", TEXT, [1], comment="Good.")
    assert api.read() == unmarked
    pass_due_date(assignment)
    staff.mark("why", TEXT, [1, 2])
    assert standing(api) == ("correct", 4, 0)


def test_answers_and_comments_stay_text(api, staff, attempt):
    api.check({"why": f"</textarea>{TEXT}"})
    staff.mark("why", f"</textarea>{TEXT}", [], comment="<i>No</i> *stars* {{ T }}")
    for who in (api, staff):
        page = who.client.get(attempt.get_absolute_url()).text
        assert "<b>Eighteen" not in page
        assert "&lt;/textarea&gt;No undercutting" in page
        assert "&lt;i&gt;No&lt;/i&gt; *stars* {{ T }}" in page


def test_long_text_is_never_cut(api):
    assert api.check({"why": "é" * 10_000}).json()["steps"][-1]["answer"] == "é" * 10_000
    box = api.type("why", "x" * 50_000).json()
    assert box["unreadable"] == "It has 50,000 characters, and the limit is 10,000."
    assert refusal(api.type("why", "y" * 50_001)) == (409, "too_long")
    assert api.steps()["why"]["box"]["text"] == "x" * 50_000


def test_in_practice_the_rubric_comes_with_the_solution(student, client_of):
    attempt = start_practice(student.memberships.get(), "spur-gears/explain-pitting")
    api = Api(client_of(student), attempt)
    api.check({"cause": "Fatigue."})
    page = api.client.get(attempt.get_absolute_url()).text
    assert "Nobody marks practice" in page
    assert "waiting marking" not in page
    assert api.steps()["cause"]["rubric"] is None
    api.open_solution()
    assert [one["points"] for one in api.steps()["cause"]["rubric"]] == [2, 1, 1, 1]
