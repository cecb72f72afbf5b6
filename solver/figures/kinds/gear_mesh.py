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
    mesh = _mesh_of(form, inputs.sizes(teeth), heights, radians(pressure.value))
    start, end = mesh.path
    across, up = max(4.6, 1.25 * -start, 1.25 * end), max(heights) + 1.4
    window = _Window(canvas, min(_CORNER.real / across, _CORNER.imag / up))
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
    canvas.legend({Pen.BOLD: "Path of contact", Pen.ACCENT: "Line of action"})
    canvas.legend({Pen.CENTRE: "Pitch", Pen.DASHED: "Base", Pen.DOTTED: "Addendum"})
    below, above = (marks.described(n, *m) for n, m in zip(names, members, strict=True))
    return (
        f"Involute teeth in {form} mesh, with their pitch, base and addendum circles. "
        f"Below: {below}. Above: {above}. The {'lower' if pinion_drives else 'upper'} one drives. "
        f"The path of contact runs along the line of action from {points[0]}, through the pitch "
        f"point {points[1]}, to {points[2]}."
        + marks.stated(("Pressure angle", pressure), ("Module", module))
    )


def _mesh_of(form: str, teeth: Sequence[float], addenda: Sequence[float], pressure: float) -> Mesh:
    if form != "rack" and len(teeth) < 2:
        raise Undefined("“teeth” needs 2 items, unless the mesh is a rack")
    pinion = min(round(teeth[0]), _RACK_TEETH / 2)
    mate = _RACK_TEETH if form == "rack" else min(round(teeth[1]), _RACK_TEETH)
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

    def line(self, points: Sequence[complex], pen: Pen) -> None:
        self.canvas.line(clipped([point * self.scale for point in points], _CORNER), pen)

    def shape(self, points: Sequence[complex], pen: Pen) -> None:
        scaled = [point * self.scale for point in points]
        self.canvas.shape(clipped(scaled, _CORNER, is_closed=True), pen)

    def reach(self, gear: Gear) -> float:
        """How far along its pitch circle a gear can be in view."""
        return min(2 * abs(_CORNER) / self.scale, pi / abs(gear.curvature))


def _rolled(mesh: Mesh) -> float:
    """Puts two pairs of teeth on the path of contact, if it has room for them."""
    start, end = mesh.path
    middle = (start + end) / 2 / cos(mesh.pinion.pressure_angle)
    return middle - pi / 2 if end - start > pi * cos(mesh.pinion.pressure_angle) else middle


def _body(window: _Window, mesh: Mesh, gear: Gear) -> list[complex]:
    """The teeth that may be in view, closed behind by an arc that is not."""
    teeth, rolled = round(2 / abs(gear.curvature)), _rolled(mesh)
    count = min(ceil(2 * window.reach(gear) / pi) + 2, teeth)
    first = -(count // 2) - round(rolled / pi)
    outline = mesh.outline(gear, rolled, range(first, first + count))
    is_ring = gear.curvature * gear.side < 0
    if count == teeth and not is_ring:
        return outline
    depth = 2 * abs(_CORNER) / window.scale
    depth = -gear.side * (depth if is_ring else min(depth, teeth / 2))
    start = rolled + first * pi
    return outline + [
        gear.point(along, depth) for along in spaced(start + count * pi - pi, start, 24)
    ]


def _teeth(window: _Window, mesh: Mesh, form: str) -> None:
    for gear, pen in ((mesh.pinion, Pen.DARK_BODY), (mesh.mate, Pen.BODY)):
        window.shape(_body(window, mesh, gear), pen)
        circles = {Pen.CENTRE: 0.0, Pen.DOTTED: gear.tip}
        if gear is mesh.pinion or form != "rack":
            circles[Pen.DASHED] = gear.base
        steps = spaced(-window.reach(gear), window.reach(gear), 72)
        for style, height in circles.items():
            window.line([gear.point(along, height) for along in steps], style)


def _action(window: _Window, mesh: Mesh, names: Sequence[Text]) -> None:
    canvas, (start, end) = window.canvas, mesh.path
    way = rect(1, mesh.pinion.pressure_angle)
    window.line([-100 * way, 100 * way], Pen.ACCENT)
    window.line([start * way, end * way], Pen.BOLD)
    for name, distance, side in zip(names, (start, 0, end), (-1j, 1j, 1j), strict=True):
        point = distance * way * window.scale
        canvas.circle(point, 3, Pen.ACCENT_SOLID)
        canvas.label(name, point, side * way)
