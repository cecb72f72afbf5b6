"""The guard against farming: a wrong value must not make a later step free."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import filterfalse
from math import isclose
from typing import Any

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
_ABSURD = 100
"""A value further out than this, by no known slip, is taken for junk."""


def collapses(
    step: Step, result: Any, inputs: Values, flawed: Mapping[str, Slips], script: Script
) -> bool:
    """Whether the step's `result` at these inputs can be had without doing the step.

    `flawed` gives the wrong answers that each input rests on.
    """
    if not flawed:
        return False
    slips = SOUND.union(*flawed.values())
    if result != 0 and not same(result, 1.0) and _are_within(_MODEST, slips, script):
        return False
    reference, unexplained = script.reference, list(filterfalse(script.is_explained, slips))
    if result == 0 != reference.get(step.name) and any(inputs[name] == 0 for name in flawed):
        return True
    if not unexplained or step.name not in reference or same(result, reference[step.name]):
        return False
    values = {**inputs, step.name: result}
    is_junk = any(
        not script.is_within(_ABSURD, slip)
        and not script.diagnosis(script.problem.steps[slip]).name
        for slip in unexplained
    )
    if is_junk and _needs_no_working(step, values, flawed):
        return True
    return (
        isinstance(result, float)
        and not step.accept
        and _is_trivial(step, values, flawed, unexplained, script)
    )


def are_earnest(slips: Slips, script: Script) -> bool:
    """Whether each is near enough to the right answer, or is a slip that takes work to make."""
    return all(script.is_within(_MODEST, slip) or script.is_explained(slip) for slip in slips)


def _needs_no_working(step: Step, values: Values, flawed: Iterable[str]) -> bool:
    """Whether the result only repeats an input, or is what anything of that size would give."""
    result = values[step.name]
    numbers = {name: values[name] for name in flawed if isinstance(values[name], float)}
    if isinstance(result, float) and any(
        isclose(result, it, rel_tol=_UNSEEN) for it in numbers.values()
    ):
        return True
    others = ({**values, **{name: it * by for name, it in numbers.items()}} for by in (3, 1 / 3))
    return bool(numbers) and all(
        step.accepts(result, other) if step.accept else step.value_or_none(other) == result
        for other in others
    )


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
    if isinstance(case, nodes.Name) or any(map(_selects, nodes.walk(case))):
        return False
    # One slip may happen to equal a given. Ones, or one number in every box, are filler.
    first = numbers[0]
    if same(result, 1.0) and (len(numbers) > 1 or flawed[first] != {first} or values[first] == 1):
        return True
    # While the result still turns on some other step, there is work left in it.
    worked = [
        name
        for name in nodes.names(case)
        if name in script.problem.steps and name in reference and isinstance(values[name], float)
    ]
    return not _are_within(_MODEST, unexplained, script) and (
        any(_is_a_copy(step, name, worked, values, reference) for name in worked)
        or _has_stopped_mattering(step, worked, values, reference)
    )


def _selects(part: nodes.Node) -> bool:
    is_listed = isinstance(part, nodes.Call) and part.function in SELECTING
    return is_listed or (isinstance(part, nodes.Lookup) and part.is_graded)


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
