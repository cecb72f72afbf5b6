"""One variant of a problem, with its solution, needing no course."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.template.loader import render_to_string

from authoring.banks.history import Text
from authoring.bounded import bounded
from courses.book.contents import tables_of_problem
from courses.errors import Refused
from courses.models import Course, Membership
from problems.display import explanation_of, given_rows, solution_steps
from problems.figures import shown_figures
from problems.printed_tables import printed
from problems.prompts import prompt_of
from problems.rendering import Prose, Variant
from solver.errors import SolverError
from solver.loading import load_problem
from solver.notation import Notation
from solver.variants import draw

Shown = TypeVar("Shown")


def preview(form: Callable[[dict[str, Any]], Shown], text: Text, seed: int) -> Shown:
    """`form` is a module-level function that turns the variant's parts into plain data."""
    if not text.is_checked:
        shown: Shown = bounded(_preview, form, text.source, seed)
        return shown
    try:
        return _preview(form, text.source, seed)
    except SolverError as error:
        raise Refused("unsound_problem", str(error)) from error


def _preview(form: Callable[[dict[str, Any]], Shown], source: str, seed: int) -> Shown:
    problem = load_problem(source, "The text")
    variant = Variant(problem, draw(problem, seed), Notation(False), seed)
    parts = {
        "variant": seed,
        "varies": problem.varies,
        "statement": Prose(problem.statement, variant),
        "figures": shown_figures(variant),
        "givens": given_rows(variant),
        "steps": [prompt_of(variant, step) for step in problem.asked.values()],
        "solution": solution_steps(variant),
        "explanation": explanation_of(variant),
        "tables": tables_of_problem(problem),
    }
    return form(parts)


def as_html(parts: dict[str, Any]) -> tuple[str, bool]:
    """With whether other variants differ."""
    tables = [printed(one.table, Notation(False)) for one in parts["tables"]]
    # The problem's templates take their decimal mark from a member's course.
    context = parts | {"tables": tables, "member": Membership(course=Course())}
    return render_to_string("authoring/preview.html", context), parts["varies"]
