"""All that a formula can come to for one who writes parts of it down to three figures."""

from collections.abc import Callable, Collection, Mapping
from itertools import product, starmap
from math import prod
from typing import Any, TypeAlias

from solver.effort import spend
from solver.formula import Values, nodes
from solver.formula.compiler import compile_tree
from solver.formula.edits import is_product
from solver.formula.functions import ARITHMETIC, FUNCTIONS, STEPPED, written
from solver.formula.nodes import Node
from solver.formula.rows import reader

MOST_SHIFT = 0.05
"""Where rounding inside a formula can do more than this, the author must make the part a step."""
_OPERATIONS_A_PAIRING = 5

Held: TypeAlias = Mapping[str, Collection[float]]
"""The figures that each name may have, where that is not just its value."""
Jotter: TypeAlias = Callable[[Values, Held, int], Collection[float]]
"""The last argument caps the results. The least and the greatest are always kept."""


def jotter(node: Node) -> Jotter:
    """It raises what a compiled formula does."""
    match node:
        case nodes.Name(name=name):
            return lambda values, held, most: held.get(name) or (values[name],)
        case nodes.Conditional((then, condition, otherwise)):
            holds, cases = compile_tree(condition), (jotter(otherwise), jotter(then))
            return lambda values, held, most: cases[bool(holds(values))](values, held, most)
        case nodes.Arithmetic(operator=operator):
            return _operation(node, ARITHMETIC[operator])
        case nodes.Call(function=function) if function not in STEPPED:
            return _operation(node, FUNCTIONS[function])
        case nodes.Lookup(function="interpolate"):
            return _operation(node, reader(node))
        case nodes.Negative():
            return _operation(node, lambda it: -it)
    run = compile_tree(node)
    return lambda values, held, most: (run(values),)


def _operation(node: Node, operate: Callable[..., Any]) -> Jotter:
    parts = [(jotter(child), _is_written(child, node)) for child in node.children]

    def results(values: Values, held: Held, most: int) -> Collection[float]:
        operands = []
        for part, is_written in parts:
            figures = part(values, held, most)
            operands.append(with_written(figures, most) if is_written else figures)
        if len(operands) > 2 and operate in (min, max):
            return _thinned(_extremes(operate, operands), most)
        spend(_OPERATIONS_A_PAIRING * prod(map(len, operands)))
        return _thinned({*starmap(operate, product(*operands))}, most)

    return results


def _extremes(pick: Callable[..., float], operands: list[Collection[float]]) -> set[float]:
    """All that `min` or `max` gives, without the pairings, which double with each operand."""
    limit = pick(map(max if pick is min else min, operands))
    return {figure for figures in operands for figure in figures if pick(figure, limit) == figure}


def _is_written(part: Node, whole: Node) -> bool:
    """A product is keyed in at one go. Anything else may be noted down."""
    return bool(part.children) and not (is_product(part) and is_product(whole))


def with_written(figures: Collection[float], most: int) -> Collection[float]:
    return _thinned({*figures, *(written(it) for it in figures if type(it) is float)}, most)


def _thinned(figures: set[float], most: int) -> Collection[float]:
    if len(figures) <= most:
        return figures
    ordered = sorted(figures)
    return [ordered[at * (len(ordered) - 1) // (most - 1)] for at in range(most)]
