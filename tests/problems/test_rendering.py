import re
from html import unescape
from html.parser import HTMLParser

import pytest

from problems.bundled import bundled_files
from problems.display import given_rows, solution_steps
from problems.rendering import Prose, Variant, maths
from solver.loading import load_file
from solver.notation import Notation
from solver.variants import draw
from tests.samples import problem_of

PROBLEM = problem_of({"y": "x"}, {"x": {"value": 1, "unit": "N*m"}, "word": "a"})


def html(source, word="a"):
    return Prose(source, Variant(PROBLEM, {"x": 2.5, "word": word}, Notation())).html()


def elements(markup):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.extend([tag, *dict(attributes)])
    parser.feed(markup)
    return set(found)


def test_markdown_maths_and_givens():
    assert html("**Take** {{ x }}.") == "<p><strong>Take</strong> 2.5\xa0N·m.</p>\n"
    assert "<mfrac><mrow><mn>2.5</mn>" in html(r"$\frac{ {{ x }} }{2}$").replace(
        "<mrow><mrow>", "<mrow>"
    )


def test_a_given_is_never_markup():
    assert html("{{ word }}", "*<b>$x$*") == "<p>*&lt;b&gt;$x$*</p>\n"


@pytest.mark.parametrize(
    "source",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "[a](javascript:alert(1))",
        r"$\text{<script>alert(1)</script>}$",
        r"$\text{</mtext></math><img src=x onerror=alert(1)>}$",
        r"$\href{javascript:alert(1)}{x}$",
        r'$\style{x" onclick="alert(1)}{x}$',
        r"$\frac{<img src=x>$",
        "${{ word }}$",
    ],
)
def test_an_author_cannot_put_script_in_a_page(source):
    found = elements(html(source, "<img src=x onerror=alert(1)>"))
    assert not found & {"script", "img", "href", "style", "onerror", "onclick"}


def test_no_image_is_loaded():
    assert "img" not in elements(html("![a](/tracker.png)"))


@pytest.mark.parametrize(("word", "shown"), [("%", "%"), ("a<b", "a&lt;b"), ("a&b", "a&amp;b")])
def test_signs_survive_in_the_text_of_maths(word, shown):
    assert f"{shown}</mi>" in html("${{ word }}$", word)


def test_latex_that_cannot_be_set_is_shown_as_written():
    assert html("$x^$") == "<p><code>x^</code></p>\n"


@pytest.mark.parametrize("key", bundled_files())
def test_all_the_maths_of_a_bundled_problem_is_typeset(key):
    problem = load_file(bundled_files()[key])
    variant = Variant(problem, draw(problem, 1), Notation(decimal_comma=True))
    texts = [problem.statement]
    for step in problem.steps.values():
        texts += [step.label, *(mistake.says for mistake in step.mistakes)]
    parts = [Prose(text, variant).html() for text in texts]
    parts += [row.symbol.html() for row in given_rows(variant)]
    parts += [line.large() for step in solution_steps(variant) for line in step.working]
    for step in solution_steps(variant):
        told = [step.description, step.explanation, step.model_answer]
        told += [one.text for one in (*step.options, *step.rubric)]
        told += [option.feedback for option in step.options]
        parts += [prose.html() for prose in told if prose]
    assert not re.findall(r"<code>.*|\\[a-z]+|\$|\{\{", "".join(parts))


@pytest.mark.parametrize(
    ("latex", "shown"),
    [
        (r"s = 5% + x", "s=5%+x"),
        (r"s = 5\% + x", "s=5%+x"),
        (r"\text{% of } x", "%ofx"),
        (r"\begin{aligned} a &= 1 \\ b &= 2 \end{aligned}", "a=1b=2"),
    ],
)
def test_no_part_of_a_formula_is_dropped_or_added(latex, shown):
    assert "".join(unescape(re.sub("<.*?>", "", maths(latex))).split()) == shown
