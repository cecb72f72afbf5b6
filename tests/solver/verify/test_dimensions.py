"""Dimensions and conversion constants."""

import pytest

from solver.verify import findings
from tests.samples import problem_of

UNITS = {
    "D": "mm",
    "d": "in",
    "N": "rpm",
    "omega": "rad/s",
    "P": "kW",
    "v": "m/s",
    "F": "N",
    "C": "kN",
    "M": "N*m",
    "tau": "MPa",
    "L_h": "h",
    "L": "Mrev",
    "R": "%",
    "phi": "deg",
    "theta": "rad",
    "t": "degC",
    "rise": "K",
    "mass": "kg",
    "Z": "Pa*s",
}
GIVENS = {name: {"unit": unit, "value": 2} for name, unit in UNITS.items()} | {
    "n": 3,
    "k": {"one_of": [3, 3.333]},
    "sizes": {"value": [1, 5]},
    "loads": {"unit": "N", "value": [1, 5]},
}


def found(steps, given=None, **keys):
    """The findings on dimensions and scale, among givens that mostly go unused."""
    problem = problem_of(steps, GIVENS | (given or {}), **keys)
    words = ("dimensions", "in radians", "factor of")
    return [f for f in findings(problem, 1) if any(word in f.message for word in words)]


def step(formula, unit=None, **keys):
    return {"formula": formula, **({"unit": unit} if unit else {}), **keys}


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("pi * D * N / 60000", "m/s"),
        ("60000 * P / (2 * pi * N)", "N*m"),
        ("9550 * P / N", "N*m"),
        ("1000 * P / omega", "N*m"),
        ("2 * pi * N / 60", "rad/s"),
        ("60 * N * L_h / 10^6", "Mrev"),
        ("10^6 * L / (60 * N)", "h"),
        ("(C / F)^3", "Mrev"),
        ("C * L^(1/3)", "kN"),
        ("100 * (R / 100)^n", "%"),
        ("100 - R", "%"),
        ("F * exp(0.3 * radians(phi))", "N"),
        ("F * exp(0.3 * theta)", "N"),
        ("F * tan(degrees(theta))", "N"),
        ("D * radians(phi) / 2", "mm"),
        ("180 - 2 * asin(D / (25.4 * d))", "deg"),
        ("t + rise", "degC"),
        ("t + 273.15", "K"),
        ("D + 10", "mm"),
        ("D / 1000", "mm"),
        ("D + 25.4 * d", "mm"),
        ("40", "MPa"),
        ("140 if v < 10 else 2 * 28", "MPa"),
        ("0 if v > 10 else -F", "N"),
        ("max(D, 3)", "mm"),
        ("max(loads)", "N"),
        ("next_up(D, [1, 5])", "mm"),
        ("next_up(D, sizes)", "mm"),
        ("5 * ceil(abs(D) / 5)", "mm"),
        ("round(D, n)", "mm"),
        ("(16000 * M / (pi * tau))^(1/3)", "mm"),
        ("(16000 * M / (pi * tau))^0.33", "mm"),
        ("sqrt(F / tau)", "mm"),
        ("pi * D^4 / 32", "mm^4"),
        ("D^n", "mm^3"),
        ("((F^k + (1000 * C)^k) / 2)^(1 / k)", "N"),
        ("2^n * F", "N"),
        ("Z * N / (60 * 10^6 * tau)", None),
        ("9.81 * mass", "N"),
        ("F / 9.81", "kgf"),
    ],
)
def test_a_sound_formula_passes(formula, unit):
    assert found({"y": step(formula, unit)}) == []


