"""The functions that the Formulas type adds to PHP's. Its values may be lists."""

from collections.abc import Callable
from functools import partial, reduce
from typing import TypeAlias

from problems.importing.calculated import operations
from problems.importing.calculated.operations import ZERO, whole_part, written
from problems.importing.records import CannotConvert
from solver.formula import nodes
from solver.formula.edits import number
from solver.formula.functions import INVERSES
from solver.formula.nodes import Node

Value: TypeAlias = Node | tuple["Value", ...]

OF_NUMBERS: dict[str, Callable[..., Node]] = {
    **operations.FUNCTIONS,
    "ln": lambda x: written("ln(x)", x=x),
    "lg": lambda x: written("log10(x)", x=x),
    "lb": lambda x: written("ln(x) / ln(2)", x=x),
    # Unlike PHP's own, it has the sign of the divisor.
    "fmod": lambda x, m: written("x - m * floor(x / m)", x=x, m=m),
    "fdiv": partial(operations.binary, "/"),
    "intdiv": lambda a, b: whole_part(written("a / b", a=a, b=b)),
    "hypot": lambda a, b: written("sqrt(a^2 + b^2)", a=a, b=b),
    "sigfig": lambda x, n: written(
        "0 if x == 0 else round(x, n - 1 - floor(log10(abs(x))))", x=x, n=n
    ),
    "stdnormpdf": lambda z: written("exp(-z^2 / 2) / sqrt(2 * pi)", z=z),
}


def single(value: Value) -> Node:
    if isinstance(value, tuple):
        raise CannotConvert("A formula has a list where one value is needed.")
    return value


def listed(value: Value) -> tuple[Value, ...]:
    if not isinstance(value, tuple):
        raise CannotConvert("A formula has one value where a list is needed.")
    return value


def word(text: str) -> Node:
    return nodes.Constant((), text)


def text_of(value: Value) -> str | None:
    """If it is a text that is the same in every draw."""
    if isinstance(value, nodes.Constant) and isinstance(value.value, str):
        return value.value
    return None


def in_algebra(function: str, arguments: list[Node]) -> Node:
    """The student types sin(x) too, so the key must. Identities hold in any unit, but not π's."""
    parts = [part for argument in arguments for part in nodes.walk(argument)]
    has_variable = any(isinstance(it, nodes.Name) and it.name.startswith("_") for it in parts)
    if function in INVERSES or operations.PI in parts or not has_variable:
        raise CannotConvert(
            f"Its algebraic answer has {function}() in a form that holds only in radians, "
            "and students type angles in degrees here."
        )
    return operations.call(function, *arguments)


def total(items: Value) -> Node:
    terms = [operations.as_number(single(item)) for item in listed(items)]
    return reduce(partial(operations.binary, "+"), terms or [ZERO])


OF_LISTS: dict[str, Callable[..., Value]] = {
    "len": lambda items: number(len(listed(items))),
    "sum": total,
    "concat": lambda first, *others: tuple(it for one in (first, *others) for it in listed(one)),
}
