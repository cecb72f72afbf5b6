"""The typeset worked solution: for each step the formula, the numbers put in, and the result."""

from contextlib import suppress
from dataclasses import dataclass, replace

from solver.equation import Equation
from solver.formula import Values, edits, nodes
from solver.formula.cases import case_taken
from solver.formula.compiler import FAILURES, compile_tree
from solver.formula.parser import parse
from solver.formula.rows import bracket
from solver.formula.typeset import Typesetter
from solver.notation import Notation
from solver.problem import Problem, Step

_FIGURES = 4
_MOST_FIGURES = 12


@dataclass(frozen=True)
class WorkedStep:
    step: Step
    lines: tuple[str, ...]
    """LaTeX. The last line is the result."""
    requirement: str | None
    """LaTeX for what any other choice must meet, on a design step."""
    result: str
    """Plain text, to the same figures as the last line."""


def worked_solution(
    problem: Problem, values: Values, notation: Notation, chosen: frozenset[str] = frozenset()
) -> list[WorkedStep]:
    """`chosen` names the design steps whose value is the student's own sound choice."""
    symbols = Typesetter(lambda name: problem.quantities[name].symbol, notation, crosses=False)
    worked = []
    for name, step in problem.steps.items():
        shown = notation if step.exact else replace(notation, figures=_FIGURES)
        lines = [f"{step.symbol} = {shown.latex(values[name], step.unit)}"]
        if name not in chosen:
            lead = "" if isinstance(step.rule, Equation) else f"{step.symbol} = "
            numbers = _numbers(problem, step, values, notation)
            put_in = _stages(_without_word_tests(step.rule.tree, values), values)
            working = [lead + symbols.latex(step.rule.tree)]
            working += [lead + numbers.latex(stage) for stage in put_in]
            # "x = 3" says nothing that the result does not.
            echo = f"{step.symbol} = {shown.latex(values[name])}"
            if isinstance(step.rule.tree, nodes.Name):
                working.pop()
            lines = [line for line in dict.fromkeys(working) if line != echo] + lines
        requirement = symbols.latex(step.accept.tree) if step.accept else None
        result = shown.text(values[name], step.unit)
        worked.append(WorkedStep(step, tuple(lines), requirement, result))
    return worked


def _without_word_tests(tree: nodes.Node, values: Values) -> nodes.Node:
    """With the values put in, “if gear = pinion” would read as nonsense."""
    return case_taken(
        tree,
        values,
        lambda test: all(isinstance(values.get(name), str | bool) for name in nodes.names(test)),
    )


def _stages(tree: nodes.Node, values: Values) -> list[nodes.Node]:
    """A look-up that stands alone shows its tests first. Then each gives way to its entries."""

    def read(node: nodes.Node) -> nodes.Node:
        # In a case that does not apply, or in an equation, it may have no value.
        with suppress(*FAILURES):
            if isinstance(node, nodes.Lookup) and node.function != "list":
                return _entries(node, values)
        return replace(node, children=tuple(map(read, node.children)))

    if isinstance(tree, nodes.Lookup):
        return [replace(tree, children=tuple(map(read, tree.children))), read(tree)]
    return [read(tree)]


def _entries(node: nodes.Lookup, values: Values) -> nodes.Node:
    entry = nodes.Constant((), compile_tree(node)(values))
    if node.function != "interpolate":
        return entry
    wanted = [compile_tree(child)(values) for child in node.children]
    low, high = bracket(node, *wanted)
    if low is high:
        return entry
    parts = {"x": float(f"{wanted[-1]:.{_FIGURES}g}"), "x0": low.key, "x1": high.key}
    parts |= {"y0": low.entry, "y1": high.entry}
    line = parse("y0 + (x - x0) / (x1 - x0) * (y1 - y0)")
    return edits.substituted(line, {name: edits.number(value) for name, value in parts.items()})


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
        if result == wanted or (
            result is not None and not step.exact and abs(result - wanted) <= 1e-3 * abs(wanted)
        ):
            return figures
    return _MOST_FIGURES
