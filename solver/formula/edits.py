"""Takes a formula's tree apart, and makes changed copies of it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from solver.formula import nodes
from solver.formula.compiler import FAILURES, compile_tree
from solver.formula.nodes import Node

Factor: TypeAlias = tuple[Node, int]
"""A factor, with 1 if it is above the line and -1 if it is below."""


def number(value: float) -> Node:
    return nodes.Constant((), float(value))


def times(node: Node, factor: float) -> Node:
    return nodes.Arithmetic((node, number(factor)), "*")


def is_product(node: Node) -> bool:
    return isinstance(node, nodes.Arithmetic) and node.operator in "*/"


def factors(node: Node, side: int = 1) -> list[Factor]:
    match node:
        case nodes.Arithmetic((left, right), "*" | "/" as operator):
            return factors(left, side) + factors(right, side if operator == "*" else -side)
    return [(node, side)]


def product(parts: Iterable[Factor]) -> Node:
    result = None
    for node, side in parts:
        if result is None and side > 0:
            result = node
        else:
            result = nodes.Arithmetic((result or number(1), node), "*" if side > 0 else "/")
    return result or number(1)


def conjuncts(condition: Node) -> list[Node]:
    """The conditions that must all hold."""
    if isinstance(condition, nodes.Logic) and condition.operator == "and":
        return [part for child in condition.children for part in conjuncts(child)]
    return [condition]


def fixed_value(node: Node) -> float | None:
    """Of a part such as `1/3`, which reads no name."""
    if not nodes.names(node):
        with suppress(*FAILURES):
            return float(compile_tree(node)({}))
    return None


def as_power(node: Node) -> tuple[Node, float | None]:
    """The base and the exponent, if this is a fixed power of something that varies."""
    match node:
        case nodes.Call((base,), "sqrt"):
            return base, 0.5
        case nodes.Arithmetic((base, exponent), "^") if nodes.names(base):
            return base, fixed_value(exponent)
    return node, None


def everywhere(tree: Node, edit: Callable[[Node], Node]) -> Node:
    """`tree` with each node edited, the leaves first."""
    if tree.children:
        tree = replace(tree, children=tuple(everywhere(child, edit) for child in tree.children))
    return edit(tree)


def substituted(tree: Node, trees: Mapping[str, Node]) -> Node:
    return everywhere(tree, lambda n: trees.get(n.name, n) if isinstance(n, nodes.Name) else n)


def places(tree: Node) -> Iterator[tuple[Node, Callable[[Node], Node]]]:
    """Each part that is worked out, and a function that puts another in its place.

    A product is one part, however many factors it has. Conditions, lists and exponents that are
    plain numbers are not entered.
    """
    yield tree, lambda new: new
    yield from _places_within(tree)


def _places_within(tree: Node) -> Iterator[tuple[Node, Callable[[Node], Node]]]:
    for index, child in enumerate(() if isinstance(tree, nodes.First) else tree.children):
        is_condition = isinstance(tree, nodes.Conditional) and index == 1
        is_exponent = isinstance(tree, nodes.Arithmetic) and (tree.operator, index) == ("^", 1)
        if is_condition or isinstance(child, nodes.Listing):
            continue
        if is_exponent and not nodes.names(child):
            continue
        inner = _places_within if is_product(tree) and is_product(child) else places
        for node, put in inner(child):
            yield node, partial(_put, tree, index, put)


def _put(tree: Node, index: int, put: Callable[[Node], Node], new: Node) -> Node:
    return replace(tree, children=(*tree.children[:index], put(new), *tree.children[index + 1 :]))
