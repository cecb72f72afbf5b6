"""A bound on how far rounding can move a formula in any variant, read from its shape alone.

In products, powers and sums of positive terms, an input's relative error is multiplied by a known
gain. Elsewhere, as in a difference, the bound is infinite and each variant must be worked out.
"""

from math import inf
from typing import TypeAlias

from solver.equation import Equation
from solver.formula import Formula, nodes
from solver.formula.edits import as_power
from solver.formula.nodes import Node
from solver.numbers import MOST_ROUNDING
from solver.problem import Problem, Range

_Gain: TypeAlias = tuple[float, float]
"""The least and greatest relative change of a result, for a unit relative change of an input."""


class Drift:
    """Exact steps and conditions are taken to hold still."""

    def __init__(self, problem: Problem) -> None:
        self.of_step: dict[str, float] = {}
        self._positive: set[str] = set()
        for name, given in problem.givens.items():
            source = given.source
            if isinstance(source, Formula):
                self._note_sign(name, source.tree)
            elif all(
                isinstance(value, float) and value > 0
                for value in ([source[0]] if isinstance(source, Range) else source)
            ):
                self._positive.add(name)
        for name, step in problem.steps.items():
            rule = step.rule
            self._note_sign(name, rule.low.tree if isinstance(rule, Equation) else rule.tree)
            if not step.exact:
                inherited = (
                    self._of_root(rule) if isinstance(rule, Equation) else self.of(rule.tree)
                )
                self.of_step[name] = inherited + MOST_ROUNDING

    def of(self, tree: Node) -> float:
        """As a share of its value, before its own rounding."""
        if isinstance(tree, nodes.Conditional):
            return max(map(self.of, tree.children[::2]))
        loose = (name for name in nodes.names(tree) if name in self.of_step)
        gains = ((max(map(abs, self._gain(tree, name))), name) for name in loose)
        return sum(gain * self.of_step[name] for gain, name in gains if gain)

    def _of_root(self, equation: Equation) -> float:
        ratio = nodes.Arithmetic(equation.tree.children, "/")
        low, high = self._gain(ratio, equation.unknown)
        steepness = max(low, -high)
        return self.of(ratio) / steepness if steepness > 0 else inf

    def _gain(self, node: Node, name: str) -> _Gain:
        if name not in nodes.names(node):
            return 0.0, 0.0
        gains = [self._gain(child, name) for child in node.children]
        if power := as_power(node)[1]:
            return _times(gains[0], power)
        match node:
            case nodes.Name():
                return 1.0, 1.0
            case nodes.Arithmetic(operator="*" | "/" as operator):
                second = _times(gains[1], 1 if operator == "*" else -1)
                return gains[0][0] + second[0], gains[0][1] + second[1]
            case nodes.Arithmetic(operator="+") if self._is_positive(node):
                return _either(*gains)
            case nodes.Conditional():
                return _either(gains[0], gains[2])
        return -inf, inf

    def _note_sign(self, name: str, tree: Node) -> None:
        if self._is_positive(tree):
            self._positive.add(name)

    def _is_positive(self, node: Node) -> bool:
        match node:
            case nodes.Name(name=name):
                return name in self._positive
            case nodes.Constant(value=float(value)):
                return value > 0
            case nodes.Arithmetic(children, "+" | "*" | "/"):
                return all(map(self._is_positive, children))
            case nodes.Arithmetic((base, _), "^") | nodes.Call((base,), "sqrt"):
                return self._is_positive(base)
            case nodes.Lookup(table=table, column=column) if not table.columns[column].is_word:
                return all(row.get(column, 1) > 0 for row in table.rows)
        return isinstance(node, nodes.Pi)


def _times(gain: _Gain, factor: float) -> _Gain:
    low, high = sorted(end * factor for end in gain)
    return low, high


def _either(first: _Gain, second: _Gain) -> _Gain:
    return min(first[0], second[0]), max(first[1], second[1])
