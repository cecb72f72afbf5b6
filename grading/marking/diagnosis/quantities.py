"""What a quantity's name, label and unit tell of the slips that can be made with it."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from grading.marking.diagnosis.kinds import Slip
from solver.formula import Kind
from solver.problem import Problem, Quantity

RADIAN = 180 / math.pi
RPM = 60 / math.tau
_TIMES = frozenset({"s", "min", "h", "rpm", "rps", "Hz"})
_ANGLES = frozenset({"deg", "rad"})
_LENGTHS = frozenset({"mm", "cm", "m", "in", "ft"})
_MEMBERS = [
    frozenset(group.split())
    for group in (
        "p g w pinion gear wheel worm",
        "1 2 3 4",
        "a b",
        "i o in out inner outer input output",
        "s l small large",
        "driver driven",
        "tight slack",
        "left right",
    )
]


def misreadings(quantity: Quantity) -> Iterator[tuple[Slip, float]]:
    """Each factor by which it may be out when it is put into a formula, either way."""
    symbols = {symbol for symbol, _ in quantity.unit.powers} if quantity.unit else set()
    alone = quantity.unit.symbol if quantity.unit else None
    if alone in _ANGLES:
        yield Slip.RADIANS, RADIAN
    elif alone == "%":
        yield Slip.POWER_OF_TEN, 100
    elif symbols and alone not in _TIMES:
        yield Slip.POWER_OF_TEN, 1000
    if any(symbol.startswith("M") for symbol in symbols):
        yield Slip.POWER_OF_TEN, 1e6
    if symbols & _TIMES:
        yield Slip.SIXTY, 60
    if "rpm" in symbols or symbols == {"rad", "s"}:
        yield Slip.TWO_PI, RPM
    if is_round(quantity):
        yield Slip.RADIUS_DIAMETER, 2


def is_round(quantity: Quantity) -> bool:
    """Whether it is a diameter or a radius."""
    if quantity.unit and quantity.unit.symbol not in _LENGTHS:
        return False
    is_so_named = quantity.unit and re.fullmatch(r"(?i)(?:dia|[dr])(?:.|[_0-9].*)?", quantity.name)
    words = f"{quantity.name} {quantity.label}"
    return bool(is_so_named or re.search(r"(?i)diameter|radius|\bbore\b", words))


@lru_cache(maxsize=256)
def partners(problem: Problem) -> dict[str, tuple[str, tuple[str, str]]]:
    """For `T_P`, the other member's `T_G` and the change of mark, where there is just one."""
    numbers = [q for q in problem.quantities.values() if q.kind is Kind.NUMBER]
    parts = {quantity.name: _parts(quantity.name) for quantity in numbers}
    found = {}
    for one in numbers:
        others = [
            (other.name, change)
            for other in numbers
            if one.unit == other.unit and (change := _change(parts[one.name], parts[other.name]))
        ]
        if len(others) == 1:
            found[one.name] = others[0]
    return found


def _parts(name: str) -> list[str]:
    return list(name) if len(name) == 2 else re.findall(r"[A-Za-z]+|[0-9]+", name)


def _change(one: list[str], other: list[str]) -> tuple[str, str] | None:
    if len(one) != len(other):
        return None
    differing = [
        (index, a, b) for index, (a, b) in enumerate(zip(one, other, strict=True)) if a != b
    ]
    if len(differing) != 1:
        return None
    index, a, b = differing[0]
    if index == 0:  # Data books write d and D, or t and T, for the small and the large wheel.
        sizes = ("small", "large") if a.islower() else ("large", "small")
        return sizes if a == b.swapcase() else None
    return (a, b) if any({a.lower(), b.lower()} <= group for group in _MEMBERS) else None
