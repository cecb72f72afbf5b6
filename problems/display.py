"""A variant's givens and worked solution, ready for a page or an API reply."""

from dataclasses import dataclass
from typing import Any

from django.utils.safestring import SafeString

from problems.rendering import Prose, Variant, maths
from solver.errors import ProblemError
from solver.formula import Values
from solver.reference import solve


@dataclass(frozen=True)
class Maths:
    """`str()` gives LaTeX."""

    latex: str

    def __str__(self) -> str:
        return self.latex

    def html(self) -> SafeString:
        return maths(self.latex)

    def large(self) -> SafeString:
        return maths(self.latex, block=True)


@dataclass(frozen=True)
class GivenRow:
    name: str
    description: Prose
    symbol: Maths
    value: Any
    unit: str | None
    text: str


@dataclass(frozen=True)
class SolutionStep:
    name: str
    number: int | None
    """On the problem page. None for a step that is not asked."""
    description: Prose
    working: list[Maths]
    requirement: Maths | None
    is_own_choice: bool
    value: Any
    unit: str | None
    text: str


def given_rows(variant: Variant) -> list[GivenRow]:
    return [
        GivenRow(
            name=name,
            description=Prose(given.label, variant),
            symbol=Maths(given.symbol),
            value=variant.givens[name],
            unit=given.unit.text if given.unit else None,
            text=variant.notation.text(variant.givens[name], given.unit),
        )
        for name, given in variant.problem.givens.items()
    ]


def solution_steps(variant: Variant, choices: Values | None = None) -> list[SolutionStep]:
    """Follows the student's own design `choices`, as far as they are sound."""
    from solver.solution import worked_solution  # SymPy is slow to load, and only this needs it.

    problem = variant.problem
    values, chosen = _following(variant, choices or {})
    return [
        SolutionStep(
            name=step.name,
            number=problem.numbers.get(step.name),
            description=Prose(step.label, variant),
            working=[Maths(line) for line in worked.lines],
            requirement=Maths(worked.requirement) if worked.requirement else None,
            is_own_choice=step.name in chosen,
            value=values[step.name],
            unit=step.unit.text if step.unit else None,
            text=worked.result,
        )
        for worked in worked_solution(problem, values, variant.notation, frozenset(chosen))
        for step in [worked.step]
    ]


def _following(variant: Variant, choices: Values) -> tuple[Values, Values]:
    problem = variant.problem
    values = solve(problem, variant.givens)
    chosen: dict[str, Any] = {}
    for name, step in problem.steps.items():
        if name in choices and step.accepts(choices[name], values):
            try:
                values = solve(problem, variant.givens, {**chosen, name: choices[name]})
            except ProblemError:
                continue
            chosen[name] = choices[name]
    return values, chosen
