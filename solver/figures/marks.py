"""A draughtsman's marks and phrases, shared by the kinds of figure."""

from cmath import rect
from collections.abc import Sequence
from math import pi

from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import arc
from solver.figures.inputs import Amount
from solver.figures.lettering import Text


def dimension(
    canvas: Canvas,
    start: complex,
    end: complex,
    offset: complex,
    amount: Amount,
    sign: Text | None = None,
) -> None:
    """Between two points, and `offset` from them. `sign` stands for what is not a given."""
    text = amount.label or sign
    if not text:
        return
    outwards = offset / abs(offset)
    for point in (start, end):
        canvas.line([point + 2 * outwards, point + offset + 4 * outwards], Pen.THIN)
    measure(canvas, start + offset, end + offset)
    canvas.label(text, (start + end) / 2 + offset, outwards, amount.symbol)


def measure(canvas: Canvas, start: complex, end: complex) -> None:
    """A line with two arrowheads, which stand outside a short one."""
    along = (end - start) / abs(end - start)
    if abs(end - start) < 18:
        canvas.line([start, end], Pen.THIN)
        canvas.arrow([start - 12 * along, start])
        canvas.arrow([end + 12 * along, end])
    else:
        canvas.arrow([(start + end) / 2, start])
        canvas.arrow([(start + end) / 2, end])


def angle(
    canvas: Canvas,
    apex: complex,
    radius: float,
    between: tuple[float, float],
    amount: Amount,
    sign: Text | None = None,
) -> None:
    if text := amount.label or sign:
        canvas.line(arc(apex, radius, *between), Pen.THIN)
        middle = rect(1, sum(between) / 2)
        canvas.label(text, apex + radius * middle, middle, amount.symbol)


def centre_mark(canvas: Canvas, centre: complex) -> None:
    for arm in (4, 4j):
        canvas.line([centre - arm, centre + arm], Pen.THIN)


def turning(
    canvas: Canvas, centre: complex, radius: float, way: str, about: float = pi / 2
) -> None:
    """A curved arrow, centred on the direction `about`."""
    half = min(20 / radius, 1.1) * (1 if way == "clockwise" else -1)
    canvas.arrow(arc(centre, radius, about + half, about - half), Pen.ACCENT)


def wheels_fitted(
    radii: Sequence[float], apart: float, width: float, largest: float
) -> tuple[list[float], list[float]]:
    """The centres and radii of two wheels, in the middle of the canvas."""
    scale = min(width / (apart + sum(radii)), largest / max(radii))
    left = (radii[0] - radii[1] - apart) / 2
    return [left * scale, (left + apart) * scale], [radius * scale for radius in radii]


def described(subject: Text | str, *amounts: Amount) -> str:
    """Such as `Pinion (T = 20; N = 960 rpm)`."""
    labels = "; ".join(str(amount.label) for amount in amounts if amount.label)
    return f"{subject} ({labels})".lstrip() if labels else str(subject) or "not named"


def stated(*facts: tuple[str, Amount]) -> str:
    """A sentence for each amount that is a given."""
    return "".join(f" {noun}: {amount.label}." for noun, amount in facts if amount.label)


def nameplate(
    canvas: Canvas, name: Text, amounts: Sequence[Amount], at: complex, towards: complex
) -> None:
    """Without a name, the first symbol ties a wheel to its row in the key."""
    brief = next(filter(None, [name, *(amount.symbol for amount in amounts)]), None)
    canvas.label([name, *(amount.label for amount in amounts)], at, towards, brief)
