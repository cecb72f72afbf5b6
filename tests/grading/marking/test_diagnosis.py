"""Each slip is made here by hand, as a student would make it."""

import re
from math import atan, cos, degrees, exp, pi, radians, sin, sqrt, tan

import pytest

from grading.marking import mark_script
from grading.marking.diagnosis.kinds import SAYS, Slip
from solver.loading import load_problem
from solver.variants import draw
from tests.samples import WINCH, WINCH_ANSWERS, WINCH_GIVENS, problem_of

GIVEN = {
    "P": {"value": 17, "unit": "kW"},
    "N": {"value": 730, "unit": "rpm"},
    "D": {"value": 142, "unit": "mm"},
    "b": {"value": 57, "unit": "mm"},
    "W": {"value": 3150, "unit": "N"},
    "C": {"value": 41, "unit": "kN"},
    "u": {"value": 4.3, "unit": "m/s"},
    "phi": {"value": 23, "unit": "deg"},
    "T_P": 19,
    "T_G": 67,
    "K": 1.37,
}
TABLE = "1.1 if u < 2 else 1.45 if u < 5 else 1.9 if u < 9 else 2.6"
SIZES = {"formula": "next_up(u, [3, 4, 5, 6.5, 8])", "tolerance": "exact"}
ROOT = {"solve": "W == 9 * K * x^3", "between": [1, 50]}


def mark(step, value, earlier=None, **typed):
    problem = problem_of({**(earlier or {}), "x": step}, GIVEN)
    answer = value if isinstance(value, str) else f"{value:.3g}"
    return mark_script(problem, draw(problem, 0), {**typed, "x": answer})["x"]


@pytest.mark.parametrize(
    ("slip", "step", "value"),
    [
        ("power-of-ten", "1000 * P / u", 17 / 4.3),
        ("power-of-ten", "(1000 * C / W)^(10/3)", (41 / 3150) ** (10 / 3)),
        ("power-of-ten", "sqrt(P^2 + (W / 1000)^2)", sqrt(17**2 + 3150**2)),
        ("sixty", "pi * D * N / 60000", pi * 142 * 730 / 1000),
        ("sixty", "3 / (3 + u)", 3 / (3 + 258)),
        ("two-pi", "60000 * P / (2 * pi * N)", 60000 * 17 / 730),
        ("two-pi", "60000 * P / (2 * pi * N)", 1000 * 17 / 730),
        ("radians", "W * tan(phi)", 3150 * tan(23)),
        ("radians", "W * tan(20) / cos(phi)", 3150 * tan(20) / cos(23)),
        ("radians", "atan(T_P / T_G)", atan(19 / 67)),
        ("radians", "exp(0.3 * radians(phi))", exp(0.3 * 23)),
        ("radius-diameter", "2 * W / D", 3150 / 142),
        ("radius-diameter", "pi * D^2 / 4", pi * 71**2 / 4),
        ("radius-diameter", {"formula": "7 * T_P", "unit": "mm", "ask": "Diameter"}, 66.5),
        ("upside-down", "N * T_P / T_G", 730 * 67 / 19),
        ("upside-down", "atan(T_P / T_G)", degrees(atan(67 / 19))),
        ("upside-down", "W / K", 3150 * 1.37),
        ("sign", "W * K", -3150 * 1.37),
        ("sign", "2 * K / (K + 1)", 2 * 1.37 / 0.37),
        ("trig-function", "W * tan(phi)", 3150 * sin(radians(23))),
        ("trig-function", "W * sin(phi)", 3150 * cos(radians(23))),
        ("factor-left-out", "K * W * b", 3150 * 57),
        ("factor-left-out", "pi * b * N", 57 * 730),
        ("term-left-out", "1.2 * W + 70 * D", 1.2 * 3150),
        ("term-left-out", "(b + D) / 2", 71),
        ("neighbouring-row", "0 if u < 3 else 1.8", 0),
        ("wrong-power", "(1000 * C / W)^3", (41000 / 3150) ** (10 / 3)),
        ("wrong-power", "sqrt(W * K)", 3150 * 1.37),
        ("wrong-power", "(b^3 + 2 * T_G^3)^(1/3)", sqrt(57**2 + 2 * 67**2)),
        ("other-member", "0.154 - 0.912 / T_G", 0.154 - 0.912 / 19),
        ("other-member", "7 * T_P if K > 1 else 9 * T_G", 603),
        ("neighbouring-row", TABLE, 1.1),
        ("neighbouring-row", f"W * ({TABLE})", 3150 * 1.9),
        ("neighbouring-row", SIZES, 4),
        ("neighbouring-row", SIZES, 6.5),
        ("rounded-wrong-way", {"formula": "ceil(W / 400)", "tolerance": "exact"}, 7),
        ("factor-left-out", ROOT, (3150 / 9) ** (1 / 3)),
        ("wrong-power", ROOT, sqrt(3150 / (9 * 1.37))),
    ],
)
def test_a_common_slip_is_named(slip, step, value):
    found = mark(step, value)
    assert (found.verdict, found.diagnosis) == ("wrong", slip)


