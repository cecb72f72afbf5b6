import random

import pytest

from benchmarks.students import Script, Student, Variant
from courses.assignments.finals import finals_only
from courses.errors import Refused
from grading.marking import mark_script
from grading.practice import start_practice
from tests.bank import BANK
from tests.factories import change, homework, pass_due_date, refusal
from tests.grading.test_release import KEY, all_that_is_sent
from tests.samples import problem_of

ON_THE_WAY = ("Least module", "Pitch diameter", "Pitch line", "Tangential", "m_min", '"D"', '"W"')
VERDICT = {"options": ["safe", "unsafe"], "formula": "'safe' if n > 1 else 'unsafe'"}


@pytest.fixture
def assignment(course, winch):
    return homework(course, winch, final_answers_only=True)


@pytest.mark.parametrize(
    ("steps", "asked"),
    [
        ({"a": "2 * x", "b": "a + 1", "c": "b + 1", "d": "a * 7"}, ["c", "d"]),
        ({"a": "2 * x", "h": {"formula": "a + 1", "ask": None}, "c": "h + 1"}, ["c"]),
        ({"a": "2 * x", "h": {"formula": "a + 1", "ask": None}}, ["a"]),
        ({"a": "2 * x", "b": {"formula": "a", "accept": "b >= a"}, "c": "b + 1"}, ["b", "c"]),
        ({"a": "2 * x", "n": "a / 3", "ok": VERDICT}, ["n", "ok"]),
        (
            {"a": "2 * x", "b": "a + 1", "n": {"formula": "b / 3", "ask": None}, "ok": VERDICT},
            ["b", "ok"],
        ),
        ({"a": "2 * x", "why": {"rubric": ["Says so"], "answer": "So."}, "b": "a"}, ["why", "b"]),
    ],
)
def test_what_is_final(steps, asked):
    assert list(finals_only(problem_of(steps, {"x": 4})).asked) == asked


def test_the_steps_on_the_way_come_only_with_the_solution(api, attempt, assignment):
    sent = ""
    for answers in ({"m": "2"}, {"m": "8", "R": "5970"}, {"R": "0.364"}, {"R": "6820"}):
        api.check(answers)
        sent += all_that_is_sent(api, attempt)
    assert [told for told in ON_THE_WAY if told in sent] == []
    assert not KEY.search(sent.replace("5970", "").replace("5,970", ""))
    assert refusal(api.check({"v": "3.35"})) == (400, "invalid")
    assert api.type("v", "3.35").status_code == 404
    pass_due_date(assignment)
    assert "Pitch line velocity" in api.open_solution().text


def test_any_sound_design_earns_the_problems_whole_worth(api):
    # By calculator: D = 180; v = 3.77; W = 5310; R = 1930.
    sheet = api.check({"m": "9", "R": "1930"}).json()
    assert [(step["name"], step["points"]) for step in sheet["steps"]] == [("m", 3), ("R", 3)]
    assert (sheet["points"], sheet["out_of"]) == (6, 6)


def test_practice_does_not_show_the_steps_until_it_is_over(assignment, course, student):
    change(course, practice_chapters=["samples"])
    with pytest.raises(Refused, match="not over yet"):
        start_practice(student.memberships.get(), "samples/winch")


def test_honest_rounding_is_right_throughout_the_bank():
    chance, faults = random.Random(1), []
    for key, problem in BANK.items():
        if problem.kind == "calculation":
            final, variant = finals_only(problem), Variant.drawn(problem, 1)
            answers = Script(variant, Student.random(problem, chance).showing(*final.asked)).answers
            marks = mark_script(final, variant.givens, answers)
            faults += [(key, name) for name, mark in marks.items() if mark.verdict != "correct"]
    assert faults == []
