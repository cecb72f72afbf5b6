"""The pitch circles of a pair, of a pair with an idler, or of two stages."""

from math import pi

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.inputs import Amount, Inputs

_WIDTH, _HEIGHT = 300, 170
_USUAL = (1.0, 2.4, 1.1, 2.6)
_LAYOUTS = {
    2: "two gears in {} mesh",
    3: "three gears in a row, with an idler in the middle",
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
    centres, radii = _fitted(radii, mesh)

    first, last = inputs.amounts("speeds", [0, 0])
    speeds = [first, *[Amount(0)] * (count - 2), last]
    pair = ["Pinion", "Ring" if mesh == "internal" else "Wheel"]
    names = inputs.names("names", pair if count == 2 else [f"Gear {n + 1}" for n in range(count)])
    members = list(zip(teeth, diameters, speeds, strict=True))
    left, right = centres[0] - radii[0], centres[-1] + radii[-1]
    canvas.line([min(left, centres[1] - radii[1]) - 8, right + 8], Pen.CENTRE)
    for index, (centre, radius) in enumerate(zip(centres, radii, strict=True)):
        is_ring = mesh == "internal" and index == 1
        canvas.circle(centre, radius, Pen.OUTLINE if is_ring else Pen.BODY)
        marks.centre_mark(canvas, centre)
        side = -1 + 0j if mesh == "internal" and not index else 1j
        marks.nameplate(canvas, names[index], members[index], centre + radius * side, side)
    told = ""
    if way := inputs.word("turning"):
        marks.turning(canvas, centres[0], radii[0] + (-9 if radii[0] > 24 else 7), way, -pi / 2)
        told = f" The input turns {way}."
    shafts = list(dict.fromkeys(centres))
    distances = inputs.amounts("centres")[: len(shafts) - 1]
    for start, end, distance in zip(shafts, shafts[1:], distances, strict=False):
        marks.dimension(canvas, start, end, -1j * (max(radii) + 14), distance)
    gears = ", ".join(marks.described(n, *m) for n, m in zip(names, members, strict=True))
    return (
        f"The pitch circles of {_LAYOUTS[count].format(mesh)}. From the input: {gears}.{told}"
        + marks.stated(*(("Centre distance", distance) for distance in distances))
    )


def _fitted(radii: list[float], mesh: str) -> tuple[list[float], list[float]]:
    centres = [0.0]
    for index in range(1, len(radii)):
        shares_a_shaft = len(radii) == 4 and index == 2
        gap = radii[index] + radii[index - 1] * (-1 if mesh == "internal" else 1)
        centres.append(centres[-1] + (0 if shares_a_shaft else gap))
    left = min(centre - radius for centre, radius in zip(centres, radii, strict=True))
    right = max(centre + radius for centre, radius in zip(centres, radii, strict=True))
    scale = min(_WIDTH / (right - left), _HEIGHT / 2)
    shift = 50 if mesh == "internal" else 0
    placed = [(centre - (left + right) / 2) * scale + shift for centre in centres]
    return placed, [radius * scale for radius in radii]
