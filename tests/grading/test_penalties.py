"""Weights, wrong tries and late work. The winch has six steps of one point."""

import pytest
from django.db.models import F
from django.utils import timezone

from courses.assignments.extensions import grant, withdraw
from courses.assignments.saving import Part, save_published
from grading import answering
from grading.models import Draft, Override, Submission
from grading.scores import rescore
from jobs.models import Job
from jobs.running import run_job
from tests.factories import DAY, Api, attempt_of, change, homework, person, refusal, stored
from tests.samples import QUIZ, WINCH_ANSWERS, WINCH_SLIP


@pytest.fixture
def work_on(course, student, client_of):
    def api_of(version, **terms):
        attempt = attempt_of(homework(course, version, **terms), student)
        return attempt.assignment, Api(client_of(student), attempt)

    return api_of


def turn_late(assignment, percent=25):
    """All that has been done so far was done on time."""
    Submission.objects.update(created_at=F("created_at") - 2 * DAY)
    Draft.objects.update(saved_at=F("saved_at") - 2 * DAY)
    now = timezone.now()
    change(assignment, due_at=now - DAY, late_until=now + DAY, late_penalty_percent=percent)


def stored_points(assignment):
    return assignment.problem_sets.get().points


def test_a_weight_is_shared_among_the_steps_everywhere(work_on, winch, course):
    assignment, api = work_on(Part([winch], points=10))
    sheet = api.check(WINCH_ANSWERS | {"R": "1"}).json()
    assert (sheet["points"], sheet["out_of"]) == (pytest.approx(50 / 6), 10)
    assert sheet["steps"][0]["out_of"] == pytest.approx(10 / 6)
    for page in (course, assignment):
        assert "8.33 / 10" in api.client.get(page.get_absolute_url()).text
    api.check(WINCH_ANSWERS)
    assert (
        api.client.get(f"/api/v1/assignments/{assignment.pk}/problem-set/").json()["points"] == 10
    )


def test_a_rubric_is_weighed_too(work_on, instructor, client_of):
    _, api = work_on(Part([stored(QUIZ)], points=4))
    steps = client_of(instructor).get(api.url).json()["steps"]
    assert [criterion["points"] for criterion in steps[-1]["rubric"]] == [1.5, 0.5]


@pytest.mark.parametrize(
    ("percent", "typed", "points", "told"),
    [
        (20, ["160"], 1, []),
        (20, ["1", "160"], 0.8, ["20 % off for 1 wrong try."]),
        (20, ["1", "2", "160"], 0.6, ["40 % off for 2 wrong tries."]),
        (60, ["1", "2", "160"], 0, ["100 % off for 2 wrong tries."]),
        (20, ["1", "1.0", "3 kg", "160"], 0.8, ["20 % off for 1 wrong try."]),
        (20, ["1", "2"], 0, []),
        (0, ["1", "160"], 1, []),
    ],
)
def test_each_wrong_try_costs_its_share(work_on, winch, percent, typed, points, told):
    _, api = work_on(winch, try_penalty_percent=percent)
    for text in typed:
        api.check({"m": "8", "D": text})
    step = api.steps()["D"]
    assert (step["points"], step["deductions"]) == (pytest.approx(points), told)


def test_mending_a_slip_costs_that_step_alone(work_on, winch):
    _, api = work_on(winch, try_penalty_percent=20, carried_percent=50)
    api.check(WINCH_SLIP)
    assert api.steps()["W"]["deductions"] == ["Work that follows a slip earns 50 %."]
    assert api.check(WINCH_ANSWERS).json()["points"] == 5.8


def test_held_marks_hide_deductions_and_overrides(work_on, winch, student):
    assignment, api = work_on(winch, try_penalty_percent=20, feedback_release="after_due")
    api.check({"D": "1"})
    api.check({"D": "160"})
    attempt = student.attempts.get()
    Override.objects.create(problem_set=attempt.problem_set, attempt=attempt, step="v", points=1)
    rescore(attempt)
    seen = {(s["points"], s["is_overridden"], *s["deductions"]) for s in api.steps().values()}
    assert seen == {(None, False)}
    assert stored_points(assignment) == 1.8
    assert "1.8" not in api.client.get(assignment.get_absolute_url()).text


