"""How far rounding can move a value, and the band of answers that is therefore right."""

from collections.abc import Callable, Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple

from solver.errors import Undefined
from solver.formula import Values
from solver.numbers import NOISE, WORKING_FIGURES, roundings
from solver.problem import Problem, Step

_MOST_VARIED = 6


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
    finenesses = range(WORKING_FIGURES, WORKING_FIGURES + 3)
    low = min(span.low, *(roundings(span.low, figures)[0] for figures in finenesses))
    high = max(span.high, *(roundings(span.high, figures)[1] for figures in finenesses))
    if high - low <= NOISE * abs(span.value):
        return Span(span.value)
    return Span.between(low, high, span.value)


def band(step: Step, span: Span) -> Band:
    """The step's tolerance, widened only where rounding reaches further."""
    if step.exact:
        return Band(span.value, span.value)
    margin, rounded = step.tolerance.around(span.value), once_rounded(span)
    return Band(min(span.value - margin, rounded.low), max(span.value + margin, rounded.high))


def corners(values: Values, inputs: Mapping[str, Span]) -> Iterator[dict[str, Any]]:
    """`values` with the loose inputs at their ends, in every combination."""
    loose = [name for name, span in inputs.items() if span.loose]
    if not loose:
        return
    # The work doubles with each input. The tolerance covers the narrowest ones.
    loose.sort(key=lambda name: abs(inputs[name].value) / (inputs[name].below + inputs[name].above))
    loose = loose[:_MOST_VARIED]
    for ends in product(*((inputs[name].low, inputs[name].high) for name in loose)):
        yield {**values, **dict(zip(loose, ends, strict=True))}


def outcomes(
    rule: Callable[[Values], Any], values: Values, inputs: Mapping[str, Span], *, exact: bool
) -> list[Span]:
    """What `rule` gives as its inputs range over their spans; first, what it gives at `values`.

    This is one span, unless the rule jumps on the way: a standard size, a change of case.
    """
    central = rule(values)
    reached = []
    for corner in corners(values, inputs):
        try:
            reached.append((rule(corner), corner))
        except Undefined:
            continue
    results = list(dict.fromkeys([central, *(result for result, _ in reached)]))
    if len(results) > 1 and not exact and _is_smooth(rule, reached):
        return [Span.between(min(results), max(results), central)]
    return [Span(result) for result in results]


def _is_smooth(rule: Callable[[Values], Any], reached: list[tuple[Any, dict[str, Any]]]) -> bool:
    """Over so short a way, a smooth rule is near half-way when its inputs are."""
    least, start = min(reached, key=lambda pair: pair[0])
    most, end = max(reached, key=lambda pair: pair[0])
    half_way = {
        name: value if value == end[name] else (value + end[name]) / 2
        for name, value in start.items()
    }
    try:
        return bool(abs(rule(half_way) - (least + most) / 2) <= (most - least) / 4)
    except Undefined:
        return False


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
