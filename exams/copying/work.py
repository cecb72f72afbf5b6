"""One script's work on one problem, and what each of its answers rests on. No Django."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from grading.marking import Mark, Verdict
from solver.formula import Formula, Values
from solver.problem import Problem, Step


@dataclass(frozen=True, eq=False)
class Work:
    problem: Problem
    givens: Values
    marks: Mapping[str, Mark] = field(default_factory=dict)
    """Empty for a variant that nobody answered."""

    @cached_property
    def key(self) -> dict[str, Any]:
        """Each given and each step that has a value, following the student's sound choices."""
        key = dict(self.givens)
        for name, step in self.problem.steps.items():
            mark = self.marks.get(name)
            if step.accept and mark and mark.verdict == Verdict.CORRECT:
                key[name] = mark.value
            elif (value := step.value_or_none(key)) is not None:
                key[name] = value
        return key

    @cached_property
    def misses(self) -> dict[str, float]:
        """The worked-out numbers that are not right for this variant, in the steps' order."""
        return {
            name: mark.value
            for name, step in self.problem.steps.items()
            if (mark := self.marks.get(name))
            and mark.verdict in (Verdict.WRONG, Verdict.PARTIAL, Verdict.CARRIED)
            and isinstance(mark.value, float)
            and step.ask
            and not step.accept
            and not is_right(step, mark.value, self.key.get(name))
        }

    @cached_property
    def clues(self) -> dict[str, float]:
        """The misses that are neither follow-through, a named slip nor a bare zero."""
        return {
            name: value
            for name, value in self.misses.items()
            if value
            and self.marks[name].verdict == Verdict.WRONG
            and not self.marks[name].diagnosis
        }

    def causes(self, name: str) -> frozenset[str]:
        """The drawn givens and unshown steps through which one unseen error could spoil a step."""
        shown = frozenset(name for name, mark in self.marks.items() if mark.value is not None)
        return _behind(self.problem, name, shown)


def margin(step: Step, value: float) -> float:
    """How far a key may lie from an answer that is right for it."""
    return max(step.tolerance.around(value), 1e-9 * abs(value))


def is_right(step: Step, value: object, key: object) -> bool:
    if isinstance(value, float) and isinstance(key, float):
        return value - margin(step, value) <= key <= value + margin(step, value)
    return value is not None and value == key


@lru_cache(maxsize=1024)
def drawn_givens(problem: Problem, name: str) -> frozenset[str]:
    """The givens, drawn at random, on which a step's key depends."""
    return _behind(problem, name, frozenset()).intersection(problem.givens)


@lru_cache(maxsize=8192)
def _behind(problem: Problem, name: str, shown: frozenset[str]) -> frozenset[str]:
    if given := problem.givens.get(name):
        if not isinstance(given.source, Formula):
            return frozenset([name] if given.varies else [])
        reads, own = given.source.names, []
    else:
        reads, own = problem.steps[name].reads, [name]
    unshown = (it for it in reads if it != name and it in problem.quantities and it not in shown)
    return frozenset(own).union(*(_behind(problem, it, shown) for it in unshown))
