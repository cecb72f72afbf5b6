"""A calculated question's formula, in the formula language of a problem file."""

import math
from collections.abc import Mapping
from typing import Any

from problems.importing.calculated import operations
from problems.importing.calculated.syntax import Syntax, parse_php
from problems.importing.calculated.variables import bounded
from problems.importing.records import CannotConvert
from solver.formula.edits import number
from solver.formula.nodes import Node


def translate(text: str, wildcards: Mapping[str, Node]) -> Node:
    return operations.as_number(_translated(parse_php(text), wildcards))


def literal(text: str) -> Node:
    if not math.isfinite(float(text)):
        raise CannotConvert(f"The number {text[:40]} is too large.")
    return number(float(text))


def _translated(syntax: Syntax, wildcards: Mapping[str, Node]) -> Node:
    children: list[Any] = syntax.children
    match syntax.data, children:
        case "number", [text]:
            return literal(text)
        case "wildcard", [text] if text[1:-1] in wildcards:
            return wildcards[text[1:-1]]
        case "wildcard" | "name", [text]:
            raise CannotConvert(f"A formula has “{text[:40]}”, which is no wildcard with values.")
        case "ternary", [_, _, otherwise] if otherwise.data == "ternary":
            raise CannotConvert(
                "A formula has “a ? b : c ? d : e” with no brackets, "
                "which versions of PHP read in different ways."
            )
    parts = [str(it) if isinstance(it, str) else _translated(it, wildcards) for it in children]
    return bounded(_combined(syntax.data, parts))


def _combined(kind: str, parts: list[Any]) -> Node:
    match kind, parts:
        case "group", [Node() as inner]:
            return inner
        case "unary", [operator, operand]:
            return operations.unary(operator, operand)
        case "binary", [left, operator, right]:
            return operations.binary(operator, left, right)
        case "ternary", _:
            return operations.choice(*parts)
        case "call", [function, *arguments]:
            if function.lower() not in operations.FUNCTIONS:
                raise operations.unknown(function)
            return operations.applied(function, operations.FUNCTIONS[function.lower()], arguments)
    raise CannotConvert("A formula has a list or a text, which a calculated question cannot.")
