"""A formula as LaTeX, through SymPy.

SymPy is handed objects, never text to parse. Every leaf is a symbol and nothing is evaluated,
so the reader sees the formula in the order that its author wrote it.
"""

import re
from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from solver.formula import nodes
from solver.formula.nodes import Node
from solver.notation import Notation, symbol_latex, text_latex

_COMPARISONS = {"<=": r"\leq", ">=": r"\geq", "==": "=", "!=": r"\neq"}
_COMPARISONS |= {"in": r"\in", "not in": r"\notin", "<": "<", ">": ">"}
_BY_SYMPY = {"sqrt": sympy.sqrt, "abs": sympy.Abs, "floor": sympy.floor, "ceil": sympy.ceiling}
_FUNCTION_NAMES = {
    "asin": r"\sin^{-1}",
    "acos": r"\cos^{-1}",
    "atan": r"\tan^{-1}",
    "log10": r"\log_{10}",
    "next_up": r"\text{next size up}",
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "ln", "exp", "min", "max")},
}


class _Printer(LatexPrinter):  # type: ignore[misc]
    def __init__(self, *, crosses: bool) -> None:
        super().__init__({"order": "none", "parenthesize_super": False})
        self.crosses = crosses

    def _print_Dummy(self, leaf: Any) -> str:  # noqa: N802 - SymPy dispatches on these names
        return str(leaf.name)

    def _print_Add(self, total: Any, order: Any = None) -> str:  # noqa: N802
        latex = str(self._print(total.args[0]))
        for term in total.args[1:]:
            subtracted = term.is_Mul and term.args[0] == -1
            operand = self._operand(term.args[1] if subtracted else term)
            latex += f" {'-' if subtracted else '+'} {operand}"
        return latex

    def _print_Mul(self, product: Any) -> str:  # noqa: N802
        """Keeps the factors in order, and never lets two numbers run together."""
        first, *rest = product.args
        if first == -1:
            return f"-{self._operand(rest[0])}"
        if rest[0].is_Pow and rest[0].exp == -1:
            return rf"\frac{{{self._print(first)}}}{{{self._print(rest[0].base)}}}"
        latex = self._operand(first)
        for factor in map(self._operand, rest):
            apart = self.crosses or re.match(r"[0-9]|\\frac|\\text", factor)
            latex += (r" \times " if apart else r"\,") + factor
        return latex

    def _operand(self, expression: Any) -> str:
        latex = str(self._print(expression))
        return _bracketed(latex) if expression.is_Add or latex.startswith("-") else latex


def _bracketed(latex: str) -> str:
    return rf"\left({latex}\right)"


class Typesetter:
    """`spell` gives the LaTeX for each name: its symbol, or its value."""

    def __init__(self, spell: Callable[[str], str], notation: Notation, *, crosses: bool) -> None:
        self.spell, self.notation = spell, notation
        self.printer = _Printer(crosses=crosses)

    def latex(self, node: Node) -> str:
        return str(self.printer.doprint(self._expression(node)))

    def _expression(self, node: Node) -> Any:
        match node:
            case nodes.Pi():
                return sympy.pi
            case nodes.Negative((operand,)):
                return sympy.Mul(-1, self._expression(operand), evaluate=False)
            case nodes.Arithmetic((base, power), "^"):
                return sympy.Pow(self._base(base), self._exponent(power), evaluate=False)
            case nodes.Arithmetic((left, right), operator):
                return _combined(operator, self._expression(left), self._expression(right))
            case nodes.Call((argument,), function) if function in _BY_SYMPY:
                return _BY_SYMPY[function](self._expression(argument), evaluate=False)
        return sympy.Dummy(self._leaf(node))

    def _base(self, node: Node) -> Any:
        latex = self.latex(node)
        simple = not node.children and not re.search(r"^-|\^", latex)
        return sympy.Dummy(latex if simple else _bracketed(latex))

    def _exponent(self, node: Node) -> Any:
        match node:
            case nodes.Arithmetic((above, below), "/") if not above.children + below.children:
                return sympy.Dummy(f"{self.latex(above)}/{self.latex(below)}")
        return self._expression(node)

    def _leaf(self, node: Node) -> str:
        """What SymPy has no unevaluated form for."""
        if isinstance(node, nodes.First):
            return text_latex("the first sound choice")
        if isinstance(node, nodes.Conditional):
            return rf"\left\{{\begin{{array}}{{ll}}{self._cases(node)}\end{{array}}\right."
        parts = [self.latex(child) for child in node.children]
        listed = self.notation.separator.join(parts)
        match node:
            case nodes.Name(name=name):
                return self.spell(name)
            case nodes.Constant(value=value):
                return self.notation.latex(value)
            case nodes.Listing():
                return rf"\{{{listed}\}}"
            case nodes.Call(function=function):
                return _FUNCTION_NAMES.get(function, text_latex(function)) + _bracketed(listed)
            case nodes.Lookup():
                return self._lookup(node, parts)
            case nodes.Comparison(operators=operators):
                links = zip(operators, parts[1:], strict=True)
                return parts[0] + "".join(f" {_COMPARISONS[sign]} {part}" for sign, part in links)
            case nodes.Logic(children, operator):
                parts = [
                    _bracketed(part) if isinstance(child, nodes.Logic) else part
                    for child, part in zip(children, parts, strict=True)
                ]
                joined = rf"\;\text{{{operator}}}\;".join(parts)
                return rf"\text{{not}}\;{joined}" if operator == "not" else joined
        raise TypeError(node)

    def _lookup(self, node: nodes.Lookup, wanted: list[str]) -> str:
        """As a function of the tests that vary. The worked solution spells the rest out."""
        if node.function == "list":
            return rf"\{{{text_latex(node.table.title)}\}}"
        column = node.table.columns[node.column]
        name = column.symbol or symbol_latex(column.name)
        varying = [
            it for it, child in zip(wanted, node.children, strict=True) if nodes.names(child)
        ]
        return name + _bracketed(self.notation.separator.join(varying or wanted))

    def _cases(self, node: Node) -> str:
        if not isinstance(node, nodes.Conditional):
            return rf"{self.latex(node)} & \text{{otherwise}}"
        then, condition, otherwise = node.children
        case = rf"{self.latex(then)} & \text{{if}}\;{self.latex(condition)}"
        return rf"{case} \\ {self._cases(otherwise)}"


def _combined(operator: str, left: Any, right: Any) -> Any:
    if operator == "-":
        right = sympy.Mul(-1, right, evaluate=False)
    elif operator == "/":
        right = sympy.Pow(right, -1, evaluate=False)
    return (sympy.Add if operator in "+-" else sympy.Mul)(left, right, evaluate=False)
