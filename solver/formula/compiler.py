"""A checked tree to nested closures, so that no text is ever run as Python."""

import math
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, TypeAlias

from solver.formula import nodes
from solver.formula.functions import ARITHMETIC, COMPARISONS, FUNCTIONS
from solver.formula.nodes import Node, Values

Compiled: TypeAlias = Callable[[Values], Any]


def compile_tree(node: Node) -> Compiled:
    parts = [compile_tree(child) for child in node.children]
    match node:
        case nodes.Constant(value=value):
            return lambda _: value
        case nodes.Pi():
            return lambda _: math.pi
        case nodes.Name(name=name):
            return itemgetter(name)
        case nodes.Listing():
            return lambda values: tuple(part(values) for part in parts)
        case nodes.Negative():
            return lambda values: -parts[0](values)
        case nodes.Arithmetic(operator=operator):
            apply, (left, right) = ARITHMETIC[operator], parts
            return lambda values: apply(left(values), right(values))
        case nodes.Call(function=name):
            function = FUNCTIONS[name]
            return lambda values: function(*[part(values) for part in parts])
    return _decision(node, parts)


def _decision(node: Node, parts: Sequence[Compiled]) -> Compiled:
    """These evaluate no more than they need, so a condition can guard a division."""
    match node:
        case nodes.Comparison(operators=operators):
            return _chain([COMPARISONS[operator] for operator in operators], parts)
        case nodes.Logic(operator="not"):
            return lambda values: not parts[0](values)
        case nodes.Logic(operator=operator):
            combine = all if operator == "and" else any
            return lambda values: combine(part(values) for part in parts)
    then, condition, otherwise = parts
    return lambda values: then(values) if condition(values) else otherwise(values)


def _chain(tests: Sequence[Callable[[Any, Any], bool]], parts: Sequence[Compiled]) -> Compiled:
    first, links = parts[0], list(zip(tests, parts[1:], strict=True))

    def compare(values: Values) -> bool:
        left = first(values)
        for test, part in links:
            right = part(values)
            if not test(left, right):
                return False
            left = right
        return True

    return compare
