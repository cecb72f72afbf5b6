"""Collects a figure's lines and labels."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from solver.figures.lettering import Text, words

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


class Line(NamedTuple):
    points: Sequence[complex]
    pen: Pen
    is_closed: bool = False


class Circle(NamedTuple):
    centre: complex
    radius: float
    pen: Pen


class Label(NamedTuple):
    lines: list[Text]
    at: complex
    towards: complex
    brief: Text


class KeyItem(NamedTuple):
    text: Text
    pen: Pen | None = None


@dataclass
class Canvas:
    """`placing.WIDTH` wide about the origin, and as tall as what is drawn on it."""

    shapes: list[Line | Circle] = field(default_factory=list)
    writing: list[tuple[Text, complex]] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    key_rows: list[list[KeyItem]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """Sentences that go at the foot, and in the text alternative."""

    def line(self, points: Sequence[complex], pen: Pen = Pen.OUTLINE) -> None:
        if len(points) > 1:
            self.shapes.append(Line(points, pen))

    def shape(self, points: Sequence[complex], pen: Pen = Pen.BODY) -> None:
        if len(points) > 2:
            self.shapes.append(Line(points, pen, is_closed=True))

    def circle(self, centre: complex, radius: float, pen: Pen = Pen.OUTLINE) -> None:
        self.shapes.append(Circle(centre, radius, pen))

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
        if lines := list(filter(None, [text] if isinstance(text, Text) else text)):
            self.labels.append(Label(lines, at, towards, brief or Text()))

    def write(self, text: Text, centre: complex) -> None:
        """At a place that the caller knows to be clear."""
        if text:
            self.writing.append((text, centre))

    def key(self, *texts: Text) -> None:
        """A row below the drawing."""
        if row := [KeyItem(text) for text in texts if text]:
            self.key_rows.append(row)

    def legend(self, meanings: dict[Pen, str]) -> None:
        self.key_rows.append([KeyItem(words(meaning), pen) for pen, meaning in meanings.items()])
