import math
import random
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking import Policy, mark_script
from grading.marking.reading import Unreadable
from grading.marking.symbolic import read_expression
from problems.display import expression_maths
from solver.algebra import expression_text
from solver.formula import nodes
from solver.formula.parser import parse
from solver.notation import Notation
from tests.samples import problem_of

NAMES = ["a", "b", "m", "y", "x", "N", "W_T", "T1", "sigma", "sigma_w", "phi", "mu", "theta", "eta"]
STEP = problem_of({"F": {"expression": "a", "variables": NAMES}}).asked["F"]


def marked(key, typed, variables=None, policy=None):
    step = {"expression": key, "variables": variables or nodes.names(parse(key))}
    return mark_script(problem_of({"F": step}), {}, {"F": typed}, policy or Policy())["F"]


@pytest.mark.parametrize(
    ("formula", "forms"),
    [
        (
            "sigma * b * pi * m * y",
            [
                "σ b π m y",
                "σbπmy",
                "σ.b.π.m.y",
                "sigmabpimy",
                "σ·b×PI⋅m y",
                "𝜎𝑏𝜋𝑚𝑦",
                "F = σ b pi m y",
            ],
        ),
        ("2 * pi * N / 60", ["2 pi N/60", "2πN÷60", "2piN / 60", "=2π(N)/60"]),
        ("W_T * b", ["W_T b", "WTb", "W_{T}b", "W_Tb"]),
        ("T1 * sigma_w", ["T1σw", "T_1 σ_w", "T₁sigmaw"]),
        ("sin(phi)^2", ["sin²φ", "sin^2 phi", "sin^2(ϕ)", "sin(φ)^2", "(Sin φ)²", "sin^(2)φ"]),
        ("sin(phi) * cos(phi)", ["sinφcosφ", "sin φ cos φ", "sin(φ)cos[φ]"]),
        ("sin(phi) / cos(2 * phi)", ["sin φ / cos 2φ", "sinφ/cos2φ"]),
        ("a * cos(20)", ["a cos 20°", "a*cos20", "a cos(20°)"]),
        ("atan(mu)", ["tan^-1(µ)", "tan⁻¹μ", "arctan mu"]),
        ("1 / cos(phi)", ["sec φ"]),
        ("T1 * exp(mu * theta)", ["T1 e^(μθ)", "T1e^{mu theta}", "T1 exp(μ θ)"]),
        ("1 / 2 * m * x^2", ["½mx²", "(1/2) m x**2", "1/2 mx^2", r"\frac{1}{2}mx^{2}"]),
        ("pi / 32 * (a^4 - b^4)", ["π/32 (a^4-b^4)", r"\frac{\pi}{32}\left(a^4-b^4\right)"]),
        ("22 / 7 * sigma * b", ["22/7 σb"]),
        ("sigma * pi / 4 * b^2", ["σ π/4 b^2"]),
        ("1 / (2 * pi) * sqrt(a)", ["1/(2π) √a"]),
        ("16 * T1 / (pi * b^3)", [r"\frac{16T_1}{\pi b^3}", r"$F = \dfrac{16\,T_{1}}{\pi b^{3}}$"]),
        (
            "sigma_w * exp(mu * theta)",
            [r"\sigma_w e^{\mu\theta}", r"\sigma_{w}\cdot\exp(\mu\theta)"],
        ),
        ("a * sin(phi) * cos(20)", [r"a\sin\varphi\cos 20^\circ"]),
        ("-x^2", ["−x²", "-x^2"]),
        ("x^-2 * y", ["x⁻²y", "x^-2 y"]),
        ("x^2 / 4", ["x^2/4"]),
        ("a * abs(x - y) * b", ["a|x − y|b"]),
        ("sqrt(3) / 2", ["√3/2", "sqrt3 / 2"]),
        ("x^(1 / 3)", ["∛x", "cbrt(x)", r"\sqrt[3]{x}"]),
        ("(a + b) * (a - b)", ["(a+b)(a-b)", "[a+b]{a-b}"]),
        ("60000 * x", ["60,000x", "60 000 x", "6e4x"]),
        ("0.154 - 0.912 / x", ["0,154 - .912/x"]),
        ("log10(x)", ["log10 x", "log₁₀(x)", r"\log_{10} x"]),
    ],
)
def test_what_is_typed_is_read_as_meant(formula, forms):
    for typed in forms:
        assert read_expression(STEP, typed).tree == parse(formula), typed


