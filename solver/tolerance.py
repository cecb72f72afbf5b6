"""How far from a value an answer may lie."""

import re
from dataclasses import dataclass

from solver.errors import FormulaError


@dataclass(frozen=True)
class Tolerance:
    relative: float = 0.0
    absolute: float = 0.0

    @property
    def exact(self) -> bool:
        return self.relative == self.absolute == 0

    def around(self, value: float) -> float:
        return self.absolute + self.relative * abs(value)


def read_tolerance(text: str) -> Tolerance:
    if text == "exact":
        return Tolerance()
    found = re.fullmatch(r"([0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]{1,2})?)\s*(%?)", text)
    if not found:
        raise FormulaError("A tolerance is exact, a percentage such as 2%, or a number.")
    size = float(found[1])
    return Tolerance(relative=size / 100) if found[2] else Tolerance(absolute=size)
