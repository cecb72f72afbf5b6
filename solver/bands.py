"""How far rounding can move a value, and the band of answers that is therefore right."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import chain, product
from typing import Any, NamedTuple

from solver.errors import Undefined
from solver.formula import Values
from solver.numbers import NOISE, rounded_either_way
from solver.problem import Problem, Step

_MOST_VARIED = 6
_MOST_HALVINGS = 6
_Reached = tuple[Any, dict[str, Any]]
"""A result, and the values that give it."""


class Span(NamedTuple):
    """A value, and how far below and above it a student's own figure may lie."""

    value: Any
    below: float = 0.0
    above: float = 0.0

    @classmethod
    def between(cls, low: float, high: float, value: float) -> "Span":
        value = min(max(value, low), high)
        return cls(value, value - low, high - value)

    @property
    def low(self) -> float:
        return float(self.value - self.below)

    @property
    def high(self) -> float:
        return float(self.value + self.above)

    @property
    def loose(self) -> bool:
        return self.below + self.above > 0


class Band(NamedTuple):
    low: float
    high: float

    def holds(self, number: float) -> bool:
        noise = NOISE * abs(number)
        return self.low - noise <= number <= self.high + noise


def once_rounded(span: Span) -> Span:
    """The span, grown to hold its values rounded to three figures or more."""
    low, high = rounded_either_way(span.low, span.high)
    if low == high:
        return Span(span.value)
    return Span.between(low, high, span.value)


def band(step: Step, span: Span) -> Band:
    """The step's tolerance, widened only where rounding reaches further."""
    if step.exact:
        return Band(span.value, span.value)
    margin, rounded = step.tolerance.around(span.value), once_rounded(span)
    if step.strict:
        return Band(span.value - margin, span.value + margin)
    return Band(min(span.value - margin, rounded.low), max(span.value + margin, rounded.high))


def corners(values: Values, inputs: Mapping[str, Span]) -> Iterator[dict[str, Any]]:
    """`values` with the loose inputs at their ends, in every combination."""
    loose = [name for name, span in inputs.items() if span.loose]
    if not loose:
        return
    # The work doubles with each input, so only the widest are taken in every combination.
    loose.sort(key=lambda name: abs(inputs[name].value) / (inputs[name].below + inputs[name].above))
    loose = loose[:_MOST_VARIED]
    for ends in product(*((inputs[name].low, inputs[name].high) for name in loose)):
        yield {**values, **dict(zip(loose, ends, strict=True))}


def _extremes(
    rule: Callable[[Values], Any], values: Values, inputs: Mapping[str, Span]
) -> Iterator[dict[str, Any]]:
    """Where `corners` leaves inputs out: all of them at the end that lowers, or raises, `rule`."""
    loose = {name: span for name, span in inputs.items() if span.loose}
    if len(loose) <= _MOST_VARIED:
        return
    lowering, raising = dict(values), dict(values)
    for name, span in loose.items():
        with suppress(Undefined):
            ends = [(rule({**values, name: end}), end) for end in (span.low, span.high)]
            lowering[name], raising[name] = min(ends)[1], max(ends)[1]
    yield from (lowering, raising)


def outcomes(
    rule: Callable[[Values], Any], values: Values, inputs: Mapping[str, Span], *, exact: bool
) -> list[Span]:
    """What `rule` gives as its inputs range over their spans; first, what it gives at `values`.

    This is one span, unless the rule jumps on the way: a standard size, a change of case.
    """
    central = rule(values)
    reached = []
    for corner in chain(corners(values, inputs), _extremes(rule, values, inputs)):
        try:
            reached.append((rule(corner), corner))
        except Undefined:
            continue
    results = list(dict.fromkeys([central, *(result for result, _ in reached)]))
    if len(results) == 1 or not isinstance(central, float):
        return [Span(result) for result in results]
    least, most = (pick(reached, key=lambda pair: pair[0]) for pick in (min, max))
    middle = _half_way(rule, least, most)
    # Over so short a way, a smooth rule is near half-way when its inputs are.
    if not exact and middle and abs(2 * middle[0] - least[0] - most[0]) <= (most[0] - least[0]) / 2:
        return [Span.between(min(results), max(results), central)]
    return [Span(result) for result in dict.fromkeys([*results, *_passed(rule, least, most)])]


def _half_way(rule: Callable[[Values], Any], start: _Reached, end: _Reached) -> _Reached | None:
    values = {
        name: value if value == end[1][name] else (value + end[1][name]) / 2
        for name, value in start[1].items()
    }
    try:
        return rule(values), values
    except Undefined:
        return None


def _passed(
    rule: Callable[[Values], Any], start: _Reached, end: _Reached, halvings: int = _MOST_HALVINGS
) -> Iterator[Any]:
    """The results on the way, such as each count between the least and the greatest."""
    if halvings and start[0] != end[0] and (middle := _half_way(rule, start, end)):
        yield middle[0]
        yield from _passed(rule, start, middle, halvings - 1)
        yield from _passed(rule, middle, end, halvings - 1)


def reference_bands(problem: Problem, reference: Values) -> dict[str, Band]:
    """Each step's band for a student who shows no other step."""
    carried: dict[str, Span] = {}
    bands = {}
    for name, step in problem.steps.items():
        inputs = {other: carried[other] for other in step.rule.names if other in carried}
        span = outcomes(step.rule, reference, inputs, exact=step.exact)[0]
        bands[name] = band(step, span)
        carried[name] = span if step.exact else once_rounded(span)
    return bands
