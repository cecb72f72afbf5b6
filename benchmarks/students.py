"""Simulated students: how they round, skip, choose and type, on any problem."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache, cached_property

from benchmarks.arithmetic import NO_VALUE, evaluate, result, rounded
from solver.formula import nodes
from solver.variants import draw

PREFIXES = {"G": 9, "M": 6, "k": 3, "": 0, "c": -2, "m": -3}
USUAL_PREFIXES = {
    "m": ("", "c", "m"),
    "N": ("k", ""),
    "W": ("k", ""),
    "J": ("k", ""),
    "Pa": ("G", "M", "k", ""),
    "rev": ("M", ""),
}


@cache
def asked(problem):
    return {name: step for name, step in problem.steps.items() if step.ask}


@cache
def reads(step):
    """The names in a step's rule and its condition."""
    trees = [step.rule.tree]
    trees += [step.rule.low.tree, step.rule.high.tree] if hasattr(step.rule, "unknown") else []
    trees += [step.accept.tree] if step.accept else []
    return sorted({name for tree in trees for name in nodes.names(tree)} - {step.name})


@cache
def rests_on(problem, name, through_asked=True):
    """The asked steps behind a step: all of them, or only the nearest."""
    found = set()
    for parent in set(reads(problem.steps[name])) & problem.steps.keys():
        if parent in asked(problem):
            found.add(parent)
        if through_asked or parent not in asked(problem):
            found |= rests_on(problem, parent, through_asked)
    return frozenset(found)


def prefixed(quantity):
    """A unit such as `kN*m` as its prefix, first symbol and the rest, if it takes prefixes."""
    text = quantity.unit.text if quantity.unit else ""
    found = re.fullmatch(rf"([GMkcm]?)({'|'.join(USUAL_PREFIXES)})([*/].*|)", text)
    return found.groups() if found else None


def is_sound(step, choice, values):
    try:
        return evaluate(step.accept.tree, {**values, step.name: choice})
    except NO_VALUE:
        return False


def on_offer(step, values):
    """What a design step lists, or None."""
    for node in nodes.walk(step.accept.tree):
        match node:
            case nodes.Comparison((nodes.Name(name=step.name), items), ("in",)):
                return evaluate(items, values)
    return step.options or None


def candidates(step, values):
    """What a student might consider for a design step: its list, or else round numbers."""
    listed, model = on_offer(step, values), result(step, values)
    if listed or model is None:
        return list(listed or ())
    near = [model * 1.04**power for power in range(-18, 19)]
    sizes = {float(rounded(size, figures)) for size in near for figures in (2, 3)}
    if step.tolerance.exact and model.is_integer():
        sizes = {float(round(size)) for size in sizes}
    return sorted(sizes | {model} if step.tolerance.exact else sizes)


def sound_choices(step, values):
    return [choice for choice in candidates(step, values) if is_sound(step, choice, values)]


@dataclass(frozen=True)
class Variant:
    problem: object
    seed: int
    givens: dict

    @classmethod
    def drawn(cls, problem, seed):
        return cls(problem, seed, draw(problem, seed))

    @cached_property
    def reference(self):
        """Every given and step, unrounded and with the model choices."""
        values = dict(self.givens)
        for name, step in self.problem.steps.items():
            values[name] = result(step, values)
        return values


