"""The operators and functions of the language. Angles are in degrees."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

from solver.errors import Doubtful, Undefined
from solver.numbers import NOISE, WORKING_FIGURES, same

_CANCELLED = 1e-13


def _add(a: float, b: float) -> float:
    # 0.1 + 0.2 - 0.3 must be zero: no band around a speck of noise would hold the right answer.
    total = a + b
    return 0.0 if abs(total) < _CANCELLED * abs(a) else total


def _subtract(a: float, b: float) -> float:
    difference = a - b
    return 0.0 if abs(difference) < _CANCELLED * abs(a) else difference


def _sin(angle: float) -> float:
    sine = math.sin(math.radians(angle))
    return float(round(sine)) if angle % 90 == 0 else sine


def _cos(angle: float) -> float:
    cosine = math.cos(math.radians(angle))
    return float(round(cosine)) if angle % 90 == 0 else cosine


def _floor(number: float) -> float:
    nearest = float(round(number))
    return nearest if math.isclose(number, nearest, rel_tol=NOISE / 1000) else number // 1


def _round(number: float, places: float = 0) -> float:
    """Halves go away from zero, as in a data book."""
    scale = math.pow(10, places)
    return math.copysign(_floor(abs(number) * scale + 0.5) / scale, number)


def written(number: float) -> float:
    return float(f"{number * (1 + NOISE):.{WORKING_FIGURES}g}")


def _at_most(a: float, b: float) -> bool:
    return a <= b or math.isclose(a, b, rel_tol=NOISE)


def _at_least(a: float, b: float) -> bool:
    return a >= b or math.isclose(a, b, rel_tol=NOISE)


def _next_up(number: float, sizes: tuple[float, ...]) -> float:
    least = number - NOISE * abs(number)
    adequate = [size for size in sizes if size >= least]
    if not adequate:
        raise Undefined(f"no size in the list is as large as {number:.4g}")
    return min(adequate)


def _size_beside(way: int, number: float, sizes: tuple[float, ...]) -> float:
    right = _next_up(number, sizes)
    return way * min(way * size for size in sizes if way * size > way * right)


def _among(item: object, items: tuple[Any, ...]) -> bool:
    if item in items or not isinstance(item, float):
        return item in items
    noise = NOISE * abs(item)
    return bool([other for other in items if -noise <= other - item <= noise])


def first_sound(choices: tuple[Any, ...], is_sound: Callable[[Any], bool]) -> Any:
    for choice in choices:
        try:
            if is_sound(choice):
                return choice
        except Doubtful:
            raise
        except (ArithmeticError, ValueError, Undefined):
            continue
    raise Undefined("none of the listed choices meets “accept”")


ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<=": _at_most,
    ">=": _at_least,
    "<": lambda a, b: not _at_least(a, b),
    ">": lambda a, b: not _at_most(a, b),
    "==": same,
    "!=": lambda a, b: not same(a, b),
    "in": _among,
    "not in": lambda item, items: not _among(item, items),
}

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": _floor,
    "ceil": lambda number: -_floor(-number),
    "round": _round,
    "next_up": _next_up,
    "radians": math.radians,
    "degrees": math.degrees,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}

MISREAD_SIZES = {"size before": partial(_size_beside, -1), "size after": partial(_size_beside, 1)}
"""`next_up`, one place out. Diagnosis tries these, and no formula can name them."""

WRITTEN: dict[str, Callable[[float], float]] = {
    "written": written,
    "written, if it keeps a decimal": lambda it: written(it) if abs(it) < 100 else it,
}
"""A figure as it stands on paper. No formula can name these either."""

TRIGONOMETRY = ("sin", "cos", "tan")
INVERSES = ("asin", "acos", "atan")

STEPPED = frozenset({"floor", "ceil", "round", "next_up"})
"""Functions whose result jumps as their first argument grows."""

SELECTING = STEPPED | {"min", "max"}
"""Functions whose result may rightly ignore a change in an argument."""
