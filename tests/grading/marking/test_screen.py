"""The quick tests must never change a verdict that the full search would give."""

from random import Random

import pytest

from benchmarks.students import Script, Student, Variant, asked
from grading.marking import mark_script
from grading.marking.marker import Marker
from tests.bank import CALCULATIONS

FACTORS = [1.03, 0.96, 1.1, 0.8, 2, 0.5, 10, -1, 1000, 0, 1e-7]


def flawed_scripts(problem):
    rng = Random(problem.id)
    for seed in range(60):
        script = Script(Variant.drawn(problem, seed), Student.random(problem, rng))
        numbers = [name for name in asked(problem) if isinstance(script.worked.get(name), float)]
        for name in rng.sample(numbers, min(seed % 4, len(numbers))):
            value = script.worked.get(name, 1.0) * rng.choice(FACTORS)
            script = rng.choice([script.slipping, script.miscopying])(name, value)
        yield script


@pytest.mark.parametrize("key", CALCULATIONS)
def test_the_search_alone_agrees(key, monkeypatch):
    problem = CALCULATIONS[key]
    scripts = list(flawed_scripts(problem))

    def verdicts():
        marked = (mark_script(problem, it.variant.givens, it.answers) for it in scripts)
        return [[mark.verdict for mark in marks.values()] for marks in marked]

    screened = verdicts()
    monkeypatch.setattr(Marker, "fit", lambda self, *answer: self.search.fit(*answer))
    assert verdicts() == screened
