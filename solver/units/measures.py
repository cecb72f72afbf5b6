"""The size and dimension of each unit, from Pint."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeAlias

from solver.units.vocabulary import SYMBOLS

Dimension: TypeAlias = tuple[float, ...]
Powers: TypeAlias = tuple[tuple[str, int], ...]

# Angle is a dimension here, so that a count of revolutions is never taken for a pure number.
_ROOTS = ("meter", "gram", "second", "kelvin", "radian")
PURE: Dimension = (0,) * len(_ROOTS)


class Measure(NamedTuple):
    size: float
    dimension: Dimension = PURE

    def times(self, other: "Measure") -> "Measure":
        pairs = zip(self.dimension, other.dimension, strict=True)
        return Measure(self.size * other.size, tuple(a + b for a, b in pairs))

    def to_power(self, power: float) -> "Measure":
        return Measure(self.size**power, tuple(round(a * power, 6) for a in self.dimension))


@cache
def _registry() -> Any:
    import pint  # A third of a second to load, and most commands convert nothing.

    return pint.UnitRegistry()


@cache
def _measure_of_symbol(symbol: str) -> Measure:
    root = _registry().Quantity(1.0, SYMBOLS[symbol]).to_root_units()
    powers = dict(root.unit_items())
    return Measure(float(root.magnitude), tuple(powers.get(name, 0) for name in _ROOTS))


def product(measures: Iterable[Measure]) -> Measure:
    result = Measure(1.0)
    for factor in measures:
        result = result.times(factor)
    return result


@lru_cache(maxsize=1024)
def measure(powers: Powers) -> Measure:
    return product(_measure_of_symbol(symbol).to_power(power) for symbol, power in powers)
