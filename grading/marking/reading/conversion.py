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
    "Pa*s": "a dynamic viscosity",
    "m^2/s": "a kinematic viscosity",
    "m^3/s": "a rate of flow",
    "kg/m": "a mass per length",
    "kg/m^3": "a density",
    "rad": "an angle or a number of turns",
    "rpm": "a rotational speed",
    "K": "a temperature",
}
_DOES_NOT_FIT = "That unit is not of the kind that this step needs"
_TURN = (("rev", 1),)
_RATE = (("s", -1),)
_COUNTS_TURNS = frozenset({"rev", "krev", "Mrev", "rpm", "rps", "Hz", "kHz"})


@cache
def _kind_names() -> dict[Dimension, str]:
    names = {parse_unit(unit).measure.dimension: kind for unit, kind in _KINDS.items()}
    return names | {PURE: "a pure number"}


def conversion_factor(
    typed: Measure, unit: Unit | None, *, is_count: bool, require_unit: bool
) -> float:
    """`is_count` says that the only unit typed is a word such as “million”."""
    wanted = unit.measure if unit else Measure(1.0)
    if is_count and typed.size < 1:
        raise Unreadable("Below the line, write a million or a thousand in digits.")
    if typed.dimension == wanted.dimension and not is_count:
        return typed.size / wanted.size
    # 1500 /min and 20 million leave the revolutions unsaid.
    in_turns = typed.times(measure(_TURN))
    is_unsaid = is_count or typed.dimension == measure(_RATE).dimension
    if unit and is_unsaid and in_turns.dimension == wanted.dimension:
        if any(symbol in _COUNTS_TURNS for symbol, _ in unit.powers):
            return in_turns.size / wanted.size
        if not is_count:
            raise Unreadable("That could count turns or radians. Say which, as in rev/s or rad/s.")
    if is_count:
        return typed.size
    if typed.dimension[:-1] == wanted.dimension[:-1] != PURE[:-1]:
        raise Unreadable("The turns or angles in that unit do not match this step's.")
    found = _kind_names().get(typed.dimension)
    this = f"That is {found}" if found else "That unit is of another kind"
    if unit is None:
        raise Unreadable(f"{this}, but this step is a pure number, with no unit.")
    needed = _kind_names().get(wanted.dimension)
    hint = " For a weight, write kgf or tf." if (found, needed) == ("a mass", "a force") else ""
    if require_unit:  # Knowing the unit is part of the question.
        wrong_kind = f"{this}, but this step needs {needed}" if needed else _DOES_NOT_FIT
        raise Unreadable(f"{wrong_kind}.")
    raise Unreadable(f"{this}, but this step needs {needed or 'a value'}, in {unit.shown}.{hint}")
