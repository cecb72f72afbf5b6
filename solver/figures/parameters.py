"""What each kind of figure takes."""

from dataclasses import dataclass, replace
from typing import TypeAlias

LARGEST = 1e12
MOST_CHARACTERS = 24
"""In a name."""


@dataclass(frozen=True)
class Numbers:
    """Where `most_items` is over 1, a lone number stands for a list of one."""

    least_items: int = 1
    most_items: int = 1
    least: float = 1 / LARGEST
    most: float = LARGEST
    is_required: bool = False

    def listed(self, least: int, most: int) -> "Numbers":
        return replace(self, least_items=least, most_items=most)

    def required(self) -> "Numbers":
        return replace(self, is_required=True)


@dataclass(frozen=True)
class Words:
    options: tuple[str, ...]
    least_items: int = 1
    most_items: int = 1
    is_required: bool = False


@dataclass(frozen=True)
class Names:
    most_items: int
    least_items: int = 1
    is_required: bool = False


Parameter: TypeAlias = Numbers | Words | Names

_SIZE = Numbers()
_AMOUNT = Numbers(least=0)
_SIGNED = Numbers(least=-LARGEST)
_TEETH = Numbers(least=5)
_PRESSURE_ANGLE = Numbers(least=5, most=40)
_TURNING = Words(("clockwise", "anticlockwise"))
_SHAFT_PARTS = ("bearing", "gear", "pulley", "sprocket", "coupling", "point")

KINDS: dict[str, dict[str, Parameter]] = {
    "gear-mesh": {
        "teeth": _TEETH.listed(1, 2).required(),
        "mesh": Words(("external", "internal", "rack")),
        "pressure_angle": _PRESSURE_ANGLE,
        "module": _SIZE,
        "addenda": _AMOUNT.listed(1, 2),
        "driver": Words(("pinion", "wheel")),
        "names": Names(2),
        "points": Names(3),
    },
    "gear-train": {
        "teeth": _SIZE.listed(2, 4),
        "diameters": _SIZE.listed(2, 4),
        "mesh": Words(("external", "internal")),
        "angle": Numbers(least=60, most=300),
        "centres": _SIZE.listed(1, 2),
        "speeds": _AMOUNT.listed(1, 2),
        "turning": _TURNING,
        "names": Names(4),
    },
    "tooth-forces": {
        "pressure_angle": _PRESSURE_ANGLE,
        "helix_angle": Numbers(least=0, most=60),
        "plane": Words(("normal", "transverse")),
        "symbols": Names(4),
    },
    "bevel-cones": {
        "teeth": _SIZE.listed(2, 2),
        "diameters": _SIZE.listed(2, 2),
        "module": _SIZE,
        "shaft_angle": Numbers(least=10, most=170),
        "face_width": _SIZE,
        "speeds": _AMOUNT.listed(1, 2),
        "names": Names(2),
        "symbols": Names(4),
    },
    "shaft": {
        "parts": Words(_SHAFT_PARTS, 2, 6, is_required=True),
        "spans": _SIZE.listed(1, 5),
        "positions": _AMOUNT.listed(2, 6),
        "bearing_span": _SIZE,
        "loads": _SIGNED.listed(2, 6),
        "thrust": _SIGNED,
        "names": Names(6),
        "symbols": Names(7),
    },
    "belt-drive": {
        "diameters": _SIZE.listed(2, 2),
        "centres": _SIZE,
        "layout": Words(("open", "crossed")),
        "speeds": _AMOUNT.listed(1, 2),
        "turning": _TURNING,
        "sides": Names(2, 2),
        "names": Names(2),
    },
    "chain-drive": {
        "teeth": _TEETH.listed(2, 2),
        "centres": _SIZE,
        "pitch": _SIZE,
        "speeds": _AMOUNT.listed(1, 2),
        "turning": _TURNING,
        "names": Names(2),
    },
    "duty-cycle": {
        "loads": _AMOUNT.listed(1, 6).required(),
        "shares": _AMOUNT.listed(1, 6).required(),
        "speeds": _AMOUNT.listed(1, 6),
        "axes": Names(2),
    },
    "journal": {
        "diameter": _SIZE,
        "length": _SIZE,
        "clearance": _SIZE,
        "load": _AMOUNT,
        "speed": _AMOUNT,
        "turning": _TURNING,
        "symbols": Names(3),
    },
}


def count_fault(name: str, parameter: Parameter, count: int) -> str | None:
    least, most = parameter.least_items, parameter.most_items
    if least <= count <= most:
        return None
    wanted = f"{least}" if least == most else f"from {least} to {most}"
    return f"“{name}” takes {wanted} items, but has {count}"


def item_fault(name: str, parameter: Parameter, item: float | str) -> str | None:
    if isinstance(parameter, Words) and item not in parameter.options:
        return f"“{name}” cannot be “{item}”: it takes {', '.join(parameter.options)}"
    if isinstance(parameter, Names) and len(str(item)) > MOST_CHARACTERS:
        return f"“{name}” takes texts of at most {MOST_CHARACTERS} characters"
    if isinstance(parameter, Numbers) and not parameter.least <= float(item) <= parameter.most:
        return f"“{name}” is {item:g}, but must be from {parameter.least:g} to {parameter.most:g}"
    return None
