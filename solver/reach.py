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
from solver.problem import Problem, Step

Ends: TypeAlias = tuple[Any, Any]
"""The least and the greatest. A word that rounding cannot change is both."""
UNKNOWN: Ends = (-inf, inf)
WIDEST_BAND = 0.4
"""No band that is fit to mark by reaches this share of its value."""
_MOST_COMBINED = 4
_Run: TypeAlias = Callable[[Values], Any]


class Reach:
    """`shown` gives the ends of a step that the student showed. The rest are worked out."""

    def __init__(
        self,
        problem: Problem,
        values: dict[str, Any],
        shown: Callable[[str], Ends | None],
    ) -> None:
        self.steps, self.values, self._shown = problem.steps, values, shown
        self._held: dict[str, Ends] = {}

    def held(self, name: str) -> Ends:
        """The step's result, rounded or not."""
        ends = self._held.get(name)
        if ends is None:
            if not (ends := self._shown(name)):
                step, centre = self.steps[name], self.values.get(name)
                ends = UNKNOWN if centre is None else self.result(step, centre)
                if ends is not UNKNOWN and not step.exact:
                    ends = rounded_either_way(*ends)
            self._held[name] = ends
        return ends

    def result(self, step: Step, centre: Any) -> Ends:
        """Before the step's own rounding. At `values` it comes to `centre`."""
        rule = step.rule
        if isinstance(rule, Equation):
            # The root moves with the residual, which is far cheaper to work out.
            guide = partial(rule.residual_at, centre)
            return self.through(partial(rule.near, centre), rule.names, centre, guide)
        ends = self.through(rule.run, rule.names, centre)
        if (written := step.rule_as_written) is None or ends is UNKNOWN:
            return ends
        try:
            both = ends + self.through(written.run, rule.names, written.run(self.values))
        except FAILURES:
            return UNKNOWN
        if type(centre) is float:
            return (min(both), max(both)) if inf not in both else UNKNOWN
        return ends if len(set(both)) == 1 else UNKNOWN

    def through(
        self, run: _Run, names: Iterable[str], centre: Any, guide: _Run | None = None
    ) -> Ends:
        """What `run` gives as `names` range over their ends. At `values` it gives `centre`.

        A `guide` is a cheaper function that has its extremes where `run` has.
        """
        loose, steps, held = {}, self.steps, self._held
        for name in names:
            if name in steps:
                ends = held.get(name) or self.held(name)
                if ends is UNKNOWN:
                    return UNKNOWN
                if ends[0] != ends[1]:
                    loose[name] = ends
        return self._across(run, loose, centre, guide) if loose else (centre, centre)

    def _across(self, run: _Run, loose: dict[str, Ends], centre: Any, guide: _Run | None) -> Ends:
        low = high = centre
        trial = self.values.copy()
        try:
            few = len(loose) <= (1 if guide else _MOST_COMBINED)
            for corner in product(*loose.values()) if few else self._extremes(guide or run, loose):
                for index, name in enumerate(loose):
                    trial[name] = corner[index]
                result = run(trial)
                if result < low:
                    low = result
                elif result > high:
                    high = result
        except FAILURES:
            return UNKNOWN
        is_known = high - low < inf if type(centre) is float else low == high
        return (low, high) if is_known else UNKNOWN

    def _extremes(self, run: _Run, loose: Mapping[str, Ends]) -> Iterator[tuple[Any, ...]]:
        """Every name at the end that lowers the result, then at the end that raises it."""
        ordered, trial = [], self.values.copy()
        for name, (low, high) in loose.items():
            trial[name] = low
            at_low = run(trial)
            trial[name] = high
            at_high = run(trial)
            trial[name] = self.values[name]
            if not isinstance(at_low, float):
                raise ValueError  # Words have no order to go by.
            ordered.append((low, high) if at_low <= at_high else (high, low))
        return zip(*ordered, strict=True)
