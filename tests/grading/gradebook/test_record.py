import pytest

from courses.assignments.saving import Part
from grading import answering, retries
from tests.factories import Api, attempt_of, homework, stored, stored_problem
from tests.grading.gradebook.marks import record_page, step_of
from tests.samples import QUIZ, WINCH, WINCH_ANSWERS, WINCH_SLIP


@pytest.fixture
def record(staff, student):
    def read(attempt):
        page = record_page(attempt.assignment, student)
        found = staff.get(f"/api/v1{page}").json()
        steps = {step["name"]: step for step in found["attempts"][0]["steps"]}
        return found, steps, staff.get(page).text

    return read


def story(step, *keys):
    return [tuple(event[key] for key in keys) for event in step["events"]]


def test_every_try_is_there_as_typed_and_as_read(attempt, record):
    for typed in ("3 kg", "6700 mm/s", "6.7", "3.35"):
        answering.check(attempt, {"v": typed})
    _, steps, page = record(attempt)
    assert story(steps["v"], "number", "typed", "read_as", "verdict", "slip") == [
        (None, "3 kg", None, "unreadable", ""),
        (1, "6700 mm/s", "6.7\xa0m/s", "wrong", "radius-diameter"),
        (2, "3.35", "3.35\xa0m/s", "correct", ""),
    ]
    assert steps["D"]["events"] == []
    assert all(told in page for told in ("3 kg", "6700 mm/s", "Mixed up radius and diameter"))


def test_the_key_follows_the_students_own_sound_choice(attempt, record):
    answering.check(attempt, {"m": "7"})
    _, steps, _ = record(attempt)
    # 7 × 20 teeth, and π × 140 × 400 / 60000, within 1 %.
    assert steps["D"]["right_value"] == 140
    band = [steps["v"][key] for key in ("low", "right_value", "high")]
    assert band == pytest.approx([2.903, 2.932, 2.961], abs=0.001)


def test_the_band_follows_a_choice_that_need_not_be_exact(course, student, record):
    steps = {"b": {"formula": "40", "accept": "30 <= b <= 60"}, "area": "10 * b"}
    attempt = attempt_of(homework(course, stored_problem(steps)), student)
    answering.check(attempt, {"b": "60"})
    area = record(attempt)[1]["area"]
    assert [area["low"], area["high"]] == pytest.approx([594, 606])


def test_a_carried_answer_names_what_it_followed_from(attempt, record):
    answering.check(attempt, WINCH_SLIP)
    _, steps, page = record(attempt)
    source = [{"step": "v", "read_as": "6.7\xa0m/s"}]
    # 20000 / 6.7
    assert story(steps["W"], "verdict", "earlier_slips", "own_value") == [
        ("carried", source, "2985.07\xa0N")
    ]
    assert "step 4, 6.7\xa0m/s" in page


def test_a_mark_that_changed_without_a_try_is_shown(attempt, record):
    answering.check(attempt, {"W": WINCH_SLIP["W"]})
    answering.check(attempt, {"v": WINCH_SLIP["v"]})
    told = story(record(attempt)[1]["W"], "kind", "verdict")
    assert told == [("try", "wrong"), ("marked_again", "carried")]


def test_weights_penalties_and_overrides_are_shown(course, winch, student, staff, record):
    assignment = homework(course, Part([winch], points=12), try_penalty_percent=25)
    attempt = attempt_of(assignment, student)
    answering.check(attempt, {"v": "9"})
    answering.check(attempt, WINCH_ANSWERS)
    step_of(attempt, "R").set(staff, 1, "No working.")
    found, steps, page = record(attempt)
    assert [steps[name]["mark"]["points"] for name in ("D", "v", "R")] == [2, 1.5, 1]
    assert found["mark"]["points"] == 10.5
    assert all(told in page for told in ("25 % off for 1 wrong try", "No working."))


def test_every_kind_of_step_has_its_story(course, student, own, staff, record):
    attempt = attempt_of(homework(course, stored(QUIZ)), student)
    answers = {"curve": "Parabola", "thrust": ["Spur", "Bevel"], "v": "pi d N/1000", "why": "So."}
    Api(own, attempt).check(answers)
    Api(staff, attempt).mark("why", "So.", [2], comment="Thin.")
    _, steps, page = record(attempt)
    assert story(steps["thrust"], "read_as") == [("Bevel; Spur",)]
    assert story(steps["v"], "slip") == [("mistake-1",)]
    assert story(steps["why"], "kind", "by", "criteria_met", "feedback") == [
        ("try", None, [], ""),
        ("rubric", "instructor", [2], "Thin."),
    ]
    assert all(told in page for told in ("Involute", "Parabola", "Marked by instructor"))


def test_the_attempt_that_counts_is_named(course, student, record):
    first = attempt_of(homework(course, stored(WINCH), retries=1), student)
    given = first.givens
    least = 50 * (given["P"] / (given["N"] * given["T"])) ** (1 / 3)
    answering.check(first, {"m_min": f"{least:.4f}"})
    answering.check(retries.start_retry(first), {"m_min": "999"})
    found, _, _ = record(first)
    assert [(one["points"], one["counts"]) for one in found["attempts"]] == [(1, True), (0, False)]


def test_with_final_answers_only_the_steps_are_numbered_as_asked(course, winch, student, record):
    attempt = attempt_of(homework(course, winch, final_answers_only=True), student)
    answering.check(attempt, {"R": "2170"})
    _, steps, _ = record(attempt)
    assert "v" not in steps
    assert story(steps["R"], "verdict") == [("correct",)]
