"""Draws a problem many times, and records what became of each draw."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count, islice
from typing import Any

from solver.equation import Equation
from solver.errors import Doubtful, Place, SolverError, Undefined
from solver.fairness import unfairness
from solver.formula import Formula, Values
from solver.formula.nodes import First
from solver.problem import Condition, Problem, Step
from solver.reference import solve
from solver.variants import TWINS, Rejected, try_draw
from solver.verify.finding import Finding, short
from solver.verify.graph import drawn_behind, rule_key

LEAST_VARIANTS = 200
"""Every share is measured on this many variants, so no verdict on one turns on `--variants`."""
LEAST_SOUND_SHARE = 0.02
LEAST_FAIR_SHARE = 0.1
_LEAST_TRIES = 2000


@dataclass
class Sample:
    tries: int = 0
    refused: Counter[Condition] = field(default_factory=Counter)
    """For each condition, the tries that it was the first to turn down."""
    twins: Counter[Place] = field(default_factory=Counter)
    """For each choice, the tries in which two of its options read the same."""
    variants: list[Values] = field(default_factory=list)
    """The tries that have every value and meet every condition."""
    fair: list[Values] = field(default_factory=list)
    unfair: dict[Step, list[str]] = field(default_factory=dict)
    """The reason for each unfair variant, under the step that made it so."""
    faults: dict[tuple[Place, str], Finding] = field(default_factory=dict)
    """The first fault that showed at each place and key."""

    @property
    def seldom_sound(self) -> bool:
        return self.tries >= _LEAST_TRIES and len(self.variants) < LEAST_SOUND_SHARE * self.tries

    @property
    def seldom_fair(self) -> bool:
        judged = len(self.variants)
        return judged >= LEAST_VARIANTS and len(self.fair) < LEAST_FAIR_SHARE * judged


def take_sample(problem: Problem, variants: int) -> Sample:
    """Measures on `LEAST_VARIANTS` fair draws, then looks for faults in the rest of `variants`."""
    sample, seeds = Sample(), count()
    drawer = _Drawer(problem, sample.faults)
    while len(sample.fair) < LEAST_VARIANTS:
        if sample.seldom_sound or sample.seldom_fair:
            return sample
        sample.tries += 1
        outcome = drawer.outcome(next(seeds))
        if isinstance(outcome, Condition):
            sample.refused[outcome] += 1
        elif isinstance(outcome, Place):
            sample.twins[outcome] += 1
        elif outcome is not None:
            sample.variants.append(outcome)
            if unfair := unfairness(problem, outcome):
                sample.unfair.setdefault(unfair.step, []).append(unfair.reason)
            else:
                sample.fair.append(outcome)
    further = (outcome for outcome in map(drawer.outcome, seeds) if isinstance(outcome, dict))
    for _ in islice(further, max(variants - len(sample.variants), 0)):
        pass
    return sample


class _Drawer:
    def __init__(self, problem: Problem, faults: dict[tuple[Place, str], Finding]) -> None:
        self.problem, self.faults = problem, faults
        self.conditions = {condition.place: condition for condition in problem.conditions}
        self.derived = {
            name: given.source
            for name, given in problem.givens.items()
            if isinstance(given.source, Formula)
        }
        # This draws the same numbers as the problem does, and has no formula that could fail.
        blanks = {name: replace(problem.givens[name], source=(0.0,)) for name in self.derived}
        self.drawn_alone = replace(
            problem, givens={**problem.givens, **blanks}, steps={}, questions={}, conditions=()
        )

    def outcome(self, seed: int) -> dict[str, Any] | Condition | Place | None:
        """A try's values, or the condition or choice that refuses it, or None if it has a fault."""
        try:
            values = try_draw(self.problem, seed, 0)
        except Rejected as rejected:
            if rejected.by_condition:
                return self.conditions[rejected.place]
            return rejected.place if rejected.reason == TWINS else self.excuse(rejected, seed)
        for step in self.problem.steps.values():
            for key, names, cause, advice in _step_faults(self.problem, step, values):
                self.note(step.place, key, values, names, f"{cause}. {advice}")
        return values

    def excuse(self, rejected: Rejected, seed: int) -> Condition | None:
        """Drawing would quietly try again, but only `require` is meant to turn draws down."""
        drawn = try_draw(self.drawn_alone, seed, 0)
        values = {name: value for name, value in drawn.items() if name not in self.derived}
        rules = self.derived | {name: step.rule for name, step in self.problem.steps.items()}
        for name, rule in rules.items():
            with suppress(Undefined):
                values[name] = rule(values)
        for condition in self.problem.conditions:
            with suppress(Undefined):
                if not condition.formula(values):
                    return condition
        for condition in self.problem.conditions:  # To name a choice is to ask for a sound one.
            for step in map(self.problem.steps.get, condition.formula.names):
                if step and step.place == rejected.place and isinstance(step.rule.tree, First):
                    return condition
        key, names = self.source(rejected.place, values)
        advice = "Mend it, narrow the givens, or rule such draws out with “require”."
        self.note(rejected.place, key, values, names, f"{rejected.reason}. {advice}")
        return None

    def source(self, place: Place, values: Values) -> tuple[str, Iterable[str]]:
        """The key that failed at `place`, and the names that it concerns."""
        for name, quantity in self.problem.quantities.items():
            if quantity.place == place:
                if not isinstance(quantity, Step):
                    return "formula", [name]
                refused = name in values and quantity.accept
                return "accept" if refused else rule_key(quantity), [name]
        return "", self.conditions[place].formula.names

    def note(self, place: Place, key: str, values: Values, names: Iterable[str], told: str) -> None:
        if (place, key) not in self.faults:
            drawn = drawn_behind(self.problem, names)
            case = ", ".join(f"{name} = {short(values[name])}" for name in drawn)
            opening = f"With {case}" if case else "On every draw"
            self.faults[place, key] = Finding(place, f"{opening}, {told}", key)


def _is_doubtful(formula: Formula, values: Values) -> bool:
    try:
        formula(values)
    except Undefined as error:
        return isinstance(error, Doubtful)
    return False


def _step_faults(
    problem: Problem, step: Step, values: Values
) -> Iterator[tuple[str, Iterable[str], str, str]]:
    if isinstance(step.rule, Equation) and step.rule.count_roots(values) > 1:
        cause = "the equation has more than one root within “between”"
        yield "between", [step.name], cause, "Narrow the bounds to the root that you mean."
    for choice in step.listed_choices(values):
        if step.accept and _is_doubtful(step.accept, {**values, step.name: choice}):
            cause = f"a doubtful entry of a table decides whether {short(choice)} is sound"
            yield "accept", [step.name], cause, "Draw round that entry, or leave the choice out."
        if choice != values[step.name] and step.accepts(choice, values):
            try:
                solve(problem, {name: values[name] for name in problem.givens}, {step.name: choice})
            except SolverError:
                cause = f"the accepted choice {short(choice)} leaves a later step without a value"
                yield "accept", problem.steps, cause, "Narrow “accept”, or mend that step."
