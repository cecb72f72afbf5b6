"""Finds a problem's faults by running it."""

from collections.abc import Iterator

from solver.bands import Span, band
from solver.equation import Equation
from solver.errors import Place, SolverError
from solver.formula import Kind, Values
from solver.problem import Example, Problem, Step
from solver.reference import solve
from solver.variants import MOST_TRIES, Rejected, draw, try_draw


def verify(problem: Problem, variants: int) -> list[str]:
    """Each fault once, as a sentence that names its place."""
    faults = [fault for example in problem.examples for fault in _example_faults(problem, example)]
    found: dict[Place, str] = {}
    try:
        for seed in range(variants):
            for place, message in _variant_faults(problem, seed):
                found.setdefault(place, f"With seed {seed}, {message}.")
    except SolverError as error:
        faults.append(str(error))
    return faults + [place.fault(message) for place, message in found.items()]


def _example_faults(problem: Problem, example: Example) -> Iterator[str]:
    try:
        values = solve(problem, draw(problem, 0, example.given))
    except SolverError as error:
        yield example.place.fault(f"It cannot be worked out. {error}")
        return
    for name, expected in example.expect.items():
        step, actual = problem.steps[name], values[name]
        if step.kind is Kind.NUMBER and isinstance(expected, float):
            agrees = band(step, Span(actual)).holds(expected)
        else:
            agrees = actual == _short(expected)
        if not agrees:
            yield example.place.fault(
                f"Step {name} should be {_short(expected)}, but it works out as {_short(actual)}."
            )


def _short(value: object) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _variant_faults(problem: Problem, seed: int) -> Iterator[tuple[Place, str]]:
    for number in range(MOST_TRIES):
        try:
            values = try_draw(problem, seed, number)
        except Rejected as rejected:
            # Drawing would quietly try again, but only `require` is meant to turn draws down.
            if not rejected.by_condition:
                yield rejected.place, rejected.reason
        else:
            for step in problem.steps.values():
                yield from ((step.place, fault) for fault in _step_faults(problem, step, values))
            return
    draw(problem, seed)  # Raises, naming the condition that fails most.


def _step_faults(problem: Problem, step: Step, values: Values) -> Iterator[str]:
    if isinstance(step.rule, Equation) and step.rule.count_roots(values) > 1:
        yield "the equation has more than one root within “between”"
    for choice in step.listed_choices(values):
        if step.accepts(choice, values):
            try:
                solve(problem, {name: values[name] for name in problem.givens}, {step.name: choice})
            except SolverError:
                yield f"the accepted choice {_short(choice)} leaves a later step without a value"
