from dataclasses import replace

import pytest

from courses.models import Role
from grading.answering import standing_answers
from grading.marking import Policy
from grading.marking.questions import mark_by_rubric
from grading.marking.tries import after_check
from grading.models import Attempt, Marking
from grading.practice import start_practice
from tests.factories import DAY, Api, change, homework, pass_due_date, refusal, stored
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
    staff.mark("why", TEXT, [1, 2], replaces=staff.steps()["why"]["mark_version"])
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


def test_a_mark_replaces_only_the_one_that_its_marker_saw(api, staff):
    api.check({"why": TEXT})
    staff.mark("why", TEXT, [1], comment="First.")
    assert staff.mark("why", TEXT, [1], comment="First.").status_code == 200
    assert refusal(staff.mark("why", TEXT, [2])) == (409, "already_marked")
    seen = staff.steps()["why"]["mark_version"]
    api.check({"D": "100"})  # Work on another step is no clash.
    assert staff.mark("why", TEXT, [1], comment="Second.", replaces=seen).status_code == 200
    assert refusal(staff.mark("why", TEXT, [], replaces=seen)) == (409, "already_marked")
    step = api.steps()["why"]
    assert (step["points"], step["feedback"], step["mark_version"]) == (3, "Second.", "")


def is_flagged(staff, attempt):
    return "text not handed in" in staff.client.get(attempt.assignment.get_absolute_url()).text


def replayed(attempt):
    """From the submissions, and the criteria and comment of each marking by a person."""
    problem, answers = attempt.variant.problem, {}
    for submission in attempt.submissions.order_by("number"):
        answers = after_check(
            problem, attempt.variant.givens, answers, submission.answers, Policy()
        )
        for marking in submission.markings.exclude(marked_by=None).order_by("pk"):
            row, answer = marking.steps.get(step="why"), answers["why"]
            mark = mark_by_rubric(
                problem.asked["why"], answer.typed, row.criteria_met, row.feedback
            )
            answers["why"] = replace(answer, mark=mark, criteria_met=tuple(row.criteria_met))
    return answers


@pytest.mark.parametrize("closed_by", ["due date", "solution"])
@pytest.mark.parametrize(("checked", "points"), [({}, 3), ({"D": "100"}, 4)])
def test_text_never_handed_in_is_flagged_and_marked_once_it_is_final(
    api, staff, attempt, assignment, instructor, closed_by, checked, points
):
    api.check(checked)
    api.type("why", TEXT)
    api.type("curve", "Involute")
    assert not is_flagged(staff, attempt)
    if closed_by == "solution":
        change(assignment, solution_release="after_finish")
        api.open_solution(leave_unchecked=True)
    else:
        pass_due_date(assignment)
    assert is_flagged(staff, attempt)
    assert refusal(staff.mark("why", "Not the student’s.", [1])) == (409, "out_of_date")
    staff.mark("why", TEXT, [1])
    assert standing(api) == ("partial", points, 0)
    assert not is_flagged(staff, attempt)
    attempt = Attempt.objects.get(pk=attempt.pk)
    submission = attempt.marking.submission
    assert (submission.answers, submission.handed_in_by) == ({"why": TEXT}, instructor)
    assert replayed(attempt) == standing_answers(attempt)


@pytest.mark.parametrize("days", [-1, 1])
def test_saved_text_is_not_marked_while_the_student_may_yet_hand_in(api, staff, assignment, days):
    api.type("why", TEXT)
    now = assignment.due_at - 3 * DAY
    change(assignment, opens_at=now + days * DAY)
    assert refusal(staff.mark("why", TEXT, [1])) == (409, "not_markable")


def test_nothing_is_flagged_without_writing_to_take_in(api, staff, attempt, assignment):
    api.type("D", "100")
    api.check({"why": f" {TEXT}\n"})
    pass_due_date(assignment)
    assert not is_flagged(staff, attempt)


def test_the_marker_chooses_among_the_texts_and_can_go_back(api, staff, attempt, assignment):
    seen = api.check({"why": TEXT}).json()["steps"][-1]["box"]["version"]
    api.type("why", "From the laptop.", edited_from=seen)
    api.type("why", "From the phone.", edited_from=seen)
    pass_due_date(assignment)
    assert is_flagged(staff, attempt)
    texts = [one["text"] for one in staff.steps()["why"]["markable_texts"]]
    assert texts == [TEXT, "From the phone.", "From the laptop."]
    for text in reversed(texts):
        staff.mark("why", text, [2], replaces=staff.steps()["why"]["mark_version"])
        assert api.steps()["why"]["answer"] == text
    attempt = Attempt.objects.get(pk=attempt.pk)
    assert replayed(attempt) == standing_answers(attempt)


def test_saved_text_that_is_too_long_is_marked_as_far_as_the_limit(api, staff, assignment):
    api.type("why", "x" * 10_000 + "y")
    pass_due_date(assignment)
    staff.mark("why", "x" * 10_000, [1])
    step = api.steps()["why"]
    assert (step["points"], step["box"]["text"]) == (3, "x" * 10_000 + "y")
