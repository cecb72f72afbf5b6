"""Refuses an SVG file that could run anything, fetch anything, or take long to draw."""

import re
from base64 import b64decode
from contextlib import suppress
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException  # type: ignore[import-untyped]
from defusedxml.ElementTree import fromstring  # type: ignore[import-untyped]

from solver.errors import FormulaError
from solver.images.raster import check_size, raster_size

MOST_SHAPES = 50_000
"""With each reference to another written out."""
MOST_DEPTH = 60

_ACTIVE = frozenset({"script", "handler", "iframe", "embed", "object"})
_OUTSIDE_STYLE = re.compile(r"@import|url\((?!\s*['\"]?\s*(?:#|data:))", re.IGNORECASE)
_OWN_PART = re.compile(r"url\(\s*['\"]?#([^)'\"\s]+)")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}
_USUAL_SIZE = (300.0, 150.0)


def svg_size(data: bytes) -> tuple[int, int]:
    """In pixels. Raises `FormulaError`."""
    try:
        root = fromstring(data)
    except DefusedXmlException:
        raise FormulaError("An SVG image cannot define entities. Save it as plain SVG.") from None
    except (ParseError, ValueError, LookupError):
        raise FormulaError("This SVG image is damaged or cut short.") from None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise FormulaError('An SVG image starts with <svg xmlns="http://www.w3.org/2000/svg">.')
    pixels = sum(map(_check_inert, root.iter()))
    if pixels:
        check_size(pixels**0.5, pixels**0.5)
    _check_shapes(root)
    width, height = _size(root)
    check_size(width, height)
    return max(round(width), 1), max(round(height), 1)


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()


def _check_inert(element: Element) -> int:
    """Returns the pixels of the picture that it holds, if any."""
    tag, pixels = _local(element.tag), 0
    if tag in _ACTIVE or any(_local(key).startswith("on") for key in element.attrib):
        raise FormulaError("An SVG image cannot hold a script.")
    styles = [*element.attrib.values(), (element.text or "") if tag == "style" else ""]
    is_outside = any(map(_OUTSIDE_STYLE.search, styles))
    for key, target in element.attrib.items():
        # A link in a picture cannot be followed, and drawing programs leave one to their own help.
        is_link = tag == "a" and target.startswith("https://")
        if _local(key) in ("href", "src") and not target.startswith("#") and not is_link:
            pixels += (held := _pixels_held(target))
            is_outside = is_outside or not held
    if is_outside:
        raise FormulaError("An SVG image cannot refer to anything outside itself.")
    return pixels


def _pixels_held(target: str) -> int:
    with suppress(ValueError):
        head, _, encoded = target.partition(";base64,")
        is_raster = re.fullmatch("data:image/(png|jpe?g|gif|webp)", head)
        if is_raster and (raster := raster_size(b64decode(encoded))):
            return raster[1] * raster[2]
    return 0


def _check_shapes(root: Element) -> None:
    named: dict[str | None, list[Element]] = {}
    for element in root.iter():
        named.setdefault(element.get("id"), []).append(element)
    waiting, count = [(root, 1)], 1
    while waiting:
        element, depth = waiting.pop()
        parts = list(element)
        for key, value in element.attrib.items():
            is_reference = _local(key) == "href" and _local(element.tag) != "a"
            for name in [value[1:]] if is_reference else _OWN_PART.findall(value):
                parts += named.get(name, ())
        count += len(parts)
        if count > MOST_SHAPES or depth > MOST_DEPTH:
            raise FormulaError(
                f"An SVG image may draw {MOST_SHAPES:,} shapes, nested {MOST_DEPTH} deep at most."
            )
        waiting += ((part, depth + 1) for part in parts)


def _size(root: Element) -> tuple[float, float]:
    wide, high = _USUAL_SIZE
    with suppress(ValueError):
        _, _, wide, high = map(float, root.get("viewBox", "").replace(",", " ").split())
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    if not (wide > 0 and high > 0):
        wide, high = _USUAL_SIZE
    width = width or (height * wide / high if height else min(max(wide, 300), 1000))
    return width, height or width * high / wide


def _length(text: str) -> float:
    """Zero unless it is absolute."""
    found = re.fullmatch(r"(\d+(?:\.\d*)?(?:e[+-]?\d+)?)([a-z]*)", text.strip())
    return float(found[1]) * _PIXELS.get(found[2], 0) if found else 0.0
