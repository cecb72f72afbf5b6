"""Says which requirement a design choice misses, and never where its limit lies."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from solver.formula import Values, nodes
from solver.formula.compiler import FAILURES, Compiled, compile_tree
from solver.formula.edits import conjuncts
from solver.formula.nodes import Node
from solver.problem import Problem, Step

_ORDERINGS = {"<": 1, "<=": 1, ">": -1, ">=": -1}
_WHOLE = ("round", "floor", "ceil")


class Requirement(NamedTuple):
    tree: Node
    holds: Compiled
    gap: Compiled | None
    """Its left side less its right, if it sets a limit."""


def missed(problem: Problem, step: Step, values: Values) -> list[tuple[str, str]]:
    """A name and a sentence for each. `values` holds the choice."""
    found = []
    for requirement in requirements(step):
        try:
            if not requirement.holds(values):
                found.append(_described(problem, step, requirement, values))
        except FAILURES:
            continue
    return list(dict.fromkeys(found))


@lru_cache(maxsize=2048)
def requirements(step: Step) -> list[Requirement]:
    parts = _parts(step.accept.tree) if step.accept else ()
    return [Requirement(part, compile_tree(part), _gap(part)) for part in parts]


def _gap(part: Node) -> Compiled | None:
    is_limit = isinstance(part, nodes.Comparison) and part.operators[0] in _ORDERINGS
    return compile_tree(nodes.Arithmetic(part.children, "-")) if is_limit else None


def _parts(condition: Node) -> Iterator[Node]:
    for part in conjuncts(condition):
        if isinstance(part, nodes.Comparison):
            for operator, pair in zip(part.operators, pairwise(part.children), strict=True):
                yield nodes.Comparison(pair, (operator,))
        else:
            yield part


def _described(
    problem: Problem, step: Step, requirement: Requirement, values: Values
) -> tuple[str, str]:
    choice = nodes.Name((), step.name)
    subjects = _subjects(problem, step, requirement.tree)
    which = f"the requirement on {subjects}" if subjects else "the problem's requirements"
    match requirement.tree:
        case nodes.Comparison((item, nodes.Lookup(table=table, column=column)), ("in",)) if (
            item == choice and any(row.get(column) == values[step.name] for row in table.rows)
        ):
            return "not-listed", "This is in the table, but not of a kind or size allowed here."
        case nodes.Comparison((item, items), ("in",)) if item == choice and not _is_worked(items):
            return "not-listed", "This is not one of the standard sizes or listed choices."
        case nodes.Comparison(sides, ("==",)) if choice in sides and any(
            nodes.Call((choice,), function) in sides for function in _WHOLE
        ):
            return "requirement", "This choice must be a whole number."
        case nodes.Comparison(_, (operator,)) if requirement.gap:
            if excess := _excess(step, requirement.gap, _ORDERINGS[operator], values):
                size = "large" if excess > 0 else "small"
                return f"too-{size}", f"This choice is too {size} to meet {which}."
    return "requirement", f"This choice does not meet {which}."


def _is_worked(items: Node) -> bool:
    """Such as `[floor(x), ceil(x)]`, which is no list that the student can see."""
    return isinstance(items, nodes.Listing) and any(item.children for item in items.children)


def _excess(step: Step, gap: Compiled, way: int, values: Values) -> float:
    """Positive if the choice is too large for it, negative if too small, and 0 if it is neither."""
    choice = values[step.name]
    if not isinstance(choice, float):
        return 0.0
    larger = choice + (abs(choice) or 1.0) / 1000
    with suppress(*FAILURES):
        return way * float(gap({**values, step.name: larger}) - gap(values))
    # A catalogue has nothing between its sizes, and its ratings rise only on the whole.
    places: dict[bool, list[int]] = {True: [], False: []}
    for place, other in enumerate(step.listed_choices(values)):
        with suppress(*FAILURES):
            places[way * gap({**values, step.name: other}) <= 0].append(place)
    return fmean(places[False]) - fmean(places[True]) if all(places.values()) else 0.0


def _subjects(problem: Problem, step: Step, requirement: Node) -> str:
    """Only what is on the page: the label of a step that is not asked may give an answer away."""
    subjects = []
    for name in nodes.names(requirement):
        quantity = problem.quantities[name]
        words = f"“{quantity.label}”" if quantity.label else f"${quantity.symbol}$"
        if name in problem.givens and not problem.givens[name].hidden:
            subjects.append(words)
        elif name in problem.numbers and name != step.name:
            subjects.append(f"{words} (step {problem.numbers[name]})")
    return " and ".join(subjects)