@pytest.mark.parametrize(
    ("step", "value"),
    [("W * tan(phi)", 1500), ("pi * D * N / 60000", 7.7), (TABLE, 2.6), (SIZES, 3), ("W * K", 0)],
)
def test_nothing_is_named_when_no_slip_fits(step, value):
    found = mark(step, value)
    assert (found.verdict, found.diagnosis) == ("wrong", "")
    assert found.feedback.startswith("This does not follow")


def test_nothing_is_named_when_two_slips_fit_by_chance():
    def named(ratio):
        problem = problem_of({"x": "G * D * 7"}, {"G": ratio, "D": GIVEN["D"]})
        return mark_script(problem, draw(problem, 0), {"x": "994"})["x"].diagnosis

    assert [named(3), named(2)] == ["factor-left-out", ""]


def test_a_change_that_changes_nothing_is_no_slip():
    assert (
        mark(
            {"formula": "(a_1 + a_2) / 2", "tolerance": "exact"},
            "173",
            {"a_1": "62.5", "a_2": "282.5"},
        ).diagnosis
        == ""
    )


def test_a_length_that_is_not_round_is_not_taken_for_a_radius():
    assert mark("W / b", 2 * 3150 / 57).diagnosis == ""


def test_the_factor_is_named_only_if_the_student_can_see_it():
    assert "$K$" in mark("K * W * b", 3150 * 57).feedback
    hidden = mark("k * W * b", 3150 * 57, {"k": {"formula": "K + 1", "ask": None}})
    assert hidden.feedback == SAYS[Slip.FACTOR_LEFT_OUT]


def test_a_slip_inside_a_step_that_is_not_asked():
    hidden = {"t": {"formula": "tan(phi)", "ask": None}}
    assert mark("W * t + 5", 3150 * tan(23) + 5, hidden).diagnosis == "radians"


@pytest.mark.parametrize("carried", [2000, 3150 * 1.37])
def test_a_second_slip_is_found_on_the_line_that_they_took(carried):
    found = mark("F * tan(phi)", carried * sin(radians(23)), {"F": "W * K"}, F="2000")
    assert found.diagnosis == "trig-function"


class TestListedMistakes:
    @staticmethod
    def step(*formulas):
        mistakes = [{"formula": formula, "says": f"Not {formula}."} for formula in formulas]
        return {"formula": "W * tan(phi)", "mistakes": mistakes}

    def test_they_come_first(self):
        found = mark(self.step("W", "W * sin(phi)"), 1231)
        assert (found.diagnosis, found.feedback) == ("mistake-2", "Not W * sin(phi).")

    def test_the_closer_of_two_is_named(self):
        assert mark(self.step("1240", "W * sin(phi)"), 1231).diagnosis == "mistake-2"

    def test_neither_is_named_if_both_fit(self):
        assert mark(self.step("1231", "W * sin(phi)"), 1231).diagnosis == ""


class TestRefusedChoices:
    @pytest.mark.parametrize(
        ("m", "diagnosis", "words"),
        [
            ("6", "too-small", "too small to meet the requirement on “Least module” (step 1)"),
            ("10", "too-large", "too large to meet the requirement on “Least module” (step 1)"),
            ("7.5", "not-listed", "not one of the standard sizes"),
            ("6.5", "not-listed", "listed choices. This choice is too small"),
        ],
    )
    def test_the_requirement_is_named(self, m, diagnosis, words):
        found = mark_script(load_problem(WINCH), WINCH_GIVENS, WINCH_ANSWERS | {"m": m})["m"]
        assert found.diagnosis == diagnosis
        assert words in found.feedback

    def test_it_goes_by_the_students_own_figures(self):
        answers = {"m_min": "4.4", "m": "6.5"}
        assert "too large" in mark_script(load_problem(WINCH), WINCH_GIVENS, answers)["m"].feedback

    @pytest.mark.parametrize(
        ("accept", "choice", "words"),
        [
            ("W / x^2 <= 1.75", "30", "too small to meet the requirement on $W$"),
            ("43.7 <= x <= 52.3", "60", "too large to meet the problem's requirements"),
            ("x == round(x) and x > 17", "20.5", "must be a whole number"),
            ("x < 20 or x > 40", "30", "does not meet the problem's requirements"),
        ],
    )
    def test_no_limit_is_given_away(self, accept, choice, words):
        feedback = mark({"formula": "45", "accept": accept}, choice).feedback
        assert words in feedback
        assert not re.search(r"\d", feedback)

    def test_the_label_of_a_step_that_is_not_asked_stays_hidden(self):
        hidden = {"s": {"formula": "40", "ask": None, "label": "The pinion is the weaker"}}
        assert "pinion" not in mark({"formula": "45", "accept": "x >= s"}, "30", hidden).feedback


def test_a_slip_is_sought_in_an_equation_that_an_earlier_slip_left_with_no_root():
    problem = problem_of(
        {"a": "2 * b", "x": {"solve": "x + b / x == a", "between": [5, 100]}}, {"b": 10}
    )
    # x + 10 / x is never 3, but x + 10 x is, at 3 / 11.
    marks = mark_script(problem, {"b": 10.0}, {"a": "3", "x": "0.273"})
    assert [mark.verdict for mark in marks.values()] == ["wrong", "wrong"]
