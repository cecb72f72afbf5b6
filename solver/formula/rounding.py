"""A formula as it is worked by one who writes a figure down before deciding by it."""

from dataclasses import replace

from solver.formula import nodes
from solver.formula.edits import everywhere
from solver.formula.functions import STEPPED
from solver.formula.nodes import Node


def with_rounded_decisions(tree: Node) -> Node:
    """Each figure that is worked out, and then compared, looked up or made whole, is rounded."""
    return everywhere(tree, _deciding)


def _deciding(node: Node) -> Node:
    match node:
        case nodes.Comparison(sides, operators) if nodes.ORDERINGS.issuperset(operators):
            return replace(node, children=tuple(_rounded(side, "written") for side in sides))
        case nodes.Call((first, *rest), function) if function in STEPPED:
            how = "written" if function == "next_up" else "written, if it keeps a decimal"
            return replace(node, children=(_rounded(first, how), *rest))
        case nodes.Lookup((*rest, last)) if node.is_graded and node.function != "interpolate":
            return replace(node, children=(*rest, _rounded(last, "written")))
    return node


def _rounded(node: Node, how: str) -> Node:
    is_worked_out = node.children and nodes.names(node) and not isinstance(node, nodes.Lookup)
    # A limit such as D - 0.02 means nothing once it is rounded.
    if isinstance(node, nodes.Arithmetic) and node.operator in "+-" and how == "written":
        return node
    return nodes.Call((node,), how) if is_worked_out else node
