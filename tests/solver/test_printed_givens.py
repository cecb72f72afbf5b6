import pytest

from solver.loading import load_problem
from solver.notation import Notation
from solver.variants import draw
from solver.verify import findings, verify
from tests.samples import problem_text


@pytest.mark.parametrize(
    ("value", "form", "text"),
    [
        (2.5, {"decimals": 2}, "2.50"),
        (2.675, {"decimals": 2}, "2.68"),
        (2.5, {"decimals": 0}, "3"),
        (-0.004, {"decimals": 2}, "0.00"),
        (2, {"significant": 3}, "2.00"),
        (9.996, {"significant": 3}, "10.0"),
        (1234, {"significant": 2}, "1200"),
        (-0.00001234, {"significant": 2}, "−1.2 × 10⁻⁵"),
    ],
)
def test_a_given_is_printed_in_its_form_and_keeps_its_value(value, form, text):
    problem = load_problem(problem_text({"x": "a"}, {"a": {"value": value, **form}}))
    givens = draw(problem, 0)
    assert (Notation().filled("{{ a }}", problem, givens), givens["a"]) == (text, value)


def choice_between(first, second):
    step = {"ask": "Which?", "options": {"x": "{{ a }}", "y": "{{ b }}"}, "answer": "x"}
    return load_problem(problem_text({"c": step}, {"a": first, "b": second}))


def test_a_draw_in_which_two_options_read_the_same_is_drawn_again():
    problem = choice_between({"one_of": [1.1, 2.1], "decimals": 0}, {"one_of": [1, 2]})
    pairs = {tuple(draw(problem, seed).values()) for seed in range(40)}
    assert pairs == {(1.1, 2), (2.1, 1)}
    assert verify(problem, 1) == []


def test_options_that_always_read_the_same_are_a_fault():
    [fault] = verify(choice_between({"one_of": [1, 2]}, {"formula": "a"}), 1)
    assert "Two options read the same in 100 %" in fault


def test_verify_warns_of_a_needed_given_that_is_never_shown():
    given = {"a": {"range": [1, 9000], "by": 1, "hidden": True}}
    [warning] = findings(load_problem(problem_text({"x": "2 * a"}, given)), 1)
    assert "never prints it" in warning.message
    assert not findings(load_problem(problem_text({"x": "2 * a"}, given, statement="{{ a }}")), 1)


@pytest.mark.parametrize(("decimals", "is_warned"), [(0, True), (1, False), (2, False)])
def test_verify_warns_if_the_printed_given_leads_to_a_wrong_mark(decimals, is_warned):
    # 12.44 printed as 12 is 3.5 % out, and as 12.4 is 0.3 % out. The band is 1 %.
    given = {"a": {"value": 12.44, "decimals": decimals}}
    told = [it.message for it in findings(load_problem(problem_text({"x": "2 * a"}, given)), 1)]
    assert any("as they are printed" in message for message in told) == is_warned
