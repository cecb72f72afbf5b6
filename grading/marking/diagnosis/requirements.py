"""Says which requirement a design choice misses, and never where its limit lies."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import Any

from solver.formula import Values, nodes
from solver.formula.compiler import FAILURES, Compiled, compile_tree
from solver.formula.nodes import Node
from solver.problem import Problem, Step

_ORDERINGS = {"<": 1, "<=": 1, ">": -1, ">=": -1}
_WHOLE = ("round", "floor", "ceil")


def missed(problem: Problem, step: Step, values: Values) -> list[tuple[str, str]]:
    """A name and a sentence for each. `values` holds the choice."""
    found = []
    for requirement, holds in _requirements(step):
        try:
            if not holds(values):
                found.append(_described(problem, step, requirement, values))
        except FAILURES:
            continue
    return list(dict.fromkeys(found))


@lru_cache(maxsize=2048)
def _requirements(step: Step) -> list[tuple[Node, Compiled]]:
    parts = _parts(step.accept.tree) if step.accept else ()
    return [(part, compile_tree(part)) for part in parts]


def _parts(condition: Node) -> Iterator[Node]:
    match condition:
        case nodes.Logic(children, "and"):
            for child in children:
                yield from _parts(child)
        case nodes.Comparison(children, operators):
            for operator, pair in zip(operators, pairwise(children), strict=True):
                yield nodes.Comparison(pair, (operator,))
        case _:
            yield condition


def _described(problem: Problem, step: Step, requirement: Node, values: Values) -> tuple[str, str]:
    choice = nodes.Name((), step.name)
    subjects = _subjects(problem, step, requirement)
    which = f"the requirement on {subjects}" if subjects else "the problem's requirements"
    match requirement:
        case nodes.Comparison((item, _), ("in",)) if item == choice:
            return "not-listed", "This is not one of the standard sizes or listed choices."
        case nodes.Comparison(sides, ("==",)) if choice in sides and any(
            nodes.Call((choice,), function) in sides for function in _WHOLE
        ):
            return "requirement", "This choice must be a whole number."
        case nodes.Comparison(sides, (operator,)) if operator in _ORDERINGS:
            if growth := _ORDERINGS[operator] * _growth(sides, step, values):
                size = "large" if growth > 0 else "small"
                return f"too-{size}", f"This choice is too {size} to meet {which}."
    return "requirement", f"This choice does not meet {which}."


def _growth(sides: tuple[Node, ...], step: Step, values: Values) -> float:
    """How the left side gains on the right as the choice grows."""
    choice, gap = values[step.name], _gap(sides)
    if not isinstance(choice, float):
        return 0.0
    try:
        larger = choice + (abs(choice) or 1.0) / 1000
        return float(gap({**values, step.name: larger}) - gap(values))
    except FAILURES:  # A catalogue has nothing between one size and the next.
        listed: list[Any] = [it for it in step.listed_choices(values) if it != choice]
    with suppress(*FAILURES):
        other = min(listed, key=lambda it: abs(it - choice))
        return float((gap({**values, step.name: other}) - gap(values)) / (other - choice))
    return 0.0


@lru_cache(maxsize=2048)
def _gap(sides: tuple[Node, ...]) -> Compiled:
    return compile_tree(nodes.Arithmetic(sides, "-"))


def _subjects(problem: Problem, step: Step, requirement: Node) -> str:
    """Only what is on the page: the label of a step that is not asked may give an answer away."""
    subjects = []
    for name in nodes.names(requirement):
        quantity = problem.quantities[name]
        words = f"“{quantity.label}”" if quantity.label else f"${quantity.symbol}$"
        if name in problem.givens:
            subjects.append(words)
        elif name in problem.numbers and name != step.name:
            subjects.append(f"{words} (step {problem.numbers[name]})")
    return " and ".join(subjects)
