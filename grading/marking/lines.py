"""The ways that a student may have worked, derived from the step graph.

After each step a student holds one of a few figures: what they typed, the unrounded number
behind it, or the right value that they miscopied. A line is one such figure for each input of a
step, with the result that the step's formula gives on them.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

from grading.marking.collapse import collapses
from grading.marking.script import SOUND, Script, Slips
from solver.bands import Span, outcomes
from solver.equation import Equation
from solver.errors import Undefined
from solver.formula import Values
from solver.numbers import same
from solver.problem import Step

_MOST_PAIRINGS = 128
_MOST_FIGURES = 6
_SAME_WORK = 0.01
"""Figures this close differ only by rounding, and may be merged into one span."""


class Figure(NamedTuple):
    span: Span
    slips: Slips = SOUND
    disowned: Slips = SOUND
    """The wrong answers that it takes for miscopies, by resting on the right value instead."""


class Line(NamedTuple):
    values: dict[str, Any]
    inputs: dict[str, Figure]

    @property
    def slips(self) -> Slips:
        return SOUND.union(*(figure.slips for figure in self.inputs.values()))

    @property
    def flawed(self) -> dict[str, Slips]:
        return {name: figure.slips for name, figure in self.inputs.items() if figure.slips}

    @property
    def disowned(self) -> Slips:
        return SOUND.union(*(figure.disowned for figure in self.inputs.values()))

    @property
    def spans(self) -> dict[str, Span]:
        return {name: figure.span for name, figure in self.inputs.items()}


def lines_through(known: Values, held: dict[str, list[Figure]]) -> list[Line]:
    """Every pairing of the figures held, those resting on the fewest slips first."""
    lines = []
    for pairing in _pairings(list(held.values())):
        inputs = dict(zip(held, pairing, strict=True))
        values = {**known, **{name: figure.span.value for name, figure in inputs.items()}}
        lines.append(Line(values, inputs))
    # A wrong answer was carried on with or it was miscopied, never both.
    possible = (line for line in lines if line.slips.isdisjoint(line.disowned))
    return sorted(possible, key=lambda line: len(line.slips))


def _pairings(held: Sequence[list[Figure]]) -> Iterator[tuple[Figure, ...]]:
    if math.prod(map(len, held)) <= _MOST_PAIRINGS:
        yield from product(*held)
        return
    # Too many to try. People keep to one habit, so try each habit, with one exception at most.
    habits = [
        [figures[min(rank, len(figures) - 1)] for figures in held]
        for rank in range(max(map(len, held)))
    ]
    habits.append([min(figures, key=lambda figure: len(figure.slips)) for figures in held])
    habits.append([_merged(figures, most=1)[0] for figures in held])  # Rounded or not, at whim.
    yield from dict.fromkeys(
        (*habit[:index], figure, *habit[index + 1 :])
        for habit in habits
        for index, figures in enumerate(held)
        for figure in figures
    )


def results(step: Step, line: Line, guard: Script | None) -> list[Figure]:
    """What the step gives on this line: nothing, where it is undefined or has collapsed."""
    try:
        spans = outcomes(_rule(step), line.values, line.spans, exact=step.exact)
    except Undefined:
        return []
    if written := step.rule_as_written:
        with suppress(Undefined):
            spans += outcomes(written, line.values, line.spans, exact=step.exact)
    if guard and collapses(step, spans[0].value, line.values, line.flawed, guard):
        return []
    return [Figure(span, line.slips, line.disowned) for span in dict.fromkeys(spans)]


def _rule(step: Step) -> Callable[[Values], Any]:
    return step.rule.anywhere if isinstance(step.rule, Equation) else step.rule


def thinned(step: Step, figures: list[Figure]) -> list[Figure]:
    """A few figures that stand for all of them, in the same order. A sound one always stays."""
    kept: list[Figure] = []
    for figure in figures:
        if not any(_covers(other, figure) for other in kept):
            kept.append(figure)
    if len(kept) > _MOST_FIGURES and not step.exact:
        kept = _merged(kept)
    sound = [figure for figure in kept if not figure.slips]
    return list(dict.fromkeys(kept[:_MOST_FIGURES] + sound[:_MOST_FIGURES]))


def _covers(outer: Figure, inner: Figure) -> bool:
    if outer.slips != inner.slips or not outer.disowned <= inner.disowned:
        return False
    if outer.span.loose:
        return outer.span.low <= inner.span.low and inner.span.high <= outer.span.high
    return not inner.span.loose and same(outer.span.value, inner.span.value)


def _merged(figures: list[Figure], most: int = _MOST_FIGURES) -> list[Figure]:
    """Joins neighbours, over ever wider gaps, until few enough are left."""
    for reach in (_SAME_WORK / 100, _SAME_WORK / 10, _SAME_WORK):
        joined: list[Figure] = []
        for figure in figures:
            span = figure.span
            for index, (other, slips, disowned) in enumerate(joined):
                if slips == figure.slips and math.isclose(other.value, span.value, rel_tol=reach):
                    low, high = min(other.low, span.low), max(other.high, span.high)
                    joined[index] = Figure(
                        Span.between(low, high, other.value), slips, disowned & figure.disowned
                    )
                    break
            else:
                joined.append(figure)
        figures = joined
        if len(figures) <= most:
            break
    return figures
