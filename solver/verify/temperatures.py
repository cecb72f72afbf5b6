"""Is a rise in temperature declared as a temperature?"""

from collections.abc import Iterator

from solver.formula import nodes
from solver.formula.nodes import Node
from solver.problem import Problem
from solver.units.vocabulary import ABSOLUTE_ZERO
from solver.verify.finding import Finding
from solver.verify.units import alike

_MESSAGE = (
    "This seems to be a difference of temperatures, but degC is a temperature, so an answer in K "
    "would have 273.15 taken off. For a difference, write “unit: delta_degC”."
)


def temperature_findings(problem: Problem) -> Iterator[Finding]:
    # Alone, K may be either.
    known: dict[str, int | None] = {
        name: None if quantity.unit.symbol == "K" else 1
        for name, quantity in problem.quantities.items()
        if quantity.unit and quantity.unit.symbol in ABSOLUTE_ZERO
    }
    for name, step in problem.steps.items():
        if step.unit and step.unit.symbol == "degC" and _temperatures(step.rule.tree, known) == 0:
            known[name] = 0
            if step.ask:
                yield Finding(step.place, _MESSAGE, "unit", is_fault=False)


def _temperatures(node: Node, known: dict[str, int | None]) -> int | None:
    """How many temperatures are added, less those taken away. None if there is no telling."""
    if isinstance(node, nodes.Name):
        return known.get(node.name, 0)
    if isinstance(node, nodes.Comparison) or not nodes.names(node):
        return None
    parts = alike(node) or tuple(filter(nodes.names, node.children))
    counts = [_temperatures(part, known) for part in parts]
    match node, counts:
        case nodes.Arithmetic(operator="+" | "-" as operator), [int(left), int(right)]:
            return left + right if operator == "+" else left - right
    return 0 if set(counts) == {0} else None
