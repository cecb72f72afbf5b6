"""A step's formula, as each common slip would change it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import NamedTuple

from grading.marking.diagnosis.kinds import Slip
from grading.marking.diagnosis.quantities import RADIAN, RPM, is_round, misreadings, partners
from solver.equation import Equation
from solver.formula import Kind, edits, nodes
from solver.formula.edits import Factor, as_power, factors, fixed_value, number, product
from solver.formula.functions import INVERSES, TRIGONOMETRY
from solver.formula.nodes import Node
from solver.problem import Problem, Step

_OTHER_WAY = {"ceil": ("floor",), "floor": ("ceil",), "round": ("floor", "ceil")}
_POWERS = [(2, 3), (3, 10 / 3), (3, 4)]
"""Exponents that are taken for each other, as are their roots."""
_MOST_HIDDEN = 3

SCALES: list[tuple[Slip, float]] = [
    (Slip.SIGN, -1),
    *((Slip.POWER_OF_TEN, 10.0**power) for power in range(1, 13)),
    *((Slip.SIXTY, factor) for factor in (60, 3600, 60_000)),
    *((Slip.TWO_PI, factor) for factor in (math.tau, RPM)),
]
"""Factors by which any result may be out, either way."""


class Mutation(NamedTuple):
    slip: Slip
    tree: Node
    left_out: Node | None = None
    scaled: tuple[str, float] | None = None
    """The input that the slip may have shrunk to nothing, and a factor that goes on that way."""


def mutations(problem: Problem, step: Step, depth: int = 0) -> Iterator[Mutation]:
    """For an equation, each is a changed left side less the right."""
    tree = step.rule.residual.tree if isinstance(step.rule, Equation) else step.rule.tree
    read = [name for name in nodes.names(tree) if problem.quantities[name].kind is Kind.NUMBER]
    yield from _throughout(tree)
    yield from _of_inputs(problem, tree, read)
    yield from _of_members(problem, step, tree, read)
    for node, put in edits.places(tree):
        if node is not tree or not isinstance(step.rule, Equation):
            for mutation in _of_part(problem, node):
                yield mutation._replace(tree=put(mutation.tree))
    # To the student, a step that is not asked is part of this one.
    for name in read if depth < _MOST_HIDDEN else ():
        hidden = problem.steps.get(name)
        if hidden and not (hidden.ask or hidden.accept or isinstance(hidden.rule, Equation)):
            for mutation in mutations(problem, hidden, depth + 1):
                yield mutation._replace(tree=edits.substituted(tree, {name: mutation.tree}))


def _throughout(tree: Node) -> Iterator[Mutation]:
    """Slips that a student makes in every place at once."""

    def in_radian_mode(node: Node) -> Node:
        match node:
            case nodes.Call((angle,), function) if function in TRIGONOMETRY:
                return replace(node, children=(edits.times(angle, RADIAN),))
            case nodes.Call(function=function) if function in INVERSES:
                return edits.times(node, 1 / RADIAN)
        return node

    def with_power(old: float, new: float, node: Node) -> Node:
        base, power = as_power(node)
        for right, wrong in ((old, new), (1 / old, 1 / new)):
            if power and math.isclose(power, right):
                return nodes.Arithmetic((base, number(wrong)), "^")
        return node

    yield Mutation(Slip.RADIANS, edits.everywhere(tree, in_radian_mode))
    powers = [power for node in nodes.walk(tree) if (power := as_power(node)[1])]
    for old in dict.fromkeys(powers) if len(powers) > 1 else ():
        for new in _wrong_powers(old):
            yield Mutation(Slip.WRONG_POWER, edits.everywhere(tree, partial(with_power, old, new)))


def _of_inputs(problem: Problem, tree: Node, read: list[str]) -> Iterator[Mutation]:
    def scaled(names: list[str], factor: float) -> Node:
        return edits.substituted(tree, {n: edits.times(nodes.Name((), n), factor) for n in names})

    elsewhere = {n for part, _ in factors(tree) if part.children for n in nodes.names(part)}
    plain = [part.name for part, _ in factors(tree) if isinstance(part, nodes.Name)]
    for name in read:
        only_scales = name not in elsewhere and plain.count(name) == 1
        for slip, factor in misreadings(problem.quantities[name]):
            if not (only_scales and (slip, factor) in SCALES):
                yield from (
                    Mutation(slip, scaled([name], by), None, (name, by))
                    for by in (factor, 1 / factor)
                )
    rounds = [name for name in read if is_round(problem.quantities[name])]
    for factor in (2, 0.5) if len(rounds) > 1 else ():
        yield Mutation(Slip.RADIUS_DIAMETER, scaled(rounds, factor))


def _of_members(problem: Problem, step: Step, tree: Node, read: list[str]) -> Iterator[Mutation]:
    others = partners(problem)
    if step.name in others and not isinstance(step.rule, Equation):
        yield Mutation(Slip.OTHER_MEMBER, nodes.Name((), others[step.name][0]))
    paired = [n for n in read if n in others and step.name not in (n, others[n][0])]
    of_one_member = [[n for n in paired if others[n][1] == others[name][1]] for name in paired]
    for names in [*([name] for name in paired), *of_one_member, paired]:
        swapped = edits.substituted(tree, {n: nodes.Name((), others[n][0]) for n in names})
        yield Mutation(Slip.OTHER_MEMBER, swapped)


def _of_part(problem: Problem, node: Node) -> Iterator[Mutation]:
    base, power = as_power(node)
    for wrong in _wrong_powers(power) if power else ():
        yield Mutation(Slip.WRONG_POWER, nodes.Arithmetic((base, number(wrong)), "^"))
    match node:
        case nodes.Arithmetic(operator="*" | "/"):
            yield from _of_product(problem, factors(node))
        case nodes.Arithmetic(operator="+" | "-" as operator):
            yield Mutation(Slip.SIGN, replace(node, operator="-" if operator == "+" else "+"))
            yield from (
                Mutation(Slip.TERM_LEFT_OUT, term)
                for term in node.children[: 1 + (operator == "+")]
            )
            if operator == "-":
                yield Mutation(Slip.SIGN, replace(node, children=node.children[::-1]))
        case nodes.Negative((operand,)):
            yield Mutation(Slip.SIGN, operand)
        case nodes.Arithmetic((base, exponent), "^") if not power:
            yield Mutation(Slip.WRONG_POWER, base)
            yield Mutation(
                Slip.WRONG_POWER, replace(node, children=(base, product([(exponent, -1)])))
            )
        case nodes.Conditional():
            yield from _of_cases(problem, node)
        case nodes.Call():
            yield from _of_call(node)
        case nodes.Lookup() if node.function != "list":
            yield from _of_lookup(node)


def _of_call(node: nodes.Call) -> Iterator[Mutation]:
    for family in (TRIGONOMETRY, INVERSES):
        for other in family if node.function in family else ():
            yield Mutation(Slip.TRIG_FUNCTION, replace(node, function=other))
    for other in _OTHER_WAY.get(node.function, ()) if len(node.children) == 1 else ():
        yield Mutation(Slip.ROUNDED_WRONG_WAY, replace(node, function=other))
    if node.function in ("radians", "degrees"):
        yield Mutation(Slip.RADIANS, node.children[0])
    if node.function == "next_up":
        for other in ("size before", "size after"):
            yield Mutation(Slip.NEIGHBOURING_ROW, replace(node, function=other))


def _of_lookup(node: nodes.Lookup) -> Iterator[Mutation]:
    columns, last = node.table.columns, len(node.tests) - 1
    for index, (key, sign) in enumerate(node.tests):
        slip = Slip.OTHER_COLUMN if columns[key].across else Slip.NEIGHBOURING_ROW
        if (node.function, index) == ("interpolate", last):
            slip = Slip.INTERPOLATION
        if sign == "==" or (index == last and node.is_graded):
            yield from (Mutation(slip, replace(node, misread=(index, way))) for way in (-1, 1))
    read = columns[node.column]
    if node.function == "nearest" and not read.is_word:
        yield Mutation(Slip.INTERPOLATION, replace(node, function="interpolate"))
    for name, other in columns.items():
        is_alike = (other.unit, other.is_word) == (read.unit, read.is_word) and not other.across
        if is_alike and name != node.column and name not in dict(node.tests):
            yield Mutation(Slip.OTHER_COLUMN, replace(node, column=name))


def _of_cases(problem: Problem, node: Node) -> Iterator[Mutation]:
    """A chain of conditions is a table: each row gives way to the one below, or above."""
    tests, rows = [], []
    while isinstance(node, nodes.Conditional):
        row, test, node = node.children
        tests.append(test)
        rows.append(row)
    rows.append(node)
    slip, read = Slip.NEIGHBOURING_ROW, [name for row in rows for name in nodes.names(row)]
    if len(rows) == 2 and any(name in partners(problem) for name in read):
        slip = Slip.OTHER_MEMBER
    elif read and all(_is_on_a_word(problem, test) for test in tests):
        slip = Slip.OTHER_CASE
    for shifted in ([*rows[1:], rows[-1]], [rows[0], *rows[:-1]]):
        table = shifted[-1]
        for row, test in reversed(list(zip(shifted, tests, strict=False))):
            table = nodes.Conditional((row, test, table))
        yield Mutation(slip, table)


def _is_on_a_word(problem: Problem, test: Node) -> bool:
    return all(problem.quantities[name].kind is Kind.WORD for name in nodes.names(test))


def _of_product(problem: Problem, parts: list[Factor]) -> Iterator[Mutation]:
    def inverted(*indices: int) -> Mutation:
        turned = [(node, -side if i in indices else side) for i, (node, side) in enumerate(parts)]
        return Mutation(Slip.UPSIDE_DOWN, product(turned))

    varying = [index for index, (node, _) in enumerate(parts) if nodes.names(node)]
    for index, (node, _) in enumerate(parts):
        rest = product(parts[:index] + parts[index + 1 :])
        yield Mutation(_slip_of_leaving_out(node), rest, node)
    for index in varying:
        node = parts[index][0]
        yield inverted(index)._replace(
            scaled=(node.name, 2) if isinstance(node, nodes.Name) else None
        )
    for one, other in combinations(varying, 2):
        if parts[one][1] != parts[other][1]:
            yield inverted(one, other)
    if any(side < 0 for _, side in parts):
        yield inverted(*range(len(parts)))


def _slip_of_leaving_out(factor: Node) -> Slip:
    size = fixed_value(factor) or 0.0
    scales = (slip for slip, by in SCALES if math.isclose(by, size) or math.isclose(1 / by, size))
    return next(scales, Slip.FACTOR_LEFT_OUT)


def _wrong_powers(power: float) -> Iterator[float]:
    yield from (1.0, 1 / power)
    for pair in _POWERS:
        for right, wrong in (pair, pair[::-1]):
            if math.isclose(power, right, rel_tol=0.01):
                yield wrong
            elif math.isclose(power, 1 / right, rel_tol=0.01):
                yield 1 / wrong
