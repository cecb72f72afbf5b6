"""Pitchline's units as Pint has them: the tests' outside source of sizes and dimensions."""

from functools import cache

import pint

from solver.units import parse_unit

ROOTS = ("meter", "kilogram", "second", "kelvin", "radian")
# Where Pint has no such symbol, or means something else by it.
NAMES = {
    "mil": "thou", "lbm": "pound", "PS": "metric_horsepower", "rev": "turn", "krev": "kiloturn",
    "Mrev": "megaturn", "Hz": "turn / second", "kHz": "kiloturn / second", "degC": "delta_degC",
    "degF": "delta_degF", "hPa": "hectopascal",
}  # fmt: skip


@cache
def registry():
    return pint.UnitRegistry(system="mks")


@cache
def in_si(unit):
    """The size of a unit such as `N*m`, and its powers of `ROOTS`."""
    quantity = registry().Quantity(1.0)
    for symbol, power in parse_unit(unit).powers:
        quantity = quantity * registry().Quantity(1.0, NAMES.get(symbol, symbol)) ** power
    base = quantity.to_base_units()
    powers = dict(base.unit_items())
    assert set(powers) <= set(ROOTS)
    return base.magnitude, tuple(powers.get(root, 0) for root in ROOTS)
