"""The dimension of a formula, worked out from the dimensions of its names."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from functools import cache
from typing import TypeAlias

from solver.formula import Values, nodes
from solver.formula.compiler import FAILURES, compile_tree
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node
from solver.formula.plain import plain_text
from solver.units import Unit, parse_unit

Powers: TypeAlias = tuple[float, ...]
"""Of mass, length, time and temperature. Angles and turns are pure numbers in a formula."""

_BASES = ("kg", "m", "s", "K")
PURE: Powers = (0.0,) * len(_BASES)
_SLACK = 0.035  # A cube root may be written ^0.33.
_NAMED = {
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "kg": "a mass",
    "s": "a time",
    "K": "a temperature",
    "1/s": "a rate of turning",
    "m/s": "a velocity",
    "m/s^2": "an acceleration",
    "N": "a force",
    "N/m": "a force per length",
    "N*m": "a torque or energy",
    "Pa": "a stress",
    "W": "a power",
}
_GRAVITY = frozenset({9.8, 9.81, 9.807, 9.80665, 9810, 32.2, 32.17, 32.174, 386, 386.1, 386.4})
_KEEPING = frozenset({"abs", "floor", "ceil", "radians", "degrees"})
_OF_PURE_NUMBERS = frozenset({*TRIGONOMETRY, *INVERSES, "exp", "ln", "log10"})


class Open(Enum):
    LITERAL = "Written-out numbers: pure in a product, and in the other term's unit in a sum."
    UNKNOWN = "Nothing can be said, of this or of a product that has it."


Dimension: TypeAlias = Powers | Open


class Clash(Exception):
    """The message says which parts of a formula do not fit together."""


@cache
def _base_axes() -> list[int]:
    return [parse_unit(base).measure.dimension.index(1) for base in _BASES]


def dimension_of(unit: Unit | None) -> Powers:
    return tuple(unit.measure.dimension[axis] for axis in _base_axes()) if unit else PURE


def agree(first: Dimension, second: Dimension) -> bool:
    if isinstance(first, Open) or isinstance(second, Open):
        return True
    return all(abs(a - b) <= _SLACK for a, b in zip(first, second, strict=True))


def described(dimension: Dimension) -> str:
    if isinstance(dimension, Open) or agree(dimension, PURE):
        return "a pure number"
    for unit, name in _NAMED.items():
        if agree(dimension, dimension_of(parse_unit(unit))):
            return name
    pairs = zip(_BASES, dimension, strict=True)
    return "in " + "*".join(
        base if power == 1 else f"{base}^{power:.3g}" for base, power in pairs if power
    )


@dataclass(frozen=True)
class Algebra:
    known: Mapping[str, Dimension]
    values: Values
    """One variant, for powers that are not written out."""
    gravity: bool = False
    """Whether 9.81 is an acceleration, and not the newtons in a kilogram-force."""

    def of(self, node: Node) -> Dimension:
        """Raises `Clash`."""
        match node:
            case nodes.Name(name=name):
                return self.known[name]
            case nodes.Constant(value=value) if self.gravity and value in _GRAVITY:
                return dimension_of(parse_unit("m/s^2"))
            case nodes.Constant() | nodes.Pi():
                return Open.LITERAL
            case nodes.Arithmetic((left, right), "*" | "/" as operator):
                return _product(self.of(left), self.of(right), 1 if operator == "*" else -1)
            case nodes.Arithmetic((base, exponent), "^"):
                self.pure(exponent, "A power")
                return self.power(base, exponent)
            case nodes.Arithmetic() | nodes.Negative() | nodes.Listing():
                return self.common(node.children)
            case nodes.Call(arguments, function):
                return self.call(function, arguments)
            case nodes.Lookup():
                return self.lookup(node)
        return self.decision(node)

    def lookup(self, node: nodes.Lookup) -> Dimension:
        for (key, _), wanted in zip(node.tests, node.children, strict=True):
            held, found = dimension_of(node.table.columns[key].unit), self.of(wanted)
            if not agree(held, found):
                raise Clash(
                    f"The column {key} is {described(held)}, "
                    f"but “{plain_text(wanted)}” is {described(found)}."
                )
        column = node.table.columns[node.column]
        return Open.LITERAL if column.is_word else dimension_of(column.unit)

    def decision(self, node: Node) -> Dimension:
        match node:
            case nodes.Conditional((then, condition, otherwise)):
                self.of(condition)
                return self.common([then, otherwise])
            case nodes.Comparison():
                self.common(node.children)
            case nodes.First():
                pass  # Its condition is checked as the step's “accept”.
            case _:
                for child in node.children:
                    self.of(child)
        return Open.UNKNOWN

    def common(self, parts: Sequence[Node]) -> Dimension:
        """The dimension of things that are added, compared or chosen among."""
        found = [(part, self.of(part)) for part in parts]
        settled = [pair for pair in found if not isinstance(pair[1], Open)]
        if not settled:
            return Open.UNKNOWN if any(d is Open.UNKNOWN for _, d in found) else Open.LITERAL
        first, dimension = settled[0]
        for part, other in settled[1:]:
            if not agree(dimension, other):
                raise Clash(
                    f"“{plain_text(first)}” is {described(dimension)}, "
                    f"but “{plain_text(part)}” is {described(other)}."
                )
        return dimension

    def pure(self, node: Node, subject: str) -> Dimension:
        dimension = self.of(node)
        if not agree(dimension, PURE):
            raise Clash(
                f"{subject} must be a pure number or an angle, "
                f"but “{plain_text(node)}” is {described(dimension)}."
            )
        return Open.LITERAL if dimension is Open.LITERAL else PURE

    def power(self, base: Node, exponent: Node) -> Dimension:
        dimension = self.of(base)
        if dimension is Open.LITERAL and nodes.names(exponent):
            return PURE
        if isinstance(dimension, Open) or dimension == PURE:
            return dimension
        with suppress(*FAILURES):
            times = compile_tree(exponent)(self.values)
            return tuple(power * times for power in dimension)
        return Open.UNKNOWN

    def call(self, function: str, arguments: Sequence[Node]) -> Dimension:
        if function == "sqrt":
            return self.power(arguments[0], nodes.Constant((), 0.5))
        if function in _OF_PURE_NUMBERS:
            return self.pure(arguments[0], f"What {function} takes")
        if function == "round":
            return self.of(arguments[0])
        if function in _KEEPING or function in ("min", "max", "next_up"):
            return self.common(arguments)
        return Open.UNKNOWN


def _product(left: Dimension, right: Dimension, sign: int) -> Dimension:
    if Open.UNKNOWN in (left, right):
        return Open.UNKNOWN
    if isinstance(right, Open):
        return left
    start = PURE if isinstance(left, Open) else left
    return tuple(a + sign * b for a, b in zip(start, right, strict=True))
