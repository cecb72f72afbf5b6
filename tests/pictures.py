"""Images for tests, made byte by byte."""

import struct
import zlib
from base64 import b64encode


def uri_of(data, kind="png"):
    return f"data:image/{kind};base64,{b64encode(data).decode()}"


def png(width=3, height=2, shade=0, pixels=None, padding=0):
    def chunk(kind, body):
        return (
            struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))
        )

    pixels = pixels or zlib.compress((b"\0" + bytes([shade]) * width) * height)
    head = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    note = chunk(b"tEXt", b"Comment\0" + b"x" * padding)
    return b"\x89PNG\r\n\x1a\n" + head + note + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


def svg(body='<path d="M0 0h40v20z"/>', size='width="40" height="20"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>'.encode()


GIF = b"GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\1\0\1\0\0\2\2D\1\0;"
