"""The bundled bank is enough for a term."""

from collections import Counter

import pytest

from solver.questions import Choice, Symbolic
from solver.variants import draw
from tests.bank import BANK, CALCULATIONS

LEAST_CALCULATIONS = {
    "rolling-bearings": 12,
    "spur-gears": 14,
    "gear-kinematics": 9,
    "bevel-gears": 7,
    "helical-gears": 4,
    "chain-drives": 4,
    "flat-belts": 5,
    "v-belts": 4,
    "journal-bearings": 5,
}


def questions(kind):
    return {
        (key, name): question
        for key, problem in BANK.items()
        for name, question in problem.questions.items()
        if isinstance(question, kind)
    }


@pytest.mark.parametrize(("chapter", "least"), LEAST_CALCULATIONS.items())
def test_each_chapter_has_every_kind_of_problem(chapter, least):
    kinds = Counter(problem.kind for problem in BANK.values() if problem.chapter == chapter)
    assert kinds["calculation"] >= least
    assert kinds["concept"] >= 5
    assert kinds["written"] >= 1


def test_there_are_enough_questions():
    assert len({key for key, _ in questions(Choice)}) >= 80
    assert len({key for key, _ in questions(Symbolic)}) >= 8
    assert sum(problem.kind == "written" for problem in BANK.values()) >= 10


def test_every_question_is_explained():
    assert [at for at, it in questions(Choice | Symbolic).items() if not it.explanation] == []


def test_every_problem_can_be_found_and_told_from_the_rest():
    assert [key for key, it in BANK.items() if not (it.difficulty and it.tags)] == []
    titles = Counter(problem.title for problem in BANK.values())
    assert [title for title, count in titles.items() if count > 1] == []


def test_the_length_of_an_option_does_not_give_it_away():
    single = [it for it in questions(Choice).values() if not it.is_multiple]
    for pick in (max, min):
        hits = sum(pick(it.options, key=len) in it.right for it in single)
        assert hits < 0.35 * len(single)


@pytest.mark.parametrize("key", CALCULATIONS)
def test_a_calculation_has_a_thousand_variants(key):
    """Counted in the givens that its steps read."""
    problem, seen = CALCULATIONS[key], set()
    read = [
        name for name in problem.givens if any(name in it.reads for it in problem.steps.values())
    ]
    for seed in range(4000):
        givens = draw(problem, seed)
        seen.add(tuple(givens[name] for name in read))
        if len(seen) == 1000:
            break
    assert len(seen) == 1000
