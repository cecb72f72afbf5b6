"""Could an answer earn what its author did not mean it to?"""

from collections.abc import Iterator, Sequence

from solver.bands import reference_bands
from solver.formula import Values
from solver.formula.nodes import Value
from solver.numbers import Form, as_printed
from solver.problem import Problem
from solver.questions import Choice
from solver.verify.finding import Finding

_MOST_TRIED = 100


def credit_findings(problem: Problem) -> Iterator[Finding]:
    for step in problem.questions.values():
        if not (isinstance(step, Choice) and step.is_multiple):
            continue
        if len(step.right) < len(step.options) and step.share(step.options) == 1:
            told = "Ticking every option earns full credit. Give the wrong ones a negative share."
            yield Finding(step.place, told, "credit", is_fault=False)


def rounding_findings(problem: Problem, variants: Sequence[Values]) -> Iterator[Finding]:
    """A student works from a given as it is printed, and is marked by its whole value."""
    forms = {name: given.form for name, given in problem.givens.items() if given.form}
    missed: set[str] = set()
    for values in variants[:_MOST_TRIED]:
        printed = {name: _printed(values[name], form) for name, form in forms.items()}
        if any(printed[name] != values[name] for name in forms):
            missed.update(_missed(problem, values, printed))
    if step := next((it for name, it in problem.steps.items() if name in missed), None):
        told = (
            "Working from the givens as they are printed can miss this step's band. Print more "
            "figures, round the givens themselves, or widen the tolerance."
        )
        yield Finding(step.place, told, is_fault=False)


def _printed(value: Value, form: Form) -> Value:
    return as_printed(value, form) if isinstance(value, float) else value


def _missed(problem: Problem, values: Values, printed: Values) -> Iterator[str]:
    bands, own = reference_bands(problem, values), {**values, **printed}
    for name, step in problem.steps.items():
        if (value := step.value_or_none(own)) is None:
            return
        own[name] = value
        is_right = bands[name].holds(value) if isinstance(value, float) else value == values[name]
        if step.ask and not step.accept and not is_right:
            yield name
