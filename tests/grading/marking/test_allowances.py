"""Work that is on no line of rounded steps, yet that an examiner would credit."""

import pytest

from grading.marking import mark_script
from solver.variants import draw
from tests.samples import problem_of

EXACT = {"tolerance": "exact"}


def marks(steps, given, **typed):
    problem = problem_of(steps, given)
    found = mark_script(problem, draw(problem, 0), {name: str(it) for name, it in typed.items()})
    return [found[name] for name in typed]


def verdicts(steps, given, **typed):
    return [mark.verdict for mark in marks(steps, given, **typed)]


LIFE = {"W": "1.5 * F", "L": "(C / W)^3", "L_h": "L * 10^6 / 60000"}
LOADS = {"C": 31.36, "F": 2}  # C/W is 10.453, whose cube is 1142.3. The cube of 10.5 is 1157.6.


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [(1158, "correct"), (1160, "correct"), (1156, "wrong"), (1162, "wrong"), (1170, "wrong")],
)
def test_a_ratio_may_be_rounded_before_it_is_cubed(typed, verdict):
    assert verdicts(LIFE, LOADS, W=3, L=typed) == ["correct", verdict]


def test_rounding_inside_a_skipped_step_is_allowed_for():
    assert verdicts(LIFE, LOADS, L_h=19294) == ["correct"]
    assert verdicts(LIFE, LOADS, L_h=19400) == ["wrong"]


def test_rounding_inside_a_formula_carries_after_a_slip():
    found = verdicts(LIFE, {"C": 31.36, "F": 3}, W=3, L=1158, L_h=19300)
    assert found == ["wrong", "carried", "carried"]


TEETH = {
    "m": {"formula": "4", "accept": "m in [4, 5]", **EXACT},
    "T": {"formula": "round(D / m)", **EXACT},
}


@pytest.mark.parametrize(("teeth", "verdict"), [(19, "correct"), (20, "correct"), (21, "wrong")])
def test_a_quotient_may_be_rounded_before_it_is_made_whole(teeth, verdict):
    assert verdicts(TEETH, {"D": 97.3}, m=5, T=teeth) == ["correct", verdict]  # 19.46, or 19.5


def test_a_quotient_that_is_clear_of_the_half_has_one_count():
    assert verdicts(TEETH, {"D": 97.0}, m=5, T=20) == ["correct", "wrong"]


def test_a_large_count_keeps_its_last_figure():
    assert verdicts({"n": {"formula": "floor(a / 2)", **EXACT}}, {"a": 2469}, n=1230) == ["wrong"]


@pytest.mark.parametrize(("load", "verdict"), [(210.1, "correct"), (210.3, "wrong")])
def test_a_limit_on_a_choice_may_be_rounded(load, verdict):
    step = {"formula": "80", "accept": "b in [70, 80] and b >= W / 3", **EXACT}
    assert verdicts({"b": step}, {"W": load}, b=70) == [verdict]


def test_a_count_that_a_slip_spoils_is_rounded_and_carried():
    steps = TEETH | {"T": {"formula": "D / m", **EXACT}, "T_G": {"formula": "2 * T", **EXACT}}
    found = verdicts(steps, {"D": 280}, m=7.5, T=37.333, T_G=74.667)
    assert found == ["wrong", "carried", "carried"]


def test_a_slip_in_a_count_is_named_though_it_is_rounded():
    (mark,) = marks({"T": {"formula": "D / m", **EXACT}}, {"D": 168, "m": 6}, T=0.0357)
    assert mark.diagnosis == "upside-down"


SHAFT = {
    "d_min": "2 * x",
    "d": {"accept": "d in [20, 25, 40, 50] and d_min <= d <= 1.3 * d_min", **EXACT},
}


@pytest.mark.parametrize(
    ("least", "choice", "verdict"),
    [
        (9.5, 20, "carried"),
        (9.5, 25, "wrong"),
        (76, 50, "carried"),
        (76, 25, "wrong"),
        (27, 25, "carried"),
        (45, 25, "wrong"),
        (1e9, 50, "wrong"),
    ],
)
def test_a_slip_that_leaves_no_sound_choice_costs_one_step(least, choice, verdict):
    assert verdicts(SHAFT, {"x": 19}, d_min=least, d=choice) == ["wrong", verdict]


def test_the_other_case_of_a_word_is_not_called_a_row():
    step = "a * b + 7 if side == 'left' else a / b"
    (mark,) = marks({"x": step}, {"a": 31, "b": 4.7, "side": "left"}, x=6.6)
    assert mark.diagnosis == "other-case"


@pytest.mark.parametrize("listed", ["", "d in [119.96, 120] and "])
def test_the_limits_of_a_fit_are_not_rounded(listed):
    step = {"formula": "D - 0.04", "accept": f"{listed}D - 0.05 <= d <= D - 0.02", **EXACT}
    found = [verdicts({"d": step}, {"D": 120}, d=size) for size in (119.96, 120)]
    assert found == [["correct"], ["wrong"]]


def test_a_choice_from_a_range_keeps_its_limit():
    step = {"formula": "4", "accept": "exp(-L / b) >= 0.999"}
    assert verdicts({"L": step}, {"b": 5000}, L=7.4) == ["wrong"]


def test_a_ratio_may_be_rounded_inside_max():
    assert verdicts({"x": "max(1, (a / b)^6)"}, {"a": 1024, "b": 1000}, x=1.13) == ["correct"]


def test_a_last_resort_that_is_not_shown_is_found():
    steps = SHAFT | {"A": "d^2 + 7"}
    assert verdicts(steps, {"x": 19}, d_min=76, A=2507) == ["wrong", "carried"]


def test_a_limit_set_against_zero_has_a_last_resort():
    steps = {"m": "2 * x", "d": {"accept": "d in [40, 50] and 0 <= d - m <= 5", **EXACT}}
    assert verdicts(steps, {"x": 19}, m=76, d=50) == ["wrong", "carried"]


def test_one_of_two_lists_is_not_taken_for_all_the_choices():
    step = {"formula": "45", "accept": "(d in [10, 20] or d in [25, 45]) and d >= m", **EXACT}
    assert verdicts({"m": "2 * x", "d": step}, {"x": 19}, m=24, d=20) == ["wrong", "wrong"]