def test_only_what_is_gained_late_is_cut(work_on, winch):
    assignment, api = work_on(winch)
    api.check({"m_min": "6.79", "m": "8", "D": "160"})
    assert "The due date has passed" not in api.client.get(api.url[7:]).text
    turn_late(assignment)
    assert "with 25 % off what it gains" in api.client.get(api.url[7:]).text
    sheet = api.check(WINCH_ANSWERS).json()
    assert (sheet["is_late"], sheet["points"]) == (True, 3 + 3 * 0.75)
    assert api.client.get(api.url[7:]).text.count("25 % off what was gained after") == 3


@pytest.mark.parametrize("percent", [0, 25, 100])
def test_late_work_never_lowers_what_was_earned_on_time(work_on, winch, percent):
    assignment, api = work_on(winch, try_penalty_percent=50)
    api.check(WINCH_ANSWERS)
    turn_late(assignment, percent)
    assert api.check({"R": "1"}).json()["points"] == 6
    assert "on time earned more" in api.steps()["R"]["deductions"][0]
    assert api.check({"R": "2172"}).json()["points"] == 6


def test_nothing_is_taken_after_the_cut_off(work_on, winch):
    assignment, api = work_on(winch)
    turn_late(assignment)
    change(assignment, late_until=timezone.now())
    assert refusal(api.check(WINCH_ANSWERS)) == (409, "closed")


def test_scores_follow_dates_penalties_extensions_and_sections(work_on, winch, course, student):
    assignment, api = work_on(winch)
    turn_late(assignment)
    api.check({"D": "1"})
    api.check(WINCH_ANSWERS)
    seen, tomorrow, yesterday = [], timezone.now() + DAY / 2, assignment.due_at

    def note(**changes):
        vars(assignment).update(changes)
        save_published(assignment)
        seen.append(stored_points(assignment))

    note()
    note(late_penalty_percent=50)
    note(due_at=tomorrow)
    note(try_penalty_percent=100)
    note(due_at=yesterday)
    own = grant(assignment, student, tomorrow)
    note()
    withdraw(own)
    note()
    section, member = course.sections.create(name="A"), student.memberships.get()
    grant(assignment, section, tomorrow)
    note()
    member.section = section
    member.save()
    note()
    section.delete()
    note()
    assert seen == [4.5, 3, 6, 5, 2.5, 5, 2.5, 2.5, 5, 2.5]


def test_a_large_class_is_rescored_by_a_job(assignment, course, monkeypatch):
    for module in ("rescoring", "tasks"):
        monkeypatch.setattr(f"grading.{module}.AT_A_TIME", 2)
    turn_late(assignment)
    for name in "abc":
        answering.check(attempt_of(assignment, person(name, course)), WINCH_ANSWERS)
    assignment.late_penalty_percent = 50
    save_published(assignment)
    run_job(Job.objects.get(kind="rescore-attempts").pk)
    assert [one.points for one in assignment.problem_sets.all()] == [3, 3, 3]


@pytest.mark.parametrize(
    ("on_time", "late", "points"),
    [("check", None, 4), ("type", None, 4), (None, "check", 3), (None, "type", 3)],
)
def test_writing_is_late_by_when_it_was_written_and_not_when_it_is_marked(
    work_on, instructor, student, client_of, on_time, late, points
):
    assignment, api = work_on(stored(QUIZ))
    backdated = (timezone.now() - 2 * DAY).isoformat()
    do = {
        "check": lambda: api.check({"why": "Because."}),
        "type": lambda: api.type("why", "Because.", typed_at=backdated),
        None: lambda: None,
    }
    do[on_time]()
    turn_late(assignment)
    do[late]()
    api.check({"D": "1"})
    change(assignment, late_until=timezone.now())
    Api(client_of(instructor), student.attempts.get()).mark("why", "Because.", [1, 2])
    assert stored_points(assignment) == points


def test_writing_handed_in_on_time_cannot_be_lost_to_a_late_text(work_on):
    assignment, api = work_on(stored(QUIZ))
    api.check({"why": "Because."})
    turn_late(assignment)
    assert refusal(api.check({"why": "Worse."})) == (409, "no_tries_left")
    assert api.client.get(api.url[7:]).status_code == 200


def test_work_that_an_extension_brings_on_time_counts_by_its_last_answer(work_on, winch, student):
    assignment, api = work_on(winch)
    api.check({"m_min": "6.79"})
    turn_late(assignment)
    api.check({"m_min": "1"})
    assert stored_points(assignment) == 1
    grant(assignment, student, timezone.now() + DAY)
    assert stored_points(assignment) == 0
