"""How far from a value an answer may lie."""

import re
from dataclasses import dataclass

from solver.errors import FormulaError

_LAST_BITS = 1e-14
_HAIR = 1e-6
"""Of a margin. A difference of large numbers has lost more than its last bits."""


@dataclass(frozen=True)
class Tolerance:
    relative: float = 0.0
    absolute: float = 0.0

    @property
    def exact(self) -> bool:
        return self.relative == self.absolute == 0

    def around(self, value: float) -> float:
        return self.absolute + self.relative * abs(value)

    def covers(self, answer: float, value: float) -> bool:
        """Up to its very edge, and no further, however large the value."""
        noise = _LAST_BITS * max(abs(answer), abs(value))
        return abs(answer - value) <= self.around(value) * (1 + _HAIR) + noise


def read_tolerance(text: str) -> Tolerance:
    if text == "exact":
        return Tolerance()
    found = re.fullmatch(r"([0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]{1,2})?)\s*(%?)", text)
    if not found:
        raise FormulaError("A tolerance is exact, a percentage such as 2%, or a number.")
    size = float(found[1])
    return Tolerance(relative=size / 100) if found[2] else Tolerance(absolute=size)
