"""Each unit's dimension, and its size in SI. A test holds them to Pint, which is slow to load."""

from collections.abc import Iterable
from functools import lru_cache
from math import pi
from typing import NamedTuple, TypeAlias

from solver.units.vocabulary import PREFIXES, SYMBOLS

Dimension: TypeAlias = tuple[float, ...]
Powers: TypeAlias = tuple[tuple[str, int], ...]

# Angle is a dimension here, so that a count of revolutions is never taken for a pure number.
PURE: Dimension = (0, 0, 0, 0, 0)
"""The powers of length, mass, time, temperature and angle."""


class Measure(NamedTuple):
    size: float
    dimension: Dimension = PURE

    def times(self, other: "Measure") -> "Measure":
        pairs = zip(self.dimension, other.dimension, strict=True)
        return Measure(self.size * other.size, tuple(a + b for a, b in pairs))

    def to_power(self, power: float) -> "Measure":
        return Measure(self.size**power, tuple(round(a * power, 6) for a in self.dimension))


_INCH, _FOOT, _POUND, _GRAVITY = 0.0254, 0.3048, 0.45359237, 9.80665
_LBF = _POUND * _GRAVITY
_PSI = _LBF / _INCH**2
_SIZES: dict[Dimension, dict[str, float]] = {
    PURE: {"%": 0.01},
    (1, 0, 0, 0, 0): {
        "m": 1, "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT, "mi": 5280 * _FOOT, "mil": _INCH / 1000,
    },
    (3, 0, 0, 0, 0): {"L": 1e-3, "gal": 231 * _INCH**3},
    (0, 1, 0, 0, 0): {"g": 1e-3, "t": 1e3, "lbm": _POUND, "slug": _LBF / _FOOT},
    (0, 0, 1, 0, 0): {
        "s": 1, "min": 60, "h": 3600, "day": 86400, "week": 7 * 86400, "year": 365.25 * 86400,
    },
    (1, 1, -2, 0, 0): {
        "N": 1, "kgf": _GRAVITY, "tf": 1000 * _GRAVITY,
        "lbf": _LBF, "ozf": _LBF / 16, "kip": 1000 * _LBF,
    },
    (-1, 1, -2, 0, 0): {"Pa": 1, "bar": 1e5, "atm": 101325, "psi": _PSI, "ksi": 1000 * _PSI},
    (2, 1, -2, 0, 0): {"J": 1, "cal": 4.184, "Btu": 1055.056},
    (2, 1, -3, 0, 0): {"W": 1, "hp": 550 * _LBF * _FOOT, "PS": 75 * _GRAVITY},
    (-1, 1, -1, 0, 0): {"P": 0.1, "reyn": _PSI},
    (2, 0, -1, 0, 0): {"St": 1e-4},
    (0, 0, 0, 1, 0): {"K": 1, "degC": 1, "degF": 5 / 9, "delta_degC": 1},
    (0, 0, 0, 0, 1): {
        "rad": 1, "deg": pi / 180, "arcmin": pi / 10800, "arcsec": pi / 648000, "rev": 2 * pi,
    },
    # A shaft at 1 Hz turns once a second. Pint's own hertz would make that one radian.
    (0, 0, -1, 0, 1): {"rpm": pi / 30, "rps": 2 * pi, "Hz": 2 * pi},
}  # fmt: skip
_BASES = {
    base: Measure(size, dimension)
    for dimension, sizes in _SIZES.items()
    for base, size in sizes.items()
}


def _measure_of_symbol(symbol: str) -> Measure:
    prefix, base = SYMBOLS[symbol]
    return Measure(PREFIXES[prefix][1]).times(_BASES[base])


def product(measures: Iterable[Measure]) -> Measure:
    result = Measure(1.0)
    for factor in measures:
        result = result.times(factor)
    return result


@lru_cache(maxsize=1024)
def measure(powers: Powers) -> Measure:
    return product(_measure_of_symbol(symbol).to_power(power) for symbol, power in powers)
