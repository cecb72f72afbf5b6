"""The reference answers for a set of givens."""

from typing import Any

from solver.errors import ProblemError, Undefined
from solver.formula import Values
from solver.problem import Problem


def solve(problem: Problem, givens: Values, choices: Values | None = None) -> dict[str, Any]:
    """Every given and step. `choices` stand in for the model choice at design steps."""
    values = dict(givens)
    for name, step in problem.steps.items():
        try:
            values[name] = choices[name] if choices and name in choices else step.rule(values)
        except Undefined as error:
            message = f"It has no value for these givens: {error}."
            raise ProblemError(step.place.fault(message)) from None
    return values
