"""A shaft from the side, with what it carries and where."""

from itertools import accumulate, pairwise

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box
from solver.figures.inputs import Amount, Inputs
from solver.figures.lettering import Text

_LENGTH, _LEAST_SPAN, _RADIUS = 264, 34, 5
_HALF_SIZES = {
    "bearing": 8 + 17j,
    "gear": 7 + 36j,
    "pulley": 12 + 32j,
    "sprocket": 3 + 32j,
    "coupling": 8 + 16j,
    "point": 5j,
}


def draw(canvas: Canvas, inputs: Inputs) -> str:
    parts = inputs.words("parts")
    count = len(parts)
    spans, positions = inputs.one_each("spans", count - 1, 1), inputs.one_each("positions", count)
    loads, thrust = inputs.one_each("loads", count), inputs.amount("thrust")
    names = inputs.names("names", list("ABCDEF")[:count])
    signs = inputs.names("symbols", [""] * (count + 1))
    places = _places(inputs, spans, positions)
    left, right = places[0] - 14, places[-1] + 14
    canvas.shape(box(left - _RADIUS * 1j, right + _RADIUS * 1j))
    canvas.line([left - 6, right + 6], Pen.CENTRE)
    told = []
    for part, x, name, load, sign in zip(parts, places, names, loads, signs, strict=False):
        _part(canvas, part, x)
        top = x + 1j * _HALF_SIZES[part].imag
        canvas.label(name, top.conjugate() - _HALF_SIZES[part].real, -1 - 1j)
        told.append(f"{part} {name}".strip())
        if load.value:
            _load(canvas, [top + 36j, top], load, sign, top + 36j)
            told[-1] += f", with {_force(load, sign, 'downwards', 'upwards')}"
    if thrust.value:
        _load(canvas, [left - 22, left], thrust, signs[-1], left - 16 + 4j)
    bearing_span = inputs.amount("bearing_span")
    bearings = [x for x, part in zip(places, parts, strict=True) if part == "bearing"]
    if bearing_span.label and len(bearings) != 2:
        raise Undefined("“bearing_span” needs two bearings")
    rows = [list(zip(places, places[1:], spans, strict=False))]
    rows += [[(places[0], x, at)] for x, at in zip(places[1:], positions[1:], strict=True)]
    rows += [[(bearings[0], bearings[1], bearing_span)]] if bearing_span.label else []
    called = {
        x: str(name) or f"the {part}" for x, name, part in zip(places, names, parts, strict=True)
    }
    _dimensions(
        canvas, rows, {x: _HALF_SIZES[part].imag for x, part in zip(places, parts, strict=True)}
    )
    return (
        f"A shaft. From the left: {'; '.join(told)}."
        + (
            f" Along the axis is {_force(thrust, signs[-1], 'to the right', 'to the left')}."
            if thrust.value
            else ""
        )
        + marks.stated(
            *((f"From {called[a]} to {called[b]}", span) for row in rows for a, b, span in row)
        )
    )


def _places(inputs: Inputs, spans: list[Amount], positions: list[Amount]) -> list[float]:
    if "positions" in inputs and "spans" in inputs:
        raise Undefined("it takes “spans” or “positions”, but not both")
    if "positions" in inputs:
        lengths = [end - start for start, end in pairwise(inputs.sizes(positions))]
        if positions[0].value or min(lengths) <= 0:
            raise Undefined("“positions” must rise from 0")
    else:
        lengths = inputs.sizes(spans)
    drawn = [
        inputs.bounded(_LENGTH * span / sum(lengths), _LEAST_SPAN, _LENGTH + 1) for span in lengths
    ]
    spare = [span - _LEAST_SPAN for span in drawn]
    squeeze = (_LENGTH - _LEAST_SPAN * len(drawn)) / sum(spare)
    return list(
        accumulate((_LEAST_SPAN + span * squeeze for span in spare), initial=6 - _LENGTH / 2)
    )


def _part(canvas: Canvas, part: str, x: float) -> None:
    half = _HALF_SIZES[part]
    if part == "point":
        canvas.circle(x, 2, Pen.SOLID)
        return
    for up in (1j, -1j):
        corners = box(x - half.real + _RADIUS * up, x + half.real + half.imag * up)
        canvas.shape(corners, Pen.OUTLINE if part == "bearing" else Pen.DARK_BODY)
        rim = x + (half.imag - 5) * up
        if part == "bearing":
            canvas.line(corners[::2], Pen.THIN)
            canvas.line(corners[1::2], Pen.THIN)
        elif part == "coupling":
            canvas.line([x + _RADIUS * up, x + half.imag * up])
        else:
            pen = Pen.THIN if part == "pulley" else Pen.CENTRE
            overrun = half.real + (0 if part == "pulley" else 4)
            canvas.line([rim - overrun, rim + overrun], pen)


def _load(canvas: Canvas, arrow: list[complex], load: Amount, sign: Text, at: complex) -> None:
    canvas.arrow(arrow if load.value > 0 else arrow[::-1], Pen.BOLD)
    canvas.label(load.label or sign, at, 1j, load.symbol)


def _force(load: Amount, sign: Text, forwards: str, backwards: str) -> str:
    return " ".join(
        f"a load {load.label or sign} {forwards if load.value > 0 else backwards}".split()
    )


def _dimensions(
    canvas: Canvas, rows: list[list[tuple[float, float, Amount]]], depths: dict[float, float]
) -> None:
    y, lowest = -max(depths.values()) - 10, {}
    for row in rows:
        if shown := [item for item in row if item[2].label]:
            y -= 26
        for start, end, span in shown:
            marks.measure(canvas, complex(start, y), complex(end, y))
            fits = span.label.width < end - start - 6
            text = span.label if fits else span.symbol.cut_to(end - start - 4)
            canvas.write(text, complex((start + end) / 2, y + 10))
            canvas.key(Text() if fits else span.label)
            lowest[start] = lowest[end] = y
    for x, y in lowest.items():
        canvas.line([complex(x, -depths[x] - 3), complex(x, y - 4)], Pen.THIN)
