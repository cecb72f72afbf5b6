"""What the key says of one problem on one paper."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Any

from exams.letters import option_letters
from exams.printing.setting.papers import option_text, points_text, problem_heading, step_heading
from exams.printing.setting.prose import Setter, breakable
from grading.models import Attempt
from grading.scores import weight_of
from problems.display import SolutionStep, explanation_of, solution_steps
from problems.rendering import Variant
from solver.bands import Band, reference_bands
from solver.errors import Undefined
from solver.formula import Values
from solver.notation import Notation
from solver.numbers import denoised
from solver.problem import Asked, Step
from solver.questions import Choice, Mistake, Symbolic
from solver.reference import solve

_FIGURES = 5
_MOST_CHOICES = 12


def key_data(attempt: Attempt, setter: Setter) -> dict[str, Any]:
    variant = attempt.variant
    problem = variant.problem
    values = solve(problem, variant.givens)
    bands, solution = reference_bands(problem, values), solution_steps(variant)
    worked = {step.name: step for step in solution}
    if "" in worked:
        setter.warn("its solution takes too long to set out, so the key has only its answers.")
    answers = []
    for name, step in variant.asked.items():
        shown = worked.get(name)
        answer = step_heading(attempt, step, setter) | {
            "answer": _answer(attempt, step, values, shown, setter),
            "band": _band(step, bands, values, variant) if isinstance(step, Step) else "",
            "conditions": [
                setter.maths(one, display=True) for one in (shown.requirements if shown else [])
            ],
            "part_credit": _part_credit(step, values, variant),
            "is_void": name in problem.voided,
            "follows_choice": isinstance(step, Step)
            and any(problem.steps[earlier].accept for earlier in problem.ancestors[name]),
            "rubric": [
                [setter.inline(one.text), _points(attempt, one.points)]
                for one in (shown.rubric if shown else [])
            ],
        }
        answers.append(answer)
    return problem_heading(attempt, setter) | {
        "answers": answers,
        "explanation": setter.blocks(explanation_of(variant)),
        "solution": [
            _worked(step, setter)
            for step in solution
            if step.name not in problem.questions or step.model_answer or step.explanation
        ],
    }


def _points(attempt: Attempt, points: float) -> str:
    return points_text(points * weight_of(attempt), attempt.variant.notation)


def _answer(
    attempt: Attempt, step: Asked, values: Values, shown: SolutionStep | None, setter: Setter
) -> list[Any]:
    """A line for each right option, or else one for the value."""
    variant = attempt.variant
    if letters := option_letters(step, variant.seed):
        right = step.right if isinstance(step, Choice) else {values[step.name]}
        return [
            ["run", [["strong", [f"{letter} "]], option_text(variant, step, option, setter)]]
            if option != letter
            else ["strong", [letter]]
            for letter, option in letters.items()
            if option in right
        ]
    if isinstance(step, Step):
        figures = step.figures_for(values[step.name], _FIGURES)
        notation = variant.notation if step.exact else replace(variant.notation, figures=figures)
        return [["strong", [breakable(notation.text(values[step.name], step.unit))]]]
    if isinstance(step, Symbolic) and shown:
        return [setter.maths(shown.working[0], display=True)]
    return []


def _part_credit(step: Asked, values: Values, variant: Variant) -> list[str]:
    """For one who marks by hand: what else earns something, in the order that it is tried."""
    letters = {text: letter for letter, text in option_letters(step, variant.seed).items()}
    shares: list[tuple[str, float]] = []
    if isinstance(step, Choice):
        shares = [(letters[text], step.credit[text]) for text in letters if step.credit.get(text)]
    elif isinstance(step, Step) and any(mistake.credit for mistake in step.mistakes):
        for mistake in step.mistakes:
            with suppress(Undefined):
                value = mistake.formula(values)
                told = letters.get(value) or _range_text(step, mistake, value, variant.notation)
                shares.append((told, mistake.credit))
    return [f"{told}: {variant.notation.text(round(100 * share, 1))} %" for told, share in shares]


def _range_text(step: Step, mistake: Mistake, value: Any, notation: Notation) -> str:
    tolerance = mistake.tolerance or step.tolerance
    if tolerance.exact or isinstance(value, str):
        return notation.text(value)
    shown = replace(notation, figures=step.figures_for(value, _FIGURES))
    low, high = (shown.text(value + way * tolerance.around(value)) for way in (-1, 1))
    return f"{low} to {high}"


def _other_choices(step: Step, values: Values, variant: Variant) -> str:
    listed = dict.fromkeys(step.listed_choices(values))
    others = [one for one in listed if one != values[step.name] and step.may_accept(one, values)]
    if not listed or len(others) > _MOST_CHOICES:
        return "or another choice"
    letters = {text: letter for letter, text in option_letters(step, variant.seed).items()}
    named = [letters.get(str(one)) or variant.notation.text(one) for one in others]
    return f"or {variant.notation.separator.join(named)}" if others else "the only sound choice"


def _band(step: Step, bands: Mapping[str, Band], values: Values, variant: Variant) -> str:
    if step.accept:
        return _other_choices(step, values, variant)
    if step.options:
        return ""
    band, notation = bands[step.name], variant.notation
    if step.exact or band.low == band.high:
        return "exactly"
    # The ends are rounded inwards, so that the marker takes all that the key says it does.
    for figures in range(_FIGURES, 13):
        low, high = (
            float(Context(figures, rounding).plus(Decimal(repr(denoised(end)))))
            for end, rounding in zip(band, (ROUND_CEILING, ROUND_FLOOR), strict=True)
        )
        if high - low >= 0.9 * (band.high - band.low):
            break
    shown = replace(notation, figures=figures)
    return f"{shown.text(low)} to {shown.text(high)}"


def _worked(step: SolutionStep, setter: Setter) -> dict[str, Any]:
    lines = [line.latex for line in step.working]
    # The result is “x = …”. Lines that start alike are chained, and need not say x again.
    lead = lines[-1].partition(" = ")[0] + " = " if lines else ""
    is_chain = all(line.startswith(lead) for line in lines)
    if is_chain:
        lines[1:] = [f"{{}} = {line.removeprefix(lead)}" for line in lines[1:]]
    return {
        "number": step.number,
        "label": setter.inline(step.description) if step.description else f"Finding {step.name}",
        "readings": [breakable(reading) for reading in step.readings],
        "lines": [setter.maths(line, display=True) for line in lines],
        "is_chain": is_chain,
        "told": [setter.blocks(one) for one in (step.model_answer, step.explanation) if one],
    }
