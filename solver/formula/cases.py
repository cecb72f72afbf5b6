"""The part of a formula that applies at given values."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from solver.formula.compiler import FAILURES, compile_tree
from solver.formula.nodes import Conditional, Node, Values


def case_taken(
    node: Node, values: Values, settles: Callable[[Node], bool] = lambda condition: True
) -> Node:
    """`node` with each `a if c else b` replaced by `a` or `b`, where `settles(c)`."""
    if isinstance(node, Conditional) and settles(node.children[1]):
        then, condition, otherwise = node.children
        # A condition inside a case that does not apply may have no value.
        with suppress(*FAILURES):
            taken = then if compile_tree(condition)(values) else otherwise
            return case_taken(taken, values, settles)
    return replace(node, children=tuple(case_taken(c, values, settles) for c in node.children))
