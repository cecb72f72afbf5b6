"""A calculated question's wildcards, drawn from its rows of values."""

import math

from problems.importing.calculated.operations import signed
from problems.importing.calculated.variables import Variables
from problems.importing.draft import Draft
from problems.importing.moodle.source import Source
from problems.importing.records import CannotConvert, number
from solver.formula.nodes import Node

MOST_ROWS = 500
_MOST_DECIMALS = 10


def wildcards_of(source: Source, draft: Draft, variables: Variables) -> dict[str, Node]:
    definitions = source.all("dataset_definitions/dataset_definition")
    by_name = {definition.word("name"): definition for definition in definitions}
    if source.word("synchronize", "0") != "0" and any(
        definition.word("status") == "shared" for definition in definitions
    ):
        draft.note(
            "In Moodle its shared wildcards have the same values in each question of a quiz. "
            "Here each problem draws its own."
        )
    columns = {name: _values(definition) for name, definition in by_name.items()}
    # Moodle draws a row that every wildcard has.
    if count := min(map(len, columns.values()), default=0):
        return _from_rows({name: values[:count] for name, values in columns.items()}, variables)
    if by_name:
        draft.note("It has no sets of values, so each wildcard is drawn from its range.")
    return {name: _from_range(name, it, variables) for name, it in by_name.items()}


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


def _from_rows(columns: dict[str, list[float]], variables: Variables) -> dict[str, Node]:
    """A table would be in the data book, so each wildcard is a formula of the row's number."""
    varying = [values for values in columns.values() if len(set(values)) > 1]
    row = variables.draw_between("row", 1, len(varying[0]), 1) if varying[1:] else None

    def wildcard(name: str, values: list[float]) -> Node:
        if values not in varying:
            return variables.define(name, signed(values[0]))
        if row is None:
            return variables.draw(name, values)
        return variables.define(name, variables.selected(name, row, [*map(signed, values)], 1))

    return {name: wildcard(name, values) for name, values in columns.items()}


def _from_range(name: str, definition: Source, variables: Variables) -> Node:
    low, high = definition.number("minimum", 0.0), definition.number("maximum", 0.0)
    if low >= high or definition.word("distribution", "uniform") != "uniform":
        raise CannotConvert(
            f"It has no sets of values, and {{{name[:40]}}} has no even range to draw from. "
            "Add sets in Moodle, and export it again."
        )
    scale = 10 ** min(max(int(definition.number("decimals", 0.0)), 0), _MOST_DECIMALS)
    return variables.draw_between(name, math.ceil(round(low * scale, 6)) / scale, high, 1 / scale)
