"""A worked-out amount, which remembers enough of its working to show a conversion done by hand."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from grading.marking.reading.errors import Unreadable
from solver.formula.functions import ARITHMETIC
from solver.units.measures import PURE, Measure

INVERSES_GIVE_DEGREES = (
    "asin, acos and atan give degrees here. For radians, write atan(0.5)*pi/180."
)
_ROUNDING = math.log10(1.003)
"""Enough for 3.14, 9.8 and 0.105."""
_MOST_IN_A_CONVERSION = 4
"""As in 2*22/7/60."""
_MOST_FACTORS = 10
"""Bare factors beyond these are not searched, which bounds the work."""


class Factor(NamedTuple):
    log: float
    """Of its size, so that no product of factors overflows."""
    is_above: bool = True
    is_quantity: bool = False
    """Whether it is surely no conversion: it has its own unit, or it scales a bare number."""
    is_raised: bool = False
    is_degrees: bool = False
    """Whether it came from asin, acos or atan."""

    @classmethod
    def of(cls, number: float, *, is_quantity: bool = False, is_degrees: bool = False) -> "Factor":
        return cls(math.log10(abs(number) or 1), is_quantity=is_quantity, is_degrees=is_degrees)


def _is_whole(log: float) -> bool:
    return abs(math.remainder(log, 1)) < 1e-9


@lru_cache(maxsize=256)
def _some_come_to(log: float, factors: tuple[Factor, ...], quantities: int) -> bool:
    return any(
        abs(sum(each.log for each in chosen) - log) < _ROUNDING
        and sum(each.is_above for each in chosen) < quantities
        for count in range(1, _MOST_IN_A_CONVERSION + 1)
        for chosen in combinations(factors, count)
    )


@dataclass(frozen=True)
class Amount:
    number: float
    unit: Measure | None = None
    """None for a bare number, which is in the step's own unit."""
    pi_power: float = 0.0
    factors: tuple[Factor, ...] = ()
    """The numbers that were multiplied and divided. A sum counts as one."""
    terms: tuple["Amount", ...] = ()
    """What was added or subtracted on the way."""

    def times(self, other: "Amount") -> "Amount":
        unit = self.unit.times(other.unit) if self.unit and other.unit else self.unit or other.unit
        factors = self.factors + other.factors
        if not self.unit and len(self.factors) == 1 and other.unit and not other.factors:
            factors = (factors[0]._replace(is_quantity=True),)
        elif not unit and self.factors and other._is_power_of_ten():
            *before, last, power = factors
            if last.is_above and power.is_raised:  # 60*10^3 is one number.
                factors = (*before, last._replace(log=last.log + power.log))
            elif last.is_above:  # 1.5*1000 may be, but in 60*10 Hz the 60 converts.
                factors = (*before, last, power._replace(is_quantity=True))
        pi_power = self.pi_power + other.pi_power
        return Amount(self.number * other.number, unit, pi_power, factors, self.terms + other.terms)

    def _is_power_of_ten(self) -> bool:
        return [(_is_whole(each.log), each.is_above) for each in self.factors] == [(True, True)]

    def to_power(self, power: float) -> "Amount":
        unit = self.unit.to_power(power) if self.unit else None
        number = math.pow(self.number, power)
        factors = tuple(
            each._replace(log=each.log * power, is_raised=True) for each in self.factors
        )
        return Amount(number, unit, self.pi_power * power, factors, self.terms)

    def below_the_line(self) -> "Amount":
        inverse = self.to_power(-1)
        factors = tuple(each._replace(is_above=not each.is_above) for each in inverse.factors)
        return replace(inverse, factors=factors)

    def plus(self, other: "Amount") -> "Amount":
        mine, theirs = self.unit or Measure(1.0), other.unit or Measure(1.0)
        # 100 + 10 % is 110 on a calculator and 100.1 in algebra.
        if mine.dimension != theirs.dimension or (self.unit is None) != (other.unit is None):
            raise Unreadable("Terms that are added or subtracted must have units of one kind.")
        total = ARITHMETIC["+"](self.number, other.number * theirs.size / mine.size)
        if not math.isfinite(total):
            raise OverflowError
        both = (self, other)
        is_degrees = any(term.is_degrees() for term in both)
        pi_power = max(term.pi_power if term.seems_radians() else 0.0 for term in both)
        if is_degrees and any(term.seems_radians() and not term.is_degrees() for term in both):
            raise Unreadable(INVERSES_GIVE_DEGREES)  # pi - 2*asin(0.2)
        factor = Factor.of(total, is_quantity=self.unit is not None, is_degrees=is_degrees)
        return Amount(total, self.unit, pi_power, (factor,), (*self.terms, *other.terms, *both))

    def pure(self, role: str) -> float:
        if self.unit and self.unit.dimension != PURE:
            raise Unreadable(f"{role} must be a pure number, with no unit.")
        return self.number * (self.unit.size if self.unit else 1.0)

    def converts_by(self, conversion: float) -> bool:
        """Whether some bare factors come to `conversion`, and leave a quantity for it to act on."""
        wanted = math.log10(conversion)
        if len(self.factors) < 2 or abs(wanted) < 1e-9:
            return False
        bare = [each for each in self.factors if not (each.is_quantity or each.is_degrees)]
        quantities = len(self.factors) - len(bare) + sum(each.is_above for each in bare)
        if _is_whole(wanted):  # 40*25 is 1000 only by chance.
            bare = [each for each in bare if _is_whole(each.log)]
        return _some_come_to(wanted, tuple(bare[:_MOST_FACTORS]), quantities)

    def seems_radians(self) -> bool:
        """Whether pi is a factor, as in an angle in radians that has not been converted."""
        return self.pi_power > 0 and not self.converts_by(180 / math.pi)

    def is_degrees(self) -> bool:
        """Whether it holds the result of asin, acos or atan, not converted to radians."""
        return any(each.is_degrees for each in self.factors) and not self.converts_by(math.pi / 180)
