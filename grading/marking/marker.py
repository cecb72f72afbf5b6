"""Decides what each answer of a script follows from.

Nearly every answer is plainly the reference, plainly the student's own line, or beyond the reach
of both. Only the rest need the search through every way that the student may have worked.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from grading.marking.collapse import are_earnest, collapses
from grading.marking.jottings import comes_from_jottings
from grading.marking.last_resort import last_resorts
from grading.marking.reading import Reading
from grading.marking.screen import is_far, is_plainly, is_speck, may_follow, own_reach, sound_reach
from grading.marking.script import SOUND, Script, Slips, result_at
from grading.marking.search import Search
from solver.formula import Values
from solver.problem import Problem, Step
from solver.reach import Reach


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
        self._last_resorts: dict[str, list[Any]] = {}
        for name, step in problem.steps.items():
            if name in assumed:
                self._assume(step, assumed[name])
            if name in readings:
                self._take(step, readings[name])
                if len(script.slips) == len(readings):
                    break
            elif name not in script.choices:
                self._skip(step)

    @cached_property
    def search(self) -> Search:
        return Search(self.script)

    @cached_property
    def _sound_reach(self) -> Reach:
        return sound_reach(self.script)

    @cached_property
    def _own_reach(self) -> Reach:
        return own_reach(self.script)

    def _assume(self, step: Step, choice: Any) -> None:
        script, slips = self.script, self.follows(step, Reading(choice))
        if slips is None:
            return
        script.choices[step.name], script.own[step.name] = (choice, slips), choice
        if slips:
            script.own_slips[step.name] = slips
        else:
            script.choose(step.name, choice)

    def _take(self, step: Step, reading: Reading) -> None:
        script, name = self.script, step.name
        slips = self.follows(step, reading)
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

    def follows(self, step: Step, reading: Reading) -> Slips | None:
        """The slips that the answer rests on. None if it is wrong."""
        slips = self.fit(step, reading)
        return self._excused(step, reading) if slips is None else slips

    def _excused(self, step: Step, reading: Reading) -> Slips | None:
        """For an answer that is on no line, yet is the best that the student's own line allows."""
        script, flawed = self.script, self._flawed([it for it in step.reads if it != step.name])
        if flawed is None:
            return None
        slips = SOUND.union(*flawed.values())
        if step.accept:
            if slips and step.name not in self._last_resorts:
                is_open = are_earnest(slips, script)
                self._last_resorts[step.name] = last_resorts(step, script.own) if is_open else []
            return slips if slips and reading.value in self._last_resorts[step.name] else None
        result = result_at(step, script.own)
        is_jotted = comes_from_jottings(script, step, reading, result)
        return slips if is_jotted and not self._collapses(step, result, flawed) else None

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
        model = script.reference.get(step.name)
        if is_plainly(step, reading, model, script.reference):
            return SOUND
        names = step.accept.names if step.accept else step.rule.names
        flawed = self._flawed([name for name in names if name != step.name])
        if flawed is None:
            return self.search.fit(step, reading)
        slips = SOUND.union(*flawed.values())
        result = None if step.accept else result_at(step, script.own)
        if result == 0 and is_speck(step, reading, script.own):
            reading = Reading(0.0)
        follows = is_plainly(step, reading, result, script.own)
        if follows and not slips:
            return SOUND
        # With two slips behind it, the answer might follow from either alone.
        if len(slips) < 2 and (
            (follows and is_far(step, reading, model))
            or not may_follow(step, reading, model, self._sound_reach)
        ):
            if follows:
                if not self._collapses(step, reading.value if step.accept else result, flawed):
                    return slips
            elif self._is_beyond_own_line(step, reading, result, slips):
                return None
        return self.search.fit(step, reading)

    def _is_beyond_own_line(self, step: Step, reading: Reading, result: Any, slips: Slips) -> bool:
        """A wrong answer that the line does not rest on may hide another line."""
        script = self.script
        ancestors = script.problem.ancestors[step.name]
        if slips != set(filter(script.is_wrong, ancestors)):
            return False
        return not slips or not may_follow(step, reading, result, self._own_reach)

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
