"""`pitchline solve`"""

import json
from argparse import Namespace
from collections.abc import Iterator
from textwrap import indent
from typing import Any

from grading.marking.reading import Unreadable, read_value
from pitchline.commands.lookup import problem_path
from solver.algebra import expression_text
from solver.bands import reference_bands
from solver.equation import Equation
from solver.errors import SolverError
from solver.formula import Kind, Values
from solver.formula.plain import plain_text
from solver.loading import load_file
from solver.notation import Notation
from solver.posing import posed_steps
from solver.problem import Problem, Standalone, Step, shown_options
from solver.questions import Choice, Symbolic
from solver.reference import solve
from solver.variants import draw


def run(options: Namespace) -> int:
    problem = load_file(problem_path(options.problem))
    givens = draw(problem, options.seed, dict(_setting(problem, text) for text in options.set))
    values = solve(problem, givens)
    if options.json:
        print(json.dumps({"given": givens, "steps": _steps_as_data(problem, values)}))
    else:
        print("\n".join(_as_text(problem, givens, values, options.seed)))
    return 0


def _setting(problem: Problem, text: str) -> tuple[str, object]:
    name, equals, typed = (part.strip() for part in text.partition("="))
    if not equals:
        raise SolverError(f"--set takes NAME=VALUE, but “{text}” has no =.")
    given = problem.givens.get(name)
    if given is None or given.kind is Kind.WORD:
        return name, typed
    try:
        if given.kind is Kind.NUMBER:
            return name, read_value(typed, given.unit).value
        return name, json.loads(typed)
    except Unreadable as cause:
        raise SolverError(f"--set {name}: {cause}") from None
    except ValueError:
        raise SolverError(f"--set {name}: This must be {given.kind.value}, in JSON.") from None


def _steps_as_data(problem: Problem, values: Values) -> dict[str, dict[str, Any]]:
    bands = reference_bands(problem, values)
    steps = {
        name: {
            "value": values[name],
            "unit": step.unit.text if step.unit else None,
            "low": bands[name].low,
            "high": bands[name].high,
            "asked": name in problem.asked,
        }
        for name, step in problem.steps.items()
    }
    for name, question in posed_steps(problem, values, decimal_comma=False).items():
        if not isinstance(question, Step):
            key = _key(question, problem, values)
            steps[name] = {"value": key, "unit": None, "low": key, "high": key, "asked": True}
    return {name: steps[name] for name in problem.order}


def _key(question: Standalone, problem: Problem, givens: Values) -> str | list[str] | None:
    """In the form that `grade` takes."""
    if isinstance(question, Choice):
        return sorted(question.right) if question.is_multiple else min(question.right)
    if isinstance(question, Symbolic):
        return expression_text(question.expression.tree)
    return Notation().filled(question.model_answer, problem, givens) or None


def _as_text(problem: Problem, givens: Values, values: Values, seed: int) -> Iterator[str]:
    notation = Notation()
    yield from (problem.title, "", notation.filled(problem.statement, problem, givens), "")
    for name, given in problem.givens.items():
        label = f"  ({notation.filled(given.label, problem, givens)})" if given.label else ""
        yield f"  {name} = {notation.given(given, givens[name])}{label}"
    bands, posed = (
        reference_bands(problem, values),
        posed_steps(problem, givens, decimal_comma=False),
    )
    for name, step in {**problem.every_step, **posed}.items():
        if not isinstance(step, Step):
            lines = ("", step.ask, *_answered(step, seed))
            yield from (notation.filled(line, problem, givens) for line in lines)
            continue
        yield from ("", notation.filled(step.label or name, problem, givens))
        yield from (f"  {line}" for line in _working(step, values))
        brief = Notation(figures=step.figures_for(values[name], 5))
        result = f"  {name} = {brief.text(values[name], step.unit)}"
        if step.accept:
            result += f"  (or any value with {plain_text(step.accept.tree)})"
        elif not step.exact:
            result += f"  (from {brief.text(bands[name].low)} to {brief.text(bands[name].high)})"
        yield result
        if step.explanation:
            yield indent(notation.filled(step.explanation, problem, givens), "  ")
    if problem.explanation:
        yield from ("", notation.filled(problem.explanation, problem, givens))


def _answered(question: Standalone, seed: int) -> Iterator[str]:
    if isinstance(question, Choice):
        for option in shown_options(question, seed):
            share = f"  (credit {question.credit[option]:g})" if option in question.credit else ""
            yield f"  [{'x' if option in question.right else ' '}] {option}{share}"
            if option in question.feedback:
                yield indent(question.feedback[option], " " * 6)
    elif isinstance(question, Symbolic):
        yield f"  {question.name} = {expression_text(question.expression.tree)}"
    else:
        yield from (f"  [{one.points:g}] {one.text}" for one in question.rubric)
        if question.model_answer:
            yield indent(question.model_answer, "  ")
    if question.explanation:
        yield indent(question.explanation, "  ")


def _working(step: Step, values: Values) -> list[str]:
    def number(name: str) -> str:
        return name if name == step.name else _plain_value(values[name])

    lead = "" if isinstance(step.rule, Equation) else f"{step.name} = "
    return list(dict.fromkeys(lead + plain_text(step.rule.tree, spell) for spell in (str, number)))


def _plain_value(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_plain_value, value))}]"
    if isinstance(value, float):
        return f"({value:.6g})" if value < 0 else f"{value:.6g}"
    return repr(value)
