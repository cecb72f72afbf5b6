"""Seeded properties of the reader. Numbers come from exact decimals, and units from Pint."""

import math
from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from grading.marking.reading import Unreadable, read_value
from solver.units import parse_unit
from solver.units.vocabulary import ABSOLUTE_ZERO, SYMBOLS
from tests.pint_units import in_si, registry

SEEDED = settings(derandomize=True, deadline=None, max_examples=1000)
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
POWERS_OF_TEN = [
    "e{}".format, "E{:+03}".format, " x 10^{}".format, "*10**{}".format, "×10^({})".format,
    r" \times 10^{{{}}}".format, lambda power: " × 10" + str(power).translate(RAISED),
]  # fmt: skip
PRODUCTS = [
    "{force}*{length}", "{force}/{length}", "{force}/{length}^2", "{length}/{time}",
    "{length}/{time}^2", "{length}^2", "{length}^3", "{length}^4", "{force}*{length}/{time}",
    "{force}*{time}/{length}^2", "{mass}/({length}*{time})", "{mass}/{length}^3",
    "{mass}*{length}^2", "{angle}/{time}",
]  # fmt: skip
PARTS = {
    "force": ["N", "kN", "MN", "lbf", "kgf", "kip"],
    "length": ["m", "cm", "mm", "µm", "in", "ft"],
    "time": ["s", "min", "h"],
    "mass": ["g", "t", "lbm", "slug"],
    "angle": ["rad", "deg", "rev"],
}
PLAIN = [symbol for symbol in SYMBOLS if symbol not in ABSOLUTE_ZERO and symbol != "delta_degC"]


def grouped(whole, mark, *, indian):
    groups = [whole[-3:]]
    whole, size = whole[:-3], 2 if indian else 3
    while whole:
        whole, groups = whole[:-size], [whole[-size:], *groups]
    return mark.join(groups)


@st.composite
def numerals(draw):
    """The text, its exact value, and whether the course uses decimal commas."""
    whole = str(draw(st.integers(0, 999) | st.integers(1000, 10**8)))
    decimals = draw(st.text("0123456789", max_size=4))
    decimal_comma = draw(st.booleans())
    # In a decimal-comma course, 1.500 alone is refused.
    marks = ["", " ", "\u202f", *(["."] if decimals else [])] if decimal_comma else ["", " ", ","]
    mark = draw(st.sampled_from(marks))
    text = grouped(whole, mark, indian=mark == "," and draw(st.booleans()))
    text += ("," if decimal_comma else ".") + decimals if decimals else ""
    power = draw(st.none() | st.integers(-12, 12))
    if power is not None:
        text += draw(st.sampled_from(POWERS_OF_TEN))(power)
    sign = draw(st.sampled_from(["", "", "+", "-", "−"]))
    value = Decimal(f"{whole}.{decimals}e{power or 0}")
    return sign + text, float(-value if sign in ("-", "−") else value), decimal_comma


@st.composite
def units(draw, shape=None):
    parts = {part: draw(st.sampled_from(symbols)) for part, symbols in PARTS.items()}
    return (shape or draw(st.sampled_from(PRODUCTS))).format(**parts)


@st.composite
def units_of_one_kind(draw):
    shape = draw(st.sampled_from(PRODUCTS))
    first = draw(units(shape) | st.sampled_from(PLAIN))
    like = [symbol for symbol in PLAIN if in_si(symbol)[1] == in_si(first)[1]]
    others = ([] if first in PLAIN else [draw(units(shape))]) + like
    return draw(st.permutations([first, draw(st.sampled_from(others))]))


@st.composite
def spelled(draw, unit):
    """With the space or sign that joins it to its number."""
    unit = unit.replace("*", draw(st.sampled_from(["*", "·", "-", ".", " "])))
    for power in "234":
        style = draw(st.sampled_from([f"^{power}", f"**{power}", power, power.translate(RAISED)]))
        unit = unit.replace(f"^{power}", style)
    return draw(st.sampled_from([" ", "", "\xa0", "*"])) + unit


@SEEDED
@given(numerals(), units_of_one_kind(), st.sampled_from(["", " ", "= ", "x = ", "≈"]), st.data())
def test_any_number_in_any_unit_of_the_right_kind_is_read(numeral, pair, lead, data):
    (text, number, decimal_comma), (typed_unit, unit) = numeral, pair
    typed = lead + text + data.draw(spelled(typed_unit))
    reading = read_value(typed, parse_unit(unit), decimal_comma=decimal_comma)
    expected = number * in_si(typed_unit)[0] / in_si(unit)[0]
    assert reading.value == pytest.approx(expected, rel=1e-10, abs=0)
    # Never more than half a unit in the third figure.
    assert 0 <= reading.slack <= 0.00501 * abs(expected)


