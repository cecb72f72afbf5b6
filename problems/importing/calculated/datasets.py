"""A calculated question's wildcards, drawn from its rows of values or from their ranges."""

import math
from dataclasses import dataclass
from itertools import permutations

from problems.importing.calculated.operations import signed, written
from problems.importing.calculated.variables import Variables
from problems.importing.draft import Draft
from problems.importing.moodle.source import Source
from problems.importing.records import CannotConvert, number
from solver.formula.nodes import Node

MOST_ROWS = 500
FEWEST_VARIANTS = 20
"""That `verify` passes."""
_MOST_DECIMALS = 10


@dataclass(frozen=True)
class _Dataset:
    name: str
    values: list[float]
    low: float
    high: float
    decimals: int
    is_uniform: bool

    @property
    def is_constant(self) -> bool:
        return len(set(self.values)) == 1

    @property
    def looks_generated(self) -> bool:
        """Whether its values look drawn from its range, and not picked by an author."""
        fits = all(
            self.low <= value <= self.high and round(value, self.decimals) == value
            for value in self.values
        )
        is_round = self.decimals and all(round(it, self.decimals - 1) == it for it in self.values)
        return self.is_uniform and self.low < self.high and fits and not (self.values and is_round)


@dataclass(frozen=True)
class Wildcards:
    values: dict[str, Node]
    conditions: list[Node]


def wildcards_of(source: Source, draft: Draft, variables: Variables, *, varied: bool) -> Wildcards:
    """`varied` says that `verify` will want more variants than a few rows give."""
    definitions = source.all("dataset_definitions/dataset_definition")
    columns = [_values(definition) for definition in definitions]
    # Moodle draws a row that every wildcard has.
    count = min(map(len, columns), default=0)
    datasets = [
        _dataset(it, values[:count]) for it, values in zip(definitions, columns, strict=True)
    ]
    if source.word("synchronize", "0") != "0" and any(
        definition.word("status") == "shared" for definition in definitions
    ):
        draft.note(
            "In Moodle its shared wildcards have the same values in each question of a quiz. "
            "Here each problem draws its own."
        )
    rows = len(set(zip(*(dataset.values for dataset in datasets), strict=True)))
    if not datasets or rows == 1 or rows >= (FEWEST_VARIANTS if varied else 1):
        return _from_rows(datasets, variables)
    for dataset in datasets:
        if not dataset.is_constant and not dataset.looks_generated:
            raise CannotConvert(
                f"It has {rows} different sets of values, and a problem needs {FEWEST_VARIANTS}. "
                f"The range of {{{dataset.name}}} cannot stand in for them, since its values were "
                "not drawn evenly from it. Add sets in Moodle, and export it again."
            )
    draft.note(
        f"It has fewer than {FEWEST_VARIANTS} different sets of values, so each wildcard is drawn "
        "from the range that Moodle makes them from."
    )
    return _from_ranges(datasets, variables)


def _values(definition: Source) -> list[float]:
    items = definition.all("dataset_items/dataset_item")
    if len(items) > MOST_ROWS:
        raise CannotConvert(f"A wildcard has over {MOST_ROWS} values.")
    what = f"A value of {{{definition.word('name')[:40]}}}"
    by_row = {
        item.number("number", place): number(item.word("value"), what)
        for place, item in enumerate(items, start=1)
    }
    values: list[float] = []
    while len(values) + 1 in by_row and len(values) < definition.number("itemcount", len(items)):
        values.append(by_row[len(values) + 1])
    return values


def _dataset(definition: Source, values: list[float]) -> _Dataset:
    return _Dataset(
        definition.word("name"),
        values,
        definition.number("minimum", 0.0),
        definition.number("maximum", 0.0),
        min(max(int(definition.number("decimals", 0.0)), 0), _MOST_DECIMALS),
        definition.word("distribution", "uniform") == "uniform",
    )


def _from_rows(datasets: list[_Dataset], variables: Variables) -> Wildcards:
    """A table would be in the data book, so each wildcard is a formula of the row's number."""
    varying = [dataset for dataset in datasets if not dataset.is_constant]
    row = variables.draw_between("row", 1, len(varying[0].values), 1) if varying[1:] else None
    values = {}
    for dataset in datasets:
        if dataset.is_constant:
            values[dataset.name] = variables.define(dataset.name, signed(dataset.values[0]))
        elif row is None:
            values[dataset.name] = variables.draw(dataset.name, dataset.values)
        else:
            items = [*map(signed, dataset.values)]
            chosen = variables.selected(dataset.name, row, items, first=1)
            values[dataset.name] = variables.define(dataset.name, chosen)
    return Wildcards(values, [])


def _from_ranges(datasets: list[_Dataset], variables: Variables) -> Wildcards:
    values = {}
    for dataset in datasets:
        if dataset.is_constant:
            values[dataset.name] = variables.define(dataset.name, signed(dataset.values[0]))
            continue
        scale = 10**dataset.decimals
        low = math.ceil(round(dataset.low * scale, 6)) / scale
        values[dataset.name] = variables.draw_between(dataset.name, low, dataset.high, 1 / scale)
    # An author may have weeded out the rows in which, say, a bore is larger than its shaft.
    conditions = [
        written("a < b", a=values[less.name], b=values[more.name])
        for less, more in permutations(datasets, 2)
        if len(less.values) > 1
        and not (less.is_constant or more.is_constant)
        and less.high >= more.low
        and all(a < b for a, b in zip(less.values, more.values, strict=True))
    ]
    return Wildcards(values, conditions)
