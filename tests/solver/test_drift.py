"""Bounds from calculus: a power multiplies a relative error, and each step adds a rounding."""

from math import inf

import pytest

from solver.drift import Drift
from tests.samples import problem_of

ROUNDING = 0.0051


@pytest.mark.parametrize(
    ("step", "roundings"),
    [
        ("x - 2 / x", 1),
        ("a * x", 2),
        ("a^3 / b", 5),
        ("sqrt(a) / a", 1.5),
        ("(a * b)^(1/4)", 1.5),
        ("3 / (3 + a)", 2),
        ("a if x > 1 else b^2", 3),
        ("n - 1", 1),
        ({"solve": "a / y == y^3", "between": [1, 9]}, 1.25),
        ({"solve": "a / y == y^2 / (3 + y)", "between": [1, 9]}, 1.5),
        ("a - b", inf),
        ("a + signed", inf),
        ("tan(a)", inf),
        ("2^a", inf),
        ({"solve": "a == y / (3 + y)", "between": [1, 9]}, inf),
    ],
)
def test_the_bound(step, roundings):
    steps = {"a": "x / 7", "b": "x / 3", "n": {"formula": "ceil(a)", "tolerance": "exact"}}
    given = {"x": {"range": [2, 9], "by": 1}, "signed": {"one_of": [1, -1]}}
    drift = Drift(problem_of(steps | {"y": step}, given))
    assert drift.of_step["y"] == pytest.approx(roundings * ROUNDING)
