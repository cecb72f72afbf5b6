import math
import random

import pytest

from problems.importing.calculated.operations import name
from problems.importing.calculated.php import translate
from problems.importing.calculated.variables import formula_text
from problems.importing.records import CannotConvert
from solver.formula import Formula, Kind


def text_of(php):
    return formula_text(translate(php, {"a": name("a"), "b": name("b")}))


# a is from −9 to 9, and b from 2 to 9.
WORKINGS = {
    "sin({a}) + cos({a} * {b}) - tan({b})": lambda a, b: (
        math.sin(a) + math.cos(a * b) - math.tan(b)
    ),
    "asin({a}/10) + 2*acos(1/{b}) + atan({a})": lambda a, b: (
        math.asin(a / 10) + 2 * math.acos(1 / b) + math.atan(a)
    ),
    "sin(deg2rad({a})) * cos({b}*pi()/180)": lambda a, b: (
        math.sin(math.radians(a)) * math.cos(math.radians(b))
    ),
    "tan(pi()/180*{a}/2)": lambda a, b: math.tan(math.radians(a) / 2),
    "sin({b}/deg2rad({b} + 1) + {b}*deg2rad({a} - 1))": lambda a, b: math.sin(
        b / math.radians(b + 1) + b * math.radians(a - 1)
    ),
    "sin({b}*deg2rad({a} - 1) - atan({a})/2)": lambda a, b: math.sin(
        b * math.radians(a - 1) - math.atan(a) / 2
    ),
    "sin(180/pi()*{a})": lambda a, b: math.sin(math.degrees(a)),
    "rad2deg(atan({a}/{b})) + rad2deg({a})": lambda a, b: math.degrees(math.atan(a / b) + a),
    "{b}*180/pi()*atan({a})": lambda a, b: b * math.degrees(math.atan(a)),
    "180/pi()/atan({b})": lambda a, b: 180 / math.pi / math.atan(b),
    "cos(atan({a}) + asin(1/{b}))": lambda a, b: math.cos(math.atan(a) + math.asin(1 / b)),
    "atan2({a}, {b} - 5)": lambda a, b: math.atan2(a, b - 5),
    "atan2(round({a}/9), round({b}/4) - 1)": lambda a, b: math.atan2(
        round(a / 9), round(b / 4) - 1
    ),
    "sinh({a}) + cosh({b}) + tanh({a}*100)": lambda a, b: (
        math.sinh(a) + math.cosh(b) + math.tanh(a * 100)
    ),
    "asinh({a}) + acosh({b}) + atanh({a}/10)": lambda a, b: (
        math.asinh(a) + math.acosh(b) + math.atanh(a / 10)
    ),
    "log({b}) + 2*log10({b}) + log({b}, 3) - log({b}, 10)": lambda a, b: (
        math.log(b) + math.log10(b) + math.log(b, 3)
    ),
    "expm1({a}) / log1p({b}) + EXP(1)": lambda a, b: math.expm1(a) / math.log1p(b) + math.e,
    "pow({a}, 2) + pow(-2, 3) + pow({b} + 1, -{a})": lambda a, b: a**2 - 8 + (b + 1) ** -a,
    "-{a}**2 + 2**-{b}**0.5": lambda a, b: -(a**2) + 2 ** -(b**0.5),
    "pow(pow({b}, 2), 3)": lambda a, b: b**6,
    "{a} - ({b} - 1) - {a}/({b}*2)/3 - -{a}": lambda a, b: a - (b - 1) - a / (b * 2) / 3 + a,
    "fmod({a}, {b}) + fmod({b}, -1.5)": lambda a, b: math.fmod(a, b) + math.fmod(b, -1.5),
    "2 * {a} % {b} + 1": lambda a, b: math.fmod(int(2 * a), int(b)) + 1,
    "round({a}, 2) + round({b}*100, -1) + round({a})": lambda a, b: (
        round(a, 2) + round(b * 100, -1) + round(a)
    ),
    "floor({a}) * ceil({a}) + abs({a}) + sqrt({b})": lambda a, b: (
        math.floor(a) * math.ceil(a) + abs(a) + math.sqrt(b)
    ),
    "min({a}, {b}, 3) * max({a}, 1e-1)": lambda a, b: min(a, b, 3) * max(a, 0.1),
    "{a} > 0 && {b} < 5 || {a} < -8 ? {a} : ({b} > 7 ? 1 : 2)": lambda a, b: (
        a if (a > 0 and b < 5) or a < -8 else 1 if b > 7 else 2
    ),
    "({a} > {b}) * 3 + !({a} > 0) + ({a} < 1 == {b} < 4)": lambda a, b: (
        (a > b) * 3 + (a <= 0) + ((a < 1) == (b < 4))
    ),
}


@pytest.mark.parametrize("php", WORKINGS)
def test_the_value_is_that_of_a_working_in_radians(php):
    ours = Formula(text_of(php), {"a": Kind.NUMBER, "b": Kind.NUMBER})
    lots = random.Random(1)
    for _ in range(300):
        a, b = lots.uniform(-9, 9), lots.uniform(2, 9)
        assert ours({"a": a, "b": b}) == pytest.approx(WORKINGS[php](a, b), rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("php", "ours"),
    [
        ("{b}*sin({a}*pi()/180)", "b * sin(a)"),
        ("cos(deg2rad({a}))", "cos(a)"),
        ("tan(2*deg2rad({a}) - atan({b})/2)", "tan(2 * a - atan(b) / 2)"),
        ("sin({a})", "sin(degrees(a))"),
        ("atan({a}/{b})*180/pi()", "atan(a / b)"),
        ("rad2deg(asin({a}))", "asin(a)"),
        ("pi()*pow({a},2)/4", "pi * a^2 / 4"),
    ],
)
def test_it_reads_as_an_author_would_write_it(php, ours):
    assert text_of(php) == ours


@pytest.mark.parametrize(
    ("php", "reason"),
    [
        ("{a}^2", "exclusive or"),
        ("{a} << 2", "bits"),
        ("decbin({a})", r"decbin\(\)"),
        ("pow({a})", "wrong number"),
        ("{c} + 1", "“{c}”, which is no wildcard"),
        ("2 * pi", "“pi”"),
        ("{a} {b}", "cannot be read at “{b}”"),
        ("$x", r"cannot be read at “\$”"),
        ("({a} + 1", "ends too soon"),
        ("1e999", "too large"),
        ("{a} ? 1 : {b} ? 2 : 3", "versions of PHP"),
        ("tanh(" * 12 + "{a}" + ")" * 12, "too long"),
    ],
)
def test_what_cannot_be_said_is_refused(php, reason):
    with pytest.raises(CannotConvert, match=reason):
        text_of(php)
