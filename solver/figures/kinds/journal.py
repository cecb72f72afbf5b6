"""A journal in its bush, from the end and in section."""

from cmath import rect
from math import pi, radians, sqrt

from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box, clipped
from solver.figures.inputs import Inputs
from solver.figures.lettering import words

_END, _SIDE = -98 + 0j, 62 + 0j
_JOURNAL, _BORE, _OUTSIDE, _ECCENTRICITY = 36, 44, 56, 5
_ATTITUDE = radians(40)


def draw(canvas: Canvas, inputs: Inputs) -> str:
    diameter, length = inputs.amount("diameter", 1), inputs.amount("length", 1)
    load, speed, clearance = (inputs.amount(name) for name in ("load", "speed", "clearance"))
    sizes = inputs.sizes([diameter, length])
    ratio = sizes[1] / sizes[0] if "diameter" in inputs and "length" in inputs else 1.3
    half = _JOURNAL * inputs.bounded(ratio, 0.25, 2)
    way, signs = inputs.word("turning", "clockwise"), inputs.names("symbols", ["d", "l", "W"])

    # The film is thinnest past the line of the load, in the direction of turning.
    shift = rect(_ECCENTRICITY, -pi / 2 + (-_ATTITUDE if way == "clockwise" else _ATTITUDE))
    centre = _END + shift
    canvas.circle(_END, _OUTSIDE)
    canvas.circle(_END, _BORE)
    _hatched_ring(canvas)
    canvas.circle(centre, _JOURNAL, Pen.BODY)
    marks.centre_mark(canvas, centre)
    marks.turning(canvas, centre, _JOURNAL - 12, way, -pi / 2)
    canvas.arrow([centre + 84j, centre + 4j], Pen.BOLD)
    canvas.label(load.label or signs[2], centre + 84j, 1j, load.symbol)
    canvas.label(speed.label, _END - 1j * _OUTSIDE, -1j, speed.symbol)

    axis = _SIDE + 1j * shift.imag
    for up in (1j, -1j):
        _hatched(canvas, _SIDE + up * (_BORE + _OUTSIDE) / 2, complex(half, (_OUTSIDE - _BORE) / 2))
    end = max(half + 10, 56)
    canvas.shape(box(axis - end - 1j * _JOURNAL, axis + end + 1j * _JOURNAL))
    canvas.line([axis - end - 6, axis + end + 6], Pen.CENTRE)
    across = axis - end + 9
    marks.measure(canvas, across - 1j * _JOURNAL, across + 1j * _JOURNAL)
    canvas.label(diameter.label or signs[0], across + 14j, 1, diameter.symbol)
    foot = _SIDE - 1j * _OUTSIDE
    marks.dimension(canvas, foot - half, foot + half, -12j, length, signs[1])
    canvas.line([_SIDE + 1j * (_BORE - 6), _SIDE + 1j * (_OUTSIDE + 12)], Pen.THIN)
    canvas.write(words("Oil film"), _SIDE + 1j * (_OUTSIDE + 21))
    canvas.key(clearance.label)
    canvas.notes.append("The clearance is exaggerated.")
    return (
        f"A journal in its bush, from the end and in section. It turns {way} under a downward "
        "load, and runs off centre on a film of oil."
        + marks.stated(
            ("Diameter", diameter),
            ("Length", length),
            ("Clearance", clearance),
            ("Load", load),
            ("Speed", speed),
        )
    )


def _hatched(canvas: Canvas, centre: complex, corner: complex) -> None:
    canvas.shape(box(centre - corner, centre + corner), Pen.OUTLINE)
    for x in range(-91, 92, 7):
        stroke = clipped([x - 9 - 9j, x + 9 + 9j], corner)
        canvas.line([centre + point for point in stroke], Pen.THIN)


def _hatched_ring(canvas: Canvas) -> None:
    slant = rect(1, pi / 4)
    for offset in range(1 - _OUTSIDE, _OUTSIDE, 5):
        outer, inner = (sqrt(max(radius**2 - offset**2, 0)) for radius in (_OUTSIDE, _BORE))
        for way in (1, -1):
            ends = [complex(way * reach, offset) for reach in (inner, outer)]
            canvas.line([_END + end * slant for end in ends], Pen.THIN)
