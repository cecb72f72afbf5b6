"""Where a design choice is not shown, finds the sound one that the later work rests on."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from grading.marking.marker import Marker
from grading.marking.reading import Reading
from grading.marking.script import Script
from solver.errors import Undefined
from solver.formula import Kind, Values
from solver.numbers import denoised
from solver.problem import Problem, Step
from solver.roots import find_root

_MOST_ASSUMPTIONS = 40
_HALVINGS = 12
_WIDEST = 4
"""A choice from a range is looked for within this factor of the model choice."""


def best_marker(problem: Problem, reference: Values, readings: Mapping[str, Reading]) -> Marker:
    best, tried = Marker(problem, reference, readings, {}), 0
    for name, step in problem.steps.items() if best.script.own_slips else ():
        if not step.accept or (name in readings and name not in best.script.slips[name]):
            continue
        settled, refused = best.assumed, _doubtful(best.script, name)
        for choice in _candidates(best.script, step, refused) if refused else ():
            if tried < _MOST_ASSUMPTIONS and best.fit(step, Reading(choice)) is not None:
                tried += 1
                other = Marker(problem, reference, readings, {**settled, name: choice})
                best = min(best, other, key=_loss)
                if not _doubtful(best.script, name):
                    break
    return best


def _loss(marker: Marker) -> tuple[int, int]:
    slips = marker.script.slips
    return sum(name in behind for name, behind in slips.items()), sum(map(bool, slips.values()))


def _doubtful(script: Script, choice: str) -> list[str]:
    """The later answers that another choice might mend."""
    if script.was_carried(choice):
        return []
    ancestors = script.problem.ancestors
    return [name for name, slips in script.slips.items() if slips and choice in ancestors[name]]


def _candidates(script: Script, step: Step, doubtful: list[str]) -> Iterable[Any]:
    if listed := step.listed_choices(script.reference):
        return listed
    if step.kind is not Kind.NUMBER:
        return ()
    if reading := script.readings.get(step.name):
        # They have shown a choice, so only a slipped point can have stood for another.
        return [denoised(reading.value * 10.0**shift) for shift in (-1, 1, -2, 2, -3, 3)]
    return _from_a_range(script, step, doubtful)


def _from_a_range(script: Script, step: Step, doubtful: list[str]) -> Iterator[float]:
    implied = [
        (root, line)
        for name in doubtful[:2]
        for line in (script.own, script.reference)
        for root in _implied(script, line, step, name)
    ]
    rounded = [float(f"{root:.{figures}g}") for figures in (2, 3, 6) for root, _ in implied]
    yield from dict.fromkeys(rounded)
    yield from (_nearest_sound(step, root, line) for root, line in implied)


def _nearest_sound(step: Step, choice: float, line: Values) -> float:
    """Later rounding can make a choice at its limit seem to lie just beyond it."""
    sound: float = line[step.name]
    for _ in range(_HALVINGS):
        middle = (choice + sound) / 2
        choice, sound = (choice, middle) if step.accepts(middle, line) else (middle, sound)
    return sound


def _implied(script: Script, line: Values, step: Step, later: str) -> list[float]:
    """The choice at which the later step comes to what the student typed."""
    problem, answer, model = script.problem, script.readings[later].value, line.get(step.name)
    between = [
        other
        for name, other in problem.steps.items()
        if step.name in problem.ancestors[name] and name in problem.ancestors[later] | {later}
    ]

    def excess(choice: float) -> float:
        values = {**line, step.name: choice}
        for other in between:
            values[other.name] = other.rule(values)
        return float(values[later] - answer)

    if model and isinstance(answer, float):
        with suppress(Undefined):
            return [find_root(excess, *sorted((model / _WIDEST, model * _WIDEST)))]
    return []
