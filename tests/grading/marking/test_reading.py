import math

import pytest

from grading.marking.reading import Unreadable, read_answer, read_value
from solver.units import parse_unit
from tests.samples import problem_of

POUND_FORCE = 4.4482216152605


def read(typed, unit=None, **options):
    return read_value(typed, parse_unit(unit) if unit else None, **options).value


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("3.75", 3.75), ("3,75", 3.75), ("0,375", 0.375), (".5", 0.5), ("5.", 5), ("−5", -5),
        ("-1", -1), ("37,500", 37500), ("2,37,500", 237500), ("1,234,567.5", 1234567.5),
        ("1234,567", 1234.567), ("1.234,5", 1234.5), ("37 500", 37500), ("37\u202f500", 37500),
        ("37'500", 37500), ("3.141 592 6", 3.1415926), ("７.２５", 7.25), ("2.5e3", 2500),
        ("2.5E-3", 0.0025), ("2.5 x 10^3", 2500), ("2.5×10⁻³", 0.0025), ("2.5*10**3", 2500),
        ("2.5·10^3", 2500), ("5/8", 0.625), ("2 5/8", 2.625), ("2¼", 2.25), ("-2 1/2", -2.5),
        ("6/(6+2)", 0.75), ("3(1+1)", 6), ("2pi", 2 * math.pi), ("√16", 4), ("-2^2", -4),
        ("cos(60)", 0.5), ("cos 60°", 0.5), ("sin(pi/6 rad)", 0.5), ("atan(1)", 45),
        ("ln(1) + log10(100)", 2), ("y_P = 0.11", 0.11), ("≈ 17", 17), ("85 %", 0.85),
        ("24 teeth", 24), ("30 mm / 2 cm", 1.5), ("\u200b 12\u00a0", 12),
    ],
)  # fmt: skip
def test_numbers(typed, value):
    assert read(typed) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("6.5", "kN", 6.5),
        ("6.5 kN", "N", 6500),
        ("6.5KN", "N", 6500),
        ("6.5 kilonewtons", "N", 6500),
        ("10 lb", "N", 10 * POUND_FORCE),
        ("10 lb", "kg", 4.5359237),
        ("10 kgf", "N", 98.0665),
        ("10 kg/cm2", "MPa", 0.980665),
        ("10 ft-lb", "N*m", 3.048 * POUND_FORCE),
        *((f"75 {unit}", "N*m", 75) for unit in ("Nm", "N m", "N.m", "N-m", "N·m", "nm", "(N m)")),
        ("75000 N-mm", "N*m", 75),
        *((f"140 {unit}", "MPa", 140) for unit in ("mpa", "MPA", "N/mm2", "N/mm²", "N mm^-2")),
        ("(20*kN)/(100*mm^2)", "MPa", 200),
        ("20 kN / 100 mm^2", "MPa", 200),
        *((f"960 {unit}", "rpm", 960) for unit in ("r.p.m.", "RPM", "rev/min", "1/min", "min-1")),
        ("16 Hz", "rpm", 960),
        ("60 rpm", "rad/s", 2 * math.pi),
        ("3e8 rev", "Mrev", 300),
        ("300 million", "Mrev", 300),
        ("300 million revolutions", "Mrev", 300),
        *((f"3.2{unit}", "m/s", 3.2) for unit in ("*m/s", " m/sec", "ms^-1", " metres per second")),
        ("192 m/min", "m/s", 3.2),
        ("5/8 in", "mm", 15.875),
        ('1 1/2"', "mm", 38.1),
        ("1 m - 5 mm", "mm", 995),
        ("-1 mm", "mm", -1),
        ("40 um", "mm", 0.04),
        ("22°30'", "deg", 22.5),
        ("22½°", "rad", math.pi / 8),
        ("0.02 kg/m-s", "Pa*s", 0.02),
        ("20 cP", "Pa*s", 0.02),
        ("20 mpa s", "Pa*s", 0.02),
        ("400 W/m2/°C", "W/(m^2*K)", 400),
        ("400 W/m^2*K", "W/(m^2*K)", 400),
        ("333.15 K", "degC", 60),
        ("140 °F", "degC", 60),
        ("15 K", "delta_degC", 15),
        ("1 hp", "W", 745.69987158),
        ("1 PS", "W", 735.49875),
        ("81.5", "%", 81.5),
        ("1000*tan(45°) N", "kN", 1),
    ],
)
def test_units(typed, unit, value):
    assert read(typed, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("3.2 m", "m/s", "a length, but this step needs a velocity, in m/s"),
        ("5 kg", "N", "a mass"),
        ("75 Nm", "mm", "a torque"),
        ("5 mm", None, "pure number"),
        ("5 rev", None, "pure number"),
        ("5 %", "Mrev", "a pure number, but"),
        ("5 mw", "W", "two things"),
        ("25 s^-1", "rad/s", "turns or radians"),
        ("20 °C", "K", "a temperature or a rise"),
        ("100 + 10 %", None, "units of one kind"),
        ("mm^2", "mm^2", "no number"),
        ("4 or 5", None, "one value"),
        ("4 5", None, "two numbers"),
        ("4..5", None, "not a number"),
        ("4,5,6", None, "not a number"),
        ("4·5", None, "raised dot"),
        ("1-1/2 in", "mm", "mixed number"),
        ("60/2pi", None, "brackets"),
        ("sin(pi/6)", None, "degrees"),
        ("atan(1)", "rad", "give degrees"),
        ("log(5)", None, "ln or log10"),
        ("1/0", None, "divides by zero"),
        ("sqrt(-4)", None, "out of range"),
        ("3 pears", "N", "“pears”"),
        ("nan", None, "“nan”"),
        ("(3", None, "left open"),
        ("3)", None, "never opened"),
        ("3 +", None, "ends too soon"),
        ("__import__('os')", None, "“_”"),
        ("9^9^9^9", None, "too large"),
        ("1e999", None, "too large"),
        ("1" * 501, None, "at most 500"),
        ("(" * 13 + "1" + ")" * 13, None, "nested"),
        ("1^" * 240 + "1", None, "nested"),
        # Found by fuzzing: each way of reading the units was tried, which took 0.1 to 0.2 s.
        ("tan5 mS×tan5 mS×1kg*lb/mg*lb/2kg*9.kg" + "`" * 76, "m/s", "too many units"),
        ("1 lb*kg*ms*cps*rad" + "*lb/kg" * 80, "m/s", "too many units"),
    ],
)
def test_refused_with_the_cause(typed, unit, cause):
    with pytest.raises(Unreadable) as refusal:
        read(typed, unit)
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "value"), [("1,500", 1.5), ("1.500,5", 1500.5), ("3.75", 3.75), ("1 500", 1500)]
)
def test_decimal_commas(typed, value):
    assert read(typed, decimal_comma=True) == value


def test_a_point_that_could_group_is_refused_among_decimal_commas():
    with pytest.raises(Unreadable, match="1,500 or 1500"):
        read("1.500", decimal_comma=True)


@pytest.mark.parametrize("typed", ["spur gear", " Spur  Gear ", "spur gear.", "ｓｐｕｒ\xa0gear"])
def test_a_pick_however_it_is_typed(typed):
    problem = problem_of({"kind": {"formula": "'rack'", "options": ["rack", "spur gear"]}})
    assert read_answer(problem.steps["kind"], typed).value == "spur gear"


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("5 mNm", "N*m", 0.005),
        ("2 Mg", "kg", 2000),
        ("8^⅓", None, 2),
        ("6/½", None, 12),
        ("1 ½", None, 1.5),
        ("8*105", None, 840),
        ("44 200/4", None, 11050),
    ],
)
def test_near_misses_of_other_readings(typed, unit, value):
    assert read(typed, unit) == pytest.approx(value)


@pytest.mark.parametrize("typed", ["45.10^6", "45.10⁶", "13.8x103", "2 × 10-3", "1 127/128"])
def test_what_could_be_a_mangled_power_or_fraction_is_refused(typed):
    with pytest.raises(Unreadable, match="could"):
        read(typed)
