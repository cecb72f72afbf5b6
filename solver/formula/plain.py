"""A formula as one line of plain text."""

from collections.abc import Callable

from solver.formula import nodes
from solver.formula.nodes import Node

_ARITHMETIC = {"+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
_LOGIC = {"or": 1, "and": 2, "not": 3}
_COMPARISON, _SIGN, _ATOM = 4, 7, 9


def plain_text(tree: Node, spell: Callable[[str], str] = str) -> str:
    """`spell` gives the text for each name: the name itself, or its value."""
    return _written(tree, spell)[0]


def _written(node: Node, spell: Callable[[str], str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""

    # The condition of a choice has no one value to spell, and is told apart.
    children = node.children[:1] if isinstance(node, nodes.First) else node.children

    def parts(*least: int) -> list[str]:
        written = (_written(child, spell) for child in children)
        bounds = least if len(least) > 1 else least * len(children)
        return [
            text if binding >= bound else f"({text})"
            for (text, binding), bound in zip(written, bounds, strict=True)
        ]

    match node:
        case nodes.Listing():
            return f"[{', '.join(parts(0))}]", _ATOM
        case nodes.Call() | nodes.Lookup() | nodes.First():
            return _called(
                node, parts(_COMPARISON + 1 if isinstance(node, nodes.Lookup) else 0)
            ), _ATOM
        case nodes.Negative():
            return f"-{parts(_SIGN + 1)[0]}", _SIGN
        case nodes.Arithmetic(operator="^"):
            return "^".join(parts(_ATOM, _SIGN)), _ARITHMETIC["^"]
        case nodes.Arithmetic(operator=operator):
            binding = _ARITHMETIC[operator]
            return f" {operator} ".join(parts(binding, binding + 1)), binding
        case nodes.Comparison(operators=operators):
            first, *rest = parts(_COMPARISON + 1)
            links = (f" {sign} {text}" for sign, text in zip(operators, rest, strict=True))
            return first + "".join(links), _COMPARISON
        case nodes.Logic(operator=operator):
            text = f" {operator} ".join(parts(_LOGIC[operator] + 1))
            return f"not {text}" if operator == "not" else text, _LOGIC[operator]
        case nodes.Conditional():
            return "{} if {} else {}".format(*parts(1, 1, 0)), 0
    return _leaf(node, spell), _ATOM


def _called(node: nodes.Call | nodes.Lookup | nodes.First, parts: list[str]) -> str:
    if isinstance(node, nodes.First):
        return f"the first sound choice in {parts[0]}"
    if isinstance(node, nodes.Lookup):
        tests = (
            f"{key} {sign} {part}" for (key, sign), part in zip(node.tests, parts, strict=True)
        )
        parts = [f"{node.table.name}.{node.column}", *tests]
        if not node.tests:
            return parts[0]
    return f"{node.function}({', '.join(parts)})"


def _leaf(node: Node, spell: Callable[[str], str]) -> str:
    match node:
        case nodes.Name(name=name):
            return spell(name)
        case nodes.Constant(value=value):
            return f"'{value}'" if isinstance(value, str) else f"{value:.15g}"
    return "pi"
