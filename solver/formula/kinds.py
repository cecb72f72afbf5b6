"""Checks that a formula's names exist and that its parts fit together."""

import difflib
from collections.abc import Collection, Mapping, Sequence
from enum import Enum

from solver.errors import FormulaError
from solver.formula import nodes
from solver.formula.functions import FUNCTIONS
from solver.formula.nodes import Node, Value


class Kind(Enum):
    NUMBER = "a number"
    WORD = "a word"
    TRUTH = "a condition"
    NUMBERS = "a list of numbers"
    WORDS = "a list of words"


_LIST_OF = {Kind.NUMBER: Kind.NUMBERS, Kind.WORD: Kind.WORDS}
# What those who know spreadsheets reach for.
_FOR_NAME = {"e": " For a power of e, write exp(…).", "PI": " Write pi.", "Pi": " Write pi."}
_FOR_FUNCTION = {
    "if": "a if condition else b",
    "and": "a and b",
    "or": "a or b",
    "power": "a^b",
    "pow": "a^b",
    "roundup": "ceil(x)",
    "ceiling": "ceil(x), or next_up(x, [10, 12, 16])",
    "rounddown": "floor(x)",
    "int": "floor(x)",
    "vlookup": "lookup(table.column, size == d)",
    "xlookup": "lookup(table.column, size == d)",
}


def kind_of_value(value: Value) -> Kind:
    if isinstance(value, tuple):
        return _list_kind([kind_of_value(item) for item in value])
    if isinstance(value, bool):
        return Kind.TRUTH
    return Kind.WORD if isinstance(value, str) else Kind.NUMBER


def kind_of(node: Node, known: Mapping[str, Kind]) -> Kind:
    parts = [kind_of(child, known) for child in node.children]
    match node:
        case nodes.Constant(value=value):
            return kind_of_value(value)
        case nodes.Name(name=name):
            if name not in known:
                hint = did_you_mean(name, known) + _FOR_NAME.get(name, "")
                raise FormulaError(f"“{name}” is not a given or an earlier step.{hint}")
            return known[name]
        case nodes.Listing():
            return _list_kind(parts)
        case nodes.Comparison(operators=operators):
            _check_comparison(operators, parts)
            return Kind.TRUTH
        case nodes.Logic(operator=operator):
            return _each(parts, Kind.TRUTH, f"Each part of “{operator}”")
        case nodes.Conditional():
            _each(parts[1:2], Kind.TRUTH, "What follows “if”")
            return _each(parts[2:], parts[0], "What follows “else”")
        case nodes.Call(function=function):
            _check_call(function, parts)
            return Kind.NUMBER
        case nodes.Column() | nodes.Lookup() | nodes.First():
            return _kind_from_table(node, parts, known)
    return _each(parts, Kind.NUMBER, "Each term in arithmetic")


def _kind_from_table(node: Node, parts: Sequence[Kind], known: Mapping[str, Kind]) -> Kind:
    if isinstance(node, nodes.First):
        return known[node.name]
    if not isinstance(node, nodes.Lookup):
        raise FormulaError("A table's column cannot stand here.")
    kinds = {
        name: Kind.WORD if c.is_word else Kind.NUMBER for name, c in node.table.columns.items()
    }
    for (key, sign), wanted in zip(node.tests, parts, strict=True):
        try:
            _check_comparison([sign], [kinds[key], wanted])
        except FormulaError as error:
            raise FormulaError(f"In the test on the column {key}: {error}") from None
    return _LIST_OF[kinds[node.column]] if node.function == "list" else kinds[node.column]


def did_you_mean(word: str, known: Collection[str]) -> str:
    by_lower_case = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.7)
    return f" Did you mean “{by_lower_case[close[0]]}”?" if close else ""


def _each(parts: Sequence[Kind], wanted: Kind, subject: str) -> Kind:
    for part in parts:
        if part is not wanted:
            raise FormulaError(f"{subject} must be {wanted.value}, not {part.value}.")
    return wanted


def _list_kind(items: Sequence[Kind]) -> Kind:
    if len(set(items)) != 1 or items[0] not in _LIST_OF:
        raise FormulaError("A list must hold only numbers or only words.")
    return _LIST_OF[items[0]]


def _check_comparison(operators: Sequence[str], parts: Sequence[Kind]) -> None:
    for left, operator, right in zip(parts, operators, parts[1:], strict=False):
        if operator in ("in", "not in"):
            _each([right], _list_kind([left]), f"What follows “{operator}”")
        else:
            wanted = left if operator in ("==", "!=") else Kind.NUMBER
            _each([left, right], wanted, f"Each side of “{operator}”")


def _check_call(function: str, arguments: list[Kind]) -> None:
    if function.lower() == "log":
        raise FormulaError(f"“{function}” could mean two things. Write ln or log10.")
    if instead := _FOR_FUNCTION.get(function.lower()):
        raise FormulaError(f"“{function}” is not a function. Write {instead}.")
    if function not in FUNCTIONS:
        raise FormulaError(f"“{function}” is not a function.{did_you_mean(function, FUNCTIONS)}")
    number = [Kind.NUMBER]
    match function:
        case "min" | "max":
            takes = "two or more numbers, or one list of numbers"
            forms = [number * max(len(arguments), 2), [Kind.NUMBERS]]
        case "round":
            takes, forms = "a number and, if you wish, the decimal places", [number, number * 2]
        case "next_up":
            takes, forms = "a number and a list of numbers", [[Kind.NUMBER, Kind.NUMBERS]]
        case _:
            takes, forms = "one number", [number]
    if arguments not in forms:
        raise FormulaError(f"{function} takes {takes}.")
