"""A figure and a variant's givens, to SVG and a text alternative."""

from dataclasses import dataclass
from importlib import import_module

from solver.figures.canvas import Canvas
from solver.figures.figure import Figure
from solver.figures.inputs import Inputs
from solver.formula import Values
from solver.notation import Notation
from solver.problem import Problem


@dataclass(frozen=True)
class Picture:
    svg: str
    alt: str


def render(figure: Figure, problem: Problem, givens: Values, notation: Notation) -> Picture:
    """Raises `Undefined`, with the cause, if these givens cannot be drawn."""
    inputs, canvas = Inputs(figure, problem, givens, notation), Canvas()
    kind = import_module(f"solver.figures.kinds.{figure.kind.replace('-', '_')}")
    description = kind.draw(canvas, inputs)
    notes = [] if inputs.is_to_scale else ["Not to scale."]
    alt = " ".join([description, *notes])
    return Picture(canvas.svg(alt, notes), alt)
