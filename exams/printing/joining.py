"""Joins PDFs into one, a piece at a time. pypdf's own writer would hold every page in memory.

Each piece's objects are renumbered to follow those before, and its tree of pages becomes a
branch of one root. The ending holds that root, and the index of all the objects.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any

_OPENING = b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"
_ROOT, _CATALOGUE, _INFO = _OWN = (1, 2, 3)


@dataclass(frozen=True)
class Piece:
    content: bytes
    offsets: list[int]
    """Of its objects, in the whole file. The first is its tree of pages."""
    pages: int = 0


def next_piece(pdf: bytes, size: int, objects: int) -> Piece:
    """To follow pieces that have so many bytes and objects in all."""
    from pypdf import PdfReader  # Only the worker needs it.
    from pypdf.generic import IndirectObject, NameObject

    reader = PdfReader(BytesIO(pdf))
    tree = reader.root_object.raw_get("/Pages")
    first = len(_OWN) + objects + 1
    numbers, waiting = {tree.idnum: first}, [tree]

    def renumbered(value: Any) -> Any:
        if isinstance(value, IndirectObject):
            if value.idnum not in numbers:
                numbers[value.idnum] = first + len(numbers)
                waiting.append(value)
            return IndirectObject(numbers[value.idnum], 0, None)
        if isinstance(value, dict):
            value.update({key: renumbered(one) for key, one in dict.items(value)})
        elif isinstance(value, list):
            value[:] = map(renumbered, value)
        return value

    out, offsets, pages = BytesIO(), [], int(tree["/Count"])
    out.write(b"" if size else _OPENING)
    for reference in waiting:  # It grows as the objects name others.
        one = renumbered(reference.get_object())
        if reference is tree:
            one[NameObject("/Parent")] = IndirectObject(_ROOT, 0, None)
        offsets.append(size + out.tell())
        out.write(b"%d 0 obj\n" % numbers[reference.idnum])
        one.write_to_stream(out)
        out.write(b"\nendobj\n")
    return Piece(out.getvalue(), offsets, pages)


def ending(pieces: Sequence[Sequence[int]], size: int, pages: int, title: str) -> Piece:
    """`pieces` holds the offsets of each."""
    branches, offsets = [], [0] * len(_OWN)
    for piece in pieces:
        branches.append(b"%d 0 R" % (len(offsets) + 1))
        offsets += piece
    out = BytesIO()
    own = {
        _ROOT: b"/Type /Pages /Count %d /Kids [%b]" % (pages, b" ".join(branches)),
        _CATALOGUE: b"/Type /Catalog /Pages %d 0 R /Lang (en)" % _ROOT,
        _INFO: b"/Title <feff%b>" % title.encode("utf-16-be").hex().encode(),
    }
    for number, entries in own.items():
        offsets[number - 1] = size + out.tell()
        out.write(b"%d 0 obj\n<< %b >>\nendobj\n" % (number, entries))
    index, count = size + out.tell(), len(offsets) + 1
    out.write(b"xref\n0 %d\n0000000000 65535 f \n" % count)
    out.writelines(b"%010d 00000 n \n" % offset for offset in offsets)
    out.write(b"trailer\n<< /Size %d /Root %d 0 R /Info %d 0 R >>\n" % (count, _CATALOGUE, _INFO))
    out.write(b"startxref\n%d\n%%%%EOF\n" % index)
    return Piece(out.getvalue(), [])
