"""Bevel problems mark the roundings that data books teach as right."""

from math import ceil, hypot

import pytest

from grading.marking import mark_script
from problems.bundled import bundled_files
from solver.loading import load_file
from solver.reference import solve
from solver.variants import draw

MODULES = [3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18]


def variants(name):
    problem = load_file(bundled_files()[f"bevel-gears/{name}"])
    return [(problem, draw(problem, seed)) for seed in range(30)]


def verdict(problem, givens, step, typed):
    return mark_script(problem, givens, {k: str(v) for k, v in typed.items()})[step].verdict


@pytest.mark.parametrize(
    ("name", "step", "teeth"),
    [
        ("pitch-cones", "z_v1", lambda given: (given["z_1"], given["z_2"])),
        ("lewis-rating", "T_EP", lambda given: (given["T_P"], given["T_G"])),
        ("wear-check", "T_EP", lambda given: (given["T_P"], given["T_G"])),
        ("lewis-module", "T_EP", lambda given: (given["T_P"], given["G"] * given["T_P"])),
    ],
)
def test_virtual_teeth_may_be_rounded_but_real_teeth_are_wrong(name, step, teeth):
    for problem, givens in variants(name):
        pinion, gear = teeth(givens)
        raw = pinion * hypot(pinion, gear) / gear
        typed = (raw, round(raw), ceil(raw), pinion)
        found = [verdict(problem, givens, step, {step: value}) for value in typed]
        assert found == ["correct", "correct", "correct", "wrong"], givens


@pytest.mark.parametrize(
    "name", ["design-in-cast-iron", "design-in-two-materials", "design-with-a-second-trial"]
)
def test_a_cone_distance_rounded_up_is_right(name):
    for problem, givens in variants(name):
        typed = {"R_0": ceil(solve(problem, givens)["R_0"])}
        assert verdict(problem, givens, "R_0", typed) == "correct", givens


@pytest.mark.parametrize("name", ["design-in-cast-iron", "design-in-two-materials"])
def test_the_module_next_above_too_large_an_estimate_carries(name):
    for problem, givens in variants(name):
        values = solve(problem, givens)
        typed = {step: 1.6 * values[step] for step in ("R_0", "m_0")}
        typed["m"] = min(m for m in MODULES if m >= typed["m_0"])
        assert verdict(problem, givens, "m", typed) == "carried", givens
