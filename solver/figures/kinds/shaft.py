"""A shaft from the side, with what it carries and where."""

from itertools import pairwise
from typing import NamedTuple

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box
from solver.figures.inputs import Amount, Inputs
from solver.figures.lettering import Text

_LEFT, _LENGTH, _LEAST_SPAN, _RADIUS = -126, 264, 30, 5
_HALF_SIZES = {
    "bearing": 8 + 17j,
    "gear": 7 + 36j,
    "pulley": 12 + 32j,
    "sprocket": 3 + 32j,
    "coupling": 8 + 16j,
    "point": 5j,
}


class _Part(NamedTuple):
    kind: str
    name: Text
    x: float
    number: int
    """Among those of its kind, from the left."""

    @property
    def top(self) -> complex:
        return complex(self.x, _HALF_SIZES[self.kind].imag)

    def __str__(self) -> str:
        return f"{self.name} (a {self.kind})" if self.name else f"{self.kind} {self.number}"


class _Span(NamedTuple):
    start: _Part
    end: _Part
    length: Amount


def draw(canvas: Canvas, inputs: Inputs) -> str:
    kinds = inputs.words("parts")
    count = len(kinds)
    names = inputs.names("names", list("ABCDEF")[:count])
    places = inputs.divided(_lengths(inputs, count), _LEFT, _LENGTH, _LEAST_SPAN)
    numbers = [kinds[: at + 1].count(kind) for at, kind in enumerate(kinds)]
    parts = [_Part(*row) for row in zip(kinds, names, places, numbers, strict=True)]
    *signs, thrust_sign = inputs.names("symbols", [""] * (count + 1))
    left, right = places[0] - 14, places[-1] + 14
    canvas.shape(box(left - _RADIUS * 1j, right + _RADIUS * 1j))
    canvas.line([left - 6, right + 6], Pen.CENTRE)
    told = []
    for part, load, sign in zip(parts, inputs.one_each("loads", count), signs, strict=True):
        _part(canvas, part)
        told.append(str(part))
        if load.value:
            force = _load(canvas, part.top + 36j, part.top, load, sign)
            told[-1] += f", with {force} {'downwards' if load.value > 0 else 'upwards'}"
    description = f"A shaft. From the left: {'; '.join(told)}."
    if (thrust := inputs.amount("thrust")).value:
        force = _load(canvas, left - 24, left, thrust, thrust_sign)
        description += f" Along it is {force} to the {'right' if thrust.value > 0 else 'left'}."
    rows = _dimensioned(inputs, parts)
    _dimensions(canvas, rows)
    lengths = ((f"From {start} to {end}", length) for row in rows for start, end, length in row)
    return description + marks.stated(*lengths)


def _lengths(inputs: Inputs, count: int) -> list[float]:
    if "positions" not in inputs:
        return inputs.sizes(inputs.one_each("spans", count - 1, 1))
    if "spans" in inputs:
        raise Undefined("it takes “spans” or “positions”, but not both")
    positions = inputs.sizes(inputs.one_each("positions", count))
    lengths = [end - start for start, end in pairwise(positions)]
    if positions[0] or min(lengths) <= 0:
        raise Undefined("“positions” must rise from 0")
    return lengths


def _dimensioned(inputs: Inputs, parts: list[_Part]) -> list[list[_Span]]:
    """The lengths that are givens, in rows that do not overlap."""
    rows = [list(map(_Span, parts, parts[1:], inputs.amounts("spans")))]
    rows += [
        [_Span(parts[0], *row)]
        for row in zip(parts[1:], inputs.amounts("positions")[1:], strict=False)
    ]
    if "bearing_span" in inputs:
        bearings = [part for part in parts if part.kind == "bearing"]
        if len(bearings) != 2:
            raise Undefined("“bearing_span” needs two bearings")
        rows.append([_Span(bearings[0], bearings[1], inputs.amount("bearing_span"))])
    return [shown for row in rows if (shown := [span for span in row if span.length.label])]


def _part(canvas: Canvas, part: _Part) -> None:
    x, half = part.x, _HALF_SIZES[part.kind]
    # A wheel's name stands above the shaft, clear of the dimensions.
    if part.kind in ("bearing", "point"):
        canvas.label(part.name, x - half, -1 - 1j)
    else:
        canvas.label(part.name, x - half.conjugate(), -1 + 0.3j)
    if part.kind == "point":
        canvas.circle(x, 2, Pen.SOLID)
        return
    for up in (1j, -1j):
        corners = box(x - half.real + _RADIUS * up, x + half.real + half.imag * up)
        canvas.shape(corners, Pen.OUTLINE if part.kind == "bearing" else Pen.DARK_BODY)
        rim = x + (half.imag - 5) * up
        if part.kind == "bearing":
            canvas.line(corners[::2], Pen.THIN)
            canvas.line(corners[1::2], Pen.THIN)
        elif part.kind == "coupling":
            canvas.line([x + _RADIUS * up, x + half.imag * up])
        elif part.kind == "pulley":
            canvas.line([rim - half.real, rim + half.real], Pen.THIN)
        else:
            canvas.line([rim - half.real - 4, rim + half.real + 4], Pen.THIN)


def _load(canvas: Canvas, far: complex, near: complex, load: Amount, sign: Text) -> str:
    """A positive load pushes on the shaft. Returns a phrase for it."""
    text = load.label or sign
    canvas.arrow([far, near] if load.value > 0 else [near, far], Pen.BOLD)
    canvas.label(text, complex(far.real, far.imag or 4), 1j, load.symbol)
    return f"a load {text}" if text else "a load"


def _dimensions(canvas: Canvas, rows: list[list[_Span]]) -> None:
    lowest, crowded_out = {}, []
    for number, row in enumerate(rows):
        y = -72 - 26 * number
        for start, end, length in row:
            marks.measure(canvas, complex(start.x, y), complex(end.x, y))
            text, room = length.label, end.x - start.x - 2
            if text.width > room:
                crowded_out.append(text)
                text = length.symbol.cut_to(room)
            canvas.write(text, complex((start.x + end.x) / 2, y + 10))
            lowest[start] = lowest[end] = y
    for part, y in lowest.items():
        canvas.line([part.top.conjugate() - 3j, complex(part.x, y - 4)], Pen.THIN)
    canvas.key(*crowded_out)
