"""Seeded random classes, held to what must be true of any regrade."""

from contextlib import suppress
from random import Random
from unittest.mock import Mock

import pytest

from courses.assignments.saving import Part
from courses.errors import Refused
from grading.answering import check
from grading.problem_sets import problem_set_for
from grading.retries import start_retry
from grading.rubrics import mark_written
from grading.scores import rescore_many
from grading.scripts import hand_in
from tests.factories import exam, homework, person, stored_problem
from tests.grading.regrades.shaft import fresh, points, set_points, shaft, verdicts, worked

DRAWN = {"x": {"range": [5, 900], "by": 1}}
WHY = {"rubric": ["Says why", "Says how"], "answer": "Because."}
SEEDS = range(2)


def script(chance, x=8):
    """Right, by one faulty key or another, near, or wrong."""
    v = chance.choice([2 * x, x + 2, 2.06 * x, 7 * x])
    answers = {"v": v, "F": chance.choice([3 * v, 4 * v, 1]), "n": chance.choice([x + 1, x, 2])}
    return {name: f"{answers[name]:g}" for name in chance.sample(list(answers), 2)}


def act(chance, problem_set, instructor):
    attempt = chance.choice(list(problem_set.attempts.filter(is_replaced=False).order_by("pk")))
    deed, asked = chance.randrange(10), attempt.variant.problem.asked
    with suppress(Refused):
        if deed < 5:
            check(attempt, script(chance, attempt.givens["x"]))
        elif deed < 8:
            step = chance.choice(["v", "F", "n", ""])
            set_points(attempt, instructor, step, chance.choice([0, 0.5, 1, None]))
        elif deed == 8:
            start_retry(attempt)
        elif "why" in asked:
            check(attempt, {"why": "So."})
            mark_written(attempt, asked["why"], instructor, answer="So.", criteria_met=[1])


@pytest.mark.parametrize("seed", SEEDS)
def test_homework_with_a_pool_retries_penalties_and_overrides(
    course, instructor, regrade, seed, monkeypatch
):
    chance = Random(seed)
    monkeypatch.setattr("grading.problem_sets.SystemRandom", lambda: chance)
    monkeypatch.setattr("grading.drawing.secrets", Mock(randbits=chance.getrandbits))
    heavy = {"formula": "2 * x", "points": 3}
    first, *later = (
        shaft(DRAWN, why=WHY, **steps)
        for steps in ({"v": "x + 2"}, {"n": "x"}, {"F": "4 * v"}, {"v": heavy}, {})
    )
    pool = Part(
        [shaft(DRAWN, {"id": f"samples/{name}"}) for name in ("one", "other")], draw=1, points=3
    )
    terms = {"tries": None, "retries": 1, "try_penalty_percent": 20, "carried_percent": 50}
    work = homework(course, first, pool, **terms)
    sets = [problem_set_for(work, person(f"s{n}", course)) for n in range(5)]

    def totals():
        return [
            one or 0 for one in work.problem_sets.order_by("pk").values_list("points", flat=True)
        ]

    def none_fell(before):
        return all(now >= was - 1e-5 for was, now in zip(before, totals(), strict=True))

    for version in later:
        for problem_set in sets * 3:
            act(chance, problem_set, instructor)
        before = totals()
        rescore_many([one.pk for it in sets for one in it.attempts.all()])
        assert totals() == before

        kindness = chance.choice([{"void_steps": ["F"]}, {"tolerances": {"v": "4%"}}])
        made = regrade(work, **kindness)
        assert none_fell(before)
        regrade(work, undo=made)
        assert totals() == pytest.approx(before, abs=1e-5)

        regrade(work, version=version, never_lower=True)
        assert none_fell(before)
        assert regrade(work, version=version, never_lower=True) is None
        regrade(work, position=2, void_steps=[chance.choice(["v", "F", "n"])])
        assert none_fell(before)


@pytest.mark.parametrize("seed", SEEDS)
def test_an_exam_is_as_if_the_key_had_been_right(course, regrade, seed):
    """The fault is in a step that is not asked."""
    chance = Random(seed)
    rest = {"v": "h", "F": "3 * v", "n": "x + 1"}
    keys = [
        stored_problem({"h": {"formula": h, "ask": None}} | rest, {"x": 8})
        for h in ("x + 2", "2 * x")
    ]
    spoilt, sound = (exam(course, key, carried_percent=50) for key in keys)
    pairs = [[worked(it, f"s{n}-{it.pk}") for it in (spoilt, sound)] for n in range(8)]

    def hand_in_some():
        for pair in chance.sample(pairs, 6):
            hand_in(dict.fromkeys((one.pk for one in pair), script(chance)))

    hand_in_some()
    regrade(spoilt, version=keys[1])
    for _ in range(2):
        for one, wanted in pairs:
            assert points(one) == points(wanted)
            assert not fresh(one).marking or verdicts(one) == verdicts(wanted)
        hand_in_some()


@pytest.mark.parametrize("seed", SEEDS)
def test_a_corrected_entry_is_as_if_it_had_been_typed_rightly(course, instructor, regrade, seed):
    chance, test = Random(seed), exam(course, shaft(v="x + 2"), kind="paper_exam")
    pairs = [(worked(test, f"a{n}"), worked(test, f"b{n}"), script(chance)) for n in range(10)]
    for mistyped, typed, written in pairs:
        hand_in({mistyped.pk: script(chance), typed.pk: written}, instructor)
    regrade(test, version=shaft(), never_lower=True)
    regrade(test, version=shaft(n="x"))
    hand_in({mistyped.pk: written for mistyped, _, written in pairs}, instructor)
    assert points(*(one for one, *_ in pairs)) == points(*(one for _, one, _ in pairs))
