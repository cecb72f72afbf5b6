"""The ranges and sets that random and algebraic variables take their values from."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Self

from problems.importing.calculated.operations import signed
from problems.importing.calculated.variables import Variables
from problems.importing.formulas.functions import Value, single, text_of
from problems.importing.formulas.selection import selected
from problems.importing.records import CannotConvert
from solver.fields import MOST_ITEMS
from solver.numbers import denoised


@dataclass(frozen=True)
class Range:
    start: Fraction
    by: Fraction
    length: int

    @classmethod
    def of(cls, variables: Variables, parts: list[Value]) -> Self:
        """From its start, its end and perhaps its step. It stops short of the end."""
        start, end, *step = (Fraction(repr(denoised(_fixed(variables, it)))) for it in parts)
        by = step[0] if step else Fraction(1 if start < end else -1)
        if not by or (end - start) / by <= 0:
            raise CannotConvert("A range has no values.")
        return cls(start, by, math.ceil((end - start) / by))

    @property
    def bounds(self) -> tuple[float, float]:
        ends = float(self.start), float(self.start + self.by * (self.length - 1))
        return min(ends), max(ends)


def _fixed(variables: Variables, value: Value) -> float:
    found = variables.fixed(single(value))
    if found is None or not abs(found) < 1e100:
        raise CannotConvert(
            "A range, or an algebraic variable's set, must have the same numbers in every draw."
        )
    return found


def spelled_out(members: list[Value | Range]) -> tuple[Value, ...]:
    if sum(it.length if isinstance(it, Range) else 1 for it in members) > MOST_ITEMS:
        raise CannotConvert(f"A list or a set has over {MOST_ITEMS} items.")
    items: list[Value] = []
    for member in members:
        if isinstance(member, Range):
            items += [signed(float(member.start + member.by * at)) for at in range(member.length)]
        else:
            items.append(member)
    return tuple(items)


def bounds(variables: Variables, members: list[Value | Range]) -> tuple[float, float]:
    values: list[float] = []
    for member in members:
        values += member.bounds if isinstance(member, Range) else [_fixed(variables, member)]
    return min(values), max(values)


def drawn(variables: Variables, variable: str, members: list[Value | Range]) -> Value:
    if isinstance(only := members[0], Range) and len(members) == 1:
        return variables.draw_between(variable, *only.bounds, abs(float(only.by)))
    items = spelled_out(members)
    words = [text for item in items if (text := text_of(item))]
    numbers = [variables.fixed(item) for item in items if not isinstance(item, tuple)]
    for values in (words, [number for number in numbers if number is not None]):
        if len(values) == len(items):
            return variables.draw(variable, values)
    row = variables.draw_between(f"{variable}_row", 1, len(items), 1)
    return selected(variables, variable, row, items, first=1)
