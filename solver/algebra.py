"""The part of the formula language that a symbolic step may use, in its key and its answers."""

import re

from solver.errors import FormulaError
from solver.formula import nodes
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node
from solver.formula.plain import plain_text

MOST_CHARACTERS = 500
MOST_NUMBERS = 20
FUNCTIONS = ("sqrt", "exp", "ln", "log10", "abs", "radians", "degrees", *TRIGONOMETRY, *INVERSES)

_PLAIN = (nodes.Constant, nodes.Pi, nodes.Name, nodes.Negative, nodes.Arithmetic)


def expression_text(tree: Node) -> str:
    """As a student may type it. “asin” could be a times the sine, and “pi” p times i."""
    text = re.sub(r"\ba(?=(sin|cos|tan)\()", "arc", plain_text(tree))
    for word in ("pi", "ln"):
        if set(word) <= set(nodes.names(tree)):
            text = re.sub(rf"\b{word}\b", rf"\\{word}", text)
    return text


def check_algebra(tree: Node) -> None:
    """Raises `FormulaError`, in words that suit a student as well as an author."""
    for node in nodes.walk(tree):
        if isinstance(node, nodes.Call) and node.function in FUNCTIONS:
            if node.function in TRIGONOMETRY and _has_pi(node):
                raise FormulaError("Angles are in degrees here. Write 180 for π in an angle.")
        elif not isinstance(node, _PLAIN):
            raise FormulaError(f"An expression may use only arithmetic and {', '.join(FUNCTIONS)}.")
    if sum(isinstance(node, nodes.Constant) for node in nodes.walk(tree)) > MOST_NUMBERS:
        raise FormulaError(f"An expression may hold at most {MOST_NUMBERS} numbers.")


def _has_pi(node: Node) -> bool:
    """Whether an angle seems to be in radians. One that is divided by π is leaving them."""
    match node:
        case nodes.Call(function="degrees" | "asin" | "acos" | "atan"):
            return False
        case nodes.Arithmetic((above, _), "/"):
            return _has_pi(above)
    return isinstance(node, nodes.Pi) or any(map(_has_pi, node.children))
