"""Every bundled problem, against published cases and simulated students."""

import random

import pytest

from authoring.review import review
from grading.marking import mark_script
from problems.bundled import bundled_sources
from solver.bands import reference_bands
from solver.effort import Meter
from solver.reference import solve
from solver.variants import draw
from tests.bank import BANK, CALCULATIONS

SEEDS = range(60)
SOURCES = bundled_sources()


@pytest.fixture(params=CALCULATIONS)
def problem(request):
    return BANK[request.param]


def script(problem, givens, chance, *, slip_at=None, skip=0.0):
    """A student with a calculator, who writes three figures and carries either number on."""
    held, typed = dict(givens), {}
    for name, step in problem.steps.items():
        value = step.value_or_none(held)
        if step.accept:
            sound = [choice for choice in step.listed_choices(held) if step.accepts(choice, held)]
            value = chance.choice(sound) if sound else None
        if value is None:
            break
        if name == slip_at:
            value *= chance.choice([0.5, 0.8, 1.3, 2, 10])
        written = value if step.exact else float(f"{value:.3g}")
        held[name] = chance.choice([value, written])
        if step.ask and (name == slip_at or chance.random() >= skip):
            typed[name] = str(written)
    return typed


@pytest.mark.parametrize("key", BANK)
def test_it_verifies_with_no_warning_on_a_quarter_of_the_operations_allowed(key, monkeypatch):
    allowing = Meter.allowing
    monkeypatch.setattr(Meter, "allowing", lambda it, most, doing: allowing(it, most // 4, doing))
    assert BANK[key].id == key
    assert [str(it) for it in review(SOURCES[key])] == []


def test_it_reproduces_its_published_cases_to_eight_figures(problem):
    assert problem.examples
    for example in problem.examples:
        values = solve(problem, draw(problem, 0, example.given))
        for name, expected in example.expect.items():
            is_word = isinstance(expected, str)
            assert values[name] == (expected if is_word else pytest.approx(expected, rel=1e-8))


def test_students_get_different_numbers(problem):
    assert len({tuple(draw(problem, seed).values()) for seed in range(200)}) >= 190


@pytest.mark.parametrize("skip", [0, 0.5])
def test_honest_rounding_is_never_an_error(problem, skip):
    for seed in SEEDS:
        givens = draw(problem, seed)
        typed = script(problem, givens, random.Random(seed), skip=skip)
        marks = mark_script(problem, givens, typed)
        assert {name: marks[name].verdict for name in typed} == dict.fromkeys(typed, "correct")


@pytest.mark.parametrize("skip", [0, 0.3])
def test_one_slip_costs_one_step(problem, skip):
    for seed in SEEDS:
        givens, chance = draw(problem, seed), random.Random(seed)
        slip_at = chance.choice([name for name, step in problem.asked.items() if not step.exact])
        typed = script(problem, givens, chance, slip_at=slip_at, skip=skip)
        marks = mark_script(problem, givens, typed)
        assert [name for name in typed if not marks[name].credit] == [slip_at], (seed, typed)


def test_an_answer_five_per_cent_out_is_wrong(problem):
    for seed in SEEDS[:20]:
        givens = draw(problem, seed)
        values = solve(problem, givens)
        right = {name: str(values[name]) for name in problem.asked}
        for name, step in problem.asked.items():
            for factor in () if step.options else (0.95, 1.05):
                marks = mark_script(problem, givens, right | {name: str(values[name] * factor)})
                assert marks[name].verdict == "wrong"


def test_the_published_band_is_the_one_that_marks(problem):
    givens = draw(problem, 1)
    values = solve(problem, givens)
    # With no choice shown, an answer outside the model's band may be right for another choice.
    choices = {name: str(values[name]) for name, step in problem.steps.items() if step.accept}
    for name, (low, high) in reference_bands(problem, values).items():
        if name in problem.asked and not problem.steps[name].exact:
            found = [
                mark_script(problem, givens, choices | {name: str(value)})[name].verdict
                for value in (low - abs(low) / 1000, low, high, high + abs(high) / 1000)
            ]
            assert found == ["wrong", "correct", "correct", "wrong"]


def test_each_listed_mistake_is_wrong_and_named(problem):
    for seed in SEEDS:
        givens = draw(problem, seed)
        values = solve(problem, givens)
        right = {name: str(values[name]) for name in problem.asked}
        for name, step in problem.asked.items():
            for mistake in step.mistakes:
                marks = mark_script(problem, givens, right | {name: str(mistake.formula(values))})
                assert marks[name].feedback == mistake.says, (seed, name)


@pytest.mark.parametrize(
    ("name", "typed", "told"),
    [
        ("W_T", "π m b y σ", ""),
        ("W_T", "σbmy", "circular pitch"),
        ("sigma", "(WT h)(t/2) / (b t³/12)", ""),
        ("sigma", "W_T h t/(b t^3/12)", "half the thickness"),
        ("sigma", "W_T h/(t b²/6)", "across its thickness"),
    ],
)
def test_the_lewis_equation_as_students_derive_it(name, typed, told):
    mark = mark_script(BANK["spur-gears/lewis-equation"], {}, {name: typed})[name]
    assert mark.verdict == ("wrong" if told else "correct")
    assert told in mark.feedback
