"""Finds what would make a variant unfair.

Either rounding could decide an outcome, or a listed mistake would be marked right.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import pairwise
from math import inf
from typing import NamedTuple, TypeAlias

from solver.errors import Undefined
from solver.formula import Formula, Values, nodes
from solver.formula.compiler import FAILURES
from solver.formula.functions import FUNCTIONS, STEPPED
from solver.numbers import NOISE, rounded_either_way, same
from solver.problem import Problem, Step, Tolerance
from solver.reach import UNKNOWN, Ends, Reach, most_drift

_DRIFT = Tolerance(relative=0.01)
"""How far a figure worked out inside a formula may drift, as a step's may by its tolerance."""
_SMALL_JUMP = 0.05
"""Sizes this close together leave no room to keep clear of them by a tolerance."""
_FAR = 0.4
"""No band that is fit to mark by reaches this share of its value."""
_ORDERINGS = frozenset({"<", "<=", ">", ">="})

_NEAR_LIMIT = "a value is so near a limit that rounding could put it on the other side"
_NEAR_SIZE = "a value is so near a standard size or a whole number that rounding changes the result"

_Check: TypeAlias = Callable[[Reach], bool]


class Unfair(NamedTuple):
    step: Step
    reason: str


def unfairness(problem: Problem, values: Values) -> Unfair | None:
    """`values` holds every given and step."""
    checks, exact = _checks(problem)
    # Steps are checked in order, so an exact one is known to hold still before it is read.
    still = {name: (values[name], values[name]) for name in exact}
    reach = Reach(problem, dict(values), still.get)
    for is_unfair, unfair in checks:
        try:
            if is_unfair(reach):
                return unfair
        except FAILURES:  # It is in a case that does not apply, or a mistake that has no value.
            reach.values.update(values)
    return None


class _Term:
    """A part of a formula that a decision turns on."""

    def __init__(self, tree: nodes.Node, problem: Problem, choice: str | None) -> None:
        self.formula = Formula(tree, {n: q.kind for n, q in problem.quantities.items()})
        self.inputs = [n for n in self.formula.names if n in problem.steps and n != choice]
        self.has_choice = choice in self.formula.names
        step = problem.steps[self.inputs[0]] if self.inputs and not tree.children else None
        self.is_rounded = bool(tree.children)
        self.drift = step.tolerance if step else _DRIFT

    def rounded(self, reach: Reach) -> Ends:
        if self.inputs and not self.is_rounded:
            return reach.held(self.inputs[0])
        ends = reach.through(self.formula.run, self.inputs, self.formula.run(reach.values))
        return rounded_either_way(*ends) if self.is_rounded and ends is not UNKNOWN else ends

    def drifted(self, reach: Reach) -> Ends:
        """A figure that needs no rounding does not drift."""
        ends = low, high = self.rounded(reach)
        if ends is UNKNOWN:
            raise ValueError
        if low == high:
            return ends
        value = self.formula.run(reach.values)
        margin = self.drift.around(value)
        return min(low, value - margin), max(high, value + margin)


@lru_cache(maxsize=512)
def _checks(problem: Problem) -> tuple[list[tuple[_Check, Unfair]], list[str]]:
    checks: list[tuple[_Check, Unfair]] = []
    drifts = most_drift(problem)
    for step in problem.steps.values():
        # Any sound choice is right, so it is no matter which one is the model.
        tree, choice = (step.accept.tree, step.name) if step.accept else (step.rule.tree, None)
        found = [*_decisions(problem, step, tree, choice)]
        far = min(2.5 * drifts[step.name], _FAR)
        # A pick has no band, and to shun draws where a mistake is right could give the pick away.
        for number, mistake in enumerate(() if step.options else step.mistakes, start=1):
            reason = f"mistake {number} gives an answer that would be marked right"
            found.append((partial(_is_marked_right, step, mistake.formula, far), reason))
        checks += [(check, Unfair(step, reason)) for check, reason in found]
    return checks, [name for name, step in problem.steps.items() if step.exact]


def _decisions(
    problem: Problem, step: Step, tree: nodes.Node, choice: str | None
) -> Iterator[tuple[_Check, str]]:
    term = partial(_Term, problem=problem, choice=choice)
    for node in nodes.walk(tree):
        if isinstance(node, nodes.Comparison):
            for operator, pair in zip(node.operators, pairwise(node.children), strict=True):
                if operator in _ORDERINGS:
                    left, right = sorted(map(term, pair), key=lambda side: side.has_choice)
                    by_choice = partial(_a_choice_is_too_close, step)
                    check = by_choice if right.has_choice else _are_too_close
                    yield partial(check, left, right), _NEAR_LIMIT
        elif isinstance(node, nodes.Call) and node.function in STEPPED:
            first, *others = map(term, node.children)
            if not first.has_choice:
                rest = [other.formula for other in others]
                yield partial(_jumps, step, FUNCTIONS[node.function], first, rest), _NEAR_SIZE


def _meet(first: Ends, second: Ends) -> bool:
    if first[0] == first[1] and second[0] == second[1]:
        return False
    noise = NOISE * abs(first[1])
    return bool(first[0] - noise <= second[1] and second[0] <= first[1] + noise)


def _are_too_close(left: _Term, right: _Term, reach: Reach) -> bool:
    return _meet(left.drifted(reach), right.drifted(reach))


def _a_choice_is_too_close(step: Step, limit: _Term, measure: _Term, reach: Reach) -> bool:
    choices = step.listed_choices(reach.values)
    if not limit.has_choice and not measure.is_rounded:  # The choice itself, against one limit.
        low, high = limit.drifted(reach)
        return low != high and bool([choice for choice in choices if low <= choice <= high])
    model = reach.values[step.name]
    for choice in choices:
        reach.values[step.name] = choice
        if _are_too_close(limit, measure, reach):
            return True
    reach.values[step.name] = model
    return False


def _jumps(
    step: Step, function: Callable[..., float], term: _Term, rest: list[Formula], reach: Reach
) -> bool:
    others = [formula.run(reach.values) for formula in rest]
    try:
        low, high = (function(end, *others) for end in term.drifted(reach))
    except Undefined:  # Rounding could take it past the largest size.
        return bool(term.formula.run(reach.values) <= max(others[0]))
    if high - low >= _SMALL_JUMP * abs(high):
        return high != low
    low, high = (function(end, *others) for end in term.rounded(reach))
    return high - low > (0 if step.exact else _DRIFT.around(high))


def _is_marked_right(step: Step, mistake: Formula, far: float, reach: Reach) -> bool:
    wrong, right = mistake.run(reach.values), reach.values[step.name]
    if step.accept:
        return step.accepts(wrong, reach.values)
    if step.exact:
        return same(wrong, right)
    gap, margin = abs(wrong - right), step.tolerance.around(right)
    if gap > far * abs(right) + margin:
        return False
    low, high = reach.held(step.name)
    low, high = min(low, right - margin), max(high, right + margin)
    if not gap < 2 * (high - low) < inf:
        return False
    ends = reach.through(mistake.run, mistake.names, wrong)
    return ends is not UNKNOWN and _meet(rounded_either_way(*ends), (low, high))
