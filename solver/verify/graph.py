"""Which names rest on which."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from solver.equation import Equation
from solver.errors import Place
from solver.formula import Formula
from solver.formula.nodes import First, Node
from solver.problem import Given, Problem, Quantity, Range, Step


class Located(NamedTuple):
    """A formula, and where the file has it."""

    place: Place
    key: str
    tree: Node
    result: Quantity | None = None
    """The given or step whose value it is, if any."""
    empirical: bool = False


def formulas(problem: Problem) -> Iterator[Located]:
    """Every formula that is meant to be right, which `mistakes` are not."""
    for given in problem.givens.values():
        if isinstance(given.source, Formula):
            yield Located(given.place, "formula", given.source.tree, given)
    for step in problem.steps.values():
        result = step if isinstance(step.rule, Formula) else None
        if not isinstance(step.rule.tree, First):
            yield Located(step.place, rule_key(step), step.rule.tree, result, step.empirical)
        if step.accept:
            yield Located(step.place, "accept", step.accept.tree, None, step.empirical)
    for condition in problem.conditions:
        yield Located(condition.place, "", condition.formula.tree)


def rule_key(step: Step) -> str:
    if isinstance(step.rule.tree, First):
        return "accept"
    return "solve" if isinstance(step.rule, Equation) else "formula"


def is_drawn(given: Given) -> bool:
    source = given.source
    return isinstance(source, Range) or (isinstance(source, tuple) and len(source) > 1)


def inputs(problem: Problem, name: str) -> tuple[str, ...]:
    """The names that decide what is right for this given or step."""
    if name in problem.givens:
        source = problem.givens[name].source
        return source.names if isinstance(source, Formula) else ()
    return problem.steps[name].reads


def behind(problem: Problem, names: Iterable[str]) -> set[str]:
    """`names`, and all that they rest on."""
    found = set(names)
    for name in reversed(list(problem.quantities)):
        if name in found:
            found.update(inputs(problem, name))
    return found


def drawn_behind(problem: Problem, names: Iterable[str]) -> list[str]:
    found = behind(problem, names)
    return [name for name, given in problem.givens.items() if name in found and is_drawn(given)]
