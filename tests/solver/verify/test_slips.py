"""Slips that leave the dimensions in balance: units, angles, temperatures, words, tolerances."""

import pytest

from solver.verify import findings
from tests.samples import problem_of

RANGES = {
    "F": ("kN", 10, 90),
    "W": ("N", 2000, 9000),
    "L": ("m", 1, 3),
    "x": ("mm", 100, 900),
    "b": ("in", 1, 9),
    "s": ("MPa", 60, 120),
    "M": ("N*m", 50, 500),
    "N": ("rpm", 100, 900),
    "phi": ("deg", 10, 40),
    "theta": ("rad", 1, 3),
    "k": ("N*m/deg", 1, 9),
    "H": ("W", 100, 900),
    "hA": ("W/K", 10, 40),
    "t1": ("degC", 10, 30),
    "t2": ("degC", 50, 90),
    "T": ("K", 300, 400),
    "D": ("mm", 31, 50),
    "IT": ("um", 16, 39),
}
GIVENS = {
    name: {"unit": unit, "range": [low, high], "by": 1}
    for name, (unit, low, high) in RANGES.items()
} | {
    "z": {"range": [17, 90], "by": 1},
    "mat": {"one_of": ["steel", "cast iron"]},
    "fit": {"one_of": ["H7", "H8"]},
    "grade": {"formula": "'hard' if z > 50 else mat"},
}
FAULT, WARNING = True, False
PICK = {"options": ["ok", "big"], "formula": "'ok' if z < 50.5 else 'big'"}


def found(steps, **keys):
    """The findings, but for those on variety and on the givens that go unused."""
    every = findings(problem_of(steps, GIVENS, **keys), 1)
    return [f for f in every if not f.place.part.startswith("given") and "varies" not in f.message]


def step(formula, unit=None, **keys):
    return {"formula": formula, **({"unit": unit} if unit else {}), **keys}


def exact(formula, unit=None, **keys):
    return step(formula, unit, tolerance="exact", **keys)


@pytest.mark.parametrize(
    ("y", "is_fault", "told"),
    [
        (step("F + W", "N"), FAULT, "“F” is in kN, but “W” is in N"),
        (step("2 * (x - 5 + abs(b))", "mm"), FAULT, "“b” is in in"),
        (step("max(L, x)", "mm"), WARNING, "“L” is in m, but"),
        (step("W if F > W else 2 * W", "N"), WARNING, "“F” is in kN"),
        (step("W + F * cos(phi)", "N"), WARNING, "“F * cos(phi)” seems to lack a factor of 10^3."),
        (step("sqrt(F^2 + W^2)", "N"), WARNING, "a factor of 10^-6"),
        (step("sqrt(4 * F / (pi * s))", "mm"), WARNING, "10^3 under the root"),
        (step("(32 * M / (pi * s))^(1/3)", "mm"), WARNING, "10^3 under the root"),
        (step("16 * M / (pi * D^3)", "MPa"), WARNING, "a factor of 10^3."),
        (step("(x + D) / 2", "m"), WARNING, "a factor of 10^-3."),
        (step("2 * b", "mm"), WARNING, "a factor of 25.4."),
        (step("atan(x / L)", "deg"), WARNING, "a factor of 10^-3."),
        ({"unit": "mm", "solve": "s * y^2 == F", "between": [0, 9]}, WARNING, "a factor of 10^3."),
        (step("atan(D / x)", "rad"), FAULT, "“atan(D / x)” is in degrees"),
        (step("pi + 2 * asin(D / x)", "rad"), FAULT, "is in degrees"),
        (step("radians(phi)", "deg"), FAULT, "is in radians"),
        (step("degrees(atan(D / x))", "deg"), FAULT, "degrees works in radians"),
        (step("phi + theta", "deg", empirical=True), FAULT, "“theta” is in radians"),
        (step("W * sin(theta / 2)", "N"), FAULT, "sin works in degrees"),
        (step("x * phi / 2", "mm"), WARNING, "a factor of 0.0175."),
        (step("exp(0.03 * phi)"), WARNING, "an angle in degrees"),
        (step("2.718^(0.03 * phi / sin(phi))"), WARNING, "an angle in degrees"),
        (step("H / hA", "degC"), WARNING, "delta_degC"),
        (step("(t2 - t1) / 2", "degC"), WARNING, "delta_degC"),
        (step("z if mat == 'Steel' else 2 * z"), FAULT, "mat is never “Steel”"),
        (step("z if mat not in ['steel', 'cast_iron'] else 2 * z"), FAULT, "cast iron, steel."),
        (step("z if 'Hard' != grade else 2 * z"), FAULT, "cast iron, hard, steel."),
        (step("z if mat == 'brass' else 2 * z"), WARNING, "never “brass”"),
        (step("z if fit in ['H7', 'h7'] else 2 * z"), WARNING, "never “h7”"),
        (exact("pi * D * z / 7", "mm"), FAULT, "cannot be typed"),
        (exact("sqrt(z)"), FAULT, "cannot be typed"),
        (exact("z / 17"), WARNING, "needs a fraction"),
        (exact("x * (1 + 0.0000117 * z)", "mm"), WARNING, "many figures"),
        (step("D + IT / 1000", "mm", tolerance=0.001), WARNING, "over 5 times the tolerance"),
        (step("z", tolerance=70), WARNING, "Tighten “tolerance”"),
    ],
)
def test_a_slip_is_found(y, is_fault, told):
    (finding,) = found({"y": y})
    assert (finding.place.part, finding.is_fault) == ("step y", is_fault)
    assert told in finding.message


