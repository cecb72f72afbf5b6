"""The pitch cones of a bevel pair, in the plane of the shafts."""

from cmath import rect
from math import atan2, cos, pi, radians, sin

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box
from solver.figures.inputs import Amount, Inputs
from solver.figures.lettering import Text

_WIDTH, _HEIGHT = 235, 200
_USUAL_FACE = 0.3
_CROWN = radians(90.01)
"""A wider cone than this has its teeth inside."""


def draw(canvas: Canvas, inputs: Inputs) -> str:
    teeth, diameters = inputs.one_each("teeth", 2), inputs.one_each("diameters", 2)
    module, face = inputs.amount("module"), inputs.amount("face_width")
    between, speeds = inputs.amount("shaft_angle", 90), inputs.amounts("speeds", [0, 0])
    sizes = inputs.sizes(inputs.amounts("diameters") or inputs.amounts("teeth", [1, 2]))
    total = radians(between.value)
    cones = _cone_angles(inputs.bounded(sizes[1] / sizes[0], 1 / 8, 8), total)
    share = _face_share(inputs, diameters[0].value or teeth[0].value * module.value, cones[0])

    # The pinion's axis runs to the left of the apex, and the wheel's is turned down from it.
    axes, contact = (pi, pi + total), pi + cones[0]
    rims = [rect(1, angle) for angle in (pi - cones[0], contact, pi + total + cones[1])]
    ends = [rect(max(cos(cone), 0) + 0.35, axis) for cone, axis in zip(cones, axes, strict=True)]
    apex, length = _fitted([0j, *rims, *ends])
    names, signs = inputs.names("names", ["Pinion", "Wheel"]), inputs.names("symbols", [""] * 4)
    members = list(zip(teeth, diameters, speeds, strict=True))
    for index, pen in enumerate((Pen.DARK_BODY, Pen.BODY)):
        first, second = (rim * length for rim in rims[index : index + 2])
        inner = 1 - share
        frustum = [apex + point for point in (first, second, second * inner, first * inner)]
        is_hollow = cones[index] > _CROWN
        canvas.shape(frustum, Pen.OUTLINE if is_hollow else pen)
        if not is_hollow:
            _stub(canvas, apex, rect(length, axes[index]), cones[index], min(cones))
        canvas.line([apex - rect(10, axes[index]), apex + ends[index] * length], Pen.CENTRE)
        between_lines = (axes[index], contact)
        radius = length * inner * (0.62, 0.42)[index]
        marks.angle(canvas, apex, radius, between_lines, Amount(0), signs[index])
    for rim in rims:
        canvas.line([apex, apex + rim * length], Pen.THIN)
    canvas.circle(apex, 2, Pen.SOLID)
    heel, outwards = apex + rims[2] * length, rims[2] * 1j
    marks.dimension(canvas, heel - rims[2] * length * share, heel, 14 * outwards, face, signs[3])
    marks.dimension(canvas, apex, apex + rims[0] * length, -14j * rims[0], Amount(0), signs[2])
    marks.nameplate(canvas, names[0], members[0], apex + ends[0] * length + 12j, -0.4 + 1j)
    marks.nameplate(canvas, names[1], members[1], apex + ends[1] * length, ends[1])
    if between.label:
        canvas.line([apex, apex + 34], Pen.CENTRE)
        canvas.line([apex, apex + rect(34, total)], Pen.CENTRE)
        marks.angle(canvas, apex, 20, (0, total), between)
    canvas.key(module.label)
    gears = " and ".join(marks.described(n, *m) for n, m in zip(names, members, strict=True))
    nouns = (
        "the first gear's pitch angle",
        "the second gear's pitch angle",
        "the cone distance",
        "the face width",
    )
    if face.label:  # It stands in place of its symbol.
        signs[3] = Text()
    return (
        f"The pitch cones of two bevel gears, {gears}. They share an apex and touch along one "
        f"line, and the teeth lie at the wide ends."
        + marks.stated(("Shaft angle", between), ("Face width", face), ("Module", module))
        + "".join(f" {sign} is {noun}." for sign, noun in zip(signs, nouns, strict=True) if sign)
    )


def _face_share(inputs: Inputs, diameter: float, cone: float) -> float:
    """The face width over the cone distance."""
    if not diameter or "face_width" not in inputs:
        if "face_width" in inputs or any(inputs.words("symbols")[3:]):
            inputs.is_to_scale = False
        return _USUAL_FACE
    share = inputs.sizes(inputs.amounts("face_width"))[0] * 2 * sin(cone) / diameter
    if share >= 1 and inputs.is_to_scale:
        raise Undefined("the face is wider than the cone is long")
    return inputs.bounded(share if share < 1 else _USUAL_FACE, 0.08, 0.7)


def _stub(canvas: Canvas, apex: complex, axis: complex, cone: float, smaller: float) -> None:
    """The shaft behind a gear. `axis` is as long as the cone distance."""
    half = min(0.07, sin(smaller) / 2)
    corners = box(complex(cos(cone), -half), complex(cos(cone) + 0.27, half))
    canvas.shape([apex + axis * corner for corner in corners], Pen.OUTLINE)


def _cone_angles(ratio: float, shaft_angle: float) -> tuple[float, float]:
    pinion = atan2(sin(shaft_angle), ratio + cos(shaft_angle))
    return pinion, shaft_angle - pinion


def _fitted(points: list[complex]) -> tuple[complex, float]:
    """The apex and the cone distance that put these points on the canvas."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    length = min(_WIDTH / (max(xs) - min(xs)), _HEIGHT / (max(ys) - min(ys)))
    return complex(16 - (max(xs) + min(xs)) / 2 * length), length
