"""The format and size of a PNG, JPEG, GIF or WebP file, from its headers. No pixel is decoded."""

import struct
from zlib import crc32

from solver.errors import FormulaError

MOST_SIDE = 8000
MOST_PIXELS = 16_000_000

_JPEG_FRAMES = frozenset(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}


def raster_size(data: bytes) -> tuple[str, int, int] | None:
    """None if it starts as none of them does. Raises `FormulaError`."""
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        kind, read = "png", _png
    elif data.startswith(b"\xff\xd8\xff"):
        kind, read = "jpeg", _jpeg
    elif data.startswith((b"GIF87a", b"GIF89a")):
        kind, read = "gif", _gif
    elif data.startswith(b"RIFF") and data[8:12] == b"WEBP":
        kind, read = "webp", _webp
    else:
        return None
    try:
        width, height = read(data)
    except (ValueError, IndexError, struct.error):
        raise FormulaError(f"This {kind.upper()} image is damaged or cut short.") from None
    check_size(width, height)
    return kind, width, height


def check_size(width: float, height: float) -> None:
    if not (0 < width <= MOST_SIDE and 0 < height <= MOST_SIDE and width * height <= MOST_PIXELS):
        raise FormulaError(
            f"This image is {width:g} by {height:g} pixels. It may have from 1 to {MOST_SIDE:,} on "
            f"a side, and {MOST_PIXELS:,} in all."
        )


def _png(data: bytes) -> tuple[int, int]:
    at, kind = 8, b""
    while kind != b"IEND":
        length, kind = struct.unpack_from(">I4s", data, at)
        end = at + 8 + length
        is_needed = kind[:1].isupper()  # Viewers pass over a fault in any other chunk.
        if is_needed and crc32(data[at + 4 : end]) != struct.unpack_from(">I", data, end)[0]:
            raise ValueError
        at = end + 4
    if data[12:16] != b"IHDR":
        raise ValueError
    return struct.unpack_from(">II", data, 16)


def _jpeg(data: bytes) -> tuple[int, int]:
    at = 2
    while data[at] == 0xFF:
        if data[at + 1] in _JPEG_FRAMES and b"\xff\xd9" in data[at:]:
            height, width = struct.unpack_from(">HH", data, at + 5)
            return width, height
        is_padding = data[at + 1] == 0xFF
        at += 1 if is_padding else 2 + struct.unpack_from(">H", data, at + 2)[0]
    raise ValueError


def _gif(data: bytes) -> tuple[int, int]:
    """A frame may be larger than the screen that it claims to be on."""
    width, height, flags = struct.unpack_from("<HHB", data, 6)
    at = 13 + _palette_bytes(flags)
    while data[at] != ord(";"):
        if data[at] == ord(","):
            wide, high, flags = struct.unpack_from("<HHB", data, at + 5)
            width, height = max(width, wide), max(height, high)
            at += 11 + _palette_bytes(flags)
        elif data[at] == ord("!"):
            at += 2
        else:
            raise ValueError
        while data[at]:
            at += data[at] + 1
        at += 1
    return width, height


def _palette_bytes(flags: int) -> int:
    return 6 << (flags & 7) if flags & 0x80 else 0


def _webp(data: bytes) -> tuple[int, int]:
    if len(data) < 8 + struct.unpack_from("<I", data, 4)[0]:
        raise ValueError
    match data[12:16]:
        case b"VP8 ":
            width, height = struct.unpack_from("<HH", data, 26)
            return width & 0x3FFF, height & 0x3FFF
        case b"VP8L":
            (bits,) = struct.unpack_from("<I", data, 21)
            return (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1
        case b"VP8X":
            width, height = (int.from_bytes(data[at : at + 3], "little") for at in (24, 27))
            return width + 1, height + 1
    raise ValueError
