"""Gear problems that magnify rounding, worked by a student who rounds every figure on the way."""

import math
from types import SimpleNamespace

import pytest

from grading.marking import mark_script
from solver.variants import draw
from tests.bank import BANK


def three(number):
    return float(f"{number:.3g}")


def sin(angle):
    return three(math.sin(math.radians(angle)))


def cos(angle):
    return three(math.cos(math.radians(angle)))


def acos(ratio):
    return three(math.degrees(math.acos(three(ratio))))


def tangents(given, teeth, addendum):
    """The base radius, and the tangents from the base circle to the tip and to the pitch point."""
    radius = three(given.m * teeth / 2)
    base, tip = three(radius * cos(given.phi)), three(radius + addendum)
    return base, three(math.sqrt(three(tip**2) - three(base**2))), three(radius * sin(given.phi))


def contact(given, side=1):
    r_b_P, L_P, s_P = tangents(given, given.T_P, given.m)
    r_b_G, L_G, s_G = tangents(given, given.T_G, side * given.m)
    g_a, g_r = three(side * (L_G - s_G)), three(L_P - s_P)
    arc = three(three(g_a + g_r) / cos(given.phi))
    lengths = {"r_b_P": r_b_P, "r_b_G": r_b_G, "L_G": L_G, "L_P": L_P, "g_a": g_a, "g_r": g_r}
    return lengths | {"arc": arc, "epsilon": arc / three(math.pi * given.m)}


def widened(given):
    r_b_P, L_P, _ = tangents(given, given.T_P, given.m)
    r_b_G, L_G, _ = tangents(given, given.T_G, given.m)
    A_w = three(three(given.m * (given.T_P + given.T_G) / 2) + given.Delta)
    phi_w = acos(three(r_b_P + r_b_G) / A_w)
    L = three(A_w * sin(phi_w))
    lengths = {"A_w": A_w, "r_b_P": r_b_P, "r_b_G": r_b_G, "L_P": L_P, "L_G": L_G, "L": L}
    return lengths | {"phi_w": phi_w, "g": three(L_P + L_G) - L}


def helix(given):
    return {"alpha_1": acos(three(given.m_N * (given.T_1 + given.T_2) / 2) / given.A)}


STUDENTS = {
    "gear-kinematics/external-contact-ratio": contact,
    "gear-kinematics/internal-contact-ratio": lambda given: contact(given, side=-1),
    "gear-kinematics/widened-centres": widened,
    "helical-gears/helix-for-fixed-centres": helix,
}


@pytest.mark.parametrize("key", STUDENTS)
def test_three_figures_throughout_are_right(key):
    for seed in range(100):
        givens = draw(BANK[key], seed)
        worked = STUDENTS[key](SimpleNamespace(**givens))
        typed = {name: str(three(value)) for name, value in worked.items()}
        marks = mark_script(BANK[key], givens, typed)
        assert [name for name in typed if marks[name].verdict != "correct"] == [], seed
