"""An open or crossed belt on two pulleys."""

from cmath import rect
from math import pi

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import arc, strand_angle
from solver.figures.inputs import Inputs

_WIDTH, _LARGEST_RADIUS = 310, 70


def draw(canvas: Canvas, inputs: Inputs) -> str:
    diameters, distance = inputs.amounts("diameters", [1, 2]), inputs.amount("centres")
    radii = [size / 2 for size in inputs.sizes(diameters)]
    apart = inputs.sizes([distance])[0] if "diameters" in inputs else 0
    if not apart:
        apart, inputs.is_to_scale = 2.4 * sum(radii), False
    if apart <= sum(radii):
        raise Undefined("the pulleys overlap")
    apart = inputs.bounded(apart / max(radii), 0, 10)
    radii = [inputs.bounded(radius / max(radii), 0.03 * apart, 1) for radius in radii]
    apart = inputs.bounded(apart, 1.02 * sum(radii), 10)
    scale = min(_WIDTH / (apart + sum(radii)), _LARGEST_RADIUS)
    radii, apart = [radius * scale for radius in radii], apart * scale
    left = (radii[0] - radii[1] - apart) / 2
    centres, layout = [left, left + apart], inputs.word("layout", "open")

    names, speeds = inputs.names("names", ["Driver", "Driven"]), inputs.amounts("speeds", [0, 0])
    canvas.line([left - radii[0] - 8, centres[1] + radii[1] + 8], Pen.CENTRE)
    for centre, radius in zip(centres, radii, strict=True):
        canvas.circle(centre, radius, Pen.BODY)
        marks.centre_mark(canvas, centre)
    far_radius = radii[1] * (-1 if layout == "crossed" else 1)
    leaves = strand_angle(radii[0], far_radius, apart)
    far_wrap = (-leaves, leaves) if layout == "open" else (pi - leaves, leaves - pi)
    belt = arc(left, radii[0], leaves, 2 * pi - leaves) + arc(centres[1], radii[1], *far_wrap)
    canvas.shape(belt, Pen.BOLD)
    told = ""
    if "turning" in inputs or "sides" in inputs:
        way = inputs.word("turning", "clockwise")
        marks.turning(canvas, left, radii[0] + (-9 if radii[0] > 24 else 8), way, pi)
        told = f" {names[0]} turns {way}."
    if "sides" in inputs:
        tight, slack = inputs.names("sides", ["", ""])
        # The driver pulls on the strand that runs on to it.
        lower, upper = (tight, slack) if way == "clockwise" else (slack, tight)
        share = 0.5 if layout == "open" else 0.75 if radii[1] >= radii[0] else 0.25
        on_upper = (left + rect(radii[0], leaves)) * (1 - share) + (
            centres[1] + rect(far_radius, leaves)
        ) * share
        for side, point in ((upper, on_upper), (lower, on_upper.conjugate())):
            canvas.label(side, point, 1j * point.imag)
        told += f" The strand at its top is marked {upper}, and that at its bottom {lower}."
    for index in (0, 1):
        top = centres[index] + 1j * radii[index]
        marks.nameplate(canvas, names[index], [diameters[index], speeds[index]], top + 3j, 1j)
    marks.dimension(canvas, left, centres[1], -1j * (max(radii) + 20), distance)
    first, second = (marks.described(*row) for row in zip(names, diameters, speeds, strict=True))
    return (
        f"{'An open' if layout == 'open' else 'A crossed'} belt on two pulleys. Left: {first}. "
        f"Right: {second}.{marks.stated(('Centre distance', distance))}{told}"
    )
