"""Follows the Formulas type's statements, with formulas in the place of numbers."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Self

from problems.importing.calculated import operations
from problems.importing.calculated.php import literal
from problems.importing.calculated.syntax import Syntax, parse_formulas
from problems.importing.calculated.variables import Variables, bounded
from problems.importing.formulas import selection, sets
from problems.importing.formulas.functions import (
    OF_LISTS,
    OF_NUMBERS,
    Value,
    in_algebra,
    listed,
    single,
    text_of,
    word,
)
from problems.importing.records import CannotConvert
from solver.formula import nodes
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node

_MOST_IN_LISTS = 5000
_MOST_IN_A_TEXT = 20_000


@dataclass
class Scope:
    variables: Variables
    values: dict[str, Value] = field(default_factory=dict)
    algebraic: dict[str, tuple[float, float]] = field(default_factory=dict)
    """The variables of an algebraic answer, with the bounds of their values."""
    is_algebra: bool = False

    def inner(self) -> Self:
        return replace(self, values=dict(self.values), algebraic=dict(self.algebraic))

    def draw(self, text: str) -> None:
        """Random variables: each is one item of a set."""
        for variable, _, syntax in self._statements(text):
            if syntax.data != "set":
                raise CannotConvert(
                    f"The random variable {variable} is a shuffled list, and a problem file can "
                    "only draw one item of a set."
                    if syntax.data in ("call", "listing")
                    else f"The random variable {variable} is not a set."
                )
            value = sets.drawn(self.variables, variable, self._members(syntax.children))
            self.values[variable] = self._items_named(variable, value)

    def run(self, text: str, *, named: bool = True) -> None:
        """Assignments. Unless `named`, each formula is put wherever its variable is read."""
        for variable, indices, syntax in self._statements(text):
            self.algebraic.pop(variable, None)
            if syntax.data == "set":
                members = self._members(syntax.children)
                self.algebraic[variable] = sets.bounds(self.variables, members)
                self.values.pop(variable, None)
                continue
            value = self._value(syntax)
            subject = "An index that is assigned to"
            places = [selection.whole(self.variables, self._value(it), subject) for it in indices]
            if named:
                value = self._named("_".join([variable, *map(str, places)]), value)
            if places:
                value = self._bounded(selection.with_item(self._read(variable), places, value))
            self.values[variable] = value

    def evaluate(self, text: str) -> Value:
        return self._value(parse_formulas(text.rstrip("; \t\n"), self.values))

    def algebra(self, text: str) -> Node:
        """An algebraic answer. Each of its own variables gets an underscore before its name."""
        names = {it: operations.name(f"_{it}") for it in self.algebraic}
        inner = replace(self, values={**self.values, **names}, is_algebra=True)
        return single(inner._value(parse_formulas(text, inner.values, algebraic=True)))

    def _statements(self, text: str) -> Iterator[tuple[str, list[Any], Any]]:
        statements: list[Any] = parse_formulas(text, self.values, "statements").children
        for statement in statements:
            variable, *indices, syntax = statement.children
            yield str(variable), indices, syntax

    def _named(self, wanted: str, value: Value) -> Value:
        if isinstance(value, tuple):
            return self._items_named(wanted, value)
        if operations.is_condition(value) or text_of(value) is not None:
            return value
        named = self.variables.define(wanted, value)
        if figures := self.variables.figures.get(value):
            self.variables.figures[named] = figures
        return named

    def _items_named(self, wanted: str, value: Value) -> Value:
        """A plain number or name needs no name of its own."""
        if isinstance(value, tuple):
            return tuple(self._items_named(f"{wanted}_{at}", it) for at, it in enumerate(value))
        return self._named(wanted, value) if value.children and nodes.names(value) else value

    def _value(self, syntax: Syntax) -> Value:
        children: list[Any] = syntax.children
        match syntax.data, children:
            case "number", [text]:
                return literal(text)
            case "string", [text]:
                return word(re.sub(rf"\\([\\{text[0]}])", r"\1", text[1:-1]))
            case "name", [text]:
                return self._bounded(self._read(str(text)))
            case "listing", _:
                return self._bounded(sets.spelled_out(self._members(children)))
            case "set", _:
                raise CannotConvert("A formula has a set within it.")
        parts = [str(it) if isinstance(it, str) else self._value(it) for it in children]
        return self._bounded(self._combined(syntax.data, parts))

    def _combined(self, kind: str, parts: list[Any]) -> Value:
        match kind, parts:
            case "unary", [operator, operand]:
                return operations.unary(operator, single(operand))
            case "binary", [left, operator, right]:
                return self._binary(operator, left, right)
            case "ternary", [condition, then, otherwise]:
                return selection.either(self.variables, single(condition), then, otherwise)
            case "index", [items, index]:
                return selection.item(self.variables, items, index)
            case "call", [function, *arguments]:
                return self._call(function, arguments)
        bracketed: Value = parts[0]
        return bracketed

    def _bounded(self, value: Value) -> Value:
        count, waiting = 0, [value]
        while waiting:
            item = waiting.pop()
            if not isinstance(item, tuple):
                self.variables.spend(nodes.size(bounded(item)))
                continue
            waiting += item
            self.variables.spend(1)
            if (count := count + len(item)) > _MOST_IN_LISTS:
                raise CannotConvert(f"A list holds over {_MOST_IN_LISTS:,} values.")
        return value

    def _members(self, children: list[Any]) -> list[Value | sets.Range]:
        return [
            sets.Range.of(self.variables, [*map(self._value, child.children)])
            if child.data == "range"
            else self._value(child)
            for child in children
        ]

    def _read(self, variable: str) -> Value:
        if variable in self.values:
            return self.values[variable]
        if variable in ("pi", "π"):
            return operations.PI
        if variable in self.algebraic:
            raise CannotConvert(f"{variable} is an algebraic variable, so it has no one value.")
        raise CannotConvert(f"A formula reads {variable[:40]}, which has not been given a value.")

    def _binary(self, operator: str, left: Value, right: Value) -> Node:
        sides = single(left), single(right)
        if operator == "+" and any(map(self.variables.is_word, sides)):
            return self._join(word(""), *sides)
        return operations.binary(operator, *map(self.variables.sayable, sides))

    def _call(self, function: str, arguments: list[Value]) -> Value:
        of_any_values: dict[str, Callable[..., Value]] = {
            **OF_LISTS,
            "pick": partial(selection.pick, self.variables),
            "fill": self._fill,
            "map": self._map,
            "join": self._join,
            "str": lambda value: self._join(word(""), value),
            "sublist": lambda items, places: tuple(
                selection.item(self.variables, items, place) for place in listed(places)
            ),
        }
        if rule := of_any_values.get(function):
            operations.check_arguments(function, rule, arguments)
            return rule(*arguments)
        if function not in OF_NUMBERS:
            raise operations.unknown(function)
        numbers = [*(_flat(arguments) if function in ("min", "max") else map(single, arguments))]
        if self.is_algebra and function in (*TRIGONOMETRY, *INVERSES):
            return in_algebra(function, numbers)
        result = operations.applied(function, OF_NUMBERS[function], numbers)
        if function == "sigfig" and (figures := self.variables.fixed(numbers[1])):
            self.variables.figures[result] = int(figures)
        return result

    def _fill(self, length: Value, item: Value) -> Value:
        count = selection.whole(self.variables, length, "The length of a list")
        return (item,) * min(count, _MOST_IN_LISTS + 1)

    def _map(self, what: Value, first: Value, second: Value | None = None) -> Value:
        action = text_of(what) or ""
        lists = [it for it in (first, second) if it is not None]
        length = max(len(it) if isinstance(it, tuple) else 0 for it in lists)
        columns = [it if isinstance(it, tuple) else (it,) * length for it in lists]
        if not action or any(len(column) != length for column in columns):
            raise CannotConvert("map() needs a fixed function, and lists of one length.")

        def result(row: tuple[Value, ...]) -> Value:
            if action[0].isalpha():
                return self._call(action, [*row])
            if len(row) == 2:
                return self._binary(action, *row)
            return operations.unary(action.replace("_", "-"), single(row[0]))

        return tuple(self._bounded(result(row)) for row in zip(*columns, strict=True))

    def _join(self, separator: Value, *items: Value) -> Node:
        found = [*map(self.fixed_text, [single(separator), *_flat(items)])]
        texts = [text for text in found if text is not None]
        if len(texts) < len(found):
            raise CannotConvert("It builds a text from drawn values, which a problem file cannot.")
        if sum(map(len, texts)) + len(texts[0]) * len(texts) > _MOST_IN_A_TEXT:
            raise CannotConvert("It builds a text that is too long.")
        return word(texts[0].join(texts[1:]))

    def fixed_text(self, value: Node) -> str | None:
        """A text or a number as Moodle prints it, if it is the same in every draw."""
        fixed = self.variables.fixed(value)
        return text_of(value) if fixed is None else f"{fixed:.14g}"


def _flat(values: Iterable[Value]) -> Iterator[Node]:
    for value in values:
        yield from _flat(value) if isinstance(value, tuple) else [value]
