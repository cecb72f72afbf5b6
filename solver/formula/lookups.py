"""Ties a formula's look-ups to their tables."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from solver.errors import FormulaError
from solver.formula import nodes
from solver.formula.kinds import did_you_mean
from solver.formula.nodes import Lookup, Node

if TYPE_CHECKING:
    from solver.tables import Table

_FUNCTIONS = ("lookup", "interpolate", "nearest", "list")


class Shelf(NamedTuple):
    """The tables that a formula may name."""

    names: Collection[str]
    take: Callable[[str], "Table"]


def bound(node: Node, shelf: Shelf) -> Node:
    """`node`, with a `Lookup` for each column and each call that reads one."""
    match node:
        case nodes.Column():
            return _lookup("list", node, (), shelf)
        case nodes.Call((first, *tests), function) if function in _FUNCTIONS:
            return _lookup(function, first, tuple(tests), shelf)
    if not node.children:
        return node
    return replace(node, children=tuple(bound(child, shelf) for child in node.children))


def tables_read(tree: Node) -> Iterator["Table"]:
    return (node.table for node in nodes.walk(tree) if isinstance(node, Lookup))


def _lookup(function: str, first: Node, tests: tuple[Node, ...], shelf: Shelf) -> Lookup:
    if not isinstance(first, nodes.Column) or not (tests or function == "list"):
        raise FormulaError(
            f"{function} takes a table's column and then tests, "
            f"as in {function}(oil_viscosity.Z, oil == grade, t == 60)."
        )
    if first.table not in shelf.names:
        hint = did_you_mean(first.table, shelf.names)
        raise FormulaError(f"“{first.table}” is not a table.{hint}")
    table = shelf.take(first.table)
    column = _checked_column(table, first.column)
    keys, operators, wanted = (
        zip(*(_test(table, t) for t in tests), strict=True) if tests else [()] * 3
    )
    if function in ("interpolate", "nearest") and (
        operators[-1] != "==" or table.columns[keys[-1]].is_word
    ):
        raise FormulaError(f"The last test of {function} must set a column of numbers == a value.")
    if function == "interpolate" and table.columns[column].is_word:
        raise FormulaError(f"{table.name}.{column} holds words, which cannot be interpolated.")
    children = tuple(bound(value, shelf) for value in wanted)
    return Lookup(children, function, table, column, tuple(zip(keys, operators, strict=True)))


def _test(table: "Table", test: Node) -> tuple[str, str, Node]:
    match test:
        case nodes.Comparison((nodes.Name(name=key), wanted), (operator,)):
            return _checked_column(table, key), operator, wanted
    raise FormulaError(
        "A test has a column's name on the left, one sign, and a value on the right, as in d >= 40."
    )


def _checked_column(table: "Table", name: str) -> str:
    if name not in table.columns:
        listed = ", ".join(table.columns)
        raise FormulaError(f"“{name}” is not a column of {table.name}, which has {listed}.")
    return name
