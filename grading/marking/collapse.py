"""The guard against farming: a wrong value must not make a later step free."""

from collections.abc import Collection

from solver.formula import Values, nodes
from solver.formula.functions import SELECTING
from solver.numbers import same
from solver.problem import Step

_NUDGE = 0.1
_UNSEEN = 0.01
"""An effect this small is lost in the usual tolerance."""
_PLAIN = 0.05


def collapses(step: Step, values: Values, reference: Values, flawed: Collection[str]) -> bool:
    """Whether the step's result at `values` can be had without doing the step.

    `values` holds that result too. `flawed` names the inputs that rest on a wrong answer.
    """
    result, right = values[step.name], reference.get(step.name)
    parts = list(nodes.walk(step.rule.tree))
    # Another case of a formula may rightly give a constant.
    has_cases = any(isinstance(part, nodes.Conditional) for part in parts)
    if not isinstance(result, float) or right is None or has_cases or same(result, right):
        return False
    if result == 0:
        return True
    if any(isinstance(part, nodes.Call) and part.function in SELECTING for part in parts):
        return False
    numbers = [name for name in flawed if isinstance(values[name], float) and name in reference]
    return (
        same(result, 1.0)
        or any(_is_a_copy(step, name, values, reference) for name in numbers)
        or _has_stopped_mattering(step, numbers, values, reference)
    )


def _is_a_copy(step: Step, name: str, values: Values, reference: Values) -> bool:
    """A huge term swamps a sum, and the answer is the box above typed again."""

    def gap(among: Values) -> float:
        return float(abs(among[name] / among[step.name] - 1)) if among[step.name] else 1.0

    return gap(values) < _UNSEEN and gap(reference) > _PLAIN


def _has_stopped_mattering(
    step: Step, names: Collection[str], values: Values, reference: Values
) -> bool:
    """3/(3 + v) is 1 for any tiny v."""

    def sensitivity(among: Values) -> float:
        result = among[step.name]
        nudged = (step.value_or_none({**among, name: among[name] * (1 + _NUDGE)}) for name in names)
        changes = (1.0 if new is None or not result else abs(new / result - 1) for new in nudged)
        return max(changes, default=0.0) / _NUDGE

    return sensitivity(values) < min(_UNSEEN, sensitivity(reference) / 10)
