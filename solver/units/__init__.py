"""Units as a problem file declares them."""

import re
from dataclasses import dataclass

from solver.errors import FormulaError
from solver.formula.kinds import did_you_mean
from solver.numbers import SUPERSCRIPTS
from solver.units.measures import Measure, Powers, measure
from solver.units.vocabulary import ALIASES, BASE_UNITS, PREFIXES, SHOWN_AS, SYMBOLS

MOST_POWERS = 12
"""So that its size in SI is always a number."""

_FACTOR = r"([^\s*/^()]+)(?:\^(-?[1-9]))?"
_TERM = rf"(?:{_FACTOR}|\({_FACTOR}(?:\*{_FACTOR})*\))"


@dataclass(frozen=True)
class Unit:
    text: str
    powers: Powers

    @property
    def measure(self) -> Measure:
        return measure(self.powers)

    @property
    def symbol(self) -> str | None:
        """The one symbol that this unit consists of, if it is not a compound."""
        return self.powers[0][0] if [power for _, power in self.powers] == [1] else None

    @property
    def shown(self) -> str:
        """As a page prints it: `N·m`, `W/(m²·K)`."""
        names = SHOWN_AS if self.symbol else SHOWN_AS | {"deg": "deg"}

        def side(sign: int) -> list[str]:
            return [
                names.get(symbol, symbol)
                + (str(abs(power)).translate(SUPERSCRIPTS) if abs(power) > 1 else "")
                for symbol, power in self.powers
                if power * sign > 0
            ]

        above, below = "·".join(side(1)), "·".join(side(-1))
        if not below:
            return above
        return f"{above or 1}/({below})" if "·" in below else f"{above or 1}/{below}"


def _hint(written: str) -> str:
    for symbol, (prefix, base) in SYMBOLS.items():
        names = [PREFIXES[prefix][0] + name for name in BASE_UNITS[base][1].split()]
        if written.lower() in (*names, *(f"{name}s" for name in names)):
            return f" Did you mean “{symbol}”?"
    for cut in range(1, len(written)):
        first, second = written[:cut], written[cut:].lstrip("-.")
        if first in SYMBOLS and second in SYMBOLS:
            return f" Did you mean “{first}*{second}”?"
    return did_you_mean(written, SYMBOLS)


def parse_unit(text: str) -> Unit:
    compact = re.sub(r"\s*([*/^()])\s*", r"\1", text.strip().replace("·", "*"))
    if not re.fullmatch(rf"{_TERM}(?:[*/]{_TERM})*", compact):
        raise FormulaError(f"“{text}” is not a unit. Write units as mm, N*m or W/(m^2*K).")
    powers = []
    for term in re.finditer(rf"(/?)({_TERM})", compact):
        for written, power in re.findall(_FACTOR, term[2]):
            symbol = ALIASES.get(written, written)
            if symbol in SYMBOLS:
                powers.append((symbol, int(power or 1) * (-1 if term[1] else 1)))
            elif symbol != "1":
                raise FormulaError(f"“{written}” is not a known unit.{_hint(written)}")
    if not powers:
        raise FormulaError("Leave the unit out for a pure number.")
    if sum(abs(power) for _, power in powers) > MOST_POWERS:
        raise FormulaError(f"The powers in a unit may add up to {MOST_POWERS} at most.")
    return Unit(text, tuple(powers))
