"""Loading the steps that stand outside the graph."""

from collections import Counter

import pytest

from solver.errors import ProblemError
from solver.loading import load_problem
from solver.problem import shown_options
from tests.samples import QUIZ, problem_of

WORDS = ["worm", "bevel", "spur"]
CHOICE = {"options": WORDS, "answer": "spur"}
RECALLED = {"options": WORDS, "formula": "'spur'"}


def test_all_kinds_are_numbered_in_file_order():
    quiz = load_problem(QUIZ)
    assert list(quiz.steps) == ["D"]
    assert quiz.numbers == {"curve": 1, "D": 2, "thrust": 3, "v": 4, "why": 5}
    assert quiz.points == 8


@pytest.mark.parametrize(
    ("steps", "kind"),
    [
        ({"a": CHOICE}, "concept"),
        ({"a": RECALLED}, "concept"),
        ({"a": {"expression": "2 * x", "variables": ["x"]}}, "concept"),
        ({"a": CHOICE, "b": "2"}, "calculation"),
        ({"a": {"rubric": ["Clear"]}, "b": "2"}, "written"),
    ],
)
def test_the_kind_of_problem(steps, kind):
    assert problem_of(steps).kind == kind


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("answer: secret_a", "answer: Involute", 11, "“Involute” is not among the options"),
        ("    answer: secret_a\n", "", 8, "“answer” is missing"),
        ("answer: secret_a", "anwser: secret_a", 11, "Did you mean “answer”"),
        ("Parabola", "Involute", 10, "must all differ"),
        ("Parabola", "'{{ Q }}'", 10, "is not a given"),
        ("A secret reason.", "See {{ Z }}", 13, "is not a given"),
        ("5 * T", "5 * v", 17, "“v” is not a given or an earlier step"),
        ("Spur, Herringbone", "Spur, Spur", 20, "must all differ"),
        ("Spur, Herringbone", "Spur, Note: none", 20, "in quotes"),
        ("[Helical, Bevel]\n", "[]\n", 21, "at least 1"),
        ("{Spur: Its", "{Spar: Its", 22, "Did you mean “Spur”"),
        ("N / 60000", "T / 60000", 25, "“T” is not among the variables"),
        ("N / 60000", "N > 1", 25, "must be a number"),
        ("N / 60000", "floor(N)", 25, "only arithmetic"),
        ("N / 60000", "sin(pi / N)", 25, "in degrees"),
        ("N / 60000", "sqrt(N - 500)", 25, "“range”"),
        ("speed in rpm", "{range: [2, 1]}", 26, "lower bound"),
        ("speed in rpm", "{rnge: [1, 2]}", 26, "Did you mean “range”"),
        ("speed in rpm", "rpm, v: itself", 26, "already the name"),
        ("says: The speed", "say: The speed", 29, "Did you mean “says”"),
        ("points: 3", "points: 0", 33, "needs some points"),
        ("points: 3", "point: 3", 33, "Did you mean “points”"),
        ("answer: A secret model.", "points: 2", 35, "“points” is not a key here"),
        ("  why:", "  T:", 30, "already the name of a given"),
        ("steps:", "examples:\n  - expect: {v: 1}\nsteps:", 8, "is not worked out"),
    ],
)
def test_a_fault_names_its_line(old, new, line, cause):
    with pytest.raises(ProblemError) as refusal:
        load_problem(QUIZ.replace(old, new), "quiz.yaml")
    faults = refusal.value.faults
    assert any(f"line {line}," in fault and cause in fault for fault in faults), faults


def test_true_false_and_numbers_need_no_quotes():
    steps = {"a": {"options": [True, False], "answer": False}}
    steps["b"] = {"options": [208, 306], "answer": [306]}
    questions = problem_of(steps).questions
    assert (questions["a"].right, questions["b"].right) == ({"False"}, {"306"})


@pytest.mark.parametrize("step", [CHOICE, RECALLED])
def test_every_order_is_as_likely_and_owes_nothing_to_the_authors(step):
    one = problem_of({"a": step}).asked["a"]
    other = problem_of({"a": step | {"options": WORDS[::-1]}}).asked["a"]
    orders = [shown_options(one, seed) for seed in range(600)]
    assert orders == [shown_options(other, seed) for seed in range(600)]
    assert one.options == other.options
    assert len(Counter(orders)) == 6
    assert min(Counter(orders).values()) > 70


@pytest.mark.parametrize(
    "step",
    [
        CHOICE | {"shuffle": False},
        RECALLED | {"shuffle": False},
        {"options": WORDS, "formula": "'spur' if x > 0 else 'worm'"},
    ],
)
def test_options_that_keep_their_order(step):
    asked = problem_of({"a": step}, {"x": 1}).asked["a"]
    assert {shown_options(asked, seed) for seed in range(20)} == {tuple(WORDS)}
