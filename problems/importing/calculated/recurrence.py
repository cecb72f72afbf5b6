"""Finds one formula within another, in whatever order its factors or terms are written."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace

from solver.formula import nodes
from solver.formula.edits import Factor, factors, is_product, product
from solver.formula.nodes import Node


def terms(node: Node, sign: int = 1) -> list[Factor]:
    match node:
        case nodes.Arithmetic((left, right), "+" | "-" as operator):
            return terms(left, sign) + terms(right, sign if operator == "+" else -sign)
        case nodes.Negative((inner,)):
            return terms(inner, -sign)
    return [(node, sign)]


def _total(parts: Iterable[Factor]) -> Node:
    (first, sign), *others = parts
    result = first if sign > 0 else nodes.Negative((first,))
    for node, sign in others:
        result = nodes.Arithmetic((result, node), "+" if sign > 0 else "-")
    return result


def shape(node: Node) -> Hashable:
    """Equal for formulas that differ only in the order of factors and terms."""
    for kind, split in (("*", factors), ("+", terms)):
        if len(parts := split(node)) > 1:
            return kind, frozenset(Counter((shape(part), side) for part, side in parts).items())
    return replace(node, children=()), tuple(map(shape, node.children))


def with_replaced(tree: Node, pattern: Node, replacement: Node) -> Node:
    """`tree`, with `replacement` wherever `pattern` recurs in it."""
    if shape(tree) == shape(pattern):
        return replacement
    split, join = (factors, product) if is_product(pattern) else (terms, _total)
    if len(split(pattern)) > 1 and len(split(tree)) >= len(split(pattern)):
        for way in (1, -1):
            if rest := _in_place_of(split(tree), split, pattern, way, replacement):
                return with_replaced(join(rest), pattern, replacement)
    children = tuple(with_replaced(child, pattern, replacement) for child in tree.children)
    return replace(tree, children=children)


def _in_place_of(
    parts: list[Factor], split: Callable[[Node], list[Factor]], pattern: Node, way: int, new: Node
) -> list[Factor]:
    """Empty unless all the pattern's parts are there: as they are, or all the other `way` up."""
    wanted = Counter((shape(part), side * way) for part, side in split(pattern))
    kept: list[Factor] = []
    place = 0
    for part, side in parts:
        if wanted[key := (shape(part), side)]:
            wanted[key] -= 1
            place = len(kept)
        else:
            kept.append((part, side))
    return [] if wanted.total() else [*kept[:place], (new, way), *kept[place:]]
