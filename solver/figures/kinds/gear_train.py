"""The pitch circles of a pair, of a pair with an idler, or of two stages."""

from cmath import rect
from itertools import pairwise
from math import pi, radians

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.inputs import Amount, Inputs

_WIDTH, _LARGEST, _HEIGHT = 300, 85, 220
_USUAL = (1.0, 2.4, 1.1, 2.6)
_LAYOUTS = {
    2: "two gears in {} mesh",
    3: "three gears, with an idler in the middle",
    4: "a two-stage drive, whose second and third gears share a shaft",
}


def draw(canvas: Canvas, inputs: Inputs) -> str:
    count = max(2, len(inputs.amounts("teeth")), len(inputs.amounts("diameters")))
    teeth, diameters = inputs.one_each("teeth", count), inputs.one_each("diameters", count)
    sizes = inputs.sizes(inputs.amounts("diameters") or inputs.amounts("teeth", _USUAL[:count]))
    mesh = inputs.word("mesh", "external")
    if mesh == "internal" and (count > 2 or sizes[1] <= sizes[0]):
        raise Undefined("an internal mesh takes a pinion, and then a larger ring")
    radii = [inputs.bounded(size / max(sizes), 0.1, 1) for size in sizes]
    if mesh == "internal":
        radii[0] = inputs.bounded(radii[0], 0.1, 0.9)
    if "angle" in inputs and count != 3:
        raise Undefined("“angle” needs three gears")
    angle = inputs.amount("angle", 180)
    centres, radii = _fitted(radii, mesh, angle.value)
    if count == 3 and abs(centres[2] - centres[0]) <= radii[0] + radii[2]:
        raise Undefined("at this “angle” the first and last gears would touch")

    first, last = inputs.amounts("speeds", [0, 0])
    speeds = [first, *[Amount(0)] * (count - 2), last]
    pair = ["Pinion", "Ring" if mesh == "internal" else "Wheel"]
    names = inputs.names("names", pair if count == 2 else [f"Gear {n + 1}" for n in range(count)])
    members = list(zip(teeth, diameters, speeds, strict=True))
    left = min(centres[0].real - radii[0], centres[1].real - radii[1])
    onwards = _onwards(angle.value)
    canvas.line([left - 8, centres[1], centres[-1] + (radii[-1] + 8) * onwards], Pen.CENTRE)
    for index, (centre, radius) in enumerate(zip(centres, radii, strict=True)):
        is_ring = mesh == "internal" and index == 1
        canvas.circle(centre, radius, Pen.OUTLINE if is_ring else Pen.BODY)
        marks.centre_mark(canvas, centre)
        side = -1 + 0j if mesh == "internal" and not index else 1j
        if angle.value != 180:  # Each label stands on the outside of the bend.
            side = onwards if index == 2 else -1j if onwards.imag > 0 else 1j
        marks.nameplate(canvas, names[index], members[index], centre + radius * side, side)
    told = _bend(angle) if count == 3 else ""
    if way := inputs.word("turning"):
        marks.turning(canvas, centres[0], radii[0] + (-9 if radii[0] > 24 else 7), way, -pi / 2)
        told += f" The input turns {way}."
    shafts = list(dict.fromkeys(centres))
    distances = inputs.amounts("centres")[: len(shafts) - 1]
    for (start, end), distance in zip(pairwise(shafts), distances, strict=False):
        beside = (end - start) / abs(end - start) * (-1j if angle.value <= 180 else 1j)
        marks.dimension(canvas, start, end, beside * (max(radii) + 14), distance)
    canvas.key(angle.label)
    nouns = (
        [f"{n} centre distance" for n in ("First", "Second")] if count > 2 else ["Centre distance"]
    )
    gears = ", ".join(marks.described(n, *m) for n, m in zip(names, members, strict=True))
    return (
        f"The pitch circles of {_LAYOUTS[count].format(mesh)}. From the input: {gears}.{told}"
        + marks.stated(*zip(nouns, distances, strict=False), ("Angle at the idler", angle))
    )


def _onwards(angle: float) -> complex:
    """The way from the last gear but one to the last."""
    return rect(1, radians(180 - angle))


def _bend(angle: Amount) -> str:
    if angle.value == 180:
        return " Their centres are in a row."
    way = "above" if angle.value < 180 else "below"
    exactly = "directly " if angle.value % 90 == 0 else ""
    return f" The first lies to the left of the idler, and the last {exactly}{way} it."


def _fitted(radii: list[float], mesh: str, angle: float) -> tuple[list[complex], list[float]]:
    centres = [0j]
    for index in range(1, len(radii)):
        shares_a_shaft = len(radii) == 4 and index == 2
        gap = radii[index] + radii[index - 1] * (-1 if mesh == "internal" else 1)
        way = _onwards(angle) if index == 2 else 1
        centres.append(centres[-1] + (0 if shares_a_shaft else gap * way))
    corners = [
        c + r * way for c, r in zip(centres, radii, strict=True) for way in (1 + 1j, -1 - 1j)
    ]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    scale = min(_WIDTH / (max(xs) - min(xs)), _HEIGHT / (max(ys) - min(ys)), _LARGEST)
    shift = 50 if mesh == "internal" else 0
    placed = [(centre - (min(xs) + max(xs)) / 2) * scale + shift for centre in centres]
    return placed, [radius * scale for radius in radii]
