"""Has a plain product left out the power of ten between its units?"""

import math
from collections.abc import Iterator
from contextlib import suppress

from solver.errors import Undefined
from solver.formula import Formula, Kind, nodes
from solver.formula.nodes import Node
from solver.problem import Problem
from solver.units import Unit
from solver.verify.algebra import PURE, TRIGONOMETRIC, Algebra, Clash, agree, dimension_of
from solver.verify.finding import Finding

# Both are powers of ten. A coefficient such as pi/32 or 1/48 is within the first.
_PLAIN_COEFFICIENT = 2.0
_FAR_OUT = 2.4


class _NotPlain(Exception):
    pass


def scale_findings(problem: Problem) -> Iterator[Finding]:
    known = {name: dimension_of(quantity.unit) for name, quantity in problem.quantities.items()}
    for step in problem.steps.values():
        if step.empirical or step.kind is not Kind.NUMBER or not isinstance(step.rule, Formula):
            continue
        with suppress(_NotPlain, Clash, Undefined):
            written, units = _scales(problem, step.rule.tree)
            needed = units - _scale(step.unit)
            if (
                step.rule.names
                and abs(written) < _PLAIN_COEFFICIENT
                and min(abs(needed), abs(needed - written)) > _FAR_OUT
                and agree(Algebra(known, {}).of(step.rule.tree), known[step.name])
            ):
                result = step.unit.text if step.unit else "a pure number"
                message = (
                    f"To give {result}, the formula seems to lack a factor of "
                    f"10^{3 * round((needed - written) / 3)}. Each name stands for its number "
                    "in its own unit, so write the conversion out."
                )
                yield Finding(step.place, message, "formula", is_fault=False)


def _scale(unit: Unit | None) -> float:
    if unit is None:
        return 0.0
    if unit.symbol and dimension_of(unit) == PURE:
        raise _NotPlain  # A life in Mrev is a bare ratio by definition.
    return math.log10(unit.measure.size)


def _scales(problem: Problem, node: Node) -> tuple[float, float]:
    """The powers of ten in a product's written numbers, and in the units of its names."""
    if not nodes.names(node):
        number = Formula(node, {})({})
        if not number:
            raise _NotPlain
        return math.log10(abs(number)), 0.0
    match node:
        case nodes.Name(name=name):
            return 0.0, _scale(problem.quantities[name].unit)
        case nodes.Call(function=function) if function in TRIGONOMETRIC:
            return 0.0, 0.0
        case nodes.Arithmetic((left, right), "*" | "/" as operator):
            (a, b), (c, d) = _scales(problem, left), _scales(problem, right)
            return (a + c, b + d) if operator == "*" else (a - c, b - d)
        case nodes.Arithmetic((base, exponent), "^") if not nodes.names(exponent):
            times = Formula(exponent, {})({})
        case nodes.Call((base,), "sqrt"):
            times = 0.5
        case _:
            raise _NotPlain
    written, units = _scales(problem, base)
    return written * times, units * times
