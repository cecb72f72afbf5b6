"""Load against the share of time."""

from itertools import pairwise

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import Canvas, Pen
from solver.figures.geometry import box
from solver.figures.inputs import Inputs
from solver.figures.lettering import LINE_HEIGHT

_LEFT, _WIDTH, _HEIGHT, _LEAST_WIDTH = -162, 316, 100, 24


def draw(canvas: Canvas, inputs: Inputs) -> str:
    loads = inputs.amounts("loads")
    shares, speeds = (inputs.one_each(name, len(loads)) for name in ("shares", "speeds"))
    heights, times = inputs.sizes(loads), inputs.sizes(shares)
    if not max(heights) or not max(times):
        raise Undefined("every load, or every share, is zero")
    edges = inputs.divided(times, _LEFT, _WIDTH, _LEAST_WIDTH)
    parts = list(zip(loads, speeds, shares, strict=True))
    bars = list(zip(parts, pairwise(edges), heights, strict=True))
    has_room = all(
        amount.label.width < right - left for part, (left, right), _ in bars for amount in part
    )
    for part, (left, right), height in bars:
        top, middle = _HEIGHT * (height / max(heights)), (left + right) / 2
        canvas.shape(box(left, complex(right, top)))
        canvas.line([complex(left, top), complex(right, top)], Pen.BOLD)
        marks.measure(canvas, left - 9j, right - 9j)
        load, speed, share = (
            amount.label if has_room else amount.symbol.cut_to(right - left) for amount in part
        )
        for row, text in enumerate(filter(None, [speed, load])):
            canvas.write(text, complex(middle, top + 11 + row * LINE_HEIGHT))
        canvas.write(share, middle - 21j)
    for edge in edges:
        canvas.line([edge, edge - 14j], Pen.THIN)
    if not has_room:
        for part in parts:
            canvas.key(*(amount.label for amount in part))
    ceiling = _HEIGHT + 30 + LINE_HEIGHT * any(speed.label for speed in speeds)
    canvas.arrow([_LEFT, complex(_LEFT, ceiling)], Pen.OUTLINE)
    canvas.arrow([_LEFT, _LEFT + _WIDTH + 14], Pen.OUTLINE)
    upwards, across = inputs.names("axes", ["Load", "Share of time"])
    canvas.label(upwards, complex(_LEFT + 3, ceiling), 1)
    canvas.label(across, -30j, -1j)
    told = (
        marks.described(f"part {number}{'' if part[0].value else ' with no load'}", *part)
        for number, part in enumerate(parts, 1)
    )
    return f"A duty cycle, as a stepped graph of “{upwards}” against “{across}”: {', '.join(told)}."
