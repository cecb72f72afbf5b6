"""Where a class goes wrong, and how."""

import json

from grading.answering import check
from grading.insights.slips import NAMES
from grading.marking.diagnosis.kinds import Slip
from grading.retries import start_retry
from grading.rubrics import mark_written
from tests.factories import homework, stored, stored_problem
from tests.grading.insights.classes import WINCH_KILO, WINCH_SINE, sit
from tests.samples import QUIZ, QUIZ_ANSWERS, WINCH_ANSWERS, WINCH_SLIP


def steps_of(reply):
    return {step["name"]: step for step in reply["problems"][0]["steps"]}


def firsts(reply):
    steps = steps_of(reply).items()
    return {n: (s["first_errors"], s["first_errors_mended"]) for n, s in steps if s["first_errors"]}


def outcomes(step):
    return {outcome: count for outcome, count in step["outcomes"].items() if count}


def slips(step):
    return [(slip["name"], slip["quote"], slip["students"]) for slip in step["slips"]]


def test_each_student_has_one_first_error_and_a_carried_step_is_none(assignment, report):
    sit(assignment, WINCH_ANSWERS)
    sit(assignment, WINCH_SLIP)
    sit(assignment, WINCH_SLIP, WINCH_ANSWERS)
    sit(assignment, WINCH_SLIP | {"R": "1021"})  # And the sine: 2985 × 0.34202.
    sit(assignment, WINCH_SINE)
    sit(assignment, {"m_min": "6.79", "m": "3 kg"})
    sit(assignment)
    reply = report(assignment)
    problem, steps = reply["problems"][0], steps_of(reply)
    assert firsts(reply) == {"v": (3, 1), "R": (1, 0)}
    counts = [problem[key] for key in ("given_to", "started", "faultless", "unfinished")]
    assert counts == [7, 6, 1, 1]
    assert outcomes(steps["v"]) == {"right": 2, "mended": 1, "wrong": 2, "blank": 1}
    assert outcomes(steps["W"]) == {"right": 2, "carried": 3, "blank": 1}
    assert outcomes(steps["R"]) == {"right": 1, "carried": 2, "wrong": 2, "blank": 1}
    assert slips(steps["R"]) == [("Listed mistake", "Take the tangent.", 2)]


def test_an_answer_out_of_turn_is_no_error_once_its_cause_is_shown(assignment, report):
    attempt = sit(assignment, {"W": "2985"})
    assert firsts(report(assignment)) == {"W": (1, 0)}
    check(attempt, {"v": "6.70"})
    assert outcomes(steps_of(report(assignment))["W"]) == {"carried": 1}
    assert firsts(report(assignment)) == {"v": (1, 0)}


def test_a_right_answer_changed_for_a_wrong_one_is_an_error(assignment, report):
    sit(assignment, WINCH_ANSWERS, WINCH_SINE)
    assert firsts(report(assignment)) == {"R": (1, 0)}


def test_a_slip_counts_once_a_student_and_outlasts_its_mending(assignment, report):
    sit(assignment, WINCH_KILO, {"W": "59.7"}, WINCH_ANSWERS)
    sit(assignment, WINCH_KILO)
    sit(assignment, WINCH_ANSWERS | {"W": "4321"})
    # The sine of a wrong load is past recognising once that load is mended.
    sit(assignment, WINCH_SLIP | {"R": "1021"}, {"v": "3.35", "W": "5970"})
    steps = steps_of(report(assignment))
    assert slips(steps["W"]) == [("Slipped a power of ten", None, 2)]
    assert steps["W"]["unexplained"] == 1
    assert slips(steps["R"]) == [("Listed mistake", "Take the tangent.", 1)]


def test_a_retry_mends_an_error_and_the_student_is_counted_once(course, report):
    given = {"x": {"range": [100, 900], "by": 1}}
    assignment = homework(course, stored_problem({"a": "x + 1", "b": "x + 2"}, given), retries=2)
    retry = start_retry(sit(assignment, {"a": "7"}))
    x = retry.givens["x"]
    start_retry(check(retry, {"a": str(x + 1), "b": "7"}))
    reply = report(assignment)
    problem = reply["problems"][0]
    assert firsts(reply) == {"a": (1, 1)}
    assert outcomes(steps_of(reply)["b"]) == {"wrong": 1}
    assert (problem["given_to"], problem["started"], problem["difficulty"]) == (1, 1, 0.5)


def test_with_final_answers_only_the_hidden_steps_are_not_blanks(course, winch, report):
    assignment = homework(course, winch, final_answers_only=True)
    asked = assignment.items.get().definition.asked
    sit(assignment, {name: WINCH_ANSWERS[name] for name in asked})
    reply = report(assignment)
    assert "v" not in steps_of(reply)
    assert reply["problems"][0]["faultless"] == 1


def test_wrong_options_and_missed_criteria_are_the_slips_of_questions(course, instructor, report):
    assignment = homework(course, stored(QUIZ))
    right = QUIZ_ANSWERS | {"thrust": json.dumps(["Helical", "Bevel"])}
    wrong = {"curve": "Parabola", "thrust": '["Helical", "Spur"]', "v": "pi d N / 1000"}
    marked = sit(assignment, right | wrong)
    sit(assignment, right)
    why = marked.variant.problem.asked["why"]
    mark_written(marked, why, instructor, answer=right["why"], criteria_met=[1])
    reply = report(assignment)
    steps = steps_of(reply)
    assert slips(steps["curve"]) == [("Picked", "Parabola", 1)]
    assert slips(steps["thrust"]) == [("Did not pick", "Bevel", 1), ("Picked", "Spur", 1)]
    assert slips(steps["v"]) == [("Listed mistake", "The speed is per minute.", 1)]
    assert slips(steps["why"]) == [("Missed the criterion", "Gives the secret least number", 1)]
    assert outcomes(steps["why"]) == {"wrong": 1, "pending": 1}
    assert steps["why"]["ask"] == "Why are [Teeth] teeth enough?"
    # The one who awaits marking has no score yet. The other has D and 3 of the essay, of 8.
    problem = reply["problems"][0]
    assert (problem["awaiting_marking"], problem["difficulty"]) == (1, 0.5)


def test_an_authors_words_stay_text(course, staff):
    mistake = {"formula": "x * 7", "says": "<script>alert(1)</script>"}
    step = {"ask": "<img src=x>", "formula": "x * 3", "mistakes": [mistake]}
    assignment = homework(course, stored_problem({"a": step}, {"x": 2}, title="<i>T</i>"))
    sit(assignment, {"a": "14"})
    for path in (f"/assignments/{assignment.pk}/", f"/courses/{course.pk}/"):
        page = staff.get(f"{path}insights/").text
        assert "&lt;script&gt;alert(1)" in page
        assert not any(raw in page for raw in ("<script>alert", "<img src=x", "<i>T", "style="))


def test_every_kind_of_slip_has_a_name():
    assert set(Slip) <= NAMES.keys()
