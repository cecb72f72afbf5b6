"""Which variants are turned down, on numbers worked by hand."""

import pytest

from solver.fairness import unfairness
from solver.reference import solve
from solver.variants import draw
from tests.samples import problem_of

VERDICT = {"options": ["safe", "unsafe"], "formula": "'safe' if s <= 100 else 'unsafe'"}
SIZE = {"formula": "next_up(s, [80, 100, 125])", "tolerance": "exact"}
CHOICE = SIZE | {"accept": "d in [80, 90, 100, 110, 125] and s <= d <= 1.3 * s"}


def unfair_step(steps, x):
    problem = problem_of(steps, {"x": x})
    found = unfairness(problem, solve(problem, {"x": float(x)}))
    return found and found.step.name


@pytest.mark.parametrize("last", [VERDICT, SIZE, "1.5 if s < 100 else 2"])
@pytest.mark.parametrize(("x", "unfair"), [(295, None), (299, "d"), (301, "d"), (305, None)])
def test_a_value_within_its_tolerance_of_a_limit(last, x, unfair):
    assert unfair_step({"s": "x / 3", "d": last}, x) == unfair


def test_a_wide_tolerance_keeps_further_away():
    assert unfair_step({"s": {"formula": "x / 3", "tolerance": "5%"}, "d": SIZE}, 290) == "d"


def test_rounding_that_a_difference_magnifies():
    # 1097.4 may be carried as 1100, which makes 97.4 into 100.
    assert unfair_step({"a": "x", "s": "a - 1000", "d": VERDICT}, 1097.4) == "d"
    assert unfair_step({"a": "x", "s": "a - 1000", "d": VERDICT}, 1092.4) is None


def test_a_figure_rounded_inside_a_formula():
    assert unfair_step({"d": "next_up(x / 3, [8, 10])"}, 24.01) == "d"


@pytest.mark.parametrize("steps", [{"d": "1 if x <= 100 else 2"}, {"s": "x", "d": SIZE}])
def test_a_figure_that_needs_no_rounding_may_stand_on_a_limit(steps):
    assert unfair_step(steps, 100) is None


def test_a_value_just_under_the_largest_size():
    assert unfair_step({"s": "x / 3", "d": SIZE}, 374) == "d"


# 90 is a listed choice but no model one, and 1.3 × 84.7 is 110.1.
@pytest.mark.parametrize(("x", "unfair"), [(269, "d"), (254, "d"), (262, None)])
def test_any_listed_choice_at_either_limit(x, unfair):
    assert unfair_step({"s": "x / 3", "d": CHOICE}, x) == unfair


@pytest.mark.parametrize(("x", "unfair"), [(809000, "d"), (740000, None)])
def test_a_choice_that_is_tested_through_a_formula(x, unfair):
    choice = {"formula": "125", "accept": "d in [80, 90, 125] and x / d^2 <= 100"}
    assert unfair_step({"d": choice}, x) == unfair


def test_a_choice_from_a_range_has_no_boundary():
    assert unfair_step({"s": "x / 3", "d": {"formula": "s", "accept": "d >= s"}}, 301) is None


@pytest.mark.parametrize(("x", "unfair"), [(361, "n"), (362, None)])
def test_a_large_count_is_unfair_only_if_rounding_itself_changes_it(x, unfair):
    steps = {"z": "x / 3", "n": {"formula": "ceil(z)", "tolerance": "exact"}}
    assert unfair_step(steps, x) == unfair


def test_a_jump_within_the_tolerance_is_no_matter():
    assert unfair_step({"z": "x / 3", "n": "ceil(z)"}, 3610) is None


@pytest.mark.parametrize(("angle", "unfair"), [(5, "R"), (20, None)])
def test_a_mistake_inside_the_band(angle, unfair):
    step = {"formula": "500 * tan(x)", "mistakes": [{"formula": "500 * sin(x)", "says": "No."}]}
    assert unfair_step({"R": step}, angle) == unfair


def test_a_mistake_inside_a_band_that_rounding_has_widened():
    step = {"formula": "a - 100", "mistakes": [{"formula": "4.1", "says": "No."}]}
    assert unfair_step({"a": "x", "c": step}, 104.4) == "c"


def test_a_mistake_that_is_a_sound_choice():
    step = {"formula": "5", "accept": "d >= 5", "mistakes": [{"formula": "x", "says": "No."}]}
    assert [unfair_step({"d": step}, x) for x in (4, 6)] == [None, "d"]


def test_a_pick_is_not_skewed_by_its_mistakes():
    step = VERDICT | {"mistakes": [{"formula": "'safe'", "says": "No."}]}
    assert unfair_step({"s": "x", "d": step}, 50) is None


def test_drawing_passes_over_unfair_variants():
    problem = problem_of({"s": "x / 3", "d": SIZE}, {"x": {"one_of": [295, 299, 301, 305]}})
    assert {draw(problem, seed)["x"] for seed in range(50)} == {295, 305}


def test_a_problem_with_no_fair_variant_is_still_drawn():
    assert draw(problem_of({"s": "x / 3", "d": SIZE}, {"x": 301}), 0) == {"x": 301}
