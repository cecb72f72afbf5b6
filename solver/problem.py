"""A problem, ready to run: givens and a graph of named steps."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeAlias

from solver.equation import Equation
from solver.errors import Place, Undefined
from solver.figures.figure import Figure
from solver.formula import Formula, Kind, Values
from solver.formula.lookups import tables_read
from solver.formula.nodes import Value
from solver.images import REFERENCE, Image
from solver.numbers import Form, last_place
from solver.questions import Choice, Mistake, Remarks, Symbolic, Written, shuffled
from solver.tables import Table
from solver.tolerance import Tolerance
from solver.units import Unit

PLACEHOLDER = re.compile(r"\{\{\s*([A-Za-z][A-Za-z0-9_]*)\s*\}\}")


@dataclass(frozen=True)
class Range:
    """Evenly spaced values, stepped in whole numbers so that 0.1 + 0.2 is 0.3."""

    start: int
    by: int
    scale: int
    length: int

    @classmethod
    def between(cls, low: float, high: float, by: float) -> "Range":
        start, stop, stride = (Fraction(repr(number)) for number in (low, high, by))
        scale = math.lcm(start.denominator, stride.denominator)
        return cls(int(start * scale), int(stride * scale), scale, (stop - start) // stride + 1)

    def __len__(self) -> int:
        return self.length

    def __getitem__(self, index: int) -> float:
        if not 0 <= index < self.length:
            raise IndexError(index)
        return (self.start + self.by * index) / self.scale


@dataclass(frozen=True, eq=False)
class Quantity:
    name: str
    place: Place
    label: str
    symbol: str
    """LaTeX."""
    unit: Unit | None
    kind: Kind


@dataclass(frozen=True, eq=False)
class Given(Quantity):
    source: tuple[Value, ...] | Range | Formula
    hidden: bool = False
    form: Form | None = None
    """How it is printed, if its author has said."""

    @property
    def varies(self) -> bool:
        return not isinstance(self.source, Formula) and len(self.source) > 1


@dataclass(frozen=True, eq=False)
class Step(Quantity):
    ask: str | None
    rule: Formula | Equation
    tolerance: Tolerance
    options: tuple[str, ...]
    accept: Formula | None
    catalogue: Formula | None
    """The list in `name in [...]`, where `accept` has one."""
    mistakes: tuple[Mistake, ...]
    points: float
    empirical: bool
    shuffle: bool = False
    strict: bool = False
    """Whether its band is its tolerance and no more."""
    explanation: str = ""
    remarks: Remarks = Remarks()  # noqa: RUF009 - it is immutable

    @cached_property
    def has_banded_mistakes(self) -> bool:
        return any(mistake.has_band for mistake in self.mistakes)

    @cached_property
    def exact(self) -> bool:
        return self.kind is not Kind.NUMBER or self.tolerance.exact

    @property
    def reads(self) -> tuple[str, ...]:
        """The names in its rule and its condition."""
        return self.rule.names + (self.accept.names if self.accept else ())

    @cached_property
    def rule_as_written(self) -> Formula | None:
        return None if self.accept or isinstance(self.rule, Equation) else self.rule.as_written

    @property
    def tables(self) -> tuple[Table, ...]:
        trees = [self.rule.tree, *([self.accept.tree] if self.accept else [])]
        return tuple(dict.fromkeys(table for tree in trees for table in tables_read(tree)))

    @property
    def is_recalled(self) -> bool:
        """Whether it is a pick with the same answer in every variant."""
        return bool(self.options) and not self.rule.names

    def figures_for(self, value: Value, usual: int) -> int:
        """To print `value` to. A strict step's must be well inside its band."""
        if not self.strict or not isinstance(value, float):
            return usual
        room = self.tolerance.around(value) / 5
        return next((n for n in range(usual, 15) if last_place(value, n) <= room), 15)

    def value_or_none(self, values: Values) -> Any:
        try:
            return self.rule(values)
        except Undefined:
            return None

    def accepts(self, choice: Value, values: Values) -> bool:
        """Whether `choice` meets this design step's condition."""
        try:
            return self.accept is not None and bool(self.accept({**values, self.name: choice}))
        except Undefined:
            return False

    def may_accept(self, choice: Value, values: Values) -> bool:
        """The same, for one who rounds the figures that they try each listed choice by."""
        written = (self.catalogue or self.options) and self.accept and self.accept.as_written
        with suppress(Undefined):
            if written and written({**values, self.name: choice}):
                return True
        return self.accepts(choice, values)

    def listed_choices(self, values: Values) -> tuple[Value, ...]:
        """All that this design step could be, where the problem lists that."""
        try:
            listed: tuple[Value, ...] = self.catalogue(values) if self.catalogue else self.options
        except Undefined:
            return ()
        return listed if self.accept else ()


Standalone: TypeAlias = Choice | Symbolic | Written
Asked: TypeAlias = Step | Standalone


