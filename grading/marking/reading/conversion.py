"""Brings a typed amount into the step's unit, or says why that cannot be done."""

from functools import cache

from grading.marking.reading.errors import Unreadable
from solver.units import Unit, parse_unit
from solver.units.measures import PURE, Dimension, Measure, measure

_KINDS = {
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "kg": "a mass",
    "s": "a time",
    "m/s": "a velocity",
    "m/s^2": "an acceleration",
    "N": "a force",
    "N/m": "a force per length",
    "N*m": "a torque or an energy",
    "Pa": "a stress or a pressure",
    "W": "a power",
    "Pa*s": "a viscosity",
    "kg/m^3": "a density",
    "rad": "an angle or a number of turns",
    "rpm": "a rotational speed",
    "K": "a temperature",
}
_TURN = (("rev", 1),)
_COUNTS_TURNS = frozenset({"rev", "krev", "Mrev", "rpm", "rps", "Hz", "kHz"})


@cache
def _kind_names() -> dict[Dimension, str]:
    names = {parse_unit(unit).measure.dimension: kind for unit, kind in _KINDS.items()}
    return names | {PURE: "a pure number"}


def conversion_factor(typed: Measure, unit: Unit | None, *, is_count: bool) -> float:
    """`is_count` says that the only unit typed is a word such as “million”."""
    wanted = unit.measure if unit else Measure(1.0)
    if typed.dimension == wanted.dimension:
        return typed.size / wanted.size
    # 1500 /min and 20 million leave the revolutions unsaid.
    in_turns = typed.times(measure(_TURN))
    if unit and in_turns.dimension == wanted.dimension and (is_count or typed.dimension != PURE):
        if any(symbol in _COUNTS_TURNS for symbol, _ in unit.powers):
            return in_turns.size / wanted.size
        raise Unreadable("That could count turns or radians. Say which, as in rev/s or rad/s.")
    found = _kind_names().get(typed.dimension)
    this = f"That is {found}" if found else "That unit is of another kind"
    if unit is None:
        raise Unreadable(f"{this}, but this step is a pure number, with no unit.")
    needed = _kind_names().get(wanted.dimension, "a value")
    raise Unreadable(f"{this}, but this step needs {needed}, in {unit.shown}.")
