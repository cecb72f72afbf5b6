"""Involute teeth in mesh, measured in modules from the pitch point.

The pinion is below. A place on a gear is a distance `along` its pitch circle and a `height` above
it, so that one set of formulas serves a pinion, a wheel, a ring and a rack.
"""

from cmath import rect
from dataclasses import dataclass
from math import acos, atan2, cos, pi, sin, sqrt, tan

from solver.figures.geometry import spaced

CLEARANCE = 0.25
_FLANK_STEPS = 16


@dataclass(frozen=True)
class Gear:
    curvature: float
    """Of the pitch circle: positive where the centre is below the pitch point."""
    tip: float
    """The height of the tips: positive on the pinion, and negative on its mate."""
    pressure_angle: float

    @property
    def side(self) -> int:
        return 1 if self.tip > 0 else -1

    @property
    def base(self) -> float:
        """The height of the base circle."""
        return (cos(self.pressure_angle) - 1) / self.curvature

    def point(self, along: float, height: float) -> complex:
        radius = 1 / self.curvature
        return 1j * (rect(radius + height, -along / radius) - radius)

    def along(self, point: complex) -> float:
        return atan2(self.curvature * point.real, 1 + self.curvature * point.imag) / self.curvature

    def flank(self, height: float) -> float:
        """The involute through the pitch point. It is radial within the base circle."""
        pressure = acos(min(cos(self.pressure_angle) / (1 + self.curvature * height), 1))
        return (_involute(self.pressure_angle) - _involute(pressure)) / self.curvature

    def power(self, height: float) -> float:
        """The circle at this height is where `curvature * (x² + y²) + 2 y` has this value."""
        return self.curvature * height**2 + 2 * height

    @property
    def end_of_contact(self) -> float:
        """How far along the line of action its tip circle, or else its base circle, is met."""
        slope = sin(self.pressure_angle)
        return (
            sqrt(max(slope**2 + self.curvature * self.power(self.tip), 0)) - slope
        ) / self.curvature


@dataclass(frozen=True)
class Mesh:
    pinion: Gear
    mate: Gear

    @property
    def path(self) -> tuple[float, float]:
        """The ends of contact along the line of action, which cannot pass a base circle."""
        slope = sin(self.pinion.pressure_angle)
        start = max(self.mate.end_of_contact, -slope / self.pinion.curvature)
        end = self.pinion.end_of_contact
        return start, min(end, -slope / self.mate.curvature) if self.mate.curvature < 0 else end

    def root(self, gear: Gear) -> float:
        return self._other(gear).tip - gear.side * CLEARANCE

    def outline(self, gear: Gear, rolled: float, teeth: range) -> list[complex]:
        """When the pitch circles have `rolled` this far since two flanks met at the pitch point."""
        # Unequal addenda are cut by shifting the rack, which thickens the longer tooth.
        shift = (gear.tip + self._other(gear).tip) * gear.side / 2
        half = pi / 4 + shift * tan(gear.pressure_angle)
        widths = [
            (min(max(half + gear.side * self._flank(gear, height), 0), pi / 2), height)
            for height in spaced(self.root(gear), gear.tip, _FLANK_STEPS)
        ]
        tooth = [(-width, height) for width, height in widths] + [(0, gear.tip)]
        tooth += [*widths[::-1], (pi / 2, self.root(gear))]
        middle = rolled - gear.side * half
        return [
            gear.point(middle + number * pi + along, height)
            for number in teeth
            for along, height in tooth
        ]

    def _other(self, gear: Gear) -> Gear:
        return self.mate if gear is self.pinion else self.pinion

    def _flank(self, gear: Gear, height: float) -> float:
        """The involute, undercut wherever the corner of the other gear's tip would sweep it."""
        other, involute = self._other(gear), gear.flank(height)
        squared = (gear.power(height) - other.power(other.tip)) / (gear.curvature - other.curvature)
        y = (gear.power(height) - gear.curvature * squared) / 2
        if squared < y**2:
            return involute
        crossing = complex(sqrt(squared - y**2), y)
        slip = abs(gear.along(crossing) - other.along(crossing))
        return gear.side * min(gear.side * involute, gear.side * other.flank(other.tip) - slip)


def _involute(angle: float) -> float:
    return tan(angle) - angle
