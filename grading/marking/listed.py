"""The mistakes to which an author has given a credit or a band. The first that matches counts."""

from typing import Any, NamedTuple

from grading.marking.reading import Reading
from solver.formula.compiler import FAILURES
from solver.numbers import NOISE, rounded_either_way
from solver.problem import Step
from solver.questions import Mistake
from solver.reach import UNKNOWN, Reach


class Match(NamedTuple):
    name: str
    mistake: Mistake


def first_match(step: Step, reading: Reading, line: Reach) -> Match | None:
    for number, mistake in enumerate(step.mistakes, start=1):
        try:
            if _covers(step, mistake, reading, line):
                return Match(f"mistake-{number}", mistake)
        except FAILURES:
            continue
    return None


def _covers(step: Step, mistake: Mistake, reading: Reading, line: Reach) -> bool:
    """Its band is made as a right answer's is."""
    value, slack = reading
    result: Any = mistake.formula.run(line.values)
    if step.options:
        return bool(value == result)
    tolerance, gap = mistake.tolerance or step.tolerance, abs(value - result)
    if step.strict and not tolerance.exact:
        return tolerance.covers(value, result)
    if gap <= tolerance.around(result) + NOISE * abs(result):
        return True
    if tolerance.exact:
        return False
    ends = line.through(mistake.formula.run, mistake.formula.names, result)
    low, high = (result, result) if ends is UNKNOWN else rounded_either_way(*ends)
    return bool(gap <= slack or low <= value <= high)
