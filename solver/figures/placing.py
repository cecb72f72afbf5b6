"""Finds clear paper for labels."""

from cmath import rect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import radians

WIDTH = 340
"""Of the view box. Its origin is in the middle."""
EDGE = WIDTH / 2 - 2
_CELL = 2
_TURNS = [rect(1, radians(angle)) for angle in (0, 25, -25, 50, -50, 90, -90, 135, -135, 180)]


@dataclass(frozen=True)
class Spot:
    centre: complex
    size: complex

    def nearest_to(self, point: complex) -> complex:
        offset, half = point - self.centre, self.size / 2
        return self.centre + complex(
            min(max(offset.real, -half.real), half.real),
            min(max(offset.imag, -half.imag), half.imag),
        )


class Paper:
    """What is inked, as a grid with a bit for each cell."""

    def __init__(self) -> None:
        self._rows: defaultdict[int, int] = defaultdict(int)

    def ink(self, points: Sequence[complex]) -> None:
        for start, end in pairwise(points):
            steps = min(int(abs(end - start) / _CELL) + 1, WIDTH)
            stride = (end - start) / steps
            for step in range(steps + 1):
                point = start + stride * step
                self._rows[int(point.imag // _CELL)] |= 1 << _column(point.real)

    def cover(self, spot: Spot) -> None:
        rows, columns = _cells(spot)
        for row in rows:
            self._rows[row] |= columns

    def inked_in(self, spot: Spot) -> int:
        rows, columns = _cells(spot)
        return sum((self._rows.get(row, 0) & columns).bit_count() for row in rows)


def spots(size: complex, at: complex, towards: complex, gaps: Sequence[float]) -> Iterator[Spot]:
    """Places for a label, the best first: near to `at`, and on the side `towards`."""
    half, limit = size / 2, EDGE - size.real / 2
    tries = [(gap + 4 * rank, gap, turn) for gap in gaps for rank, turn in enumerate(_TURNS)]
    for _, gap, turn in sorted(tries, key=lambda tried: tried[0]):
        way = towards / abs(towards) * turn
        reach = 1 / max(abs(way.real) / (half.real + gap), abs(way.imag) / (half.imag + gap))
        centre = at + way * reach
        yield Spot(complex(min(max(centre.real, -limit), limit), centre.imag), size)


def _column(x: float) -> int:
    return int(min(max(x + WIDTH / 2, 0), WIDTH) // _CELL)


def _cells(spot: Spot) -> tuple[range, int]:
    low, high = spot.centre - spot.size / 2, spot.centre + spot.size / 2
    rows = range(int(low.imag // _CELL), int(high.imag // _CELL) + 1)
    return rows, (2 << _column(high.real)) - (1 << _column(low.real))
