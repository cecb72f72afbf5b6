"""Do the examples come out as they say?"""

from collections.abc import Iterator

from solver.bands import Span, band
from solver.errors import SolverError
from solver.formula import Kind
from solver.problem import Example, Problem
from solver.reference import solve
from solver.variants import draw
from solver.verify.finding import Finding, short
from solver.verify.graph import drawn_behind


def example_findings(problem: Problem) -> Iterator[Finding]:
    for example in problem.examples:
        yield from _findings(problem, example)


def _findings(problem: Problem, example: Example) -> Iterator[Finding]:
    try:
        values = solve(problem, draw(problem, 0, example.given))
    except SolverError as error:
        message = f"It cannot be worked out. {error} Mend that, or change the example's givens."
        yield Finding(example.place, message, "given")
        return
    for name, expected in example.expect.items():
        step, actual = problem.steps[name], values[name]
        if step.kind is Kind.NUMBER and isinstance(expected, float):
            agrees = band(step, Span(actual)).holds(expected)
        else:
            agrees = actual == short(expected)
        if agrees:
            continue
        unset = [other for other in drawn_behind(problem, [name]) if other not in example.given]
        advice = (
            f"The example leaves {', '.join(unset)} to chance: add to its “given”."
            if unset
            else "Mend the formula or the expected value."
        )
        cause = f"Step {name} should be {short(expected)}, but it works out as {short(actual)}."
        yield Finding(example.place, f"{cause} {advice}", "expect")
