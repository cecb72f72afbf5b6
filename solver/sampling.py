"""The fixed, pseudo-random points at which expressions are compared."""

from collections.abc import Iterator, Mapping
from hashlib import blake2b
from itertools import count, islice

from solver.errors import FormulaError, Undefined
from solver.formula import Formula, Values
from solver.questions import Variable

SAMPLES = 32
USUAL_RANGE = (0.1, 80.0)
"""Wide, so that each term of a sum has its turn at being large. As an angle, it is acute."""

_MOST_CANDIDATES = 1000
_NUDGE = 1e-4
_MOST_GAIN = 50


def value_at(formula: Formula, point: Values) -> float | None:
    try:
        value: float = formula(point)
    except Undefined:
        return None
    return value


def scattered(variables: Mapping[str, Variable]) -> Iterator[Values]:
    """Endless, and the same on every machine."""
    for number in count():
        yield {name: _drawn(one, f"{number}/{name}") for name, one in variables.items()}


def _drawn(variable: Variable, key: str) -> float:
    share = int.from_bytes(blake2b(key.encode(), digest_size=8).digest()) / 2**64
    low, high = variable.low, variable.high
    return float(low * (high / low) ** share if low > 0 else low + (high - low) * share)


def samples_for(expression: Formula, variables: Mapping[str, Variable]) -> tuple[Values, ...]:
    """Points where the expression has a value: if possible, away from its zeros and poles.

    Near those, binary arithmetic would set two forms of one expression apart.
    """
    steady: list[Values] = []
    others: list[Values] = []
    for point in islice(scattered(variables), _MOST_CANDIDATES):
        if (value := value_at(expression, point)) is not None:
            (steady if _is_steady(expression, point, value) else others).append(point)
        if len(steady) == SAMPLES or len(others) > 4 * SAMPLES:
            break
    if len(steady) + len(others) < SAMPLES:
        raise FormulaError("It seldom has a value. Give its variables a “range” in which it has.")
    return tuple((steady + others)[:SAMPLES])


def _is_steady(expression: Formula, point: Values, value: float) -> bool:
    for name in expression.names:
        nudged = value_at(expression, {**point, name: point[name] * (1 + _NUDGE)})
        if nudged is None or abs(nudged - value) > _MOST_GAIN * _NUDGE * abs(value):
            return False
    return True
