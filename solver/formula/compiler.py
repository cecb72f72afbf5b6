"""A checked tree to a function.

Python compiles a syntax tree that is built here, never text. An author's names and words enter it
only as constants, and it can call nothing but the language's own functions.
"""

import ast
import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from types import CodeType, FunctionType
from typing import Any, TypeAlias

from solver.effort import METER, Meter
from solver.errors import Undefined
from solver.formula import nodes
from solver.formula.functions import (
    ARITHMETIC,
    COMPARISONS,
    FUNCTIONS,
    MISREAD_SIZES,
    WRITTEN,
    first_sound,
)
from solver.formula.nodes import Node
from solver.formula.rows import reader

Compiled: TypeAlias = Callable[..., Any]
FAILURES = (ArithmeticError, ValueError, KeyError, Undefined)
"""What a compiled function raises where it has no value."""

_CALLABLE: dict[str, Any] = {
    **ARITHMETIC,
    **COMPARISONS,
    **FUNCTIONS,
    **MISREAD_SIZES,
    **WRITTEN,
    "first sound": first_sound,
    "__builtins__": {},
}
_NATIVE = {"*": ast.Mult(), "/": ast.Div()}
_LISTING = ("in", "not in", "next_up", "min", "max", *MISREAD_SIZES)
_OPERATIONS_TO_COMPILE = 100
"""For each node."""
_OPERATIONS_TO_START = 30
"""For what its caller does with each result."""
_AT: dict[str, Any] = {"lineno": 1, "col_offset": 0}


def compile_tree(tree: Node, unknown: str | None = None) -> Compiled:
    """A function of the values by name and then, if one is named, of the `unknown`."""
    builder = _Builder({unknown: "unknown"} if unknown else {}, METER.get())
    function = _lambda(builder.body(tree), *("values", "unknown")[: 2 if unknown else 1])
    constants = compile(ast.Expression(function), "<formula>", "eval").co_consts
    code = next(item for item in constants if isinstance(item, CodeType))
    return FunctionType(code, _CALLABLE | builder.own if builder.own else _CALLABLE)


def _lambda(body: ast.expr, *parameters: str) -> ast.expr:
    listed = [ast.arg(name, **_AT) for name in parameters]
    return ast.Lambda(ast.arguments([], listed, None, [], [], None, []), body, **_AT)


def _load(name: str) -> ast.expr:
    return ast.Name(name, ast.Load(), **_AT)


def _call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(_load(function), list(arguments), [], **_AT)


def _by_the_item(meter: Meter, function: Compiled, *arguments: Any) -> Any:
    if type(arguments[-1]) is tuple:
        meter.spend(len(arguments[-1]))
    return function(*arguments)


class _Builder:
    def __init__(self, parameters: dict[str, str], meter: Meter | None) -> None:
        self.parameters, self.counter, self.meter = parameters, count(), meter
        self.own: dict[str, Compiled] = {}
        """What this formula alone can call."""
        if meter:
            self.own = {name: partial(_by_the_item, meter, _CALLABLE[name]) for name in _LISTING}
            self.own["spend operations"] = meter.spend

    def body(self, tree: Node) -> ast.expr:
        if not self.meter:
            return self.built(tree)
        size = nodes.size(tree)
        self.meter.spend(_OPERATIONS_TO_COMPILE * size)
        operations = ast.Constant(_OPERATIONS_TO_START + size, **_AT)
        return ast.BoolOp(
            ast.Or(), [_call("spend operations", operations), self.built(tree)], **_AT
        )

    def built(self, node: Node) -> ast.expr:
        match node:
            case nodes.Lookup(wanted):
                self.own[name := f"table {len(self.own)}"] = reader(node)
                return _call(name, *map(self.built, wanted))
            case nodes.First((choices, condition), name):
                listed, self.parameters[name] = self.built(choices), "choice"
                return _call("first sound", listed, _lambda(self.body(condition), "choice"))
        return self.operation(node) if node.children else self.leaf(node)

    def operation(self, node: Node) -> ast.expr:
        parts = [self.built(child) for child in node.children]
        match node:
            case nodes.Arithmetic(operator=operator) if operator in _NATIVE:
                return ast.BinOp(parts[0], _NATIVE[operator], parts[1], **_AT)
            case nodes.Arithmetic(operator=name) | nodes.Call(function=name):
                return _call(name, *parts)
            case nodes.Listing():
                return ast.Tuple(parts, ast.Load(), **_AT)
            case nodes.Negative():
                return ast.UnaryOp(ast.USub(), parts[0], **_AT)
            case nodes.Comparison(operators=operators):
                links = list(self.links(operators, parts))
                return ast.BoolOp(ast.And(), links, **_AT) if links[1:] else links[0]
            case nodes.Logic(operator="not"):
                return ast.UnaryOp(ast.Not(), parts[0], **_AT)
            case nodes.Logic(operator=operator):
                return ast.BoolOp(ast.And() if operator == "and" else ast.Or(), parts, **_AT)
        then, condition, otherwise = parts
        return ast.IfExp(condition, then, otherwise, **_AT)

    def leaf(self, node: Node) -> ast.expr:
        if not isinstance(node, nodes.Name):
            return ast.Constant(node.value if isinstance(node, nodes.Constant) else math.pi, **_AT)
        if node.name in self.parameters:
            return _load(self.parameters[node.name])
        return ast.Subscript(_load("values"), ast.Constant(node.name, **_AT), ast.Load(), **_AT)

    def links(self, operators: tuple[str, ...], parts: list[ast.expr]) -> Iterator[ast.expr]:
        """A term between two signs is kept, so that nested chains do not double the work."""
        left = parts[0]
        for operator, right in zip(operators, parts[1:], strict=True):
            kept = f"term{next(self.counter)}"
            yield _call(
                operator, left, ast.NamedExpr(ast.Name(kept, ast.Store(), **_AT), right, **_AT)
            )
            left = _load(kept)
