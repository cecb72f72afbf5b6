"""The force on a spur or helical tooth, and its components."""

from cmath import rect
from math import pi, radians, tan

from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box, clipped, spaced
from solver.figures.inputs import Amount, Inputs
from solver.figures.involute import Gear, Mesh
from solver.figures.lettering import Text, words

_MODULE, _FORCE = 17, 185


def draw(canvas: Canvas, inputs: Inputs) -> str:
    pressure, helix = inputs.amount("pressure_angle", 20), inputs.amount("helix_angle")
    tangential, radial, axial, whole = inputs.names("symbols", ["W_t", "W_r", "W_a", "W_N"])
    opening = (
        f"The force {whole} on a gear tooth acts at the pitch point, normal to the flank. "
        f"It has a component {tangential} along the tangent to the pitch circle"
    )
    angles = marks.stated(("Pressure angle", pressure), ("Helix angle", helix))
    if not helix.value:
        _section(canvas, -50, pressure, (tangential, radial, whole))
        return f"{opening}, and {radial} towards the centre.{angles}"
    plane = inputs.word("plane", "normal")
    shown = (Text(), radial, whole) if plane == "normal" else (tangential, radial, Text())
    _section(canvas, -50, pressure, shown)
    canvas.write(words(f"{plane.capitalize()} section"), 90 - 36j)
    _plan(canvas, -50 - 160j, helix, tangential, axial)
    return (
        f"{opening}, {radial} towards the centre and {axial} along the shaft. The pressure angle "
        f"is in the {plane} section, and the helix angle is between the teeth and the axis.{angles}"
    )


def _section(canvas: Canvas, at: complex, pressure: Amount, names: tuple[Text, Text, Text]) -> None:
    slope = radians(pressure.value)
    gear = Gear(1 / 14, 1, slope)
    tooth = Mesh(gear, Gear(-1 / 14, -1, slope)).outline(gear, 0, range(1))
    rim = [gear.point(along, -1.25) for along in spaced(1, 5, 8)]
    rim += [gear.point(along, -2.4) for along in spaced(5, -6.5, 20)]
    rim += [gear.point(along, -1.25) for along in spaced(-6.5, -2.4, 8)]
    canvas.shape([at + point * _MODULE for point in tooth + rim])
    canvas.line([at + gear.point(along, 0) * _MODULE for along in spaced(-7, 5.5, 24)], Pen.CENTRE)
    force = rect(_FORCE, slope)
    _components(canvas, at, force, names)
    marks.angle(canvas, at, 100, (0, slope), pressure)


def _components(
    canvas: Canvas, at: complex, force: complex, names: tuple[Text, Text, Text]
) -> None:
    """Arrows that end at `at`, for a force that comes from `at + force`."""
    across, upwards = complex(force.real), 1j * force.imag
    canvas.line([at + across, at + force, at + upwards], Pen.DASHED)
    for tail, name, pen in zip(
        (across, upwards, force), names, (Pen.ACCENT, Pen.ACCENT, Pen.BOLD), strict=True
    ):
        if abs(tail) > 8:
            canvas.arrow([at + tail, at], pen)
        canvas.label(name, at + tail, tail or 1j)


def _plan(canvas: Canvas, at: complex, helix: Amount, tangential: Text, axial: Text) -> None:
    """The pitch cylinder from above, with its axis up the page."""
    slope, corner = radians(max(helix.value, 5)), 100 + 24j
    canvas.shape([at + point for point in box(-corner, corner)])
    canvas.line([at - 34j, at + 80j], Pen.CENTRE)
    lean = complex(-tan(slope), 1)
    for x in range(-154, 155, 22):
        tooth = clipped([x - 25 * lean, x + 25 * lean], corner)
        canvas.line([at + point for point in tooth], Pen.THIN if x else Pen.OUTLINE)
    canvas.line([at, at + rect(74, pi / 2 + slope)], Pen.THIN)
    marks.angle(canvas, at, 62, (pi / 2, pi / 2 + slope), helix)
    force = rect(min(174 / rect(1, slope).real, 70 / rect(1, slope).imag), slope)
    _components(canvas, at, force, (tangential, axial, Text()))
    canvas.write(words("Plan"), at + 140 - 24j)
