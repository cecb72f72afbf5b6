"""The helical velocity factors, as a student would read them."""

from itertools import pairwise

import pytest

from solver.tables import bundled_table

ROWS = bundled_table("helical_velocity_factors").rows
METAL = [row for row in ROWS if row["gears"] == "metal"]
FACTORS = {
    "6 / (6 + v)": lambda v: 6 / (6 + v),
    "15 / (15 + v)": lambda v: 15 / (15 + v),
    "5.6 / (5.6 + √v)": lambda v: 5.6 / (5.6 + v**0.5),
    "0.75 / (1 + v) + 0.25": lambda v: 0.75 / (1 + v) + 0.25,
}


def test_the_velocity_ranges_leave_no_gap():
    assert [row["v_min"] for row in METAL[1:]] == [row["v_max"] for row in METAL[:-1]]
    assert "v_max" not in METAL[-1]


def test_the_finer_gears_of_a_faster_range_are_never_rated_lower():
    for slower, faster in pairwise(METAL):
        boundary = slower["v_max"]
        assert FACTORS[faster["factor"]](boundary) > FACTORS[slower["factor"]](boundary)


@pytest.mark.parametrize("row", ROWS)
def test_a_factor_falls_from_one_at_rest(row):
    factor = FACTORS[row["factor"]]
    assert factor(0) == 1 > factor(10) > factor(20) > 0


@pytest.mark.parametrize("row", [row for row in ROWS if "c" in row])
def test_the_constant_is_the_velocity_that_halves_the_factor(row):
    assert FACTORS[row["factor"]](row["c"]) == 0.5