def shown_options(step: Asked, seed: int) -> tuple[str, ...]:
    """In the order that the student with this seed sees. Empty unless the step has options."""
    if not isinstance(step, Step | Choice):
        return ()
    return shuffled(step.options, seed, step.name) if step.shuffle else step.options


@dataclass(frozen=True)
class Condition:
    text: str
    place: Place
    formula: Formula


@dataclass(frozen=True)
class Example:
    place: Place
    given: Mapping[str, Value]
    expect: Mapping[str, float | str]


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    title: str
    statement: str
    givens: Mapping[str, Given]
    conditions: tuple[Condition, ...]
    steps: Mapping[str, Step]
    """The graph. It may be empty."""
    examples: tuple[Example, ...]
    questions: Mapping[str, Standalone]
    order: tuple[str, ...]
    """The names in `steps` and `questions` together, as the file has them."""
    own_tables: Mapping[str, Table] = field(default_factory=dict)
    figures: tuple[Figure, ...] = ()
    difficulty: str = ""
    tags: tuple[str, ...] = ()
    explanation: str = ""
    images: Mapping[str, Image] = field(default_factory=dict)
    allows_few_variants: bool = False
    voided: frozenset[str] = frozenset()
    """The asked steps that a regrade has voided. No file can."""

    @property
    def chapter(self) -> str:
        return self.id.partition("/")[0]

    @cached_property
    def kind(self) -> str:
        """`calculation`, `concept` or `written`."""
        if any(isinstance(question, Written) for question in self.questions.values()):
            return "written"
        is_worked = (step.ask and not step.is_recalled for step in self.steps.values())
        return "calculation" if any(is_worked) else "concept"

    @cached_property
    def every_step(self) -> Mapping[str, Asked]:
        return {name: self.questions.get(name) or self.steps[name] for name in self.order}

    @cached_property
    def asked(self) -> Mapping[str, Asked]:
        return {name: step for name, step in self.every_step.items() if step.ask}

    @cached_property
    def varies(self) -> bool:
        return any(given.varies for given in self.givens.values())

    @cached_property
    def has_fixed_answers(self) -> bool:
        """Whether the solution to one variant is, in part, the key to all."""
        return any(not isinstance(step, Step) or step.is_recalled for step in self.asked.values())

    @cached_property
    def posed_choices(self) -> tuple[Choice, ...]:
        """Those whose options a student knows by other texts than the file's."""
        return tuple(
            question
            for question in self.questions.values()
            if isinstance(question, Choice)
            and any(PLACEHOLDER.search(text) or self.images_in(text) for text in question.options)
        )

    @cached_property
    def remarks(self) -> Mapping[str, Remarks]:
        """Of the asked steps that have any."""
        return {
            name: step.remarks
            for name, step in self.asked.items()
            if isinstance(step, Step | Choice) and any(step.remarks)
        }

    def images_in(self, text: str) -> list[Image]:
        found = REFERENCE.findall(text) if self.images else ()
        return [self.images[name] for _, name in found if name in self.images]

    @cached_property
    def numbers(self) -> Mapping[str, int]:
        """Each asked step's number, as students see it."""
        return {name: number for number, name in enumerate(self.asked, start=1)}

    @cached_property
    def points(self) -> float:
        return sum(step.points for step in self.asked.values())

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        return {**self.givens, **self.steps}

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        """Its own, and the bundled ones that its steps read."""
        read = (table for step in self.steps.values() for table in step.tables)
        return {**self.own_tables, **{table.name: table for table in read}}

    @property
    def texts(self) -> Iterator[str]:
        """All its Markdown, but for that of its tables."""
        yield from (self.statement, self.explanation)
        yield from (figure.caption for figure in self.figures)
        yield from (quantity.label for quantity in self.quantities.values())
        for step in self.steps.values():
            yield from (step.ask or "", step.explanation, *step.remarks)
            yield from (mistake.says for mistake in step.mistakes)
        for question in self.questions.values():
            yield from (question.ask, question.explanation)
            match question:
                case Choice():
                    yield from (*question.options, *question.feedback.values(), *question.remarks)
                case Symbolic():
                    yield from (variable.label for variable in question.variables.values())
                    yield from (mistake.says for mistake in question.mistakes)
                case Written():
                    yield question.model_answer
                    yield from (criterion.text for criterion in question.rubric)

    @cached_property
    def ancestors(self) -> Mapping[str, frozenset[str]]:
        """For each step, the earlier steps that it rests on, directly or through others."""
        found: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            parents = frozenset(step.reads).intersection(found)
            found[name] = parents.union(*(found[parent] for parent in parents))
        return found

    @cached_property
    def conditions_after(self) -> Mapping[str, list[Condition]]:
        """Each condition, under the last name it needs, so that it can guard the later steps."""
        order = list(self.quantities)
        placed: dict[str, list[Condition]] = {}
        for condition in self.conditions:
            last = max(condition.formula.names, key=order.index, default=order[0] if order else "")
            placed.setdefault(last, []).append(condition)
        return placed
