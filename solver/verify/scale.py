"""Does a formula seem to have left out the factor between its units?"""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from solver.errors import Undefined
from solver.formula import Formula, Kind, nodes
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node
from solver.formula.plain import plain_text
from solver.problem import Problem
from solver.units import Unit
from solver.verify.algebra import PURE, dimension_of
from solver.verify.finding import Finding
from solver.verify.graph import Located, formulas
from solver.verify.units import DEGREE, alike

# All are powers of ten. A coefficient such as pi/32 or 1/48 is plain, and 2 or 1/2 is bare.
_PLAIN_COEFFICIENT, _BARE_COEFFICIENT = 2.0, 0.35
_FAR_OUT, _STILL_OUT = 2.4, 1.9
_BEYOND_A_TURN = 1.0  # Turns are counted as often as measured, so 2 pi and 30/pi prove nothing.
_LEAST_ROOT = 1e-6  # Smaller ones are no slip of a unit, and may underflow.
_DEGREE = math.log10(DEGREE.measure.size)
_DEGREE_FACTORS = (180, 360, math.degrees(1), math.radians(1))
_OF_A_RATIO = frozenset({*INVERSES, "exp", "ln", "log10"})
_ADVICE = "Each name stands for its number in its own unit, so write the conversion out."


class _Scale(NamedTuple):
    """The powers of ten in a product's written numbers, and in the units of its names."""

    written: float = 0.0
    units: float = 0.0
    root: float = 1.0
    """The smallest power in it. A square root shrinks a missing 1000 to 32."""

    def times(self, other: "_Scale", sign: int) -> "_Scale":
        written, units = self.written + sign * other.written, self.units + sign * other.units
        return _Scale(written, units, min(self.root, other.root))


def scale_findings(problem: Problem) -> Iterator[Finding]:
    for formula in formulas(problem):
        if not formula.empirical and (message := next(_doubts(problem, formula), None)):
            yield Finding(formula.place, message, formula.key, is_fault=False)


def _doubts(problem: Problem, formula: Located) -> Iterator[str]:
    for node in nodes.walk(formula.tree):
        terms = _terms(problem, node)
        for (first, wanted), (second, scale) in combinations(terms, 2):
            if lack := _lack(scale, wanted):
                yield f"Beside “{plain_text(first)}”, “{plain_text(second)}” {lack}"
        if isinstance(node, nodes.Call) and node.function in _OF_A_RATIO:
            yield from _impure(problem, node.children[0])
        elif isinstance(node, nodes.Arithmetic) and node.operator == "^":
            yield from _impure(problem, node.children[1])
        elif isinstance(node, nodes.Lookup):
            yield from _unlike_columns(problem, node)
    result = formula.result
    if result and result.kind is Kind.NUMBER:
        for _, term in _terms(problem, nodes.Listing((formula.tree,))):
            if lack := _lack(term, _of_unit(result.unit)):
                unit = result.unit.text if result.unit else "a pure number"
                yield f"To give {unit}, the formula {lack}"


def _unlike_columns(problem: Problem, node: nodes.Lookup) -> Iterator[str]:
    for (key, _), wanted in zip(node.tests, node.children, strict=True):
        for term, scale in _terms(problem, nodes.Listing((wanted,))):
            if lack := _lack(scale, _of_unit(node.table.columns[key].unit)):
                yield f"To be tested on the column {key}, “{plain_text(term)}” {lack}"


def _impure(problem: Problem, node: Node) -> Iterator[str]:
    scale = _scale(problem, node)
    if scale and math.isclose(scale.units, _DEGREE) and not any(map(_converts, nodes.walk(node))):
        yield (
            f"“{plain_text(node)}” has an angle in degrees, where radians are usual. Use "
            "radians(…), or add “empirical: true” if a constant holds the conversion."
        )
    elif nodes.names(node) and (lack := _lack(scale, _Scale())):
        yield f"To be a pure number, “{plain_text(node)}” {lack}"


