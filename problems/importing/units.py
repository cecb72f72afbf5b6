"""Moodle's units, which are any words with multipliers, as a step's unit."""

import re
from collections.abc import Sequence
from math import isclose
from unicodedata import normalize

from problems.importing.draft import Draft
from problems.importing.records import CannotConvert, Keys, Text, tidy
from solver.errors import FormulaError
from solver.units import Unit, parse_unit
from solver.units.vocabulary import ABSOLUTE_ZERO, BASE_UNITS, PREFIXES, SYMBOLS

_SPELLED = {
    f"{PREFIXES[prefix][0]}{name}{plural}": symbol
    for symbol, (prefix, base) in SYMBOLS.items()
    for name in BASE_UNITS[base][1].split()
    for plural in ("", "s")
} | {"°f": "degF", "rpm": "rpm"}


def known_unit(written: str) -> Unit | None:
    """Ours for a unit as people write it: N·m, Nm, N/mm², m s-1 or metres."""
    text = normalize("NFKC", written.replace("º", "°")).strip().replace("−", "-")
    if len(text) > 60:
        return None
    text = _SPELLED.get(text.lower(), text)
    text = re.sub(r"\s*([*/^])\s*", r"\1", text.replace("**", "^"))
    text = re.sub(r"(?<=[A-Za-z])\^?\((-?\d)\)|(?<=[A-Za-z])(-?\d)", r"^\1\2", text)
    text = re.sub(r"[\s.·⋅]+|-(?!\d)", "*", text)
    text = re.sub(r"\b([kM]?N|Pa)(mm|m|s)\b", r"\1*\2", text)
    text = re.sub(r"/([^/()]+\*[^/()]+)$", r"/(\1)", text)  # J/kg K
    try:
        return parse_unit(text)
    except FormulaError:
        return None


def unit_keys(units: Sequence[tuple[str, float]], draft: Draft) -> Keys:
    """A step's `unit`, or an `ask` that names one which Pitchline does not know.

    Each unit comes with how many of it make one of the answer's own.
    """
    if not units:
        return {}
    name = next((name for name, multiplier in units if multiplier == 1), None)
    if name is None:
        raise CannotConvert("None of its units has the multiplier 1.")
    if (unit := known_unit(name)) is None:
        draft.note(
            f"Pitchline does not know the unit “{name}”. The prompt names it, and students type "
            "the number alone."
        )
        return {"ask": f"Answer, in {draft.line(Text(name, 'plain_text'))}"}
    for other_name, multiplier in units:
        if (other := known_unit(other_name)) is None:
            draft.note(f"Pitchline does not know the unit “{other_name}”, and asks for another.")
        elif not _agree(unit, other, multiplier):
            raise CannotConvert(
                f"It takes 1 {name} to be {tidy(multiplier)} {other_name}, and Pitchline does not."
            )
    return {"unit": unit.text}


def warn_of_penalty(share: float, draft: Draft) -> None:
    if share > 0:
        draft.warn(
            f"Moodle takes {tidy(round(100 * share, 2))} % off for a missing or wrong unit. Here "
            "the unit is shown beside the box, and an assignment may require students to type one."
        )


def _agree(unit: Unit, other: Unit, multiplier: float) -> bool:
    if other.powers != unit.powers and {unit.symbol, other.symbol} <= ABSOLUTE_ZERO.keys():
        return False  # A multiplier cannot move the zero.
    return unit.measure.dimension == other.measure.dimension and isclose(
        unit.measure.size, multiplier * other.measure.size, rel_tol=5e-3
    )