@dataclass(frozen=True)
class Student:
    """Every habit is settled beforehand, so the same student can be run with and without a slip."""

    figures: int = 3
    skips: frozenset = frozenset()
    rounds: frozenset = frozenset()
    """Each (step, input) at which the rounded value is carried."""
    whims: dict = field(default_factory=dict)
    """For each step, a number from 0 to 1 that settles its design choice and its prefix."""
    units: str = "bare"
    """Or `own`, or `any` for any usual prefix."""
    trailing_zeros: bool = True
    jottings: dict = field(default_factory=dict)
    """For each step, its formula with the rounding that they do inside it."""

    @classmethod
    def random(cls, problem, rng):
        names = list(asked(problem))
        skipping, rounding = rng.choice((0, 0, 0.2, 0.2, 0.5, 1)), rng.choice((0, 0.5, 0.5, 1))
        skippable = names[:-1] if skipping == 1 else names
        uses = [(name, used) for name, step in problem.steps.items() for used in reads(step)]
        return cls(
            figures=rng.choice((3, 3, 3, 3, 3, 3, 4, 5)),
            skips=frozenset(name for name in skippable if rng.random() < skipping),
            rounds=frozenset(use for use in uses if rng.random() < rounding),
            whims={name: rng.random() for name in problem.steps},
            units=rng.choice(("bare", "own", "any")),
            trailing_zeros=rng.random() < 0.5,
        )

    def showing(self, *names):
        return replace(self, skips=self.skips.difference(names))

    def pick(self, step, among):
        return among[int(self.whims.get(step.name, 0) * len(among))] if among else None

    def writes(self, step, value):
        """Counts, sizes and choices are written whole. Other numbers are rounded."""
        if not isinstance(value, float):
            return value
        if (step.tolerance.exact or step.accept) and rounded(value, 6) == rounded(value, 10):
            return float(rounded(value, 6))
        return value if step.accept else float(rounded(value, self.figures))

    def types(self, step, written):
        if isinstance(written, str):
            return written
        number, unit = Decimal(repr(written)).normalize(), step.unit.text if step.unit else ""
        if self.trailing_zeros and written and not (step.tolerance.exact or step.accept):
            number = rounded(written, self.figures)
        if self.units == "any" and (parts := prefixed(step)):
            prefix, symbol, rest = parts
            other = self.pick(step, USUAL_PREFIXES[symbol])
            number, unit = number.scaleb(PREFIXES[prefix] - PREFIXES[other]), other + symbol + rest
        text = f"{number:f}" if -5 < number.adjusted() < 7 or not number else f"{number:e}"
        return text if self.units == "bare" else f"{text} {unit}".strip()


class Script:
    """One student's work on one variant.

    `slips` are wrong results that the student goes on with. `miscopies` are wrong only in the box.
    """

    def __init__(self, variant, student, slips=None, miscopies=None):
        self.variant, self.problem = variant, variant.problem
        self.slips, self.miscopies = slips or {}, miscopies or {}
        self.student = student = student.showing(*self.slips, *self.miscopies)
        self.inputs, self.worked, self.written = {}, {}, {}
        on_paper = {}
        for name, step in self.problem.steps.items():
            if any(used in self.problem.steps and used not in on_paper for used in reads(step)):
                continue  # An earlier step had no value.
            carried = {
                used: on_paper[used] if (name, used) in student.rounds else value
                for used, value in self.worked.items()
            }
            inputs = self.inputs[name] = variant.givens | carried
            if name in self.slips:
                value = self.slips[name]
            elif step.accept and step.ask:
                value = student.pick(step, sound_choices(step, inputs))
            else:
                value = result(step, inputs, student.jottings.get(name))
            if value is None:
                continue
            self.worked[name], on_paper[name] = value, student.writes(step, value)
            if step.ask and name not in student.skips:
                self.written[name] = student.writes(step, self.miscopies.get(name, value))

    def slipping(self, name, value):
        return Script(self.variant, self.student, self.slips | {name: value}, self.miscopies)

    def miscopying(self, name, value):
        return Script(self.variant, self.student, self.slips, self.miscopies | {name: value})

    def showing(self, *names):
        return Script(self.variant, self.student.showing(*names), self.slips, self.miscopies)

    @cached_property
    def answers(self):
        steps = self.problem.steps
        return {name: self.student.types(steps[name], it) for name, it in self.written.items()}

    @cached_property
    def reference(self):
        """The reference for this student, which follows any sound design choice that they typed."""
        if not any(self.problem.steps[name].accept for name in self.written):
            return self.variant.reference
        values = dict(self.variant.givens)
        for name, step in self.problem.steps.items():
            choice = self.written.get(name) if step.accept else None
            is_theirs = choice is not None and is_sound(step, choice, values)
            values[name] = choice if is_theirs else result(step, values)
            if values[name] is None:
                return self.variant.reference
        return values

    def from_written(self, name):
        """What a step comes to when worked afresh from the values in the boxes."""
        values = dict(self.variant.givens)
        for other, step in self.problem.steps.items():
            if other in self.inputs and all(values.get(used) is not None for used in reads(step)):
                use_box = other != name and other in self.written
                values[other] = self.written[other] if use_box else result(step, values)
            if other == name:
                return values.get(name)
        return None
