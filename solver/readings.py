"""What a step reads from tables, for its worked solution."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from solver.formula import Values, edits, nodes
from solver.formula.compiler import FAILURES, compile_tree
from solver.formula.nodes import Lookup, Node
from solver.formula.parser import parse
from solver.formula.rows import bracket
from solver.notation import Notation
from solver.numbers import same

_SIGNS = {
    "==": "is",
    "!=": "is not",
    "<": "is below",
    "<=": "is at most",
    ">": "is above",
    ">=": "is at least",
    "in": "is one of",
    "not in": "is none of",
}
_AS_PRINTED = 6
"""A figure as short as this may be an entry, such as a pitch of 15.875, and is not rounded."""
_HOW = {"interpolate": ", between rows", "nearest": ", in the nearest row"}


def readings(tree: Node, values: Values, notation: Notation) -> Iterator[str]:
    """A sentence for each entry, the innermost look-up first."""
    lookups = [it for it in nodes.walk(tree) if isinstance(it, Lookup) and it.function != "list"]
    for node in dict.fromkeys(sorted(lookups, key=nodes.size)):
        with suppress(*FAILURES):  # In an equation it may have no one value.
            yield _told(node, values, notation)


def _told(node: Lookup, values: Values, notation: Notation) -> str:
    def told(name: str, verb: str, part: Node) -> str:
        column, value = node.table.columns[name], compile_tree(part)(values)
        is_short = isinstance(value, float) and same(value, float(f"{value:.{_AS_PRINTED}g}"))
        shown = replace(notation, figures=_AS_PRINTED) if is_short else notation
        return f"“{column.label}” {verb} {shown.text(value, column.unit)}"

    tests = zip(node.tests, node.children, strict=True)
    where = " and ".join(told(key, _SIGNS[sign], wanted) for (key, sign), wanted in tests)
    how = _HOW.get(node.function, "")
    return f"{node.table.title}{how}: where {where}, {told(node.column, 'is', node)}."


def with_entries(node: Node, values: Values) -> Node:
    """Each look-up gives way to its entry, or to the line between two."""
    with suppress(*FAILURES):
        if isinstance(node, Lookup) and node.function != "list":
            return _entry(node, values)
    return replace(node, children=tuple(with_entries(child, values) for child in node.children))


def _entry(node: Lookup, values: Values) -> Node:
    entry = nodes.Constant((), compile_tree(node)(values))
    if node.function != "interpolate":
        return entry
    low, high = bracket(node, *(compile_tree(child)(values) for child in node.children))
    if low is high:
        return entry
    ends = {"x0": low.key, "x1": high.key, "y0": low.entry, "y1": high.entry}
    parts = {name: edits.number(value) for name, value in ends.items()}
    line = parse("y0 + (x - x0) / (x1 - x0) * (y1 - y0)")
    return edits.substituted(line, parts | {"x": with_entries(node.children[-1], values)})
