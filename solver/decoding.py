"""Text files as editors save them."""

import codecs
from pathlib import Path

from solver.errors import SolverError

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def read_text(path: Path, *, most_bytes: int) -> str:
    return decode(read_bytes(path, most_bytes=most_bytes), str(path), most_bytes=most_bytes)


def read_bytes(path: Path, *, most_bytes: int) -> bytes:
    """No more than is needed to tell that the file is over the limit."""
    try:
        with path.open("rb") as file:
            return file.read(most_bytes + 1)
    except OSError as error:
        raise SolverError(f"{path} cannot be read: {error.strerror}.") from error


def decode(data: bytes, name: str, *, most_bytes: int) -> str:
    """The text, with plain line ends. A code page is refused, since it could only be guessed."""
    if len(data) > most_bytes:
        raise SolverError(f"{name} is larger than the limit of {most_bytes:,} bytes.")
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise SolverError(
            f"{name}, line {line}: This is not UTF-8 text. Save the file as UTF-8."
        ) from error
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"
