"""The V-belt tables, against the geometry of a belt and its groove."""

from itertools import pairwise
from math import radians, tan

import pytest

from solver.tables import bundled_table


def by_section(name):
    return {row["section"]: row for row in bundled_table(name).rows}


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("v_belt_sections", ["P_least", "P_greatest", "d_min", "b", "t", "allowance"]),
        ("v_belt_grooves", ["w", "d", "a", "c", "f", "e"]),
        ("v_belt_ratings", ["X", "Y", "Z", "d_limit"]),
    ],
)
def test_everything_grows_with_the_section(name, keys):
    rows = by_section(name)
    assert list(rows) == list("ABCDE")
    for small, large in pairwise(rows.values()):
        assert all(small[key] < large[key] for key in keys)


def test_the_ranges_of_power_overlap():
    for small, large in pairwise(bundled_table("v_belt_sections").rows):
        assert large["P_least"] < small["P_greatest"]


def test_weights_are_those_of_rubber_and_cord():
    rows = by_section("v_belt_sections")
    assert "w" not in rows.pop("E")
    for row in rows.values():
        area = (row["b"] - row["t"] * tan(radians(20))) * row["t"] / 1e6
        assert 1200 < row["w"] / 9.81 / area < 1500


def test_each_belt_fits_its_groove():
    grooves = by_section("v_belt_grooves")
    for section, belt in by_section("v_belt_sections").items():
        groove = grooves[section]
        assert groove["d"] == pytest.approx(groove["a"] + groove["c"])
        assert groove["d"] > belt["t"]
        assert groove["w"] < belt["b"] < groove["e"] < 2 * groove["f"]


def test_groove_angles_are_below_that_of_a_straight_belt():
    rows = by_section("v_belt_grooves")
    for section in "ABCD":
        row = rows[section]
        assert 30 < row["angle_1"] < row["angle_2"] < row["angle_3"] < 40


@pytest.mark.parametrize(
    ("section", "count"), [("A", 36), ("B", 32), ("C", 31), ("D", 20), ("E", 12)]
)
def test_inside_lengths_are_whole_inches_in_order(section, count):
    allowance = by_section("v_belt_sections")[section]["allowance"]
    lengths = [
        row["L"] for row in bundled_table("v_belt_lengths").rows if row["section"] == section
    ]
    assert len(lengths) == count
    assert lengths == sorted(set(lengths))
    for length in lengths:
        inches = (length - allowance) / 25.4
        assert inches == pytest.approx(round(inches), abs=2 / 25.4)


def test_the_centrifugal_constant_keeps_pace_with_the_weight():
    ratings, sections = by_section("v_belt_ratings"), by_section("v_belt_sections")
    ratios = [ratings[section]["Z"] / sections[section]["w"] for section in "ABCD"]
    assert max(ratios) < 1.2 * min(ratios)


def test_every_belt_carries_power_on_its_smallest_pulley_at_the_least_wrap():
    factors = {row["theta"]: row["k"] for row in bundled_table("v_belt_contact_factors").rows}
    assert factors[120] < factors[180] == 1
    sections = by_section("v_belt_sections")
    for section, row in by_section("v_belt_ratings").items():
        least = sections[section]["d_min"]
        assert least < row["d_limit"]
        assert row["X"] / 10**0.09 > row["Y"] / (factors[120] * least) + row["Z"] * 10**2
