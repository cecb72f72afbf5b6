"""What a paper says. Nothing here comes from the key."""

from typing import Any

from exams.letters import option_letters
from exams.printing.setting.prose import Setter, breakable
from grading.models import Attempt
from grading.scores import weight_of
from problems.display import given_rows
from problems.figures import shown_figures
from problems.prompts import VariableRow, prompt_of
from problems.rendering import Prose, Variant
from solver.notation import Notation
from solver.problem import Asked, Problem
from solver.questions import Choice, Symbolic, Written

_ROOM, _MOST_ROOM = 12, 110
"""Millimetres to work in: for each value to be found, and at most for one step."""
_LONG_STEP = 1200
"""Characters. A step with more may not fit on one page."""


def points_text(points: float, notation: Notation) -> str:
    shown = notation.text(round(float(points), 2))
    return f"{shown} point{'' if shown == '1' else 's'}"


def problem_heading(attempt: Attempt, setter: Setter) -> dict[str, Any]:
    variant = attempt.variant
    return {
        "title": breakable(variant.problem.title),
        "points": points_text(attempt.out_of, variant.notation),
        "givens": [
            {
                "label": setter.inline(given.description) if given.description else given.name,
                "symbol": setter.maths(given.symbol),
                "value": breakable(given.text),
            }
            for given in given_rows(variant)
        ],
    }


def problem_data(attempt: Attempt, setter: Setter, *, hides_unit: bool) -> dict[str, Any]:
    variant = attempt.variant
    problem, figures = variant.problem, shown_figures(variant)
    if len(figures) < len(problem.figures):
        setter.warn("a figure cannot be drawn for some papers' numbers, and is left off those.")
    room = _room(problem)
    return problem_heading(attempt, setter) | {
        "statement": setter.blocks(Prose(problem.statement, variant)),
        "is_short": problem.kind != "calculation",
        "figures": [
            {
                "svg": figure.svg.replace("system-ui, sans-serif", "Noto Sans", 1),
                "caption": setter.inline(figure.caption),
            }
            for figure in figures
        ],
        "steps": [
            step_heading(attempt, step, setter, hides_unit=hides_unit) | {"room": room[name]}
            for name, step in variant.asked.items()
        ],
    }


def step_heading(
    attempt: Attempt, step: Asked, setter: Setter, *, hides_unit: bool = False
) -> dict[str, Any]:
    variant = attempt.variant
    prompt = prompt_of(variant, step, hides_unit=hides_unit)
    texts = [str(one) for one in (prompt.ask, *prompt.options)]
    texts += [str(one.description) for one in prompt.variables]
    return {
        "number": prompt.number,
        "kind": prompt.kind,
        "is_strict": prompt.is_strict,
        "ask": setter.inline(prompt.ask),
        "points": points_text(step.points * weight_of(attempt), variant.notation),
        "symbol": setter.maths(prompt.symbol),
        "unit": "degrees" if prompt.unit == "deg" else prompt.unit_shown,
        "options": [
            {"letter": letter, "text": option_text(variant, step, option, setter)}
            for letter, option in option_letters(step, variant.seed).items()
        ],
        "options_are_short": all(len(option.value) <= 18 for option in prompt.options),
        "is_long": len(prompt.options) > 8
        or bool(prompt.option_images)
        or sum(map(len, texts)) > _LONG_STEP,
        "variables": [_variable(one, setter) for one in prompt.variables],
    }


def option_text(variant: Variant, step: Asked, option: str, setter: Setter) -> Any:
    if isinstance(step, Choice):
        return setter.inline(Prose(step.source(option), variant))
    return breakable(option)


def _variable(variable: VariableRow, setter: Setter) -> dict[str, Any]:
    return {"symbol": setter.maths(variable.symbol), "label": setter.inline(variable.description)}


def _room(problem: Problem) -> dict[str, float]:
    """More for a step that needs values which no earlier step has asked for."""
    found: set[str] = set()
    room: dict[str, float] = {}
    for name, step in problem.asked.items():
        if isinstance(step, Written):
            room[name] = 40 + 12 * step.points
        elif isinstance(step, Symbolic):
            room[name] = 3 * _ROOM
        elif isinstance(step, Choice) or step.is_recalled:
            room[name] = 0
        else:
            needed = {name, *problem.ancestors[name]} - found
            found |= needed
            room[name] = _ROOM / 2 + _ROOM * len(needed)
    return {name: min(wanted, _MOST_ROOM) for name, wanted in room.items()}
