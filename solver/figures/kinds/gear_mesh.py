"""Involute teeth about the pitch point, with the path of contact."""

from cmath import rect
from collections.abc import Sequence
from math import ceil, cos, pi, radians

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box, clipped, spaced
from solver.figures.inputs import Inputs
from solver.figures.involute import Gear, Mesh
from solver.figures.lettering import Text, joined

_CORNER = 167 + 100j
_RACK_TEETH = 1e6
"""A gear with so many teeth cannot be told from a rack."""
_MATES = {"external": "Wheel", "internal": "Ring", "rack": "Rack"}


def draw(canvas: Canvas, inputs: Inputs) -> str:
    form = inputs.word("mesh", "external")
    teeth = inputs.amounts("teeth")[: 1 if form == "rack" else 2]
    module, pressure = inputs.amount("module", 1), inputs.amount("pressure_angle", 20)
    addenda = (inputs.amounts("addenda") or inputs.amounts("addenda", [module.value])) * 2
    heights = [inputs.bounded(addendum.value / module.value, 0.05, 2) for addendum in addenda[:2]]
    mesh = mesh_of(form, inputs.sizes(teeth), heights, radians(pressure.value))
    start, end = mesh.path
    window = _Window(canvas, min(_CORNER.real / max(4.6, 1.25 * -start, 1.25 * end), 36))
    pinion_drives = inputs.word("driver", "pinion") == "pinion"
    points = inputs.names("points", ["K", "P", "L"])
    _teeth(window, mesh, form)
    _action(window, mesh, points if pinion_drives else points[::-1])

    names = inputs.names("names", ["Pinion", _MATES[form]])
    members = [[*teeth[index : index + 1], addenda[index]] for index in (0, 1)]
    for name, amounts, side in zip(names, members, (-1j, 1j), strict=True):
        title = joined([name, *(amount.label for amount in amounts)], ", ")
        canvas.label(title, side * _CORNER.imag, side, name)
    driver, way = (mesh.pinion, 1) if pinion_drives else (mesh.mate, -1)
    height = mesh.root(driver) - driver.side * 0.6
    sweep = [driver.point(along, height) * window.scale for along in spaced(-way, way, 12)]
    canvas.arrow(sweep, Pen.ACCENT)
    canvas.key(pressure.label, module.label)
    canvas.key((Pen.BOLD, "Path of contact"), (Pen.ACCENT, "Line of action"))
    canvas.key((Pen.CENTRE, "Pitch"), (Pen.DASHED, "Base"), (Pen.DOTTED, "Addendum"))
    below, above = (marks.described(n, *m) for n, m in zip(names, members, strict=True))
    return (
        f"Involute teeth in {form} mesh, with their pitch, base and addendum circles. "
        f"Below: {below}. Above: {above}. {names[not pinion_drives]} drives. "
        f"The path of contact runs along the line of action from {points[0]}, on the driven "
        f"member's addendum circle, through the pitch point {points[1]} to {points[2]}, on the "
        f"driver's.{marks.stated(('Pressure angle', pressure), ('Module', module))}"
    )


def mesh_of(form: str, teeth: Sequence[float], addenda: Sequence[float], pressure: float) -> Mesh:
    if form != "rack" and len(teeth) < 2:
        raise Undefined("“teeth” needs 2 items, unless the mesh is a rack")
    pinion = min(teeth[0], _RACK_TEETH / 2)
    mate = _RACK_TEETH if form == "rack" else min(teeth[1], _RACK_TEETH)
    if form == "internal" and mate < pinion + 4:
        raise Undefined("a ring needs at least 4 more teeth than its pinion")
    if max(addenda) + 0.5 > min(pinion, mate) / 2:
        raise Undefined("the addenda are too long for so few teeth")
    return Mesh(
        Gear(2 / pinion, addenda[0], pressure),
        Gear((2 if form == "internal" else -2) / mate, -addenda[1], pressure),
    )


class _Window:
    """A framed view, drawn on in modules."""

    def __init__(self, canvas: Canvas, scale: float) -> None:
        self.canvas, self.scale = canvas, scale
        canvas.shape(box(-_CORNER, _CORNER), Pen.OUTLINE)

    def line(self, points: Sequence[complex], pen: Pen, *, close: bool = False) -> None:
        scaled = [point * self.scale for point in points]
        self.canvas.line(clipped(scaled, _CORNER, is_closed=close), pen, close=close)

    def reach(self, gear: Gear) -> float:
        """How far along its pitch circle a gear can be in view."""
        return min(2 * abs(_CORNER) / self.scale, pi / abs(gear.curvature))


def rolled(mesh: Mesh) -> float:
    """Puts two pairs of teeth on the path of contact, if it has room for them."""
    start, end = mesh.path
    middle = (start + end) / 2 / cos(mesh.pinion.pressure_angle)
    return middle - pi / 2 if end - start > pi * cos(mesh.pinion.pressure_angle) else middle


def _teeth(window: _Window, mesh: Mesh, form: str) -> None:
    for gear, pen in ((mesh.pinion, Pen.DARK_BODY), (mesh.mate, Pen.BODY)):
        reach = window.reach(gear)
        count = min(ceil(2 * reach / pi) + 2, int(2 / abs(gear.curvature)))
        outline = mesh.outline(gear, rolled(mesh), range(1 - count // 2, 1 + count - count // 2))
        if count < int(2 / abs(gear.curvature)) or gear.curvature * gear.side < 0:
            depth = -gear.side * 20.0
            if gear.curvature * gear.side > 0:
                depth = -gear.side * min(20, 1 / abs(gear.curvature))
            first = gear.along(outline[0]) % (-2 * pi / abs(gear.curvature))
            outline += [gear.point(along, depth) for along in spaced(first + count * pi, first, 24)]
        window.line(outline, pen, close=True)
        circles = [(0.0, Pen.CENTRE), (gear.tip, Pen.DOTTED), (gear.base, Pen.DASHED)]
        for height, style in circles[: 2 if gear is mesh.mate and form == "rack" else 3]:
            window.line([gear.point(along, height) for along in spaced(-reach, reach, 72)], style)


def _action(window: _Window, mesh: Mesh, names: Sequence[Text]) -> None:
    canvas, (start, end) = window.canvas, mesh.path
    way = rect(1, mesh.pinion.pressure_angle)
    window.line([-100 * way, 100 * way], Pen.ACCENT)
    window.line([start * way, end * way], Pen.BOLD)
    for name, distance, side in zip(names, (start, 0, end), (-1j, 1j, 1j), strict=True):
        point = distance * way * window.scale
        canvas.circle(point, 3, Pen.ACCENT_SOLID)
        canvas.label(name, point, side * way)
