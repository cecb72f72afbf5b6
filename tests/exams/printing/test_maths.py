"""Maths is typeset rightly, or else printed as typed with a warning."""

import pytest

from courses.models import AssignmentItem
from exams.printing.setting import engine
from exams.printing.setting.batches import Copy, key_pdf, papers_pdf
from exams.printing.setting.maths import formula
from grading.models import Attempt
from problems.rendering import Variant
from solver.notation import Notation
from solver.variants import draw
from tests.bank import BANK
from tests.exams.printing.printed import (
    pages_in,
    paper_exam,
    plain,
    print_exam,
    text_of,
    warnings_of,
)
from tests.factories import stored_problem

SET_AS = {
    r"\frac{a}{b} + \sqrt[3]{x^2_i}": "ab+3√x2i",
    r"50 % of W": "50%ofW",
    r"\text{5 % \& more}": "5%&more",
    r"\begin{aligned} a &= b \\ c &= d \end{aligned}": "a=bc=d",
    r"\begin{pmatrix} p & q \\ r & s \end{pmatrix}": "prqs",
    r"\boxed{y} \cancel{z} \overline{AB} \mathbf{F}": "yzABF",
    r"\operatorname{inv} \alpha \not= \sin\beta": "invα≠sinβ",
    r"\binom{n}{k} \big( u \big) \underbrace{w}_{j}": "nk",
    r"\dot m \vec{v} \lim_{t \to 0} f' \int_0^1 \sum_i^n": "lim",
    r"\frac{1}{" * 12 + "q" + "}" * 12: "1" * 12 + "q",
    " + ".join(f"x_{{{n}}}" for n in range(90)): "x88+x89",
}
AS_TYPED = [
    r"\unknown{x} + 1",
    r"\frac{a}",
    r"a} + b",
    r"{a + b",
    r"a & b",
    r"\text{a \alpha b}",
    r"x \xrightarrow{k} y",
    r"\sqrt{" * 40 + "x" + "}" * 40,
    r"\frac{" + "a+" * 150 + "b}{c}",
]


def printing_of(course, formulas):
    statement = "\n\n".join(f"$${latex}$$" for latex in formulas)
    return print_exam(paper_exam(course, stored_problem({"x": "1"}, statement=statement)), spares=1)


def test_an_authors_maths_is_typeset(course):
    printing = printing_of(course, SET_AS)
    text = text_of(printing)
    assert warnings_of(printing) == []
    assert [latex for latex, shown in SET_AS.items() if plain(shown) not in text] == []
    assert "\\" not in text


def test_other_maths_is_printed_as_typed_and_the_instructor_is_told(course):
    printing = printing_of(course, AS_TYPED)
    for latex, warning in zip(AS_TYPED, warnings_of(printing), strict=True):
        assert plain(latex) in text_of(printing)
        assert "“Made for a test”: this maths cannot be typeset" in warning
        assert latex[:60] in warning


def test_parts_keep_their_places():
    a, b, c = (["sign", letter] for letter in "abc")
    assert formula(r"\frac{a}{b}")[2] == ["frac", a, b]
    assert formula(r"\sqrt[a]{b}")[2] == ["root", a, b]
    for latex in ("a_b^c", "a^c_b"):
        assert formula(latex)[2] == ["attach", a, {"b": b, "t": c}]


@pytest.mark.parametrize("chapter", sorted({problem.chapter for problem in BANK.values()}))
def test_every_bundled_problem_prints_with_no_warning(chapter, course, winch, monkeypatch):
    own = engine._fonts(with_system=False)
    monkeypatch.setattr(engine, "_fonts", lambda **_: own)
    problems = [problem for problem in BANK.values() if problem.chapter == chapter]
    attempts = [Attempt(item=AssignmentItem(points=10)) for _ in problems]
    for at, (attempt, problem) in enumerate(zip(attempts, problems, strict=True)):
        attempt.variant = Variant(problem, draw(problem, 1), Notation(bool(at % 2)), 1)
    exam, warnings = paper_exam(course, winch), []
    for pdf_of in (papers_pdf, key_pdf):
        pdf = pdf_of(exam, [Copy("K7M3XP", None, attempts)], "a4", warnings.append)
        text = "".join(pages_in(pdf))
        assert [one.id for one in problems if plain(one.title) not in text] == []
        assert not {"\\", "$", "\0"} & set(text)
    assert warnings == []
