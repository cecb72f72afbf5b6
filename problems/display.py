"""A variant's givens and worked solution, ready for a page or an API reply."""

from dataclasses import dataclass, field, replace
from importlib import import_module
from typing import Any

from problems.prompts import CriterionRow, VariableRow, criterion_rows, variable_rows
from problems.rendering import Maths, Prose, Variant
from solver.algebra import expression_text
from solver.backstop import backstop
from solver.errors import ProblemError, TooCostly
from solver.formula import Formula, Kind, Values
from solver.notation import Notation, symbol_latex
from solver.numbers import number_text
from solver.problem import Given, Standalone, Step, shown_options
from solver.questions import Choice, Symbolic
from solver.reference import solve


@dataclass(frozen=True)
class GivenRow:
    name: str
    description: Prose
    symbol: Maths
    value: Any
    unit: str | None
    text: str


@dataclass(frozen=True)
class SolvedOption:
    text: Prose
    is_right: bool
    feedback: Prose
    credit: float | None = None
    """Its share of the step's points, where the author has given it one."""

    @property
    def percent(self) -> str:
        """Empty if right or wrong says it all."""
        if self.credit is None or self.credit in (0, 1):
            return ""
        return f"{number_text(round(100 * self.credit), 3)}\N{NO-BREAK SPACE}%"


@dataclass(frozen=True)
class SolutionStep:
    name: str
    number: int | None
    """On the problem page. None for a step that is not asked."""
    description: Prose
    value: Any
    text: str
    unit: str | None = None
    working: list[Maths] = field(default_factory=list)
    requirements: list[Maths] = field(default_factory=list)
    readings: tuple[str, ...] = ()
    is_own_choice: bool = False
    options: list[SolvedOption] = field(default_factory=list)
    variables: list[VariableRow] = field(default_factory=list)
    rubric: list[CriterionRow] = field(default_factory=list)
    model_answer: Prose | None = None
    explanation: Prose | None = None


def given_rows(variant: Variant) -> list[GivenRow]:
    return [
        GivenRow(
            name=name,
            description=Prose(given.label, variant),
            symbol=Maths("" if _is_only_named(given) else given.symbol),
            value=variant.givens[name],
            unit=given.unit.text if given.unit else None,
            text=variant.notation.given(given, variant.givens[name]),
        )
        for name, given in variant.problem.givens.items()
        if not given.hidden
    ]


def explanation_of(variant: Variant) -> Prose | None:
    """Of the whole problem. It is part of the solution."""
    return _prose(variant, variant.problem.explanation)


def _prose(variant: Variant, text: str) -> Prose | None:
    return Prose(text, variant) if text else None


def _is_only_named(given: Given) -> bool:
    """A word such as a material has a label and a name, but no symbol worth showing."""
    is_a_name = given.symbol == symbol_latex(given.name) or given.symbol.startswith(r"\text{")
    return given.kind is Kind.WORD and is_a_name


def solution_steps(variant: Variant, choices: Values | None = None) -> list[SolutionStep]:
    """Follows the student's own design `choices`, as far as they are sound."""
    import_module("solver.solution")  # SymPy is slow to load, and must not be stopped half-way.
    try:
        return _worked_steps(variant, choices or {})
    except TooCostly as error:
        told = Prose(f"The solution cannot be shown. {error} Tell the problem's author.", variant)
        return [SolutionStep("", None, told, None, "")]


@backstop("Setting it out")
def _worked_steps(variant: Variant, choices: Values) -> list[SolutionStep]:
    from solver.solution import worked_solution

    problem = variant.problem
    values, chosen = _following(variant, choices)
    steps = {
        step.name: SolutionStep(
            name=step.name,
            number=problem.numbers.get(step.name),
            description=Prose(step.label, variant),
            working=[Maths(line) for line in worked.lines],
            requirements=[Maths(it) for it in worked.requirements],
            readings=worked.readings,
            is_own_choice=step.name in chosen,
            value=values[step.name],
            unit=step.unit.text if step.unit else None,
            text=worked.result,
            explanation=_prose(variant, step.explanation),
        )
        for worked in worked_solution(problem, values, variant.notation, frozenset(chosen))
        for step in [worked.step]
    }
    for name, question in variant.asked.items():
        if not isinstance(question, Step):
            steps[name] = _answered(variant, question)
    return [steps[name] for name in problem.order]


def expression_maths(expression: Formula, notation: Notation) -> Maths:
    from solver.formula.typeset import Typesetter  # SymPy is slow to load.

    return Maths(Typesetter(symbol_latex, notation, crosses=False).latex(expression.tree))


def _answered(variant: Variant, question: Standalone) -> SolutionStep:
    step = SolutionStep(
        name=question.name,
        number=variant.problem.numbers[question.name],
        description=Prose(question.ask, variant),
        value=None,
        text="",
        explanation=_prose(variant, question.explanation),
    )
    if isinstance(question, Choice):
        right = sorted(question.right)
        options = [
            SolvedOption(
                Prose(question.source(text), variant),
                is_right=text in right or question.credit.get(text) == 1,
                feedback=Prose(question.feedback.get(text, ""), variant),
                credit=question.credit.get(text),
            )
            for text in shown_options(question, variant.seed)
        ]
        value = right if question.is_multiple else right[0]
        return replace(step, value=value, text="; ".join(right), options=options)
    if isinstance(question, Symbolic):
        text = expression_text(question.expression.tree)
        key = Maths(
            f"{question.symbol} = {expression_maths(question.expression, variant.notation)}"
        )
        variables = variable_rows(variant, question)
        return replace(step, value=text, text=text, working=[key], variables=variables)
    rubric = criterion_rows(variant, question)
    return replace(step, rubric=rubric, model_answer=_prose(variant, question.model_answer))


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
