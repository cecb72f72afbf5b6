"""Makes screenshots and photographs fit a problem's limit on images."""

import io
from collections.abc import Sequence
from contextlib import suppress

from PIL import Image, ImageOps

from problems.importing.records import CannotConvert
from solver.images import MOST_IMAGE_BYTES
from solver.images.raster import MOST_PIXELS

_TRIES = ((2400, 90), (1600, 80))
"""The most pixels on a side, and WebP's quality. Below these, small print would be lost."""
_MODES = ("1", "L", "LA", "P", "RGB", "RGBA")
"""Others would change their shades."""
_MOST_DECODED = 4 * MOST_PIXELS


def fitted(images: Sequence[bytes]) -> list[bytes]:
    """The largest are compressed first, and no more of them than need be."""
    found = list(images)
    largest_first = sorted(range(len(images)), key=lambda at: -len(images[at]))
    for side, quality in _TRIES:
        decoded = 0
        for at in largest_first:
            if _size(found) > MOST_IMAGE_BYTES and decoded < _MOST_DECODED:
                data, pixels = _compressed(images[at], side, quality)
                found[at] = min(found[at], data, key=len)
                decoded += pixels
    if _size(found) > MOST_IMAGE_BYTES:
        raise CannotConvert(
            f"Its images have {_size(images):,} bytes, and cannot be compressed to the "
            f"{MOST_IMAGE_BYTES:,} that a problem's may have. Crop or shrink them in Moodle."
        )
    return found


def _size(images: Sequence[bytes]) -> int:
    return sum(map(len, images))


def _compressed(data: bytes, side: int, quality: int) -> tuple[bytes, int]:
    """With the pixels that were decoded. It is unchanged unless it is a sound, still picture."""
    with (
        suppress(OSError, ValueError, SyntaxError),
        Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "WEBP")) as image,
    ):
        # A phone's photograph may hold a second frame, which no browser shows.
        is_still = image.format == "MPO" or not getattr(image, "is_animated", False)
        if is_still and image.mode in _MODES:
            mode = "RGBA" if image.has_transparency_data else "RGB"
            upright = ImageOps.exif_transpose(image).convert(mode)
            upright.thumbnail((side, side), Image.Resampling.LANCZOS)
            upright.save(written := io.BytesIO(), "WEBP", quality=quality)
            return written.getvalue(), image.width * image.height
    return data, 0
