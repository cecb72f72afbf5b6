import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.errors import FormulaError, Undefined
from solver.formula import Formula, Kind
from solver.formula.parser import parse
from solver.formula.plain import plain_text

VALUES = {"N": 2.0, "E": 3.0, "I": 5.0, "e": 7.0, "gamma": 11.0, "inner": 13.0, "side": "left"}
KINDS = {name: Kind.WORD if name == "side" else Kind.NUMBER for name in VALUES}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("8 / 4 / 2", 1),
        ("10 - 3 - 2", 5),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2.1e5 / .5", 420000),
        ("N * E * I + e + gamma + inner", 61),
        ("2 × 3 − 1", 5),
        ("sin(30) + cos(60) + tan(45)", 2),
        ("asin(0.5) + acos(0.5) + atan(1)", 135),
        ("radians(180)", math.pi),
        ("degrees(pi / 2)", 90),
        ("ln(exp(2)) + log10(1000) + sqrt(16) + abs(-1)", 10),
        ("min(3, 1, 2) + max([4, 9])", 10),
        ("floor(-2.5) + ceil(2.1)", 0),
        ("round(2.5) + round(1.005, 2)", 4.01),
        ("next_up(6.2, [10, 5, 8])", 8),
        ("next_up(8, [5, 8, 10])", 8),
        ("1 if N > 5 else 2 if N > 1 else 3", 2),
        ("1 / (N - 2) if N != 2 else 0", 0),
    ],
)
def test_numbers(text, expected):
    assert Formula(text, KINDS)(VALUES) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 < N <= 2", True),
        ("1 < N < 2", False),
        ("N in [1, 2] and not E in [1, 2]", True),
        ("N not in [1, 2] or side == 'right'", False),
        ('side in ["left", "top"]', True),
    ],
)
def test_conditions(text, expected):
    assert Formula(text, KINDS)(VALUES) is expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.2 - 0.3", 0),
        ("0.1 * 3 == 0.3", True),
        ("0.1 * 3 > 0.3", False),
        ("ceil(0.1 * 3 * 10)", 3),
        ("floor(4.35 * 100)", 435),
        ("next_up(0.1 * 3, [0.3, 0.4])", 0.3),
        ("sin(180) + cos(90)", 0),
    ],
)
def test_binary_noise_decides_nothing(text, expected):
    assert Formula(text, {})({}) == expected


@pytest.mark.parametrize(
    "text",
    ["1/0", "sqrt(-1)", "(-8)^0.5", "ln(0)", "asin(2)", "tan(90)", "9^9^9^9", "1e300 * 1e300",
     "next_up(11, [5, 10])", "floor(1e300 * 1e300)"],
)  # fmt: skip
def test_undefined(text):
    with pytest.raises(Undefined):
        Formula(text, {})({})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 N", "needs its *"),
        ("N ** 2", "with ^"),
        ("N = 2", "with =="),
        ("(N + 1", "ends too soon"),
        ("Gamma", "Did you mean “gamma”"),
        ("log(10)", "ln or log10"),
        ("sine(10)", "Did you mean “sin”"),
        ("sqrt(1, 2)", "takes one number"),
        ("max(1)", "two or more"),
        ("side + 1", "must be a number, not a word"),
        ("[1] + [2]", "must be a number"),
        ("[1, 'a']", "only numbers or only words"),
        ("1 if N else 2", "must be a condition"),
        ("1 if N > 1 else 'a'", "must be a number"),
        ("__import__('os')", "cannot stand"),
        ("N.real", "cannot stand"),
        ("-" * 60 + "1", "nested"),
        ("1+" * 1500 + "1", "at most 2000"),
        ("1e999", "too large"),
    ],
)
def test_refused_with_the_cause(text, cause):
    with pytest.raises(FormulaError) as refusal:
        Formula(text, KINDS)
    assert cause in str(refusal.value)


TEXTS = st.recursive(
    st.sampled_from(["N", "E", "2", "0.5", "pi"]),
    lambda parts: st.one_of(
        st.builds("({}) {} ({})".format, parts, st.sampled_from("+-*/^"), parts),
        st.builds("-({})".format, parts),
        st.builds("({}) if not ({}) < 1 else max({}, 2)".format, parts, parts, parts),
    ),
    max_leaves=8,
)


@settings(derandomize=True)
@given(TEXTS)
def test_plain_text_keeps_every_bracket_that_matters(text):
    assert parse(plain_text(parse(text))) == parse(text)


def test_no_name_or_word_is_taken_for_python():
    names = dict.fromkeys(["values", "unknown", "term0", "lambda", "min"], Kind.NUMBER)
    formula = Formula("values + unknown + term0 + lambda + min if 1 < 2 < 3 else 0", names)
    assert formula(dict(zip(names, [1.0, 2.0, 3.0, 4.0, 5.0], strict=True))) == 15
    assert Formula("'__import__(\"os\")'", {})({}) == '__import__("os")'


def test_nested_chains_work_each_term_out_once():
    class Counting(dict):
        reads = 0

        def __getitem__(self, name):
            self.reads += 1
            return 2.0

    text, values = "x", Counting()
    for _ in range(12):
        text = f"(2 if 1 < {text} < 3 else 0)"
    assert (Formula(text, {"x": Kind.NUMBER})(values), values.reads) == (2, 1)


@pytest.mark.parametrize(
    "text", ["6/21e-320", "[6/21e-320]", "[1, 2] if 1 > 2 else [1e200 * 1e200]"]
)
def test_infinity_is_no_value_even_in_a_list(text):
    with pytest.raises(Undefined, match="too large"):
        Formula(text, {})({})
