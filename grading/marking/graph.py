"""Marks the steps of the graph, finding any design choice that the student did not show."""

from collections.abc import Mapping
from typing import Any

from grading.marking.marker import Marker
from grading.marking.reading import Reading
from grading.marking.record import Mark, Policy, Verdict
from solver.formula import Values
from solver.numbers import denoised
from solver.problem import Problem

_MOST_ASSUMPTIONS = 40


def mark_graph(
    problem: Problem, givens: Values, readings: Mapping[str, Reading], policy: Policy
) -> dict[str, Mark]:
    """A mark for each reading."""
    return _best_marking(problem, givens, readings, policy).marks


def _best_marking(
    problem: Problem, givens: Values, readings: Mapping[str, Reading], policy: Policy
) -> Marker:
    """Where a design choice is not shown, finds the sound one that the later work rests on."""

    def marked(assumed: Mapping[str, Any]) -> Marker:
        return Marker(problem, givens, readings, policy, assumed)

    def given(verdict: Verdict, marker: Marker) -> list[str]:
        return [name for name, mark in marker.marks.items() if mark.verdict is verdict]

    def loss(marker: Marker) -> tuple[int, int]:
        return len(given(Verdict.WRONG, marker)), len(given(Verdict.CARRIED, marker))

    best, tried = marked({}), 0
    for name, step in problem.steps.items():
        if not step.accept or (name in readings and name not in given(Verdict.WRONG, best)):
            continue
        settled = best.assumed
        for choice in step.listed_choices(best.reference) or _miscopied(readings.get(name)):
            doubtful = given(Verdict.WRONG, best) + given(Verdict.CARRIED, best)
            if (
                any(name in problem.ancestors[later] for later in doubtful)
                and tried < _MOST_ASSUMPTIONS
                and best.fit(step, Reading(choice)) is not None
            ):
                tried += 1
                best = min(best, marked({**settled, name: choice}), key=loss)
    return best


def _miscopied(reading: Reading | None) -> list[float]:
    """What a choice may have been meant as. To try a whole range would excuse any later answer."""
    if reading is None or not isinstance(reading.value, float):
        return []
    return [denoised(reading.value * 10.0**shift) for shift in (-1, 1, -2, 2, -3, 3)]