def _converts(node: Node) -> bool:
    value = node.value if isinstance(node, nodes.Constant) else None
    return isinstance(value, float) and any(
        math.isclose(value, factor, rel_tol=0.005) for factor in _DEGREE_FACTORS
    )


def _lack(scale: _Scale | None, wanted: _Scale | None) -> str | None:
    if scale is None or wanted is None:
        return None
    written, needed, root = scale.times(wanted, -1)
    if root < _LEAST_ROOT:
        return None
    gap = (needed - written) / root
    is_plain = abs(written) < _PLAIN_COEFFICIENT * root
    if is_plain and abs(needed) > _FAR_OUT * root and abs(gap) > _STILL_OUT:
        where = " under the root" if root < 1 else ""
        return f"seems to lack a factor of 10^{3 * round(gap / 3)}{where}. {_ADVICE}"
    if abs(written) < _BARE_COEFFICIENT and abs(needed) > _BEYOND_A_TURN:
        return f"seems to lack a factor of {10 ** min(needed, 300):.3g}. {_ADVICE}"
    return None


def _of_unit(unit: Unit | None) -> _Scale | None:
    if unit is None:
        return _Scale()
    if unit.symbol not in (None, "deg", "rad") and dimension_of(unit) == PURE:
        return None  # A life in Mrev is a bare ratio by definition.
    return _Scale(units=math.log10(unit.measure.size))


def _terms(problem: Problem, node: Node) -> list[tuple[Node, _Scale]]:
    """The plain products that `node` adds, compares or chooses among."""
    found = []
    for part in alike(node):
        if alike(part):
            found += _terms(problem, part)
        elif _has_units(part) and (scale := _scale(problem, part)):
            found.append((part, scale))
    return found


def _scale(problem: Problem, node: Node) -> _Scale | None:
    """None where nothing can be said, or where the author has seen to a conversion."""
    if isinstance(node, nodes.Lookup):
        column = node.table.columns[node.column]
        return None if column.is_word else _of_unit(column.unit)
    if not _has_units(node):
        number = abs(_number(node))
        return _Scale(math.log10(number)) if number > 0.001 and number % 1000 else None
    match node:
        case nodes.Name(name=name):
            quantity = problem.quantities[name]
            return (
                _of_unit(quantity.unit) if quantity.unit or quantity.kind is Kind.NUMBER else None
            )
        case nodes.Arithmetic((left, right), "*" | "/" as operator):
            first, second = _scale(problem, left), _scale(problem, right)
            return first and second and first.times(second, 1 if operator == "*" else -1)
        case nodes.Arithmetic((base, exponent), "^") if not nodes.names(exponent):
            return _power(_scale(problem, base), _number(exponent))
        case nodes.Call((base,), "sqrt"):
            return _power(_scale(problem, base), 0.5)
        case nodes.Call(function=function) if function in INVERSES:
            return _of_unit(DEGREE)
        case nodes.Call((angle,), "degrees"):
            scale = _scale(problem, angle)
            return scale and scale._replace(units=scale.units + _DEGREE)
        case nodes.Call(function=function) if function in {*TRIGONOMETRY, *_OF_A_RATIO, "radians"}:
            return _Scale()
    scales = (scale for _, scale in _terms(problem, node))
    return min(scales, key=lambda scale: abs(scale.written), default=None)


def _has_units(node: Node) -> bool:
    return any(isinstance(part, nodes.Name | nodes.Lookup) for part in nodes.walk(node))


def _power(base: _Scale | None, times: float) -> _Scale | None:
    if base is None or not 0 < abs(times) < 10:
        return None
    return _Scale(base.written * times, base.units * times, min(base.root * abs(times), 1.0))


def _number(node: Node) -> float:
    with suppress(Undefined):
        return float(Formula(node, {})({}))
    return 0.0
