"""The typeset worked solution: for each step the formula, the numbers put in, and the result."""

import re
from dataclasses import dataclass, replace
from math import inf

from solver.equation import Equation
from solver.formula import Values, nodes
from solver.formula.cases import case_taken
from solver.formula.edits import conjuncts
from solver.formula.typeset import Typesetter
from solver.notation import Notation
from solver.problem import Problem, Step
from solver.readings import readings, with_entries

_FIGURES = 4
_MOST_FIGURES = 12


@dataclass(frozen=True)
class WorkedStep:
    step: Step
    lines: tuple[str, ...]
    """LaTeX. The last line is the result."""
    requirements: tuple[str, ...]
    """LaTeX for what any other choice must meet, on a design step."""
    readings: tuple[str, ...]
    """Plain text: what is read from each table."""
    result: str
    """Plain text, to the same figures as the last line."""


def worked_solution(
    problem: Problem, values: Values, notation: Notation, chosen: frozenset[str] = frozenset()
) -> list[WorkedStep]:
    """`chosen` names the design steps whose value is the student's own sound choice."""
    symbols = Typesetter(lambda name: problem.quantities[name].symbol, notation, crosses=False)
    worked = []
    for name, step in problem.steps.items():
        figures = step.figures_for(values[name], _FIGURES)
        shown = notation if step.exact else replace(notation, figures=figures)
        lines = [f"{step.symbol} = {shown.latex(values[name], step.unit)}"]
        if name not in chosen:
            lead = "" if isinstance(step.rule, Equation) else f"{step.symbol} = "
            numbers = _numbers(problem, step, values, notation)
            put_in = with_entries(_without_word_tests(step.rule.tree, values), values)
            working = [lead + symbols.latex(step.rule.tree), lead + numbers.latex(put_in)]
            if isinstance(step.rule.tree, nodes.Lookup):  # Its reading says it better.
                working = working[1:] if put_in.children else []
            # "x = 3" says nothing that the result does not.
            echo = f"{step.symbol} = {shown.latex(values[name])}"
            if isinstance(step.rule.tree, nodes.Name):
                working.pop()
            idle = {_bare(echo), _bare(f"{step.symbol} = {step.symbol}")}
            lines = [line for line in dict.fromkeys(working) if _bare(line) not in idle] + lines
        requirements = tuple(map(symbols.latex, conjuncts(step.accept.tree))) if step.accept else ()
        tree = step.accept.tree if step.accept else case_taken(step.rule.tree, values)
        read = tuple(readings(tree, values, replace(notation, figures=_FIGURES)))
        result = shown.text(values[name], step.unit)
        worked.append(WorkedStep(step, tuple(lines), requirements, read, result))
    return worked


def _bare(latex: str) -> str:
    return re.sub(r"\\left|\\right|\\[,;]|[(){}\s]", "", latex)


def _without_word_tests(tree: nodes.Node, values: Values) -> nodes.Node:
    """With the values put in, “if gear = pinion” would read as nonsense."""
    return case_taken(
        tree,
        values,
        lambda test: all(isinstance(values.get(name), str | bool) for name in nodes.names(test)),
    )


def _numbers(problem: Problem, step: Step, values: Values, notation: Notation) -> Typesetter:
    earlier = replace(notation, figures=_figures_needed(problem, step, values))

    def spell(name: str) -> str:
        if name == step.name:
            return step.symbol
        inexact = name in problem.steps and not problem.steps[name].exact
        return (earlier if inexact else notation).latex(values[name])

    return Typesetter(spell, notation, crosses=True)


def _figures_needed(problem: Problem, step: Step, values: Values) -> int:
    """Enough figures that the numbers printed give the result printed, even in a difference."""
    inexact = [
        name for name in step.rule.names if name in problem.steps and not problem.steps[name].exact
    ]
    for figures in range(_FIGURES, _MOST_FIGURES):
        printed = {name: float(f"{values[name]:.{figures}g}") for name in inexact}
        result, wanted = step.value_or_none({**values, **printed}), values[step.name]
        if result == wanted:
            return figures
        if result is not None and not step.exact:
            room = step.tolerance.around(wanted) / 5 if step.strict else inf
            if abs(result - wanted) <= min(1e-3 * abs(wanted), room):
                return figures
    return _MOST_FIGURES
