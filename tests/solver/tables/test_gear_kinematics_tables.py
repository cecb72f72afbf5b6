"""The full-depth tooth tables, against the geometry of the involute."""

from math import acos, ceil, cos, pi, radians, sin, tan

import pytest

from solver.tables import bundled_table

LENGTH = {row["dimension"]: row["k"] for row in bundled_table("full_depth_proportions").rows}
LEAST_TEETH = bundled_table("full_depth_least_teeth").rows


def involute(angle):
    return tan(angle) - angle


def test_the_depths_add_up():
    assert LENGTH["working depth"] == 2 * LENGTH["addendum"]
    assert LENGTH["least whole depth"] == LENGTH["addendum"] + LENGTH["dedendum"]
    assert LENGTH["least clearance"] == LENGTH["dedendum"] - LENGTH["addendum"]
    assert LENGTH["clearance of shaved or ground teeth"] > LENGTH["least clearance"]


def test_a_tooth_fills_half_the_circular_pitch():
    assert LENGTH["tooth thickness"] == pytest.approx(pi / 2, abs=5e-5)


@pytest.mark.parametrize("row", LEAST_TEETH)
def test_the_smallest_pinion_just_clears_a_rack(row):
    assert row["T_P"] == ceil(2 * LENGTH["addendum"] / sin(radians(row["phi"])) ** 2)
    assert row["T_pair"] == 2 * row["T_P"]


@pytest.mark.parametrize("row", LEAST_TEETH)
def test_the_fillet_ends_below_the_working_depth(row):
    height = LENGTH["fillet radius of the basic rack"] * (1 - sin(radians(row["phi"])))
    assert height <= LENGTH["least clearance"]


@pytest.mark.parametrize("row", LEAST_TEETH)
def test_the_smallest_pinion_keeps_its_top_land(row):
    phi, radius = radians(row["phi"]), row["T_P"] / 2
    tip = radius + LENGTH["addendum"]
    half_angle = LENGTH["tooth thickness"] / (2 * radius) + involute(phi)
    half_angle -= involute(acos(radius * cos(phi) / tip))
    assert 2 * tip * half_angle >= LENGTH["least width of the top land"]
