import pytest

from solver.formula.parser import parse
from solver.formula.typeset import Typesetter
from solver.loading import load_problem
from solver.notation import Notation, symbol_latex
from solver.reference import solve
from solver.solution import worked_solution
from tests.samples import WINCH, WINCH_GIVENS, problem_of


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("b + a", "b + a"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("a - b * c", r"a - b\,c"),
        ("a - -b", r"a - \left(-b\right)"),
        ("-(a + b)", r"-\left(a + b\right)"),
        ("a * (b + c)", r"a\,\left(b + c\right)"),
        ("2 * 3 * a", r"2 \times 3\,a"),
        ("2 * (1 / 2)", r"2 \times \frac{1}{2}"),
        ("a / a", r"\frac{a}{a}"),
        ("a / b / c", r"\frac{\frac{a}{b}}{c}"),
        ("a * b^-1", r"a\,b^{-1}"),
        ("(a^b)^c", r"{\left(a^{b}\right)}^{c}"),
        ("(-a)^2", r"\left(-a\right)^{2}"),
        ("-a^2", r"-a^{2}"),
        ("(a / b)^(1/3)", r"\left(\frac{a}{b}\right)^{1/3}"),
        ("sqrt(E + I)", r"\sqrt{E + I}"),
        ("a / sqrt(b)", r"\frac{a}{\sqrt{b}}"),
        ("sigma_P * tan(phi)", r"\sigma_{P}\,\tan\left(\phi\right)"),
        ("1 < m_min <= pi", r"1 < m_{\text{min}} \leq \pi"),
    ],
)
def test_a_formula_is_typeset_as_written(formula, latex):
    assert Typesetter(symbol_latex, Notation(), crosses=False).latex(parse(formula)) == latex


def lines_of(problem, givens, **options):
    worked = worked_solution(problem, solve(problem, givens), Notation(**options))
    return {part.step.name: part.lines for part in worked}


def test_formula_then_numbers_then_result():
    assert lines_of(load_problem(WINCH), WINCH_GIVENS)["v"] == (
        r"v = \frac{\pi\,D\,N}{60\,000}",
        r"v = \frac{\pi \times 160 \times 400}{60\,000}",
        r"v = 3.351\;\text{m/s}",
    )


def test_negative_numbers_are_bracketed():
    lines = lines_of(problem_of({"y": "5 - x^2 * x"}, {"x": -2}), {"x": -2.0})
    assert lines["y"][1] == r"y = 5 - \left(-2\right)^{2} \times \left(-2\right)"


def test_a_case_chosen_by_a_word_shows_only_its_own_numbers():
    problem = problem_of({"y": "2 * x if part == 'pinion' else 3 * x"}, {"x": 5, "part": "gear"})
    assert lines_of(problem, {"x": 5.0, "part": "gear"})["y"][1:] == (r"y = 3 \times 5", "y = 15")


def test_a_difference_shows_the_figures_that_it_needs():
    lines = lines_of(problem_of({"a": "100.01234", "b": "a - 100"}), {})
    assert lines["b"][1:] == ("b = 100.01234 - 100", "b = 0.01234")


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (4.02124, "4.021"),
        (44209.7, "44\u202f210"),
        (1500.0, "1500"),
        (-0.5, "−0.5"),
        (9.99996, "10"),
        (0.0, "0"),
        (1.5e-6, "1.5 × 10⁻⁶"),
        (1.0368e9, "1.037 × 10⁹"),
    ],
)
def test_numbers_for_people(number, text):
    assert Notation(figures=4).text(number) == text


def test_cases_within_cases_are_set_once_each():
    formula = "x"
    for _ in range(40):
        formula = f"({formula} if x > 0 else 1)"
    problem = problem_of({"y": formula}, {"x": 2})
    (step,) = worked_solution(problem, {"x": 2.0, "y": 2.0}, Notation())
    assert step.lines[0].count("otherwise") == 40
