"""A roller chain on two sprockets.

The middle of each strand is only a centre line, so that the links cannot be counted. Nor can the
teeth of a sprocket, if their number is worked out from the givens.
"""

from cmath import rect
from itertools import pairwise
from math import pi, sin

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import arc, strand_angle
from solver.figures.inputs import Inputs

_WIDTH, _LARGEST_RADIUS, _MOST_TEETH = 290, 75, 150
_FINEST_LINK = 3.5
_ROLLER = 0.3
"""Its radius, in pitches."""


def draw(canvas: Canvas, inputs: Inputs) -> str:
    teeth = inputs.amounts("teeth", [17, 38])
    distance, pitch = inputs.amount("centres"), inputs.amount("pitch", 1)
    counts = [round(inputs.bounded(count, 5, _MOST_TEETH)) for count in inputs.sizes(teeth)]
    radii = [0.5 / sin(pi / count) for count in counts]
    apart = inputs.sizes([distance])[0] / pitch.value
    is_real = inputs.is_to_scale and "centres" in inputs and "pitch" in inputs
    if is_real and apart <= sum(radii):
        raise Undefined("the sprockets overlap")
    if not is_real:
        apart, inputs.is_to_scale = 2.2 * sum(radii), False
    apart = inputs.bounded(apart, sum(radii) + 1.5, max(80, 2.2 * sum(radii)))
    centres, radii = marks.wheels_fitted(radii, apart, _WIDTH, _LARGEST_RADIUS)
    left, link = centres[0], (centres[1] - centres[0]) / apart
    leaves = strand_angle(radii[0], radii[1], centres[1] - left)

    names, speeds = inputs.names("names", ["Driver", "Driven"]), inputs.amounts("speeds", [0, 0])
    canvas.line([left - radii[0] - 10, centres[1] + radii[1] + 10], Pen.CENTRE)
    strand = [centre + rect(radius, leaves) for centre, radius in zip(centres, radii, strict=True)]
    canvas.line(strand, Pen.CENTRE)
    canvas.line([point.conjugate() for point in strand], Pen.CENTRE)
    for index, (outwards, wrap) in enumerate(((-1, pi - leaves), (1, leaves))):
        centre, radius, count = centres[index], radii[index], counts[index]
        rim = _rim(radius, count, link, wrap if teeth[index].is_computed else pi)
        canvas.shape([centre + outwards * point for point in rim])
        rollers = _rollers(radius, count, link, wrap, int(0.3 * abs(strand[1] - strand[0]) / link))
        _chain(canvas, [centre + outwards * point for point in rollers], link)
        marks.centre_mark(canvas, centre)
        top = centre + 1j * (radius + link)
        marks.nameplate(canvas, names[index], [teeth[index], speeds[index]], top, 1j)
    told = ""
    if way := inputs.word("turning"):
        clear = _ROLLER * link + 7
        marks.turning(canvas, left, radii[0] + (-clear if radii[0] > 28 else clear), way, pi)
        told = f" The left sprocket drives, and turns {way}."
    marks.dimension(canvas, left, centres[1], -1j * (max(radii) + 18), distance)
    canvas.key(pitch.label)
    first, second = (marks.described(*row) for row in zip(names, teeth, speeds, strict=True))
    return (
        f"A roller chain on two sprockets. Left: {first}. Right: {second}."
        f"{marks.stated(('Centre distance', distance), ('Pitch', pitch))}{told}"
    )


def _rim(radius: float, count: int, link: float, toothed: float) -> list[complex]:
    """With a seat on the x axis, and teeth as far as the angle `toothed` on each side."""
    step, root, tip = 2 * pi / count, radius - _ROLLER * link, radius + 0.25 * link
    seat = [(-0.44, tip), (-0.28, radius - 0.1 * link), (-0.14, root), (0.14, root)]
    seat += [(0.28, radius - 0.1 * link), (0.44, tip)]
    last = int(toothed / step)
    numbers = range(count) if toothed == pi else range(-last, last + 1)
    rim = [rect(size, (number + share) * step) for number in numbers for share, size in seat]
    plain = (last + 0.6) * step
    return rim if toothed == pi else rim + arc(0, root, plain, 2 * pi - plain)


def _rollers(radius: float, count: int, link: float, wrap: float, free: int) -> list[complex]:
    """Those seated within the angle `wrap` of the x axis, and `free` more on each strand."""
    step = 2 * pi / count
    upper = [rect(radius, number * step) for number in range(int(wrap / step) + 1)]
    onwards = rect(link, wrap + pi / 2)
    upper += [upper[-1] + onwards * number for number in range(1, free + 1)]
    return [point.conjugate() for point in upper[:0:-1]] + upper


def _chain(canvas: Canvas, rollers: list[complex], link: float) -> None:
    if link < _FINEST_LINK:
        canvas.line(rollers, Pen.BOLD)
        return
    for start, end in list(pairwise(rollers))[::2]:
        side = (end - start) * 1j * _ROLLER
        canvas.shape([start + side, end + side, end - side, start - side], Pen.ACCENT)
    canvas.line(rollers, Pen.ACCENT)
    for roller in rollers:
        canvas.circle(roller, _ROLLER * link, Pen.ACCENT_SOLID)
