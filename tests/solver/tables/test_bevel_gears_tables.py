"""The proportions of bevel teeth agree with one another."""

import math

import pytest

from solver.tables import bundled_table


@pytest.fixture
def size():
    return {row["dimension"]: row["modules"] for row in bundled_table("bevel_proportions").rows}


def test_the_clearance_is_what_the_dedendum_leaves_below_the_mating_tip(size):
    assert size["dedendum"] - size["addendum"] == pytest.approx(size["clearance"])
    assert size["clearance"] > 0


def test_the_working_depth_is_two_addenda(size):
    assert size["working depth"] == 2 * size["addendum"]


def test_a_tooth_fills_half_of_the_circular_pitch(size):
    assert size["tooth thickness"] == pytest.approx(math.pi / 2, abs=5e-5)
