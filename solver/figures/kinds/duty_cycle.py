"""Load against the share of time."""

from itertools import accumulate

from solver.errors import Undefined
from solver.figures import marks
from solver.figures.canvas import LINE_HEIGHT, Canvas, Pen
from solver.figures.geometry import box
from solver.figures.inputs import Amount, Inputs
from solver.figures.lettering import Text

_LEFT, _WIDTH, _HEIGHT, _LEAST_WIDTH = -160, 312, 110, 28


def draw(canvas: Canvas, inputs: Inputs) -> str:
    loads = inputs.amounts("loads")
    shares, speeds = (inputs.one_each(name, len(loads)) for name in ("shares", "speeds"))
    heights, times = inputs.sizes(loads), inputs.sizes(shares)
    if not max(heights) or not sum(times):
        raise Undefined("every load, or every share, is zero")
    spare = [
        inputs.bounded(_WIDTH * (time / sum(times)), _LEAST_WIDTH, _WIDTH) - _LEAST_WIDTH
        for time in times
    ]
    squeeze = (_WIDTH - _LEAST_WIDTH * len(spare)) / sum(spare)
    widths = [_LEAST_WIDTH + width * squeeze for width in spare]
    parts = list(zip(loads, speeds, shares, strict=True))
    has_room = all(
        amount.label.width < width - 4
        for part, width in zip(parts, widths, strict=True)
        for amount in part
    )
    edges = accumulate(widths, initial=float(_LEFT))
    for part, left, width, load in zip(parts, edges, widths, heights, strict=False):
        top, middle = _HEIGHT * (load / max(heights)), left + width / 2
        canvas.shape(box(left, complex(left + width, top)))
        canvas.line([complex(left, top), complex(left + width, top)], Pen.BOLD)
        canvas.line([left, left - 14j], Pen.THIN)
        marks.measure(canvas, left - 9j, left + width - 9j)
        load_text, speed_text, share_text = (_shown(amount, width, has_room) for amount in part)
        for row, text in enumerate(filter(None, [speed_text, load_text])):
            canvas.write(text, complex(middle, top + 11 + row * LINE_HEIGHT))
        canvas.write(share_text, middle - 21j)
        if not has_room:
            canvas.key(*(amount.label for amount in part))
    canvas.line([_LEFT + _WIDTH, _LEFT + _WIDTH - 14j], Pen.THIN)
    ceiling = _HEIGHT + 30 + LINE_HEIGHT * any(speed.label for speed in speeds)
    canvas.arrow([_LEFT, complex(_LEFT, ceiling)], Pen.OUTLINE)
    canvas.arrow([_LEFT, _LEFT + _WIDTH + 14], Pen.OUTLINE)
    upwards, across = inputs.names("axes", ["Load", "Share of time"])
    canvas.label(upwards, complex(_LEFT + 3, ceiling), 1)
    canvas.label(across, -30j, -1j)
    told = (marks.described(f"part {number}", *part) for number, part in enumerate(parts, 1))
    return f"A duty cycle, as a stepped graph of {upwards} against {across}: {', '.join(told)}."


def _shown(amount: Amount, width: float, has_room: bool) -> Text:
    return amount.label if has_room else amount.symbol.cut_to(width)
