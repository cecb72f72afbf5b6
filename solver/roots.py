"""The root of an equation between two bounds."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, pairwise, zip_longest
from math import exp, log

from solver.errors import Undefined
from solver.formula.compiler import FAILURES

_PIECES = 64
_MOST_ROUNDS = 100
_EDGE_HALVINGS = 40
_PRECISION = 1e-13
_MOST_SECANTS = 6
_NEAR = 0.2
_FURTHEST = 1e4
_Sample = tuple[float, float]


def find_root(residual: Callable[[float], float], low: float, high: float) -> float:
    """Raises `Undefined` when `residual` does not cross zero between the bounds."""
    root = _root_within(residual, _sample(residual, low), _sample(residual, high))
    if root is None:
        root = next(_crossings(residual, _grid(low, high)), None)
    if root is None:
        raise Undefined(f"the equation has no root between {low:.6g} and {high:.6g}")
    return root


def root_beyond(residual: Callable[[float], float], low: float, high: float) -> float:
    """The root nearest to the bounds, outside them. Raises `Undefined` if there is none."""
    far = max(-low, high) * _FURTHEST
    ways = [_grid(high, far), _grid(low, low / _FURTHEST if low >= 0 else -far)]
    brackets = (_brackets(partial(_sample, residual), way) for way in ways)
    # Both ways are walked in step, so the first root met is the nearest.
    for bracket in filter(None, chain.from_iterable(zip_longest(*brackets))):
        if (root := _root_within(residual, *bracket)) is not None:
            return root
    raise Undefined("the equation has no root")


def root_of_ratio(ratio: Callable[[float], float], low: float, high: float) -> float | None:
    """Where `ratio` is 1, within the bounds or not. None unless it is found at once.

    The two sides of a design equation are nearly powers of the unknown, so on logarithmic scales
    their ratio is nearly a straight line, and secants need half the work of a bracket.
    """
    try:
        a, b, at_a = log(low), log(high), log(ratio(low))
        for _ in range(_MOST_SECANTS + 4):
            at_b = log(ratio(exp(b)))
            a, at_a, b = b, at_b, b - at_b * (b - a) / (at_b - at_a)
            if abs(b - a) < 1e-9:
                return exp(b) if abs(at_b) < 1e-7 else None
    except FAILURES:
        pass
    return None


def root_near(residual: Callable[[float], float], guess: float) -> float | None:
    """By secants, to about eight figures. None unless they settle at once, close to the guess."""
    try:
        a, b = guess, guess * 1.001
        at_a = residual(a)
        for _ in range(_MOST_SECANTS):
            at_b = residual(b)
            a, at_a, b = b, at_b, b - at_b * (b - a) / (at_b - at_a)
            if not abs(b - guess) <= _NEAR * abs(guess):
                break
            if abs(b - a) <= 1e-5 * abs(b):
                return b
    except FAILURES:
        pass
    return None


def count_roots(residual: Callable[[float], float], low: float, high: float) -> int:
    return len({f"{root:.6g}" for root in _crossings(residual, _grid(low, high))})


def _grid(low: float, high: float) -> Iterator[float]:
    for index in range(_PIECES + 1):
        share = index / _PIECES
        yield low * (high / low) ** share if low * high > 0 else low + (high - low) * share


def _sample(residual: Callable[[float], float], x: float) -> _Sample:
    try:
        value = residual(x)
    except FAILURES:
        return x, math.nan
    return x, value if math.isfinite(value) else math.nan


def _crossings(residual: Callable[[float], float], points: Iterator[float]) -> Iterator[float]:
    for start, end in _brackets(partial(_sample, residual), points):
        if (root := _root_within(residual, start, end)) is not None:
            yield root


def _root_within(residual: Callable[[float], float], start: _Sample, end: _Sample) -> float | None:
    (a, at_a), (b, at_b) = start, end
    if at_a == 0 or at_b == 0:
        return a if at_a == 0 else b
    if not at_a * at_b < 0:
        return None
    try:
        root, left_over = _ridders(residual, a, at_a, b, at_b)
    except FAILURES:
        return None
    # The sign also changes across a pole or a jump, where nothing balances.
    return root if abs(left_over) <= 1e-4 * min(abs(at_a), abs(at_b)) else None


def _brackets(
    sample: Callable[[float], _Sample], points: Iterator[float]
) -> Iterator[tuple[_Sample, _Sample]]:
    """Neighbouring samples. Where one has no value, they close in on the edge from the other."""
    for inside, outside in pairwise(map(sample, points)):
        if math.isnan(inside[1]) == math.isnan(outside[1]):
            yield inside, outside
            continue
        if math.isnan(inside[1]):
            inside, outside = outside, inside
        for _ in range(_EDGE_HALVINGS):
            middle = sample((inside[0] + outside[0]) / 2)
            if math.isnan(middle[1]):
                outside = middle
            else:
                yield min(inside, middle), max(inside, middle)
                inside = middle


def _ridders(
    residual: Callable[[float], float], a: float, at_a: float, b: float, at_b: float
) -> tuple[float, float]:
    """Ridders' method: the bracket at least halves each round, and usually far more."""
    for _ in range(_MOST_ROUNDS):
        middle = (a + b) / 2
        at_middle = residual(middle)
        spread = math.hypot(at_middle, math.sqrt(abs(at_a)) * math.sqrt(abs(at_b)))
        x = middle + (middle - a) * math.copysign(1, at_a) * at_middle / spread
        at_x = residual(x)
        if at_x == 0:
            return x, 0.0
        if (at_x < 0) != (at_middle < 0):
            a, at_a, b, at_b = middle, at_middle, x, at_x
        elif (at_x < 0) != (at_a < 0):
            b, at_b = x, at_x
        else:
            a, at_a = x, at_x
        if abs(b - a) <= _PRECISION * abs(x):
            break
    return x, at_x
