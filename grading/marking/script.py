"""What is known of one script, as its steps are marked in order."""

from collections.abc import Mapping
from functools import partial
from math import isclose
from typing import Any, TypeAlias

from grading.marking.diagnosis import Diagnosis, diagnose
from grading.marking.diagnosis.kinds import MISREAD_TABLE
from grading.marking.reading import Reading
from solver.equation import Equation
from solver.errors import Undefined
from solver.numbers import rounded_either_way, same
from solver.problem import Problem, Step
from solver.reach import Ends, Reach

Slips: TypeAlias = frozenset[str]
"""The wrong answers that a figure rests on."""
SOUND: Slips = frozenset()

_FILLER = 3


class Script:
    def __init__(
        self, problem: Problem, reference: dict[str, Any], readings: Mapping[str, Reading]
    ) -> None:
        self.problem, self.readings = problem, readings
        self.reference = reference
        """Every given and step, following the student's sound choices."""
        self.slips: dict[str, Slips] = {}
        """For each answer marked so far. A wrong answer rests on itself."""
        self.choices: dict[str, tuple[Any, Slips]] = {}
        """Those credited at design steps that the student skipped or got wrong."""
        self.own = reference.copy()
        """The student's own line: what they typed, and what that gives at the steps they skip."""
        self.own_slips: dict[str, Slips | None] = {}
        """What each figure of that line rests on, unless it is sound. None where it breaks off."""
        self._diagnoses: dict[str, Diagnosis] = {}

    def choose(self, name: str, choice: Any) -> None:
        """A sound design choice becomes this student's reference."""
        if choice == self.reference.get(name):
            return
        self.reference[name] = choice
        for later, ancestors in self.problem.ancestors.items():
            if name in ancestors:
                self.reference[later] = self.problem.steps[later].value_or_none(self.reference)
                if self.reference[later] is None:
                    del self.reference[later]

    def is_wrong(self, name: str) -> bool:
        return name in self.slips.get(name, SOUND)

    def carries(self, name: str) -> bool:
        """Whether this wrong answer is a figure to work on from, and not just filler."""
        value = self.readings[name].value
        if not isinstance(value, float):
            return True
        filled = [other for other, reading in self.readings.items() if reading.value == value]
        if value == 0:
            is_an_entry = self.diagnosis(self.problem.steps[name]).name in MISREAD_TABLE
            return is_an_entry and len(filled) < _FILLER
        if len(filled) < _FILLER or 2 * len(filled) <= len(self.readings):
            return True
        rights = {self.reference.get(other) for other in filled}
        others = [r for r in rights if isinstance(r, float) and not isclose(r, value, rel_tol=0.01)]
        return len(others) < _FILLER or self.is_explained(name)

    def is_unrounded(self, name: str) -> bool:
        """An exact answer is, unless a slip has spoilt a count or a size with endless figures."""
        step, value = self.problem.steps[name], self.readings[name].value
        if not step.exact or step.accept or not self.slips[name] or isinstance(value, str):
            return step.exact
        return float(value).is_integer()

    def is_within(self, factor: float, name: str) -> bool:
        """Whether this wrong answer is within a factor of the right one."""
        wrong, right = self.readings[name].value, self.reference.get(name)
        if not isinstance(wrong, float) or not isinstance(right, float):
            return True
        return bool(right) and 1 / factor <= wrong / right <= factor

    def is_explained(self, name: str) -> bool:
        """Whether only someone who had done the step could have given this wrong answer."""
        return self.readings[name].value != 1 and self.diagnosis(self.problem.steps[name]).honest

    def was_carried(self, name: str) -> bool:
        """Whether a later answer shows that they went on with this wrong one."""
        return any(name in slips and later != name for later, slips in self.slips.items())

    def diagnosis(self, step: Step) -> Diagnosis:
        if step.name not in self._diagnoses:
            reading = self.readings[step.name]
            self._diagnoses[step.name] = diagnose(self.problem, step, reading, self.lines_to(step))
        return self._diagnoses[step.name]

    def lines_to(self, step: Step) -> list[Reach]:
        """The student's own figures and then, if a slip has set those apart, the right ones."""
        ancestors = self.problem.ancestors[step.name]
        followed = [name for name in ancestors if self.own_slips.get(name, SOUND) is not None]
        own = self.reference | {name: self.own[name] for name in followed}
        own[step.name] = result_at(step, own)
        lines = [own] if ancestors.isdisjoint(self.own_slips) else [own, self.reference]
        return [Reach(self.problem, line, partial(self._shown, step, line)) for line in lines]

    def _shown(self, later: Step, line: Mapping[str, Any], name: str) -> Ends | None:
        value, reading = line.get(name), self.readings.get(name)
        if self.problem.steps[name].exact or name in self.choices or value is None:
            return value, value
        if reading and same(reading.value, self.reference.get(name)):  # It needed no rounding.
            return value, value
        if reading and same(reading.value, value):
            return value - reading.slack, value + reading.slack
        return (
            None if name in self.problem.ancestors[later.name] else rounded_either_way(value, value)
        )


def result_at(step: Step, values: Mapping[str, Any]) -> Any:
    """None where it has no value. An equation's root is sought from the step's own in `values`."""
    rule = step.rule
    try:
        return (
            rule.near(values.get(step.name, 0.0), values)
            if isinstance(rule, Equation)
            else rule(values)
        )
    except Undefined:
        return None
