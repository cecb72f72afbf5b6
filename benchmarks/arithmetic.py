"""The simulated students' calculator. It shares only the parsed trees with the solver."""

import math
import operator
from contextlib import suppress
from dataclasses import replace
from decimal import ROUND_HALF_UP, Context, Decimal

from solver.formula import nodes

# What a calculator shows as an error.
NO_VALUE = (ArithmeticError, ValueError)
_DECIDING = ("floor", "ceil", "round", "next_up", "min", "max")


def rounded(number, figures):
    """To so many significant figures, with halves going up as they do on paper."""
    return Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(f"{number:.11e}")


def shown(value):
    """As a twelve-digit display has it, so that 0.1 * 3 equals 0.3."""
    return float(f"{value:.11e}") if isinstance(value, float) else value


def listed_size(number, sizes, rows_on=0):
    sizes = sorted(sizes)
    row = sum(size < shown(number) for size in sizes)
    if row == len(sizes) or not 0 <= row + rows_on < len(sizes):
        raise ValueError("The list has no such size.")
    return sizes[row + rows_on]


def _to_places(number, places=0):
    return float(Decimal(repr(shown(number))).quantize(Decimal(10) ** -int(places), ROUND_HALF_UP))


OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "in": lambda item, items: item in map(shown, items),
    "not in": lambda item, items: item not in map(shown, items),
}

FUNCTIONS = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": lambda number: float(math.floor(shown(number))),
    "ceil": lambda number: float(math.ceil(shown(number))),
    "round": _to_places,
    "next_up": listed_size,
    "jot": lambda number: float(rounded(number, 3)),
    "radians": math.radians,
    "degrees": math.degrees,
    "sin": lambda angle: round(math.sin(math.radians(angle)), 15),
    "cos": lambda angle: round(math.cos(math.radians(angle)), 15),
    "tan": lambda angle: FUNCTIONS["sin"](angle) / FUNCTIONS["cos"](angle),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


def evaluate(node, values):
    return _RULES[type(node)](node, values)


def jotting(node, rng):
    """The tree of one who rounds about half of the powers, functions, bases, terms and sums."""

    def is_worked(it):
        is_call = isinstance(it, nodes.Call) and it.function not in _DECIDING
        return is_call or (isinstance(it, nodes.Arithmetic) and it.operator in "+-^")

    if not (is_worked(node) or isinstance(node, nodes.Arithmetic)):
        return node
    children = []
    for child in node.children:
        is_noted = is_worked(child) or (is_worked(node) and child.children and nodes.names(child))
        child = jotting(child, rng)
        children.append(nodes.Call((child,), "jot") if is_noted and rng.random() < 0.5 else child)
    return replace(node, children=tuple(children))


def _parts(node, values):
    return [evaluate(child, values) for child in node.children]


def _compare(node, values):
    sides = [shown(side) for side in _parts(node, values)]
    return all(OPERATORS[sign](*sides[at : at + 2]) for at, sign in enumerate(node.operators))


def _logic(node, values):
    truths = (evaluate(child, values) for child in node.children)
    return (
        not next(truths)
        if node.operator == "not"
        else {"and": all, "or": any}[node.operator](truths)
    )


def _conditional(node, values):
    if_true, condition, otherwise = node.children
    return evaluate(if_true if evaluate(condition, values) else otherwise, values)


def _rows(node, values, tests):
    """Runs a finger down the table. `misread` moves it one entry up or down at one test."""
    named = {node.column, *(key for key, _ in node.tests)}
    rows = [row for row in node.table.rows if named <= row.keys()]
    for at, ((key, sign), child) in enumerate(zip(tests, node.children, strict=False)):
        wanted = shown(evaluate(child, values))
        if node.misread and node.misread[0] == at:
            entries = list(dict.fromkeys(row[key] for row in rows))
            wanted = _moved(entries, wanted, node.misread[1])
        rows = [row for row in rows if OPERATORS[sign](row[key], wanted)]
    if not rows:
        raise ValueError("The table has no such row.")
    return rows


def _moved(entries, entry, by):
    at = entries.index(entry) + by
    if not 0 <= at < len(entries):
        raise ValueError("The table ends there.")
    return entries[at]


def _look_up(node, values):
    if node.function == "list" or (node.function == "lookup" and node.tests[-1][1][0] not in "<>"):
        entries = tuple(dict.fromkeys(row[node.column] for row in _rows(node, values, node.tests)))
        return entries if node.function == "list" else entries[0]
    (key, sign), wanted = node.tests[-1], shown(evaluate(node.children[-1], values))
    line = {row[key]: row[node.column] for row in reversed(_rows(node, values, node.tests[:-1]))}
    if node.function == "interpolate":
        low, high = max(it for it in line if it <= wanted), min(it for it in line if it >= wanted)
        return line[low] + (line[high] - line[low]) * (wanted - low) / (high - low or 1)
    keys = [it for it in line if sign == "==" or OPERATORS[sign](it, wanted)]
    found = min(keys, key=lambda it: (shown(abs(it - wanted)), -it))
    is_misread = node.misread and node.misread[0] == len(node.tests) - 1
    return line[_moved(sorted(line), found, node.misread[1]) if is_misread else found]


def _first(node, values):
    choices, condition = node.children
    for choice in evaluate(choices, values):
        with suppress(*NO_VALUE):
            if evaluate(condition, {**values, node.name: choice}):
                return choice
    raise ValueError("No choice is sound.")


_RULES = {
    nodes.Lookup: _look_up,
    nodes.First: _first,
    nodes.Constant: lambda node, values: node.value,
    nodes.Pi: lambda node, values: math.pi,
    nodes.Name: lambda node, values: values[node.name],
    nodes.Listing: lambda node, values: tuple(_parts(node, values)),
    nodes.Negative: lambda node, values: -evaluate(node.children[0], values),
    nodes.Arithmetic: lambda node, values: OPERATORS[node.operator](*_parts(node, values)),
    nodes.Call: lambda node, values: FUNCTIONS[node.function](*_parts(node, values)),
    nodes.Comparison: _compare,
    nodes.Logic: _logic,
    nodes.Conditional: _conditional,
}


def root(gap, low, high):
    """By bisection. After a slip the root may lie outside the bounds, so the search widens."""
    for reach in (1, 10, 100, 1000):
        left = low / reach if low > 0 else low * reach
        right = high * reach if high > 0 else high / reach
        at_left, at_right = gap(left), gap(right)
        if at_left * at_right <= 0:
            break
    else:
        raise ValueError("The equation has no root.")
    ends = max(abs(at_left), abs(at_right))
    for _ in range(100):
        middle = (left + right) / 2
        if right - left < 1e-10 * abs(middle):
            break
        if gap(middle) * at_left > 0:
            left = middle
        else:
            right = middle
    if abs(gap(middle)) > ends:
        raise ValueError("The sign changes at a pole.")
    return middle


def result(step, values, tree=None):
    """The step's value, by its own rule or by `tree` in its place. None if it has no value."""
    tree = tree or step.rule.tree
    try:
        if hasattr(step.rule, "unknown") and isinstance(tree, nodes.Comparison):
            gap = nodes.Arithmetic(tree.children, "-")
            low, high = (evaluate(end.tree, values) for end in (step.rule.low, step.rule.high))
            value = root(lambda trial: evaluate(gap, {**values, step.name: trial}), low, high)
        else:
            value = evaluate(tree, values)
    except NO_VALUE:
        return None
    return None if isinstance(value, float) and not math.isfinite(value) else value
