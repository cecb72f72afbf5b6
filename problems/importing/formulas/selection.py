"""Takes an item from a list, where the index may differ from draw to draw."""

from collections.abc import Callable, Sequence

from problems.importing.calculated import operations
from problems.importing.calculated.variables import Variables
from problems.importing.formulas.functions import Value, listed, single
from problems.importing.records import CannotConvert
from solver.formula import nodes
from solver.formula.edits import number
from solver.formula.nodes import Node


def either(variables: Variables, condition: Node, then: Value, otherwise: Value) -> Value:
    def chosen(pair: list[Node]) -> Node:
        return operations.choice(condition, *map(variables.sayable, pair))

    return _each([then, otherwise], chosen)


def item(variables: Variables, items: Value, index: Value) -> Value:
    """A negative index counts from the end."""
    items, index = listed(items), operations.as_number(single(index))
    if variables.fixed(index) is not None or not items:
        return items[_place(items, whole(variables, index, "An index"))]
    rule = variables.formulas.get(index.name, index) if isinstance(index, nodes.Name) else index
    if isinstance(rule, nodes.Conditional) and _has_fixed_cases(rule):
        then, condition, otherwise = rule.children
        cases = (item(variables, items, place) for place in (then, otherwise))
        return either(variables, condition, *cases)
    if not _is_count(variables, index):
        index = operations.written("i if i >= 0 else i + n", i=index, n=number(len(items)))
    return selected(variables, "item", index, items, first=0)


def pick(variables: Variables, index: Value, first: Value, *others: Value) -> Value:
    """An index loses its fraction, and one that is out of range gives the first item."""
    items, place = (first, *others) if others else listed(first), single(index)
    if not items:
        raise CannotConvert("pick() has nothing to pick from.")
    if (fixed := variables.fixed(place)) is not None:
        return items[int(fixed) if 0 <= int(fixed) < len(items) else 0]
    if operations.is_condition(place):
        return either(variables, place, items[:2][-1], items[0])
    place = place if _is_count(variables, place) else operations.call("floor", place)
    return selected(variables, "item", place, [*items[1:], items[0]], first=1)


def selected(
    variables: Variables, wanted: str, index: Node, items: Sequence[Value], first: int
) -> Value:
    if index.children:
        index = variables.define("index", index)
    return _each(items, lambda column: variables.selected(wanted, index, column, first))


def with_item(items: Value, places: list[int], value: Value) -> Value:
    if not places:
        return value
    changed = [*listed(items)]
    place = _place(changed, places[0])
    changed[place] = with_item(changed[place], places[1:], value)
    return tuple(changed)


def whole(variables: Variables, value: Value, subject: str) -> int:
    fixed = variables.fixed(single(value))
    if fixed is None or fixed % 1:
        raise CannotConvert(f"{subject} must be a whole number, and the same in every draw.")
    return int(fixed)


def _place(items: Sequence[Value], place: int) -> int:
    if not -len(items) <= place < len(items):
        raise CannotConvert(f"A list of {len(items)} has no item {place}.")
    return place


def _has_fixed_cases(tree: Node) -> bool:
    if isinstance(tree, nodes.Conditional):
        return all(map(_has_fixed_cases, tree.children[::2]))
    return not nodes.names(tree)


def _is_count(variables: Variables, index: Node) -> bool:
    """Whether it is a random variable that is always whole, and never negative."""
    keys = variables.drawn.get(index.name, {}) if isinstance(index, nodes.Name) else {}
    values = [*keys["range"], keys["by"]] if "range" in keys else keys.get("one_of", [])
    return bool(values) and all(isinstance(value, int) and value >= 0 for value in values)


def _each(cases: Sequence[Value], choose: Callable[[list[Node]], Node]) -> Value:
    """A choice among lists is a list of choices."""
    if not any(isinstance(case, tuple) for case in cases):
        return choose([*map(single, cases)])
    if len({len(listed(case)) for case in cases}) > 1:
        raise CannotConvert("It chooses among lists of different lengths.")
    return tuple(_each(column, choose) for column in zip(*map(listed, cases), strict=True))
