"""CSV files as spreadsheets save them: the encoding, the separator, and the cells of each line."""

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from solver.decoding import decode
from solver.errors import SolverError

# In order of preference: a comma may also be a decimal mark, and the others cannot.
SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=([^\n"])"?[\t;, ]*\n', re.IGNORECASE)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
# Western text has few accents in a row. Another script has many, and broken UTF-8 has pairs.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]")
_LINES_SNIFFED = 50


class Stored(Enum):
    """How a workbook held a cell. In a CSV file all is text."""

    TEXT = auto()
    NUMBER = auto()
    DATE = auto()
    ERROR = auto()
    """Such as #N/A, or a formula that was saved with no result."""


@dataclass(frozen=True)
class Record:
    line: int
    cells: tuple[str, ...]
    not_text: Mapping[int, Stored] = field(default_factory=dict)

    def text(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def stored(self, column: int) -> Stored:
        return self.not_text.get(column, Stored.TEXT)


@dataclass(frozen=True)
class Grid:
    records: tuple[Record, ...]
    """Those that hold something. Each cell is one line of text, with single plain spaces."""
    separator: str
    """Empty in a workbook."""
    notices: tuple[str, ...]
    """What had to be assumed, for the user to check."""


def read_grid(
    data: bytes, name: str, *, most_bytes: int, most_rows: int | None = None, separator: str = ""
) -> Grid:
    text, notices = _text_of(data, name, most_bytes)
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() - 1 :]
    elif not separator:
        sample = "\n".join([line for line in text.split("\n") if line.strip()][:_LINES_SNIFFED])
        separator = max(SEPARATORS, key=lambda one: _lines_alike(sample, one))
    return Grid(_records(text, separator, name, most_rows), separator, notices)


def too_many_rows(name: str, most_rows: int) -> SolverError:
    return SolverError(f"{name} has more than the limit of {most_rows:,} rows.")


def _text_of(data: bytes, name: str, most_bytes: int) -> tuple[str, tuple[str, ...]]:
    if data.startswith(_WORKBOOKS):
        raise SolverError(f"{name} is a workbook or an archive. Save the sheet as CSV.")
    if len(data) > most_bytes:
        raise SolverError(f"{name} is larger than the limit of {most_bytes:,} bytes.")
    notices: tuple[str, ...] = ()
    try:
        text = decode(data, name, most_bytes=most_bytes)
    except SolverError:
        if b"\0" in data or data.startswith(b"%PDF"):
            raise _not_text(name) from None
        if data.startswith(_MARKS) or _NOT_WESTERN.search(data):
            raise
        text = data.decode("cp1252").replace("\r\n", "\n").replace("\r", "\n")
        notices = ("The file is not UTF-8, so it was read as Windows-1252. Check its accents.",)
    text = text.rstrip("\x1a")  # Old programs end a file with Ctrl-Z.
    if _CONTROLS.search(text) or text.startswith("%PDF"):
        raise _not_text(name)
    return text, notices


def _not_text(name: str) -> SolverError:
    return SolverError(f"{name} is not a text file. Save the sheet as CSV.")


def _lines_alike(sample: str, separator: str) -> int:
    """The most lines that this separator cuts into the same number of cells."""
    try:
        rows = list(csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0
    return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)


def _records(text: str, separator: str, name: str, most_rows: int | None) -> tuple[Record, ...]:
    # The strict reader would refuse a space after a closing quote.
    text = re.sub(rf'" +(?={re.escape(separator)}|\n|\Z)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    records: list[Record] = []
    line = 1
    try:
        for row in reader:
            if any(row) and any(cells := tuple(cell and tidied(cell) for cell in row)):
                if len(records) == most_rows:
                    raise too_many_rows(name, len(records))
                records.append(Record(line, cells))
            line = reader.line_num + 1
    except csv.Error:
        told = "A quotation mark is not closed at the end of its cell, or the cell is far too long."
        raise SolverError(f"{name}, line {line}: {told}") from None
    return tuple(records)


def tidied(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())
