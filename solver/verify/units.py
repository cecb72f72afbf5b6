"""Where a value is surely in one unit, is it used as if in another?"""

from collections.abc import Iterator
from itertools import combinations

from solver.formula import nodes
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node
from solver.formula.plain import plain_text
from solver.numbers import same
from solver.problem import Problem
from solver.units import Unit, parse_unit
from solver.verify.finding import Finding
from solver.verify.graph import Located, formulas

DEGREE, _RADIAN = parse_unit("deg"), parse_unit("rad")
_TAKES = dict.fromkeys((*TRIGONOMETRY, "radians"), DEGREE) | {"degrees": _RADIAN}
_GIVES = dict.fromkeys((*INVERSES, "degrees"), DEGREE) | {"radians": _RADIAN}
_SPELLED = {"deg": "degrees", "rad": "radians"}
_CONVERT = "Convert it once, with radians(…), degrees(…) or a factor."


def unit_findings(problem: Problem) -> Iterator[Finding]:
    for formula in formulas(problem):
        found = sorted(_findings(problem, formula), key=lambda finding: not finding.is_fault)
        yield from found[:1]


def _findings(problem: Problem, formula: Located) -> Iterator[Finding]:
    place, key, tree, result, empirical = formula
    for node in nodes.walk(tree):
        if isinstance(node, nodes.Call) and (taken := _TAKES.get(node.function)):
            for told in _angles_not_in(taken, problem, node.children[0]):
                cause = f"{node.function} works in {_spelled(taken)}, but {told}."
                yield Finding(place, f"{cause} {_CONVERT}", key)
        if isinstance(node, nodes.Lookup):
            yield from (Finding(place, told, key) for told in _misfits(problem, node))
        known = [term for part in alike(node) for term in _terms(problem, part)]
        for (first, unit), (second, other) in combinations(known, 2):
            if _differ(unit, other) and (_is_angle(unit) or not empirical):
                message = (
                    f"{_told(first, unit)}, but {_told(second, other)}. Each name stands for "
                    "its number in its own unit, so write the conversion out."
                )
                # A comparison may be a rule of thumb: so many mm of sag as m of span.
                yield Finding(place, message, key, is_fault=isinstance(node, nodes.Arithmetic))
    if result and result.unit and _is_angle(result.unit):
        for told in _angles_not_in(result.unit, problem, tree):
            yield Finding(place, f"The unit is {result.unit.text}, but {told}. {_CONVERT}", key)


def _misfits(problem: Problem, node: nodes.Lookup) -> Iterator[str]:
    for (key, _), wanted in zip(node.tests, node.children, strict=True):
        held = node.table.columns[key].unit
        for term, unit in _terms(problem, wanted):
            if held and _differ(held, unit):
                yield f"The column {key} is in {held.text}, but {_told(term, unit)}. Convert it."


def alike(node: Node) -> tuple[Node, ...]:
    """The parts of `node` that must share a unit: what it adds, compares or chooses among."""
    match node:
        case nodes.Arithmetic(operator="+" | "-") | nodes.Call(function="min" | "max" | "next_up"):
            return node.children
        case nodes.Negative() | nodes.Listing() | nodes.Comparison():
            return node.children
        case nodes.Conditional():
            return node.children[::2]
        case nodes.Call(function="abs" | "floor" | "ceil" | "round"):
            return node.children[:1]
    return ()


def _terms(problem: Problem, node: Node) -> Iterator[tuple[Node, Unit]]:
    """The terms that have no factor which could be a conversion, each with its unit."""
    match node:
        case nodes.Name(name=name) if unit := problem.quantities[name].unit:
            yield node, unit
        case nodes.Lookup(table=table, column=column) if unit := table.columns[column].unit:
            yield node, unit
        case nodes.Call(function=function) if function in _GIVES:
            yield node, _GIVES[function]
        case nodes.Arithmetic((nodes.Constant(value=2 | 0.5), part), "*") | nodes.Arithmetic(
            (part, nodes.Constant(value=2 | 0.5)), "*" | "/"
        ):
            yield from (term for term in _terms(problem, part) if _is_angle(term[1]))
        case _:
            for part in alike(node):
                yield from _terms(problem, part)


def _angles_not_in(wanted: Unit, problem: Problem, node: Node) -> Iterator[str]:
    return (_told(term, unit) for term, unit in _terms(problem, node) if _differ(unit, wanted))


def _differ(first: Unit, second: Unit) -> bool:
    a, b = first.measure, second.measure
    return a.dimension == b.dimension and not same(a.size, b.size)


def _is_angle(unit: Unit) -> bool:
    return unit.measure.dimension == DEGREE.measure.dimension


def _spelled(unit: Unit) -> str:
    return _SPELLED.get(unit.symbol or "", unit.text)


def _told(term: Node, unit: Unit) -> str:
    return f"“{plain_text(term)}” is in {_spelled(unit)}"
