"""The least and greatest figure that a student could hold at each step, by rounding alone.

It is one interval a step, so it is quick, and it errs on the wide side. `bands` tells apart the
separate figures within it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import product
from math import inf
from typing import Any, TypeAlias

from solver.equation import Equation
from solver.formula import Values
from solver.formula.compiler import FAILURES
from solver.numbers import rounded_either_way
from solver.problem import Problem

Ends: TypeAlias = tuple[Any, Any]
"""The least and the greatest. A word that rounding cannot change is both."""
UNKNOWN: Ends = (-inf, inf)
_MOST_COMBINED = 4


class Reach:
    """`shown` gives the ends of a step that the student showed. The rest are worked out."""

    def __init__(
        self,
        problem: Problem,
        values: dict[str, Any],
        shown: Callable[[str], Ends | None] | None = None,
    ) -> None:
        self.steps, self.values, self._shown = problem.steps, values, shown
        self._held: dict[str, Ends] = {}

    def held(self, name: str) -> Ends:
        """The step's result, rounded or not."""
        ends = self._held.get(name)
        if ends is None:
            if not (ends := self._shown and self._shown(name)):
                ends = self.result(name)
                if ends is not UNKNOWN and not self.steps[name].exact:
                    ends = rounded_either_way(*ends)
            self._held[name] = ends
        return ends

    def result(self, name: str) -> Ends:
        if name not in self.values:
            return UNKNOWN
        rule, centre = self.steps[name].rule, self.values[name]
        run = partial(rule.near, centre) if isinstance(rule, Equation) else rule.run
        return self.through(run, rule.names, centre)

    def through(self, run: Callable[[Values], Any], names: Iterable[str], centre: Any) -> Ends:
        """What `run` gives as `names` range over their ends. At `values` it gives `centre`."""
        loose = {}
        for name in names:
            if name in self.steps:
                ends = self.held(name)
                if ends is UNKNOWN:
                    return UNKNOWN
                if ends[0] != ends[1]:
                    loose[name] = ends
        if not loose:
            return centre, centre
        results, trial = [centre], self.values.copy()
        try:
            few = len(loose) <= _MOST_COMBINED
            for corner in product(*loose.values()) if few else self._extremes(run, loose):
                trial.update(zip(loose, corner))  # noqa: B905 - the keyword doubles its cost
                results.append(run(trial))
        except FAILURES:
            return UNKNOWN
        low, high = min(results), max(results)
        if type(centre) is float:
            return (low, high) if high - low < inf else UNKNOWN
        return (low, high) if low == high else UNKNOWN

    def _extremes(
        self, run: Callable[[Values], Any], loose: Mapping[str, Ends]
    ) -> Iterator[tuple[Any, ...]]:
        """Every name at the end that lowers the result, then at the end that raises it."""
        ordered = []
        for name, (low, high) in loose.items():
            at_low, at_high = (run({**self.values, name: end}) for end in (low, high))
            if not isinstance(at_low, float):
                raise ValueError  # Words have no order to go by.
            ordered.append((low, high) if at_low <= at_high else (high, low))
        return zip(*ordered, strict=True)
