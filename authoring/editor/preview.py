"""A draft as students would meet it. All of this runs within `bounded`."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from django.template.loader import render_to_string

from authoring.editor.formulas import Typeset, typeset_formulas
from authoring.editor.text import Unreadable, fields_of
from courses.errors import Refused
from courses.models import Course
from grading.marking import Mark, Verdict, mark_script
from grading.marking.record import points_earned
from problems.display import explanation_of, given_rows, solution_steps
from problems.figures import shown_figures
from problems.prompts import prompt_of
from problems.rendering import Maths, Prose, Variant
from solver.errors import SolverError
from solver.formula import Values
from solver.loading import load_problem
from solver.notation import Notation
from solver.problem import Given, Problem, Quantity, Step
from solver.variants import worked_draw

SAMPLES = 5
_FIGURES = 4


@dataclass(frozen=True)
class Sample:
    seed: int
    values: Values


@dataclass(frozen=True)
class Preview:
    formulas: list[Typeset]
    unsound: str | None = None
    """Why there is nothing more to show."""
    variants: tuple[Sample, ...] = ()
    html: Mapping[str, str] | None = None


@dataclass(frozen=True)
class TriedStep:
    name: str
    verdict: Verdict
    value: Any
    points: float
    out_of: float
    feedback: str
    html: str


@dataclass(frozen=True)
class Trial:
    points: float
    out_of: float
    steps: list[TriedStep]


def preview(source: str, seed: int) -> Preview:
    formulas: list[Typeset] = []
    problem = None
    try:
        problem = load_problem(source)
        samples = _samples(problem, seed)
        shown = Preview([], None, samples, _pages(_variant(problem, samples[0]), samples))
    except SolverError as error:
        shown = Preview([], str(error))
    with suppress(Unreadable):
        formulas = typeset_formulas(fields_of(source), dict(problem.own_tables if problem else {}))
    return replace(shown, formulas=formulas)


def trial(source: str, seed: int, answers: Mapping[str, str]) -> Trial:
    """Marked as homework is by default. Nothing is stored."""
    problem = load_problem(source)
    if stray := next((name for name in answers if name not in problem.asked), None):
        raise Refused("no_such_step", f"“{stray}” is not a step that the problem asks.")
    variant = _variant(problem, Sample(seed, worked_draw(problem, seed)))
    marks = mark_script(problem, variant.givens, answers)
    steps = [_tried(variant, name, mark) for name, mark in marks.items()]
    return Trial(points_earned(problem, marks), problem.points, steps)


def _samples(problem: Problem, first: int) -> tuple[Sample, ...]:
    seeds = range(first, first + (SAMPLES if problem.varies else 1))
    return tuple(Sample(seed, worked_draw(problem, seed)) for seed in seeds)


def _variant(problem: Problem, sample: Sample) -> Variant:
    givens = {name: sample.values[name] for name in problem.givens}
    return Variant(problem, givens, Notation(), sample.seed)


def _rendered(template: str, **context: Any) -> str:
    """Shared templates write points in a course's notation, and a bank is in no course."""
    return str(render_to_string(template, {"member": {"course": Course()}, **context}))


def _pages(variant: Variant, samples: tuple[Sample, ...]) -> dict[str, str]:
    problem = variant.problem
    return {
        "brief": _rendered(
            "problems/brief.html",
            statement=Prose(problem.statement, variant),
            figures=shown_figures(variant),
            givens=given_rows(variant),
        ),
        "steps": _rendered(
            "authoring/editor/steps.html",
            steps=[prompt_of(variant, step) for step in problem.asked.values()],
        ),
        "variants": _rendered(
            "authoring/editor/variants.html",
            samples=samples,
            groups={
                "Givens": [_row(given, samples) for given in problem.givens.values()],
                "Steps": [_row(step, samples) for step in problem.steps.values()],
            },
        ),
        "solution": _rendered(
            "problems/solution.html",
            solution=solution_steps(variant),
            explanation=explanation_of(variant),
        ),
    }


def _row(quantity: Quantity, samples: tuple[Sample, ...]) -> dict[str, Any]:
    is_rounded = isinstance(quantity, Step) and not quantity.exact
    notation = Notation(figures=_FIGURES) if is_rounded else Notation()
    cells = [notation.text(sample.values[quantity.name]) for sample in samples]
    is_fixed = (
        isinstance(quantity, Given) and isinstance(quantity.source, tuple) and not quantity.varies
    )
    return {
        "symbol": Maths(quantity.symbol),
        "unit": quantity.unit.shown if quantity.unit else "",
        "cells": cells[:1] if is_fixed else cells,
    }


def _tried(variant: Variant, name: str, mark: Mark) -> TriedStep:
    step = variant.problem.asked[name]
    # What quotes the answer is plain text.
    prose = None if mark.verdict is Verdict.UNREADABLE else Prose(mark.feedback, variant)
    feedback = mark.feedback if prose is None else str(prose)
    tried = TriedStep(
        name, mark.verdict, mark.value, step.points * mark.credit, step.points, feedback, ""
    )
    return replace(tried, html=_rendered("authoring/editor/mark.html", step=tried, prose=prose))
