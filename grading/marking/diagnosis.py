"""Names the slip behind a wrong answer, without giving the right one away."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from grading.marking.lines import Figure, Line
from grading.marking.reading import Reading
from solver.bands import band, outcomes
from solver.errors import Undefined
from solver.problem import Step


class Diagnosis(NamedTuple):
    name: str
    says: str
    honest: bool = True
    """Whether only someone who had done the step could have made this slip."""


_TENS = "The digits fit, but the power of ten does not. Check the units that you put in."
_FACTORS: list[tuple[tuple[float, ...], Diagnosis]] = [
    ((10, 100, 1000), Diagnosis("power-of-ten", _TENS)),
    ((1e4, 1e5, 1e6, 1e9), Diagnosis("power-of-ten", _TENS, honest=False)),
    ((60,), Diagnosis("sixty", "Check a conversion between seconds, minutes and hours.")),
    ((3600, 60_000), Diagnosis("units", "Check the units of length and time that you put in.")),
    ((-1,), Diagnosis("sign", "Check the sign.")),
]


def diagnose(
    step: Step, reading: Reading, lines: Sequence[Line], expected: Sequence[Figure]
) -> Diagnosis | None:
    """The author's own mistakes come first."""
    for number, mistake in enumerate(step.mistakes, start=1):
        for line in lines:
            try:
                spans = outcomes(mistake.formula, line.values, line.spans, exact=step.exact)
            except Undefined:
                continue
            if any(
                band(step, span).holds(reading.value)
                if not step.options
                else span.value == reading.value
                for span in spans
            ):
                return Diagnosis(f"mistake-{number}", mistake.says)
    if step.options or not reading.value:
        return None
    fitting = {
        diagnosis
        for factors, diagnosis in _FACTORS
        for factor in factors
        for undone in (reading.value * factor, reading.value / factor)
        if any(_is_near(undone, figure) for figure in expected)
    }
    return fitting.pop() if len(fitting) == 1 else None


def _is_near(number: float, figure: Figure) -> bool:
    """By rounding alone. A wide tolerance would let any number pass for a slip."""
    nearest = min(max(number, figure.span.low), figure.span.high)
    return math.isclose(number, nearest, rel_tol=0.006)