@SEEDED
@given(numerals(), st.none() | units() | st.sampled_from(list(SYMBOLS)))
def test_a_bare_number_is_in_the_steps_unit(numeral, unit):
    text, number, decimal_comma = numeral
    reading = read_value(text, parse_unit(unit) if unit else None, decimal_comma=decimal_comma)
    assert reading.value == pytest.approx(number, rel=1e-11, abs=0)


@SEEDED
@given(st.integers(-200, 2000), st.sampled_from(["K", "°C", "°F"]), st.sampled_from(["C", "F"]))
def test_temperatures(number, typed, scale):
    expected = registry().Quantity(number, typed).to(f"deg{scale}").magnitude
    reading = read_value(f"{number} {typed}", parse_unit(f"deg{scale}"))
    assert reading.value == pytest.approx(expected, abs=1e-8)


def sums(terms):
    """Arithmetic on whole numbers, with its exact value."""

    def joined(left, operator, right):
        signs, work = operator
        return st.sampled_from(signs).map(
            lambda sign: (f"({left[0]} {sign} {right[0]})", work(left[1], right[1]))
        )

    operators = [
        ("+", lambda a, b: a + b), ("*×x", lambda a, b: a * b), ("/÷", lambda a, b: a / b),
    ]  # fmt: skip
    return st.tuples(terms, st.sampled_from(operators), terms).flatmap(lambda parts: joined(*parts))


@settings(SEEDED, max_examples=300)
@given(
    st.recursive(st.integers(1, 99).map(lambda n: (str(n), Decimal(n))), sums, max_leaves=8),
    st.sampled_from(["{} kN", "{}*kN", "(1 kN)*{}", "{}*1000", "{} kN*m/m"]),
)
def test_arithmetic_with_the_unit_inside_or_after_it(arithmetic, form):
    text, value = arithmetic
    assert read_value(form.format(text), parse_unit("N")).value == pytest.approx(float(value) * 1e3)


@SEEDED
@given(numerals(), units() | st.sampled_from(PLAIN), st.none() | units() | st.sampled_from(PLAIN))
def test_a_unit_of_another_kind_is_refused(numeral, typed_unit, unit):
    assume(in_si(typed_unit)[1] != in_si(unit or "%")[1] and typed_unit != "nm")
    text, _, decimal_comma = numeral
    with pytest.raises(Unreadable):
        read_value(
            f"{text} {typed_unit}", parse_unit(unit) if unit else None, decimal_comma=decimal_comma
        )


def test_no_known_unit_passes_for_one_of_another_kind():
    passed = set()
    for unit in {in_si(symbol)[1]: symbol for symbol in [*PLAIN, "N*m", "m^2", "m/s"]}.values():
        for typed in (symbol for symbol in PLAIN if in_si(symbol)[1] != in_si(unit)[1]):
            try:
                read_value(f"5 {typed}", parse_unit(unit))
            except Unreadable:
                continue
            passed.add((typed, unit))
    assert passed == {("nm", "N*m")}  # Nm, typed in lower case


PIECES = [
    *"0123456789.,+-*/^() e°'\"%²⁻⁰½₂=:·×x\\{}$", "10", "mm", "N", "kg", "K", "°C", "rad", "lb",
    "pi", "sin", "atan", "sqrt", "million", "per", " in ", r"\frac", "e99",
]  # fmt: skip


@settings(SEEDED, max_examples=3000)
@given(
    st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=12),
    st.sampled_from([None, "mm", "degC", "deg", "Mrev", "%", "N*m"]),
    st.booleans(),
    st.booleans(),
)
def test_any_text_is_a_finite_number_or_is_refused(typed, unit, decimal_comma, require_unit):
    options = {"decimal_comma": decimal_comma, "require_unit": require_unit}
    try:
        reading = read_value(typed, parse_unit(unit) if unit else None, **options)
    except Unreadable as refusal:
        assert str(refusal).endswith(".")  # noqa: PT017
    else:
        assert math.isfinite(reading.value)
        assert 0 <= reading.slack < math.inf
