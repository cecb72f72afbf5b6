"""Plane geometry. A point is a complex number, with y upwards, and angles are in radians."""

from cmath import rect
from collections.abc import Sequence
from itertools import pairwise
from math import acos, ceil, pi, sqrt


def spaced(start: float, end: float, steps: int) -> list[float]:
    return [start + (end - start) * step / steps for step in range(steps + 1)]


def arc(centre: complex, radius: float, start: float = 0.0, end: float = 2 * pi) -> list[complex]:
    """Chords that stay within a tenth of a unit of the arc."""
    steps = min(ceil(abs(end - start) * sqrt(abs(radius)) * 1.2) + 2, 200)
    return [centre + rect(radius, angle) for angle in spaced(start, end, steps)]


def box(corner: complex, opposite: complex) -> list[complex]:
    return [
        corner,
        complex(opposite.real, corner.imag),
        opposite,
        complex(corner.real, opposite.imag),
    ]


def strand_angle(radius_1: float, radius_2: float, centres: float) -> float:
    """Where a strand leaves the first of two wheels. If crossed, `radius_2` is negative."""
    return acos((radius_1 - radius_2) / centres)


def clipped(
    points: Sequence[complex], corner: complex, *, is_closed: bool = False
) -> list[complex]:
    """The part within the box from `-corner` to `corner`. What is cut off runs along its edge."""
    kept = list(points)
    for outwards, limit in (
        (1, corner.real),
        (-1, corner.real),
        (1j, corner.imag),
        (-1j, corner.imag),
    ):
        beyond = [((point / outwards).real - limit, point) for point in kept]
        kept = [point for over, point in beyond[:1] if over <= 0 and not is_closed]
        for (before, start), (after, end) in pairwise(beyond + beyond[:1] * is_closed):
            if before * after < 0:
                kept.append(start + (end - start) * before / (before - after))
            if after <= 0:
                kept.append(end)
    return kept