@pytest.mark.parametrize(
    ("cause", "forms"),
    [
        ("under the /", ["a/bm", "1/2x", "x/2πN", "a/b (x)", "a/2.b", "a/b sin φ"]),
        ("under the /", ["N/2π", "N/2 b", "1/2 π √a", "16/π b^3", "1/a b", "a/π/4 b", "1/2.b"]),
        ("where the power ends", ["a b^1/m", "b^1/(m+1)", "b^-1/m"]),
        ("not known here", [r"\int x", r"\frac{a}"]),
        ("where the power ends", ["x^2y", "e^μθ", "e^mu theta", "x^1/2", "x^10/3", "x^-1/2"]),
        ("applies to", ["sin φ/2", "cos φ b", "sinφ^2", "√2x", "sin 2*φ", "√x/y", "ln 2x"]),
        ("not made of the variables", ["z", "σbπmq", "wt", "beta", "σ_b", "n", "e", "sinh(x)"]),
        ("Write a power with ^", ["x2"]),
        ("Put * or ^", ["x 2", "(a+b)2", "2 1/2"]),
        ("two things", ["log(x)", "acos(φ)", "sin^-2 φ"]),
        ("in degrees", ["sin(π/2 - φ)", "cos(φ π/180)"]),
        ("no =", ["x = y", "F = x = y"]),
        ("ends too soon", ["(a + b", "a +", "x^", "F =", "|a"]),
        ("out of place", ["a + b)", "(a]", "a * / b", "x²^3", "()", "x°"]),
        ("cannot stand", ["xᵃ", "x!", "x'", "a\0b", "<b>x</b>", "x%"]),
        ("mixed number", ["2½x"]),
        ("at most 500", ["x" * 501]),
        ("at most 12 deep", ["(" * 200 + "x" + ")" * 200, "-" * 400 + "x", "x^" * 200 + "x"]),
        ("at most 50", ["x" * 400]),
        ("at most 20 numbers", ["+".join("2" * 21)]),
    ],
)
def test_what_is_unclear_is_refused_with_the_cause(cause, forms):
    for typed in forms:
        with pytest.raises(Unreadable) as refusal:
            read_expression(STEP, typed)
        assert cause in str(refusal.value), typed


@pytest.mark.parametrize(
    ("key", "typed", "told"),
    [
        ("m_n + m * n", "mn", "m*n or m_n"),
        ("2 * e - 3", "2e-3", "two things"),
        ("l * n * (D + d)", "ln(D+d)", r"\ln or l*n"),
        ("p * i / 60", "pi/60", r"p*i or \pi"),
        ("2 * y + 3", "2x + 3", "not made of the variables"),
        ("2 * X * F_r", "2 x Fr", "not made of the variables"),
        ("2 * x1", "2x3", "not made of the variables"),
    ],
)
def test_the_variables_can_make_a_text_ambiguous(key, typed, told):
    mark = marked(key, typed)
    assert mark.verdict == "unreadable"
    assert told in mark.feedback


@pytest.mark.parametrize(
    ("key", "forms"),
    [
        ("P * I / A", ["PI/A", "PIA/A^2"]),
        ("60 * L * N / 10^6", ["60LN/10^6", "LN(60/10^6)"]),
        ("P * i / 60", ["Pi/60"]),
        ("pi * P_i", ["pi Pi"]),
        ("pi * P * I * ln(L * N)", ["pi PI ln(LN)"]),
        ("l * n * ln(D)", [r"l*n \ln(D)", "n l Ln(D)"]),
        ("pi * p * i", ["π p i", r"\pi ip", "PI p*i"]),
        ("pi * d^2 / 4", ["pi x d^2/4", "0.25xpi X d²", "(π/4)x(d^2)"]),
        ("6e-5 * N * L_h", ["6x10^-5 N Lh", "6 x 10⁻⁵ x N x Lh"]),
        ("2 * x * y", ["2 x y"]),
        ("2 * xi * y", ["2 xi x y"]),
    ],
)
def test_the_variables_settle_what_letters_mean(key, forms):
    assert {typed: marked(key, typed).verdict for typed in forms} == dict.fromkeys(forms, "correct")


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("(a - b)^4", ["a^4 - 4a³b + 6a²b² - 4a b³ + b^4", "(b-a)^4"], ["a^4 - b^4"]),
        ("1 - cos(x)", ["2 sin²(x/2)"], ["sin²(x)/2", "0"]),
        ("W * tan(x)", ["W sin x/cos x", "W cot(90 - x)"], ["W sin x", "W x π/180"]),
        ("abs(a - b)", ["sqrt((a-b)^2)", "|b-a|"], ["a - b", "b - a"]),
        ("sqrt(a^2 * b)", ["a√b"], ["a b", "-a√b"]),
        ("sqrt((a - b) / (c - d))", ["sqrt(a-b)/sqrt(c-d)"], ["sqrt(-1 - a)"]),
        ("ln(a / b) / m", ["(ln a - ln b)/m"], ["log10(a/b)/m"]),
        ("T * (1 - exp(-u * t))", ["T - T/e^(u t)"], ["T"]),
        ("(C / W)^(10 / 3)", ["(C/W)^3.33", "C^(10/3) W^(-10/3)"], ["(C/W)^3", "(C/W)^3.3"]),
        ("x - x", ["0"], ["0.0001", "x/1e9"]),
        # Rounded constants, in the answer or in the key.
        (
            "2 * pi * N / 60",
            ["0.1047N", "0.105N", "2*3.14N/60", "N/9.55", "(22/7) N/30"],
            ["0.1N", "0.106N", "0.1047N + 0.001", "0.1047N^1.02"],
        ),
        ("9550 * P / N", ["60000P/(2πN)", "9549P/N", "30000P/(3.14N)"], ["9500P/N"]),
        ("pi * (D + d) / 2 + (D - d)^2 / (4 * x)", ["1.57(D+d) + (D-d)²/(4x)"], ["1.57(D+d)"]),
        ("(sqrt(2) - 1) * x", ["(1.41 - 1)x", "0.414x"], ["0.4x"]),
        ("0.154 - 0.912 / T", ["(0.154T - 0.912)/T"], ["0.155 - 0.912/T", "0.154 - 0.921/T"]),
        # A small term is not hidden by a large one, nor by a rounded constant.
        ("1000 * pi * x + y / 100", ["3140x + 0.01y"], ["1000πx", "3142x", "3142x + y/50"]),
        # Nor can the room for rounding be stretched to fit any key.
        ("3 * x + 2 * y", [], ["1000x - 999x + 1000y - 999y", "3*1.004^9 x + 2*1.004^9 y"]),
    ],
)
def test_equality(key, right, wrong):
    verdicts = {typed: marked(key, typed).verdict for typed in right + wrong}
    assert verdicts == dict.fromkeys(right, "correct") | dict.fromkeys(wrong, "wrong")


