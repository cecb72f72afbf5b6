"""A simulated student with a calculator. They only type: the marker decides what it is worth."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from math import isfinite
from random import Random
from typing import Any, TypeVar

from grading.marking.diagnosis.mutations import mutations
from solver.errors import Undefined
from solver.formula import Formula, Kind, Values
from solver.formula.compiler import FAILURES, compile_tree
from solver.posing import posed_steps
from solver.problem import Problem, Step
from solver.questions import Choice

Rule = Callable[[Values], Any]
_T = TypeVar("_T")

_HABITS = 3
"""How many of the common slips a class makes at one step."""


def luck_of(*names: object) -> Random:
    """The same names give the same luck, so that work done twice is the same work."""
    return Random("/".join(map(str, names)))  # noqa: S311 - nothing secret rests on it


@dataclass(frozen=True)
class Student:
    ability: float
    """From 0 to 1. At 1 they never slip."""
    figures: int = 3
    carries_rounded: bool = True
    skips: float = 0.0
    """The chance that they work a step out and leave its box empty."""

    @classmethod
    def called(cls, name: str) -> "Student":
        luck = luck_of(name)
        return cls(
            ability=luck.betavariate(2.0, 1.4),
            figures=luck.choice((3, 3, 4)),
            carries_rounded=luck.random() < 0.6,
            skips=luck.choice((0, 0, 0, 0, 0.15)),
        )

    def checks(self, problem: Problem, givens: Values, luck: Random) -> Iterator[dict[str, str]]:
        """What they type for each check: a first try, then perhaps a mended one or two."""
        slips = {
            name: _a_slip(problem, step, luck)
            for name, step in problem.steps.items()
            if step.ask and luck.random() < (1 - self.ability) ** 1.5 * _trap(problem, step)
        }
        shown = [name for name in problem.asked if luck.random() >= self.skips]
        picks = {
            name: self._pick(step, luck)
            for name, step in posed_steps(problem, givens, decimal_comma=False).items()
            if isinstance(step, Choice)
        }
        for _ in range(3):
            typed = self._worked(problem, givens, slips) | picks
            yield {name: text for name, text in typed.items() if name in shown}
            if not slips or luck.random() > 0.35 + 0.6 * self.ability:
                return
            del slips[next(iter(slips))]

    def _worked(
        self, problem: Problem, givens: Values, slips: Mapping[str, Rule]
    ) -> dict[str, str]:
        """Each step from their own earlier figures, as far as those can be made to go."""
        values, typed = dict(givens), {}
        with suppress(Undefined):
            for name, step in problem.steps.items():
                values[name] = value = _result(step, slips.get(name), values)
                if step.ask and step.kind is Kind.NUMBER:
                    rounded = float(f"{value:.{6 if step.exact else self.figures}g}")
                    typed[name] = f"{rounded:.10g}"
                    values[name] = rounded if self.carries_rounded else value
                elif step.ask:
                    typed[name] = str(value)
        return typed

    def _pick(self, step: Choice, luck: Random) -> str:
        wrong = [option for option in step.options if option not in step.right]
        if not wrong or luck.random() < 0.2 + 0.75 * self.ability:
            return json.dumps(sorted(step.right))
        return json.dumps([_favouring_the_first(wrong, luck)])


def _result(step: Step, slip: Rule | None, values: Values) -> Any:
    """A slip is noticed if the calculator refuses it."""
    with suppress(Undefined, *FAILURES):
        if slip and (isinstance(value := slip(values), str) or isfinite(value)):
            return value
    return step.rule(values)


def _trap(problem: Problem, step: Step) -> float:
    """How easily the whole class slips here. An author lists mistakes where they are made."""
    return luck_of(problem.id, step.name).random() ** 2 * 0.6 + (0.6 if step.mistakes else 0.1)


def _a_slip(problem: Problem, step: Step, luck: Random) -> Rule:
    if step.mistakes and luck.random() < 0.75:
        return _favouring_the_first([mistake.formula for mistake in step.mistakes], luck)
    if step.kind is not Kind.NUMBER:
        option = luck.choice(step.options or ("?",))
        return lambda _: option
    if (habits := _habits(problem, step)) and luck.random() < 0.8:
        return _favouring_the_first(habits, luck)
    miskeyed = luck.uniform(1.1, 1.4) ** luck.choice((1, -1))
    return lambda values: step.rule(values) * miskeyed


@lru_cache(maxsize=256)
def _habits(problem: Problem, step: Step) -> list[Rule]:
    """The step's formula as the commoner kinds of slip change it, one for each kind."""
    if not isinstance(step.rule, Formula):
        return []
    trees = {one.slip: one.tree for one in mutations(problem, step) if one.tree != step.rule.tree}
    kinds = luck_of(problem.id, step.name).sample(list(trees), min(_HABITS, len(trees)))
    return [compile_tree(trees[kind]) for kind in kinds]


def _favouring_the_first(choices: Sequence[_T], luck: Random) -> _T:
    return luck.choices(choices, [0.4**place for place in range(len(choices))])[0]
