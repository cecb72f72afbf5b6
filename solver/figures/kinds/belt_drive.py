"""An open or crossed belt on two pulleys."""

from math import pi

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import arc, strand_angle
from solver.figures.inputs import Inputs

_WIDTH, _LARGEST_RADIUS = 300, 70
_FURTHEST = 20
"""In radii of the larger pulley."""


def draw(canvas: Canvas, inputs: Inputs) -> str:
    diameters, distance = inputs.amounts("diameters", [1, 2]), inputs.amount("centres")
    names, speeds = inputs.names("names", ["Driver", "Driven"]), inputs.amounts("speeds", [0, 0])
    radii, apart = _proportions(inputs)
    centres, radii = marks.wheels_fitted(radii, apart, _WIDTH, _LARGEST_RADIUS)
    canvas.line([centres[0] - radii[0] - 8, centres[1] + radii[1] + 8], Pen.CENTRE)
    for centre, radius, name, *amounts in zip(
        centres, radii, names, diameters, speeds, strict=True
    ):
        canvas.circle(centre, radius, Pen.BODY)
        marks.centre_mark(canvas, centre)
        marks.nameplate(canvas, name, amounts, complex(centre, radius + 3), 1j)
    marks.dimension(canvas, centres[0], centres[1], -1j * (max(radii) + 22), distance)

    is_crossed = inputs.word("layout") == "crossed"
    leaves = strand_angle(radii[0], -radii[1] if is_crossed else radii[1], centres[1] - centres[0])
    near = arc(centres[0], radii[0], leaves, 2 * pi - leaves)
    far = arc(
        centres[1], radii[1], *((pi - leaves, leaves - pi) if is_crossed else (-leaves, leaves))
    )
    canvas.shape(near + far, Pen.BOLD)
    first, second = (marks.described(*row) for row in zip(names, diameters, speeds, strict=True))
    description = (
        f"{'A crossed' if is_crossed else 'An open'} belt on two pulleys. "
        f"Left: {first}. Right: {second}.{marks.stated(('Centre distance', distance))}"
    )
    if way := inputs.word("turning", "clockwise" if "sides" in inputs else ""):
        marks.turning(canvas, centres[0], radii[0] + (-9 if radii[0] > 24 else 8), way, pi)
        description += f" The left pulley drives, and turns {way}."
    if "sides" in inputs:
        # The driver pulls on the strand that runs on to it.
        lower, upper = inputs.names("sides", ["", ""])[:: 1 if way == "clockwise" else -1]
        share = (0.75 if radii[1] >= radii[0] else 0.25) if is_crossed else 0.5
        on_upper = near[0] + (far[-1] - near[0]) * share
        for side, point in ((upper, on_upper), (lower, on_upper.conjugate())):
            canvas.label(side, point, 1j * point.imag)
        description += f" The strand at its top is marked “{upper}”, and the other “{lower}”."
    return description


def _proportions(inputs: Inputs) -> tuple[list[float], float]:
    """The radii and the centre distance, in radii of the larger pulley."""
    diameters = inputs.sizes(inputs.amounts("diameters", [1, 2]))
    radii = [diameter / max(diameters) for diameter in diameters]
    if "diameters" in inputs and "centres" in inputs:
        apart = 2 * inputs.sizes(inputs.amounts("centres"))[0] / max(diameters)
    else:
        apart, inputs.is_to_scale = 2.4 * sum(radii), False
    if inputs.is_to_scale and apart <= sum(radii):
        raise Undefined("the pulleys overlap")
    if not inputs.is_to_scale and not 1.2 * sum(radii) < apart < _FURTHEST:
        apart = 2.4 * sum(radii)
    radii = [inputs.bounded(radius, 0.014 * min(apart + 2, _FURTHEST), 1) for radius in radii]
    return radii, inputs.bounded(apart, 1.02 * sum(radii), _FURTHEST)