def test_a_range_sets_where_the_two_must_agree():
    ordered = {"D": {"range": [50, 90]}, "d": {"range": [10, 40]}}
    assert marked("D - d", "|d - D|", ordered).verdict == "correct"
    assert marked("x", "sqrt(x²)", {"x": {"range": [-5, 5]}}).verdict == "wrong"


def test_a_course_with_decimal_commas():
    assert marked("9 * x / 8", "1,125x", policy=Policy(decimal_comma=True)).verdict == "correct"
    assert marked("9 * x / 8", "1,125x").verdict == "wrong"


PIECES = [*"abxyσφπe()[]{}|+-*/^ .,_=²⁻₁√°½0129", "sin", "cos", "ln", "exp", "W_T", "sqrt", "1e99"]


@settings(derandomize=True, max_examples=1000, deadline=None)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_is_read_or_refused_and_what_is_read_can_be_typed_back(typed):
    formula = None
    with suppress(Unreadable):
        formula = read_expression(STEP, typed)
    if formula:
        assert read_expression(STEP, expression_text(formula.tree)).tree == formula.tree
        assert expression_maths(formula, Notation()).html().startswith("<math")


def random_expression(chance, depth):
    """As a student writes it, and as Python does."""
    if not depth:
        return chance.choice([("x", "x"), ("σ", "s"), ("WT", "w"), ("b", "b"), ("(2.5)", "2.5")])
    (a, python_a), (b, python_b) = (
        random_expression(chance, chance.randrange(depth)) for _ in "ab"
    )
    typed, python = chance.choice(
        [
            ("({} + {})", "({} + {})"),
            ("({}{})", "({} * {})"),
            ("({} {})", "({} * {})"),
            ("[{}/{}]", "({} / {})"),
            ("({}²{})", "({} ** 2 * {})"),
            ("(√({}){})", "(sqrt({}) * {})"),
            ("({} cos²({}))", "({} * cos(radians({})) ** 2)"),
        ]
    )
    return typed.format(a, b), python.format(python_a, python_b)


def test_random_expressions_have_the_value_that_python_gives_them():
    for seed in range(300):
        typed, python = random_expression(random.Random(seed), 4)
        wanted = eval(python, vars(math) | {"x": 1.7, "b": 4, "s": 0.6, "w": 3.1})
        found = read_expression(STEP, typed)({"x": 1.7, "b": 4.0, "sigma": 0.6, "W_T": 3.1})
        assert found == pytest.approx(wanted, rel=1e-9), typed


def test_a_key_whose_variables_spell_pi_or_ln_can_be_typed_back():
    question = {"expression": "pi * p * i * ln(l / n)", "variables": ["p", "i", "l", "n"]}
    step = problem_of({"x": question}).asked["x"]
    tree = step.expression.tree
    assert read_expression(step, expression_text(tree)).tree == tree