@pytest.mark.parametrize(
    ("formula", "unit", "told"),
    [
        ("1000 * P * v", "N", "is in kg*m^3*s^-4, but the unit, N, is a force"),
        ("F * D", "N", "is a torque or energy, but the unit, N, is a force"),
        ("n * D", None, "is a length, but “unit” is missing"),
        ("0.154 - 0.912 / n", "mm", "is a pure number, but the unit, mm, is a length"),
        ("pi * D * N / 60000", "m", "is a velocity"),
        ("D + n", "mm", "“D” is a length, but “n” is a pure number"),
        ("F - 2 * M", "N", "“2 * M” is a torque"),
        ("3 / (3 + v)", None, "empirical: true"),
        ("F if D > v else 0", "N", "“v” is a velocity"),
        ("F if D > 1 else M", "N", "“M” is a torque"),
        ("F if D > 1 and not 0 < F < tau else 0", "N", "“tau” is a stress"),
        ("min(F, tau)", "N", "“tau” is a stress"),
        ("next_up(D, loads)", "mm", "“loads” is a force"),
        ("max([D, F])", "mm", "“F” is a force"),
        ("F * sin(D)", "N", "What sin takes must be a pure number or an angle"),
        ("ln(F)", None, "What ln takes"),
        ("2^D", None, "A power must be"),
        ("2^n", "mm", "is a pure number"),
        ("sqrt(M / tau)", "mm", "is in m^1.5"),
        ("D^n", "mm^2", "is a volume"),
        ("D^k", "mm^3", "is in m^3.33"),
        ("9.81 * mass", "W", "the unit, W, is a power"),
        ("F * sin(radians(phi))", "N", "sin works in degrees"),
        ("F * cos(theta)", "N", "“theta” is in radians"),
    ],
)
def test_a_wrong_formula_is_a_fault(formula, unit, told):
    (finding,) = found({"y": step(formula, unit)})
    assert (finding.is_fault, finding.place.part, finding.key) == (True, "step y", "formula")
    assert told in finding.message


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"solve": "tau * y^2 == F", "between": [0, "9 * D"]}, None),
        ({"solve": "tau * y^2 - F == 0", "between": [0, 9]}, None),
        ({"solve": "tau * y == F", "between": [0, 9]}, "solve"),
        ({"solve": "tau * y^2 == F", "between": [0, "F"]}, "between"),
        ({"solve": "tau * y == F", "between": [0, 9], "empirical": True}, None),
        ({"formula": "D", "accept": "y in [2, 3] and D <= y <= 1.4 * D"}, None),
        ({"formula": "D", "accept": "y >= F"}, "accept"),
        ({"formula": "D", "mistakes": [{"formula": "D^2", "says": "No."}]}, None),
    ],
)
def test_each_key_of_a_step(keys, key):
    assert [f.key for f in found({"y": {"unit": "mm", **keys}})] == ([key] if key else [])


def test_a_pick_compares_like_with_like():
    (finding,) = found({"y": step("'a' if F > tau else 'b'", options=["a", "b"])})
    assert "“tau” is a stress" in finding.message


def test_conditions():
    (finding,) = found({"y": "n"}, require=["v <= 12.5", "D <= F"])
    assert (finding.is_fault, finding.place.part) == (True, "condition 2")


def test_a_given_formula_may_only_scale_a_pure_number():
    given = {"b": step("10 * D", "mm"), "A": step("D * D", "mm"), "bore": step("5 * n", "mm")}
    told = [(f.place.part, f.is_fault) for f in found({"y": "n"}, given)]
    assert told == [("given A", True), ("given bore", False)]


def test_a_wrong_unit_is_blamed_once():
    steps = {"u": step("pi * D * N / 60000"), "W": step("1000 * P / u", "N")}
    assert [f.place.part for f in found(steps)] == ["step u"]


def test_an_empirical_step_still_has_its_unit_in_later_steps():
    steps = {"W": step("21 * v", "N", empirical=True), "y": step("W + D", "N")}
    assert [f.place.part for f in found(steps)] == ["step y"]


@pytest.mark.parametrize(
    ("formula", "unit", "factor"),
    [
        ("P / v", "N", "10^3"),
        ("F * v", "kW", "10^-3"),
        ("2 * M / D", "N", "10^3"),
        ("pi * D * N / 60", "m/s", "10^-3"),
        ("C * tan(phi)", "N", "10^3"),
    ],
)
def test_a_missing_power_of_ten_is_a_warning(formula, unit, factor):
    (finding,) = found({"y": step(formula, unit)})
    assert not finding.is_fault
    assert f"a factor of {factor}." in finding.message
