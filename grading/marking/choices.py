"""Where a design choice is not shown, finds the sound one that the later work rests on."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache, partial
from itertools import chain
from math import inf
from typing import Any

from grading.marking.marker import Marker
from grading.marking.reading import Reading
from grading.marking.script import Script, result_at
from solver.errors import Undefined
from solver.formula import Kind, Values
from solver.numbers import denoised
from solver.problem import Problem, Step
from solver.roots import find_root

_MOST_ASSUMPTIONS = 40
_HALVINGS = 12
_NEAR = 0.04
_SIZES = 40
_MOST_SIZES = 6
_WIDEST = 4
"""A choice from a range is looked for within this factor of the model choice."""


def best_marker(problem: Problem, reference: Values, readings: Mapping[str, Reading]) -> Marker:
    marker = Marker(problem, reference, readings, {})
    steps = problem.steps.values() if marker.script.own_slips else ()
    if not (choices := [step for step in steps if step.accept]):
        return marker
    allowance = iter(range(_MOST_ASSUMPTIONS))

    def improved(first: Marker, unseen: list[Step]) -> Marker:
        """Two choices may explain an answer only together, so each is tried with the rest."""
        step, *rest = unseen
        best = improved(first, rest) if rest else first
        doubtful = _doubtful(first.script, step.name)
        if not doubtful or (best is not first and not _wrong(best.script, doubtful)):
            return best
        for choice, _ in zip(_candidates(first, step, doubtful), allowance, strict=False):
            other = Marker(problem, reference, readings, {**first.assumed, step.name: choice})
            other = improved(other, rest) if rest else other
            best = min(best, other, key=_loss)
            if best is other and not _wrong(best.script, doubtful):
                break
        return best

    return improved(marker, choices)


def _wrong(script: Script, names: Iterable[str]) -> list[str]:
    return list(filter(script.is_wrong, names))


def _loss(marker: Marker) -> tuple[int, int]:
    slips = marker.script.slips
    return len(_wrong(marker.script, slips)), sum(map(bool, slips.values()))


def _doubtful(script: Script, choice: str) -> list[str]:
    """The later answers that another choice might mend."""
    is_credited = choice in script.slips and not script.is_wrong(choice)
    if is_credited or script.was_carried(choice):
        return []
    ancestors = script.problem.ancestors
    return [name for name, slips in script.slips.items() if slips and choice in ancestors[name]]


def _candidates(marker: Marker, step: Step, doubtful: list[str]) -> Iterator[Any]:
    """The choices that follow from the work before them, the likeliest first."""
    script = marker.script
    lines = (script.own, script.reference)
    excesses = [
        (partial(_excess, script, it, step, later), it) for later in doubtful[:2] for it in lines
    ]

    def is_open(choice: Any) -> bool:
        return marker.follows(step, Reading(choice)) is not None

    def distance(choice: Any) -> float:
        return min(abs(excess(choice)) for excess, _ in excesses)

    if listed := step.listed_choices(script.reference):
        ranked = sorted((distance(choice), choice) for choice in listed)
        # With nothing wrong, another choice could only turn carried into correct.
        reach = inf if _wrong(script, doubtful) else _NEAR
        return (choice for gap, choice in ranked if gap <= reach and is_open(choice))
    if step.kind is not Kind.NUMBER:
        return iter(())
    if reading := script.readings.get(step.name):
        # They have shown a choice, so only a slipped point can have stood for another.
        shifted = (denoised(reading.value * 10.0**shift) for shift in (-1, 1, -2, 2, -3, 3))
        return filter(is_open, shifted)
    return filter(
        is_open, chain(_implied(step, excesses), _round_sizes(step, script.own, distance))
    )


def _excess(script: Script, line: Values, step: Step, later: str, choice: Any) -> float:
    """By what share the later step, worked from this choice, exceeds what the student typed."""
    answer, values = script.readings[later].value, {**line, step.name: choice}
    for other in _between(script.problem, step.name, later):
        if other.accept and other.name in script.readings:
            values[other.name] = script.readings[other.name].value
        elif (result := result_at(other, values)) is not None:
            values[other.name] = result
        else:
            return inf
    if script.problem.steps[later].accept:
        return 0.0 if script.problem.steps[later].accepts(answer, values) else inf
    if not isinstance(answer, float):
        return 0.0 if values[later] == answer else inf
    return float(values[later] - answer) / (abs(answer) or 1.0)


@lru_cache(maxsize=2048)
def _between(problem: Problem, first: str, last: str) -> list[Step]:
    """The steps that lead on from one to the other, which is among them."""
    ancestors = problem.ancestors
    leading = ancestors[last] | {last}
    return [
        it for name, it in problem.steps.items() if name in leading and first in ancestors[name]
    ]


def _implied(
    step: Step, excesses: Iterable[tuple[Callable[[float], float], Values]]
) -> Iterator[float]:
    for excess, line in excesses:
        if model := line.get(step.name):
            with suppress(Undefined):
                root = find_root(excess, *sorted((model / _WIDEST, model * _WIDEST)))
                yield from dict.fromkeys(float(f"{root:.{figures}g}") for figures in (2, 3, 6))
                yield _nearest_sound(step, root, line)


def _round_sizes(step: Step, line: Values, distance: Callable[[float], float]) -> Iterator[float]:
    """For later steps that jump or are choices, and so imply no one value. A few of the best."""
    model = line.get(step.name) or 0.0
    spread = (model * _WIDEST ** (power / _SIZES) for power in range(-_SIZES, _SIZES + 1))
    sizes = {float(f"{size:.{figures}g}") for size in spread for figures in (1, 2)}
    ranked = sorted((distance(size), size) for size in sizes if step.accepts(size, line))
    yield from (size for gap, size in ranked[:_MOST_SIZES] if gap <= _NEAR)


def _nearest_sound(step: Step, choice: float, line: Values) -> float:
    """Later rounding can make a choice at its limit seem to lie just beyond it."""
    sound: float = line[step.name]
    for _ in range(_HALVINGS):
        middle = (choice + sound) / 2
        choice, sound = (choice, middle) if step.accepts(middle, line) else (middle, sound)
    return sound
