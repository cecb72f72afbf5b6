"""Which names rest on which."""

from collections.abc import Iterable

from solver.equation import Equation
from solver.formula import Formula
from solver.problem import Given, Problem, Range, Step


def rule_key(step: Step) -> str:
    return "solve" if isinstance(step.rule, Equation) else "formula"


def is_drawn(given: Given) -> bool:
    source = given.source
    return isinstance(source, Range) or (isinstance(source, tuple) and len(source) > 1)


def inputs(problem: Problem, name: str) -> tuple[str, ...]:
    """The names that decide what is right for this given or step."""
    if name in problem.givens:
        source = problem.givens[name].source
        return source.names if isinstance(source, Formula) else ()
    step = problem.steps[name]
    return step.rule.names + (step.accept.names if step.accept else ())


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
