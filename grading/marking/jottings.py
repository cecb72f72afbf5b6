"""Rounding inside a formula, as of a ratio that is then cubed, is no error either.

It does not widen the band. An answer passes only if it has the very figures that such work gives.
"""

from collections.abc import Collection
from functools import lru_cache
from typing import Any

from grading.marking.reading import Reading
from grading.marking.script import Script
from solver.equation import Equation
from solver.formula.compiler import FAILURES
from solver.formula.jotting import MOST_SHIFT, Jotter, jotter, with_written
from solver.numbers import NOISE
from solver.problem import Step

_MOST_FIGURES = 256


def comes_from_jottings(script: Script, step: Step, reading: Reading, result: Any) -> bool:
    """`result` is what the step comes to on the student's own line."""
    value, slack = reading
    if step.exact or step.strict or not result or abs(value - result) > MOST_SHIFT * abs(result):
        return False
    slack += NOISE * abs(value)
    try:
        ends = _results(script, step, 2)
        return (
            min(ends) - slack <= value <= max(ends) + slack
            and any(abs(value - it) <= slack for it in _results(script, step, _MOST_FIGURES))
            # A variant is drawn so that a listed mistake is never marked right.
            and not script.diagnosis(step).is_listed
        )
    except FAILURES:
        return False


def _results(script: Script, step: Step, most: int) -> Collection[float]:
    """From the typed figures or the unrounded ones, through the steps that are not shown."""
    held: dict[str, Collection[float]] = {}

    def worked(rule: Step) -> Collection[float]:
        for name in rule.rule.names:
            other = script.problem.steps.get(name)
            if other is None or other.exact or other.accept or name in held:
                continue
            if name not in script.readings:
                held[name] = with_written(worked(other), most)
            elif not script.slips[name]:
                held[name] = _behind(script.readings[name], script.reference.get(name))
        return _jotter(rule)(script.own, held, most)

    return worked(step)


def _behind(reading: Reading, right: float | None) -> Collection[float]:
    if right is None or abs(reading.value - right) > reading.slack:
        return (reading.value,)
    return {reading.value, right}


@lru_cache(maxsize=2048)
def _jotter(step: Step) -> Jotter:
    if isinstance(step.rule, Equation):
        return lambda values, held, most: (step.rule(values),)
    return jotter(step.rule.tree)
