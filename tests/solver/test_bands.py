import pytest

from solver.bands import reference_bands
from solver.reference import solve
from tests.samples import problem_of


def bands_of(steps):
    problem = problem_of(steps)
    return reference_bands(problem, solve(problem, {}))


@pytest.mark.parametrize(
    ("tolerance", "expected"),
    [("1%", (198, 202)), ("2%", (196, 204)), (0.05, (199.95, 200.05)), ("exact", (200, 200))],
)
def test_a_band_is_its_tolerance(tolerance, expected):
    assert bands_of({"a": {"formula": "200", "tolerance": tolerance}})["a"] == expected


def test_a_fine_tolerance_still_holds_three_figures():
    band = bands_of({"a": {"formula": "123.4", "tolerance": 0.01}})["a"]
    assert band == pytest.approx((123, 123.41))


def test_rounding_widens_a_band_only_the_way_that_it_goes():
    band = bands_of({"a": "1.0049", "b": "a^3"})["b"]
    assert band == pytest.approx((1.0, 1.01 * 1.0049**3))


def test_round_numbers_bring_no_rounding():
    assert bands_of({"a": "101", "b": "100", "c": "a - b"})["c"] == pytest.approx((0.99, 1.01))


def test_a_band_does_not_reach_across_a_jump():
    assert bands_of({"a": "8.002", "b": "next_up(a, [8, 10])"})["b"] == pytest.approx((9.9, 10.1))
