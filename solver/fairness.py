"""Finds what would make a variant unfair.

Either rounding could decide an outcome, or a listed mistake would be marked right.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple, TypeAlias

from solver.drift import Drift
from solver.errors import Undefined
from solver.formula import Formula, Kind, Values, nodes
from solver.formula.compiler import FAILURES
from solver.formula.functions import FUNCTIONS, STEPPED
from solver.formula.rows import reader
from solver.numbers import MOST_ROUNDING, NOISE, denoised, rounded_either_way, same
from solver.problem import Problem, Step
from solver.reach import UNKNOWN, WIDEST_BAND, Ends, Reach
from solver.tolerance import Tolerance

_USUAL = Tolerance(relative=0.01)
"""For a figure that is worked out inside a formula."""
_SLIGHT = 0.02
"""A bound on rounding this tight is kept clear of as it stands, with no closer look."""
_SMALL_JUMP = 0.05
"""Sizes this close together leave no room to keep clear of them by a tolerance."""

_NEAR_LIMIT = "a value is so near a limit that rounding could put it on the other side"
_NEAR_SIZE = "a value is so near a standard size or a whole number that rounding changes the result"
_NEAR_ROW = "a value is so near the edge of a table's row that rounding changes the entry"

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

    def __init__(
        self, tree: nodes.Node, problem: Problem, drift: Drift, choice: str | None
    ) -> None:
        self.formula = Formula(tree, {n: q.kind for n, q in problem.quantities.items()})
        self.inputs = [n for n in self.formula.names if n in problem.steps and n != choice]
        self.has_choice = choice in self.formula.names
        self.is_worked_out = bool(tree.children)
        is_a_step = self.inputs and not self.is_worked_out
        self.tolerance = problem.steps[self.inputs[0]].tolerance if is_a_step else _USUAL
        self.most_drift = drift.of(tree) + MOST_ROUNDING * self.is_worked_out
        self._most_share = max(self.tolerance.relative, 2 * self.most_drift) + 2 * NOISE

    def most_reach(self, value: float) -> float:
        """No less than its band reaches. It is infinite, or no number, if that is not known."""
        return self.tolerance.absolute + self._most_share * abs(value)

    def rounded(self, reach: Reach, value: float) -> Ends:
        ends = reach.through(self.formula.run, self.inputs, value)
        if ends is UNKNOWN:
            raise ValueError
        return rounded_either_way(*ends) if self.is_worked_out else ends

    def band(self, reach: Reach) -> Ends:
        """A figure that needs no rounding has none."""
        value = self.formula.run(reach.values)
        if not self.most_drift:
            return value, value
        margin = self.tolerance.around(value)
        if self.most_drift <= _SLIGHT and float(f"{value:.3g}") != denoised(value):
            margin = max(margin, self.most_drift * abs(value))
            return value - margin, value + margin
        low, high = self.rounded(reach, value)
        return (low, high) if low == high else (min(low, value - margin), max(high, value + margin))


@lru_cache(maxsize=512)
def _checks(problem: Problem) -> tuple[list[tuple[_Check, Unfair]], list[str]]:
    checks: list[tuple[_Check, Unfair]] = []
    drift = Drift(problem)
    for step in problem.steps.values():
        # Any sound choice is right, so it is no matter which one is the model.
        tree, choice = (step.accept.tree, step.name) if step.accept else (step.rule.tree, None)
        found = [
            *_decisions(step, tree, partial(_Term, problem=problem, drift=drift, choice=choice))
        ]
        # A pick has no band, and to shun draws where a mistake is right could give the pick away.
        for number, mistake in enumerate(() if step.options else step.mistakes, start=1):
            if mistake.has_band:  # It may lie round the right answer, which comes first.
                continue
            reason = f"mistake {number} gives an answer that would be marked right"
            both = drift.of_step.get(step.name, 0) + drift.of(mistake.formula.tree) + MOST_ROUNDING
            check = partial(_is_marked_right, step, mistake.formula, min(both, WIDEST_BAND))
            found.append((check, reason))
        checks += [(check, Unfair(step, reason)) for check, reason in found]
    return checks, [name for name, step in problem.steps.items() if step.exact]


def _decisions(
    step: Step, tree: nodes.Node, term: Callable[[nodes.Node], _Term]
) -> Iterator[tuple[_Check, str]]:
    for node in nodes.walk(tree):
        if isinstance(node, nodes.Comparison):
            yield from ((check, _NEAR_LIMIT) for check in _limit_checks(step, node, term))
        elif isinstance(node, nodes.Call) and node.function in STEPPED:
            first, *others = map(term, node.children)
            if not first.has_choice:
                rest = [other.formula for other in others]
                yield partial(_jumps, step, FUNCTIONS[node.function], first, rest), _NEAR_SIZE
        elif isinstance(node, nodes.Lookup):
            yield from ((check, _NEAR_ROW) for check in _row_checks(step, node, term))


def _limit_checks(
    step: Step, node: nodes.Comparison, term: Callable[[nodes.Node], _Term]
) -> Iterator[_Check]:
    limits: dict[_Term, list[_Term]] = {}
    for operator, pair in zip(node.operators, pairwise(map(term, node.children)), strict=True):
        if operator in nodes.ORDERINGS:
            left, right = sorted(pair, key=lambda side: side.has_choice)
            if not right.has_choice:
                yield partial(_are_too_close, left, right)
            elif left.has_choice:
                yield partial(_for_some_choice, step, partial(_are_too_close, left, right))
            elif right.is_worked_out:
                limits.setdefault(right, []).append(left)
            else:
                yield partial(_a_choice_is_on_the_limit, step, left)
    for measure, around in limits.items():
        yield partial(_a_measure_is_on_a_limit, step, measure, around)


def _row_checks(
    step: Step, node: nodes.Lookup, term: Callable[[nodes.Node], _Term]
) -> Iterator[_Check]:
    terms, read = [*map(term, node.children)], reader(node)
    if any(one.has_choice for one in terms):
        return
    formulas = [one.formula for one in terms]
    if node.function == "nearest":
        yield partial(_is_half_way, read, formulas)
    for at, one in enumerate(terms):
        if one.most_drift and one.formula.kind is Kind.NUMBER:
            is_smooth = node.function == "interpolate" and at == len(terms) - 1
            yield partial(_changes_row, step, read, formulas, at, one, is_smooth)


def _is_half_way(read: Callable[..., Any], wanted: list[Formula], reach: Reach) -> bool:
    *others, value = (formula.run(reach.values) for formula in wanted)
    return bool(read(*others, value * (1 - 10 * NOISE)) != read(*others, value * (1 + 10 * NOISE)))


def _changes_row(
    step: Step,
    read: Callable[..., Any],
    wanted: list[Formula],
    at: int,
    term: _Term,
    is_smooth: bool,
    reach: Reach,
) -> bool:
    values = [formula.run(reach.values) for formula in wanted]
    entry = read(*values)

    def entries(ends: Ends) -> list[Any]:
        return [read(*values[:at], end, *values[at + 1 :]) for end in ends]

    try:
        low, high = entries(term.band(reach))
    except Undefined:  # Rounding could take it off the table.
        return True
    if is_smooth or low == high:
        return False
    if not isinstance(entry, float) or abs(high - low) >= _SMALL_JUMP * abs(entry):
        return True
    low, high = entries(term.rounded(reach, values[at]))
    return bool(abs(high - low) > (0 if step.exact else _USUAL.around(entry)))


def _meet(first: Ends, second: Ends) -> bool:
    if first[0] == first[1] and second[0] == second[1]:
        return False
    noise = NOISE * abs(first[1])
    return bool(first[0] - noise <= second[1] and second[0] <= first[1] + noise)


def _are_too_close(left: _Term, right: _Term, reach: Reach) -> bool:
    one, other = left.formula.run(reach.values), right.formula.run(reach.values)
    if abs(one - other) > left.most_reach(one) + right.most_reach(other):
        return False
    return _meet(left.band(reach), right.band(reach))


def _a_choice_is_on_the_limit(step: Step, limit: _Term, reach: Reach) -> bool:
    low, high = limit.band(reach)
    choices = step.listed_choices(reach.values) if low != high else ()
    return bool([choice for choice in choices if low <= choice <= high])


def _a_measure_is_on_a_limit(step: Step, measure: _Term, limits: list[_Term], reach: Reach) -> bool:
    """Only the measure turns on the choice, so the limits are worked out once."""
    bands = []
    for limit in limits:
        with suppress(*FAILURES):
            bands.append(limit.band(reach))

    def is_on_one(reach: Reach) -> bool:
        value = measure.formula.run(reach.values)
        most = measure.most_reach(value)
        for band in bands:
            is_clear = value + most < band[0] or value - most > band[1]
            if not is_clear and _meet(band, measure.band(reach)):
                return True
        return False

    return _for_some_choice(step, is_on_one, reach)


def _for_some_choice(step: Step, is_unfair: _Check, reach: Reach) -> bool:
    values, model = reach.values, reach.values[step.name]
    for choice in step.listed_choices(values):
        values[step.name] = choice
        try:
            if is_unfair(reach):
                return True
        except FAILURES:  # Such as a size that one of the tables lacks.
            continue
    values[step.name] = model
    return False


def _jumps(
    step: Step, function: Callable[..., float], term: _Term, rest: list[Formula], reach: Reach
) -> bool:
    others = [formula.run(reach.values) for formula in rest]
    value = term.formula.run(reach.values)
    try:
        low, high = (function(end, *others) for end in term.band(reach))
    except Undefined:  # Rounding could take it past the largest size.
        return bool(value <= max(others[0]))
    if high == low or high - low >= _SMALL_JUMP * abs(high):
        return high != low
    low, high = (function(end, *others) for end in term.rounded(reach, value))
    return high - low > (0 if step.exact else _USUAL.around(high))


def _is_marked_right(step: Step, mistake: Formula, far: float, reach: Reach) -> bool:
    wrong, right = mistake.run(reach.values), reach.values[step.name]
    if step.accept:
        return step.accepts(wrong, reach.values)
    if step.exact:
        return same(wrong, right)
    gap, margin = abs(wrong - right), step.tolerance.around(right)
    if step.strict:
        return bool(gap <= margin)
    if gap > far * abs(right) + margin:
        return False
    low, high = reach.held(step.name)
    low, high = min(low, right - margin), max(high, right + margin)
    if not gap < 2 * (high - low) < inf:
        return False
    ends = reach.through(mistake.run, mistake.names, wrong)
    return ends is not UNKNOWN and _meet(rounded_either_way(*ends), (low, high))
