"""Can each figure be drawn for every variant?"""

from collections.abc import Iterator, Sequence

from solver.errors import Undefined
from solver.formula import Values
from solver.notation import Notation
from solver.problem import Problem
from solver.verify.finding import Finding, short


def figure_findings(problem: Problem, variants: Sequence[Values]) -> Iterator[Finding]:
    for figure in problem.figures:
        from solver.figures.rendering import sketch  # Most commands never draw.

        names = list(dict.fromkeys(figure.reads))
        for case in dict.fromkeys(tuple(values[name] for name in names) for values in variants):
            givens = dict(zip(names, case, strict=True))
            try:
                sketch(figure, problem, givens, Notation())
            except Undefined as error:
                told = ", ".join(f"{name} = {short(value)}" for name, value in givens.items())
                opening = f"With {told}" if told else "On every draw"
                advice = "Mend it, or rule such draws out with “require”."
                yield Finding(figure.place, f"{opening}, it cannot be drawn: {error}. {advice}")
                break
