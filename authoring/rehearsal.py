"""Draws and marks a problem as a class would have it, to find what that costs. No Django."""

from collections.abc import Iterator

from grading.marking import mark_script
from solver.algebra import expression_text
from solver.effort import Meter
from solver.formula import Values
from solver.problem import Problem
from solver.questions import Symbolic
from solver.variants import worked_draw

MOST_TO_DRAW = 5_000_000
MOST_TO_MARK = 25_000_000
"""Operations."""

_SEEDS = range(3)
_ERRORS = (1.013, 1.3)
"""One so near that every way of rounding is tried, and one that is plainly a slip."""


def rehearse(problem: Problem, meter: Meter) -> None:
    """Raises `TooCostly`."""
    for seed in _SEEDS:
        with meter.allowing(MOST_TO_DRAW, "Drawing a variant"):
            values = worked_draw(problem, seed)
    for answers in _scripts(problem, values):
        with meter.allowing(MOST_TO_MARK, "Marking one student's answers"):
            mark_script(problem, values, answers)


def _scripts(problem: Problem, values: Values) -> Iterator[dict[str, str]]:
    """The kinds that make the marker search longest: all wrong, no choice shown, no working."""
    for error in _ERRORS:
        typed = {
            name: value if isinstance(value := values[name], str) else f"{value * error:.4g}"
            for name, step in problem.steps.items()
            if step.ask
        }
        yield typed | {
            name: f"{error} * ({expression_text(question.expression.tree)})"
            for name, question in problem.questions.items()
            if isinstance(question, Symbolic)
        }
        if unchosen := {name: it for name, it in typed.items() if not problem.steps[name].accept}:
            if unchosen != typed:
                yield unchosen
            yield dict([unchosen.popitem()])
