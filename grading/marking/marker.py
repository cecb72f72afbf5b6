"""Decides what each answer of a script follows from.

Nearly every answer is plainly the reference, plainly the student's own line, or beyond the reach
of both. Only the rest need the search through every way that the student may have worked.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from typing import Any

from grading.marking.collapse import collapses
from grading.marking.reading import Reading
from grading.marking.script import SOUND, Script, Slips, result_at
from grading.marking.search import Search
from solver.formula import Values
from solver.numbers import NOISE, rounded_either_way, same
from solver.problem import Problem, Step
from solver.reach import UNKNOWN, Ends, Reach

_ROUNDING = 0.0051
"""The most that rounding to three figures moves a number."""


class Marker:
    """`assumed` holds the choice to credit at design steps that were skipped or got wrong."""

    def __init__(
        self,
        problem: Problem,
        reference: Values,
        readings: Mapping[str, Reading],
        assumed: Mapping[str, Any],
    ) -> None:
        self.script = script = Script(problem, dict(reference), readings)
        self.assumed = assumed
        for name, step in problem.steps.items():
            if name in assumed:
                self._assume(step, assumed[name])
            if name in readings:
                self._take(step, readings[name])
            elif name not in script.choices:
                self._skip(step)

    @cached_property
    def search(self) -> Search:
        return Search(self.script)

    def _assume(self, step: Step, choice: Any) -> None:
        script, slips = self.script, self.fit(step, Reading(choice))
        if slips is None:
            return
        script.choices[step.name], script.own[step.name] = (choice, slips), choice
        if slips:
            script.own_slips[step.name] = slips
        else:
            script.choose(step.name, choice)

    def _take(self, step: Step, reading: Reading) -> None:
        script, name = self.script, step.name
        slips = self.fit(step, reading)
        script.own[name] = reading.value
        if slips is None:
            script.slips[name] = slips = frozenset([name])
            script.own_slips[name] = slips if script.carries(name) else None
            return
        script.slips[name] = slips
        if slips:
            script.own_slips[name] = slips
        elif step.accept:
            script.choose(name, reading.value)

    def _skip(self, step: Step) -> None:
        script, flawed = self.script, self._flawed(step.rule.names)
        result = None if flawed is None else result_at(step, script.own)
        if flawed is None or result is None or (flawed and self._collapses(step, result, flawed)):
            script.own_slips[step.name] = None
            return
        script.own[step.name] = result
        if flawed:
            script.own_slips[step.name] = SOUND.union(*flawed.values())

    def fit(self, step: Step, reading: Reading) -> Slips | None:
        """The slips that the answer follows from. None if it follows from nothing."""
        script = self.script
        if _is_plainly(step, reading, script.reference.get(step.name), script.reference):
            return SOUND
        names = step.accept.names if step.accept else step.rule.names
        flawed = self._flawed([name for name in names if name != step.name])
        if flawed is None:
            return self.search.fit(step, reading)
        slips = SOUND.union(*flawed.values())
        result = None if step.accept else result_at(step, script.own)
        follows = _is_plainly(step, reading, result, script.own)
        if follows and not slips:
            return SOUND
        # With two slips behind it, the answer might follow from either alone.
        if len(slips) == follows and not self._may_be_sound(step, reading):
            if not follows:
                return None
            if not self._collapses(step, reading.value if step.accept else result, flawed):
                return slips
        return self.search.fit(step, reading)

    def _flawed(self, names: Sequence[str]) -> dict[str, Slips] | None:
        """The inputs that rest on a slip in the student's own line. None if it has broken off."""
        own_slips, flawed = self.script.own_slips, {}
        for name in names if own_slips else ():
            if name in own_slips:
                if (slips := own_slips[name]) is None:
                    return None
                flawed[name] = slips
        return flawed

    def _collapses(self, step: Step, result: Any, flawed: Mapping[str, Slips]) -> bool:
        return collapses(step, result, self.script.own, flawed, self.script)

    def _may_be_sound(self, step: Step, reading: Reading) -> bool:
        """False only if no rounding of right work comes near the answer."""
        value = reading.value
        if step.accept:
            names = [name for name in step.accept.names if name != step.name]
            meant = [value] if step.exact else [value - reading.slack, value + reading.slack]
            tests = (partial(step.accepts, choice) for choice in meant)
            return any(
                self._reach.through(test, names, False) is UNKNOWN or test(self.script.reference)
                for test in tests
            )
        ends = self._reach.result(step.name)
        if ends is UNKNOWN or not isinstance(value, float):
            return ends is UNKNOWN or value in ends
        low, high = ends
        size = max(-low, high)
        margin = max(step.tolerance.around(size), _ROUNDING * size) + reading.slack
        # So wide an interval may hide a pole, beyond which its ends tell nothing.
        return bool(low - margin <= value <= high + margin or high - low > size / 2)

    @cached_property
    def _reach(self) -> Reach:
        return Reach(self.script.problem, self.script.reference, self._shown)

    def _shown(self, name: str) -> Ends | None:
        script = self.script
        right, step = script.reference.get(name), script.problem.steps[name]
        if name in script.choices and not script.choices[name][1]:
            return right, right
        if script.slips.get(name) != SOUND:
            return None
        value, slack = script.readings[name]
        if step.exact or right is None:
            return (value, value) if same(value, right) else UNKNOWN
        if abs(value - right) <= slack:
            return value - slack, value + slack
        ends = self._reach.result(name)
        if ends is UNKNOWN:
            return UNKNOWN
        low, high = rounded_either_way(*ends)
        return min(low, value - slack), max(high, value + slack)


def _is_plainly(step: Step, reading: Reading, result: Any, values: Values) -> bool:
    """Whether the answer is `result`, or is a sound choice at `values`, with no more ado."""
    value, slack = reading
    if value == result:
        return True
    if step.accept:
        return step.accepts(value, values)
    if result is None or not isinstance(value, float):
        return False
    gap, tolerance = abs(value - result), step.tolerance
    room = tolerance.absolute + (tolerance.relative + NOISE) * abs(result)
    return bool(gap <= room or (gap <= slack and not step.exact))
