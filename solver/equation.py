"""A step whose value is the root of an equation."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from solver.errors import Undefined
from solver.formula import Formula, Values
from solver.formula.nodes import Node
from solver.roots import count_roots, find_root


@dataclass(frozen=True, eq=False)
class Equation:
    unknown: str
    tree: Node
    residual: Formula
    low: Formula
    high: Formula

    @cached_property
    def names(self) -> tuple[str, ...]:
        names = dict.fromkeys(self.residual.names + self.low.names + self.high.names)
        return tuple(name for name in names if name != self.unknown)

    def __call__(self, values: Values) -> float:
        return find_root(*self._search(values))

    def beyond_bounds(self, values: Values) -> float:
        """The root in a wider search. The bounds suit right inputs, not those after a slip."""
        residual, low, high = self._search(values)
        wider = (low / 1e4, high * 1e4) if low >= 0 else (low * 1e4, abs(high) * 1e4)
        return find_root(residual, *wider)

    def count_roots(self, values: Values) -> int:
        return count_roots(*self._search(values))

    def _search(self, values: Values) -> tuple[Any, float, float]:
        trial = dict(values)

        def residual(guess: float) -> Any:
            trial[self.unknown] = guess
            return self.residual(trial)

        low, high = self.low(values), self.high(values)
        if low >= high:
            raise Undefined("the bounds in “between” are not in rising order")
        return residual, low, high
