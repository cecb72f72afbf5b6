"""Sets a canvas's labels clear of its lines, and writes it as SVG."""

from collections.abc import Sequence
from html import escape

from solver.figures.canvas import Canvas, Circle, KeyItem, Label, Line, Pen
from solver.figures.geometry import arc
from solver.figures.lettering import FONT_SIZE, LINE_HEIGHT, Text, words
from solver.figures.placing import EDGE, WIDTH, Paper, Spot, spots

_NEAR, _FURTHER, _FAR = (2, 5, 9), (16, 24), (16, 24, 34, 46)
_LEADER_BEYOND = 14
_SAMPLE, _KEY_GAP = 30, 14


def svg_of(canvas: Canvas, alt: str) -> str:
    sheet = _Sheet()
    for shape in canvas.shapes:
        sheet.draw(shape)
    for text, centre in canvas.writing:
        sheet.letter([text], Spot(centre, _size([text])))
    crowded_out = [sheet.place(label) for label in canvas.labels]
    # The lines of one label stay together, and lone ones share a row.
    rows = [lines for lines in crowded_out if len(lines) > 1]
    rows.append([lines[0] for lines in crowded_out if len(lines) == 1])
    sheet.bottom -= 6
    for row in [*([KeyItem(text) for text in row] for row in rows), *canvas.key_rows]:
        sheet.key(row)
    sheet.key([KeyItem(words(note)) for note in canvas.notes], ' font-style="italic"')
    top, height = round(sheet.top + 4), round(sheet.top - sheet.bottom + 8)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'viewBox="{-WIDTH // 2} {-top} {WIDTH} {height}" width="{WIDTH}" height="{height}" '
        f'role="img" aria-label="{escape(alt)}" '
        f'font-family="system-ui, sans-serif" font-size="{FONT_SIZE}" '
        'fill="none" stroke="currentColor" stroke-linejoin="round" xml:space="preserve">'
        f"{''.join(sheet.elements)}</svg>"
    )


class _Sheet:
    def __init__(self) -> None:
        self.elements: list[str] = []
        self.bottom, self.top = float("inf"), float("-inf")
        self._ink, self._lettered = Paper(), Paper()

    def draw(self, shape: Line | Circle) -> None:
        if isinstance(shape, Circle):
            points = arc(shape.centre, shape.radius)
            x, y = _coordinates(shape.centre)
            element = f'circle cx="{x}" cy="{y}" r="{_number(shape.radius)}"'
        else:
            points = [*shape.points, *shape.points[: shape.is_closed]]
            path = " ".join(",".join(_coordinates(point)) for point in shape.points)
            element = f'{"polygon" if shape.is_closed else "polyline"} points="{path}"'
        self._ink.ink(points)
        self._reach(*(point.imag for point in points))
        self.elements.append(f"<{element} {shape.pen.value}/>")

    def place(self, label: Label) -> list[Text]:
        """Returns the lines that found no room."""
        whole, brief = [line.cut_to(2 * EDGE) for line in label.lines], [label.brief.cut_to(EDGE)]
        tries = [(whole, _NEAR), (whole, _FURTHER if label.brief else _FAR)]
        tries += [(brief, _NEAR), (brief, _FAR)] if label.brief else []
        for lines, gaps in tries:
            for spot in spots(_size(lines), label.at, label.towards, gaps):
                if not self._ink.inked_in(spot):
                    self.letter(lines, spot)
                    if abs((end := spot.nearest_to(label.at)) - label.at) > _LEADER_BEYOND:
                        self.draw(Line([label.at, end], Pen.THIN))
                    return [] if lines is whole else whole
        # It may cross a line, but never another label.
        places = spots(_size(lines), label.at, label.towards, _NEAR)
        if clear := [spot for spot in places if not self._lettered.inked_in(spot)]:
            self.letter(lines, min(clear, key=self._ink.inked_in))
        return [] if clear and lines is whole else whole

    def letter(self, lines: Sequence[Text], spot: Spot) -> None:
        self._ink.cover(spot)
        self._lettered.cover(spot)
        top = spot.centre.imag + spot.size.imag / 2
        self._reach(top, top - spot.size.imag)
        for number, line in enumerate(lines):
            self._text(line, complex(spot.centre.real, top - 11 - number * LINE_HEIGHT))

    def key(self, row: Sequence[KeyItem], attributes: str = "") -> None:
        """Centred below all else, on as many lines as it needs."""
        lines: list[list[KeyItem]] = []
        for text, pen in row:
            item = KeyItem(text.cut_to(2 * EDGE), pen)
            if not lines or _key_width([*lines[-1], item]) > 2 * EDGE:
                lines.append([])
            lines[-1].append(item)
        for line in lines:
            x, y = -_key_width(line) / 2, self.bottom - LINE_HEIGHT / 2 - 2
            for text, pen in line:
                if pen:
                    self.draw(Line([complex(x, y), complex(x + _SAMPLE - 5, y)], pen))
                    x += _SAMPLE
                self._text(text, complex(x + text.width / 2, y - 4), attributes)
                x += text.width + _KEY_GAP
            self._reach(y - LINE_HEIGHT / 2)

    def _text(self, text: Text, baseline: complex, attributes: str = "") -> None:
        x, y = _coordinates(baseline)
        self.elements.append(
            f'<text x="{x}" y="{y}" text-anchor="middle" fill="currentColor" stroke="none"'
            f"{attributes}>{text.svg()}</text>"
        )

    def _reach(self, *heights: float) -> None:
        self.bottom, self.top = min(self.bottom, *heights), max(self.top, *heights)


def _key_width(items: Sequence[KeyItem]) -> float:
    return sum(text.width + _SAMPLE * bool(pen) + _KEY_GAP for text, pen in items) - _KEY_GAP


def _size(lines: Sequence[Text]) -> complex:
    return complex(max(line.width for line in lines) + 2, len(lines) * LINE_HEIGHT - 1)


def _coordinates(point: complex) -> tuple[str, str]:
    return _number(point.real), _number(-point.imag)


def _number(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"
