"""A figure and a variant's givens, to SVG and a text alternative."""

from dataclasses import dataclass
from importlib import import_module

from solver.errors import Undefined
from solver.figures.canvas import Canvas
from solver.figures.figure import Figure
from solver.figures.inputs import Inputs
from solver.figures.svg import svg_of
from solver.formula import Values
from solver.notation import Notation
from solver.problem import Problem


@dataclass(frozen=True)
class Picture:
    svg: str
    alt: str


def render(figure: Figure, problem: Problem, givens: Values, notation: Notation) -> Picture:
    """Raises `Undefined`, with the cause, if these givens cannot be drawn."""
    canvas, alt = sketch(figure, problem, givens, notation)
    return Picture(svg_of(canvas, alt), alt)


def sketch(
    figure: Figure, problem: Problem, givens: Values, notation: Notation
) -> tuple[Canvas, str]:
    """All of `render` that can fail, without the cost of setting the labels."""
    inputs, canvas = Inputs(figure, problem, givens, notation), Canvas()
    kind = import_module(f"solver.figures.kinds.{figure.kind.replace('-', '_')}")
    try:
        description = kind.draw(canvas, inputs)
    except (ArithmeticError, ValueError) as error:
        raise Undefined("its sizes are too far out of proportion") from error
    if not inputs.is_to_scale:
        canvas.notes.append("Not to scale.")
    return canvas, " ".join([description, *canvas.notes])
