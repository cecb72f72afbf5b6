import json

import pytest

from exams.letters import option_letters, spelt_out
from solver.problem import shown_options
from tests.samples import problem_of

METALS = ["steel", "brass", "cast iron", "a bad cab"]


def step_of(options, answer, **keys):
    step = {"ask": "Which?", "options": options, "answer": answer, "shuffle": False} | keys
    return problem_of({"x": step}).asked["x"]


def test_letters_follow_the_order_that_each_variant_shows():
    step = step_of(METALS, "steel", shuffle=True)
    for seed in range(5):
        shown = shown_options(step, seed)
        assert option_letters(step, seed) == dict(zip("ABCD", shown, strict=True))


def test_an_option_that_is_a_letter_keeps_it():
    step = step_of(["Z", "neither", "A", "c"], "A")
    assert option_letters(step, 0) == {"Z": "Z", "B": "neither", "A": "A", "C": "c"}


@pytest.mark.parametrize("typed", ["b", " B ", "(b)", "B.", "brass"])
def test_a_letter_stands_for_its_option(typed):
    assert spelt_out(step_of(METALS, "steel"), 0, typed) == "brass"


@pytest.mark.parametrize("typed", ["", "E", "A, B", "bronze"])
def test_other_text_is_left_for_the_marker(typed):
    assert spelt_out(step_of(METALS, "steel"), 0, typed) == typed


@pytest.mark.parametrize("typed", ["ac", "A, C", "a c", "A;C;a"])
def test_a_multiple_choice_takes_several_letters(typed):
    assert json.loads(spelt_out(step_of(METALS, ["steel"]), 0, typed)) == ["steel", "cast iron"]


def test_an_option_spelt_with_the_letters_is_still_that_option():
    assert spelt_out(step_of(METALS, ["steel"]), 0, "a bad cab") == "a bad cab"
