"""Collects lines and labels, and writes them as SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from html import escape

from solver.figures.geometry import arc
from solver.figures.lettering import FONT_SIZE, Text, words
from solver.figures.placing import EDGE, WIDTH, Paper, Spot, spots

LINE_HEIGHT = 16
_NEAR, _FAR = (2, 5, 9), (16, 24, 34, 46)
_HEAD = 7


class Pen(Enum):
    OUTLINE = 'stroke-width="1.3"'
    BODY = 'stroke-width="1.3" fill="currentColor" fill-opacity="0.08"'
    DARK_BODY = 'stroke-width="1.3" fill="currentColor" fill-opacity="0.22"'
    THIN = 'stroke-width="0.7"'
    CENTRE = 'stroke-width="0.7" stroke-dasharray="10 2.5 2 2.5"'
    DASHED = 'stroke-width="0.8" stroke-dasharray="4 3"'
    DOTTED = 'stroke-width="1.1" stroke-dasharray="0.1 3" stroke-linecap="round"'
    SOLID = 'stroke="none" fill="currentColor"'
    # A page may colour the class. Without it, these are told apart by their weight.
    BOLD = 'class="accent" stroke-width="2.4"'
    ACCENT = 'class="accent" stroke-width="1"'
    ACCENT_SOLID = 'class="accent" stroke="none" fill="currentColor"'


@dataclass(frozen=True)
class _Label:
    lines: list[Text]
    at: complex
    towards: complex
    brief: Text


class Canvas:
    """`WIDTH` wide about the origin, and as tall as what is drawn on it."""

    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._labels: list[_Label] = []
        self._key: list[Sequence[tuple[Pen | None, Text]]] = []
        self._ink, self._lettered = Paper(), Paper()
        self._bottom, self._top = float("inf"), float("-inf")

    def line(
        self, points: Sequence[complex], pen: Pen = Pen.OUTLINE, *, close: bool = False
    ) -> None:
        if len(points) < 2:
            return
        self._ink.ink([*points, points[0]] if close else points)
        self._reach(*(point.imag for point in points))
        path = " ".join(f"{_number(point.real)},{_number(-point.imag)}" for point in points)
        self._shapes.append(f'<{"polygon" if close else "polyline"} points="{path}" {pen.value}/>')

    def shape(self, points: Sequence[complex], pen: Pen = Pen.BODY) -> None:
        self.line(points, pen, close=True)

    def circle(self, centre: complex, radius: float, pen: Pen = Pen.OUTLINE) -> None:
        self._ink.ink(arc(centre, radius))
        self._reach(centre.imag - radius, centre.imag + radius)
        self._shapes.append(
            f'<circle cx="{_number(centre.real)}" cy="{_number(-centre.imag)}" '
            f'r="{_number(radius)}" {pen.value}/>'
        )

    def arrow(self, points: Sequence[complex], pen: Pen = Pen.THIN) -> None:
        """With its head at the last point."""
        tip = points[-1]
        length = _HEAD * (1.5 if pen is Pen.BOLD else 1)
        shaft = [point for point in points if abs(point - tip) > length] or [points[0]]
        back = (shaft[-1] - tip) / abs(shaft[-1] - tip) * length
        self.line([*shaft, tip + back * 0.8], pen)
        solid = Pen.ACCENT_SOLID if pen in (Pen.BOLD, Pen.ACCENT) else Pen.SOLID
        self.shape([tip, tip + back * (1 + 0.33j), tip + back * (1 - 0.33j)], solid)

    def label(
        self, text: Text | Sequence[Text], at: complex, towards: complex, brief: Text | None = None
    ) -> None:
        """Where there is no room, `brief` stands in for it, and the text goes in the key."""
        lines = [text] if isinstance(text, Text) else text
        if lines := [line.cut_to(2 * EDGE) for line in lines if line]:
            self._labels.append(_Label(lines, at, towards, (brief or Text()).cut_to(EDGE)))

    def write(self, text: Text, centre: complex) -> None:
        """At a place that the caller knows to be clear."""
        if text:
            self._letter([text], Spot(centre, _size([text])))

    def key(self, *items: Text | tuple[Pen, str]) -> None:
        """A row below the drawing, of texts or of pens with their meanings."""
        row = [(None, i) if isinstance(i, Text) else (i[0], words(i[1])) for i in items if i]
        if row:
            self._key.append(row)

    def svg(self, alt: str, notes: Sequence[str]) -> str:
        crowded_out = [line for label in self._labels for line in self._place(label)]
        self.key(*crowded_out)
        self._bottom -= 6
        for row in self._key:
            self._write_key(row)
        if notes:
            self._write_key([(None, words(note)) for note in notes], ' font-style="italic"')
        top, height = round(self._top + 4), round(self._top - self._bottom + 6)
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" '
            f'viewBox="{-WIDTH // 2} {-top} {WIDTH} {height}" '
            f'width="{WIDTH}" height="{height}" role="img" aria-label="{escape(alt)}" '
            f'font-family="system-ui, sans-serif" font-size="{FONT_SIZE}" '
            'fill="none" stroke="currentColor" stroke-linejoin="round">'
            f"{''.join(self._shapes)}</svg>"
        )

    def _place(self, label: _Label) -> list[Text]:
        """Returns the lines that found no room."""
        tries = [(label.lines, _NEAR), (label.lines, _FAR[:1] if label.brief else _FAR)]
        if label.brief:
            tries += [([label.brief], _NEAR), ([label.brief], _FAR)]
        for lines, gaps in tries:
            for spot in spots(_size(lines), label.at, label.towards, gaps):
                if not self._ink.inked_in(spot):
                    self._letter(lines, spot)
                    if abs((end := spot.nearest_to(label.at)) - label.at) > 14:
                        self.line([label.at, end], Pen.THIN)
                    return [] if lines is label.lines else label.lines
        lines = tries[-1][0]
        places = spots(_size(lines), label.at, label.towards, _NEAR)
        clear = [spot for spot in places if not self._lettered.inked_in(spot)]
        if clear:
            self._letter(lines, min(clear, key=self._ink.inked_in))
        return [] if clear and lines is label.lines else label.lines

    def _letter(self, lines: Sequence[Text], spot: Spot) -> None:
        self._ink.cover(spot)
        self._lettered.cover(spot)
        top = spot.centre.imag + spot.size.imag / 2
        self._reach(top, top - spot.size.imag)
        for number, line in enumerate(lines):
            baseline = complex(spot.centre.real, top - 11 - number * LINE_HEIGHT)
            self._text(line, baseline, ' text-anchor="middle"')

    def _write_key(self, row: Sequence[tuple[Pen | None, Text]], attributes: str = "") -> None:
        x, y = -EDGE, self._bottom - LINE_HEIGHT / 2 - 2
        for pen, text in row:
            text, sample = text.cut_to(2 * EDGE), 30 if pen else 0
            if x > -EDGE and x + sample + text.width > EDGE:
                x, y = -EDGE, y - LINE_HEIGHT - 2
            if pen:
                self.line([complex(x, y), complex(x + sample - 5, y)], pen)
            self._text(text, complex(x + sample, y - 4), attributes)
            x += sample + text.width + 12
        self._reach(y - LINE_HEIGHT / 2)

    def _text(self, text: Text, at: complex, attributes: str) -> None:
        self._shapes.append(
            f'<text x="{_number(at.real)}" y="{_number(-at.imag)}" fill="currentColor" '
            f'stroke="none"{attributes}>{text.svg()}</text>'
        )

    def _reach(self, *heights: float) -> None:
        self._bottom, self._top = min(self._bottom, *heights), max(self._top, *heights)


def _size(lines: Sequence[Text]) -> complex:
    return complex(max(line.width for line in lines) + 2, len(lines) * LINE_HEIGHT - 1)


def _number(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"
