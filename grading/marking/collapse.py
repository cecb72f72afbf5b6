"""The guard against farming: a wrong value must not make a later step free."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import filterfalse
from math import isclose

from grading.marking.script import SOUND, Script, Slips
from solver.formula import Values, nodes
from solver.formula.cases import case_taken
from solver.formula.functions import SELECTING
from solver.numbers import same
from solver.problem import Step

_NUDGE = 0.1
_UNSEEN = 0.01
"""An effect this small is lost in the usual tolerance."""
_PLAIN = 0.05
_MODEST = 12
"""A slip within this factor of the right answer swamps a later formula only by accident."""
_ABSURD = 1e4


def collapses(
    step: Step, result: object, inputs: Values, flawed: Mapping[str, Slips], script: Script
) -> bool:
    """Whether the step's `result` at these inputs can be had without doing the step.

    `flawed` gives the wrong answers that each input rests on.
    """
    if not flawed or not isinstance(result, float):
        return False
    slips = SOUND.union(*flawed.values())
    if result != 0 and not same(result, 1.0) and _are_within(_MODEST, slips, script):
        return False
    reference, unexplained = script.reference, list(filterfalse(script.is_explained, slips))
    if not unexplained or step.name not in reference or same(result, reference[step.name]):
        return False
    values = {**inputs, step.name: result}
    is_repeat = any(
        isclose(result, values[name], rel_tol=_UNSEEN)
        for name in flawed
        if isinstance(values[name], float)
    )
    if is_repeat and not _are_within(_ABSURD, unexplained, script):
        return True
    return not step.accept and _is_trivial(step, values, flawed, unexplained, script)


def _are_within(factor: float, slips: Iterable[str], script: Script) -> bool:
    return all(script.is_within(factor, slip) for slip in slips)


def _is_trivial(
    step: Step, values: Values, flawed: Mapping[str, Slips], unexplained: list[str], script: Script
) -> bool:
    result, reference = values[step.name], script.reference
    case = case_taken(step.rule.tree, values)
    numbers = [
        name
        for name in nodes.names(case)
        if name in flawed and isinstance(values[name], float) and name in reference
    ]
    if not numbers:  # The slip only chose the case, which may rightly be a constant.
        return False
    if result == 0:
        return True
    if isinstance(case, nodes.Name) or any(
        isinstance(part, nodes.Call) and part.function in SELECTING for part in nodes.walk(case)
    ):
        return False
    # One slip may happen to equal a given. Ones, or one number in every box, are filler.
    first = numbers[0]
    if same(result, 1.0) and (len(numbers) > 1 or flawed[first] != {first} or values[first] == 1):
        return True
    return not _are_within(_MODEST, unexplained, script) and (
        any(_is_a_copy(step, name, numbers, values, reference) for name in numbers)
        or _has_stopped_mattering(step, numbers, values, reference)
    )


def _nudged(values: Values, name: str) -> Values:
    return {**values, name: values[name] * (1 + _NUDGE)}


def _is_a_copy(
    step: Step, name: str, numbers: Sequence[str], values: Values, reference: Values
) -> bool:
    """A huge term swamps a sum, and the answer is the box above typed again."""

    def gap(among: Values) -> float:
        result = step.value_or_none(among)
        return float(abs(among[name] / result - 1)) if result else 1.0

    # Two values that are equal only by chance part at the first nudge.
    return (
        gap(values) < _UNSEEN
        and gap(reference) > _PLAIN
        and all(gap(_nudged(values, other)) < 2 * _UNSEEN for other in numbers)
    )


def _has_stopped_mattering(
    step: Step, names: Collection[str], values: Values, reference: Values
) -> bool:
    """3/(3 + v) is 1 for any tiny v."""

    def sensitivity(among: Values) -> float:
        result = among[step.name]
        nudged = (step.value_or_none(_nudged(among, name)) for name in names)
        changes = (1.0 if new is None or not result else abs(new / result - 1) for new in nudged)
        return max(changes, default=0.0) / _NUDGE

    return sensitivity(values) < min(_UNSEEN, sensitivity(reference) / 10)
