"""The pictures inside a problem file. Each is known by its bytes, whatever it says that it is."""

import re
from base64 import b64decode, b64encode
from dataclasses import dataclass
from functools import cached_property
from hashlib import blake2b

from solver.errors import FormulaError
from solver.images.raster import raster_size
from solver.images.svg import svg_size

MOST_IMAGES = 30
MOST_IMAGE_BYTES = 500_000
"""In all of a problem's images. With its text, they fit one request."""
MOST_IMAGE_CHARACTERS = 700_000
"""The same in base64, with room for line breaks."""
TOO_LARGE = f"A problem's images may have {MOST_IMAGE_BYTES:,} bytes in all."

NAME = r"[A-Za-z0-9][A-Za-z0-9_.-]{0,79}"
REFERENCE = re.compile(rf"!\[((?:\\.|[^\[\]\\])*)\]\(({NAME})\)")
"""In prose: the text that stands for the image, and its name."""


@dataclass(frozen=True, eq=False)
class Image:
    format: str
    """`png`, `jpeg`, `gif`, `webp` or `svg`."""
    data: bytes
    width: int
    height: int

    @cached_property
    def uri(self) -> str:
        kind = "svg+xml" if self.format == "svg" else self.format
        return f"data:image/{kind};base64,{b64encode(self.data).decode()}"

    @cached_property
    def public_name(self) -> str:
        """The author's name for it could give an answer away."""
        return f"image-{blake2b(self.data, digest_size=6).hexdigest()}"


def read_image(uri: str) -> Image:
    """Raises `FormulaError`."""
    found = re.fullmatch(r"data:image/[a-z+.-]+;base64,(.*)", uri, re.DOTALL)
    if not found:
        raise FormulaError("An image is written as data:image/png;base64, and then its bytes.")
    try:
        data = b64decode("".join(found[1].split()), validate=True)
    except ValueError:
        raise FormulaError("This image is not valid base64. It may have been cut short.") from None
    return image_of(data)


def image_of(data: bytes) -> Image:
    """Raises `FormulaError`."""
    if len(data) > MOST_IMAGE_BYTES:
        raise FormulaError(TOO_LARGE)
    if raster := raster_size(data):
        return Image(raster[0], data, *raster[1:])
    if b"<svg" not in data:
        raise FormulaError("This is not a PNG, JPEG, GIF, WebP or SVG image.")
    return Image("svg", data, *svg_size(data))