@pytest.mark.parametrize(
    "y",
    [
        step("1000 * F + W", "N"),
        step("F + W / 1000", "kN"),
        step("W + 20 * F", "N"),
        step("x + 25.4 * b", "mm"),
        step("x + L", "mm", empirical=True),
        step("x if x < 1000 * L / 360 else D", "mm"),
        step("sqrt(4000 * F / (pi * s))", "mm"),
        step("sqrt((1000 * F)^2 + W^2)", "N"),
        step("10 * (32 * M / (pi * s))^(1/3)", "mm"),
        step("D * N", "mm/min"),
        step("k * phi", "N*m"),
        step("360 / z", "deg"),
        step("radians(atan(D / x))", "rad"),
        step("pi + 2 * asin(D / x) * pi / 180", "rad"),
        step("atan(D / x) / 57.3", "rad"),
        step("degrees(D / x) + phi", "deg"),
        step("tan(phi) + radians(phi)", "rad"),
        step("pi * x * phi / 360", "mm"),
        step("exp(0.3 * phi * pi / 180)"),
        step("exp(0.3 * phi / 57.3)"),
        step("exp(0.00524 * phi)", empirical=True),
        step("H / hA", "delta_degC"),
        step("t1 + H / hA", "degC"),
        step("20 + H / hA", "degC"),
        step("(t1 + t2) / 2", "degC"),
        step("T - 273.15", "degC"),
        step("z if mat == 'steel' or grade in ['hard', 'cast iron'] else 2 * z"),
        exact("2.5 * (z + 101) / 2"),
        exact("z / 64"),
        exact("D + IT / 1000 - D", "mm"),
        exact("ceil(pi * z / 20)"),
        exact("pi * z", accept="3 * z < y < 4 * z"),
        step("pi * z", tolerance="0.2%"),
    ],
)
def test_no_false_alarm(y):
    assert found({"y": y, "other": "z"}) == []


@pytest.mark.parametrize(
    ("test", "is_fault"),
    [("e == 'OK'", FAULT), ("e == 'fine'", FAULT), ("e in ['big', 'huge']", WARNING)],
)
def test_a_pick_is_one_of_its_options(test, is_fault):
    (finding,) = found({"e": PICK, "y": f"z if {test} else 2 * z"})
    assert (finding.place.part, finding.is_fault) == ("step y", is_fault)


@pytest.mark.parametrize("condition", ["mat != 'STEEL'", "F + W > 0", "cos(theta) > 0"])
def test_conditions_are_checked_too(condition):
    (finding,) = found({"y": "z"}, require=[condition])
    assert (finding.place.part, finding.is_fault) == ("condition 1", FAULT)


def test_only_the_rise_is_blamed():
    steps = {"rise": step("H / hA", "degC"), "y": step("t2 - rise", "degC")}
    assert [f.place.part for f in found(steps)] == ["step rise"]


def test_exact_limits_mend_a_clearance_whose_band_holds_zero():
    def fit(limit):
        hole, shaft = limit("D + IT / 1000", "mm"), limit("D - IT / 2000", "mm")
        return found({"hole": hole, "shaft": shaft, "c": step("hole - shaft", "mm")})

    (finding,) = fit(step)
    assert (finding.place.part, finding.is_fault) == ("step c", WARNING)
    assert "holds zero" in finding.message
    assert "“exact”" in finding.message
    assert fit(exact) == []
