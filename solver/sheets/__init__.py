"""CSV, TSV and XLSX files as rows of text. The content tells which it is, not the file's name."""

import re

from solver.delimited import read_grid
from solver.errors import SolverError
from solver.sheets.code_pages import as_unicode
from solver.sheets.sheet import MOST_BYTES, MOST_ROWS, SAVE_AS, Sheet

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(
    rb"\s*(<(!doctype|\?xml|!--|html|head|meta|body|table|style|div)|mime-v)", re.I
)


def read_sheets(data: bytes, name: str, encoding: str = "", separator: str = "") -> list[Sheet]:
    """Those that hold something, of which there is at least one."""
    if len(data) > MOST_BYTES:
        raise SolverError(f"{name} is larger than the limit of {MOST_BYTES:,} bytes.")
    if data.startswith(_OLD_OFFICE):
        raise SolverError(f"{name} is an old .xls workbook, or one with a password. {SAVE_AS}")
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from solver.sheets.workbook import read_workbook  # openpyxl is slow to load.

        sheets = read_workbook(data, name)
    else:
        sheets = [_text_sheet(data, name, encoding, separator)]
    if filled := [sheet for sheet in sheets if sheet.records]:
        return filled
    raise SolverError(f"{name} is empty.")


def _text_sheet(data: bytes, name: str, encoding: str, separator: str) -> Sheet:
    if _MARKUP.match(data[:400].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")):
        raise SolverError(f"{name} is a web page or XML, whatever its name says. {SAVE_AS}")
    data, notices = as_unicode(data, name, encoding)
    grid = read_grid(data, name, most_bytes=len(data), most_rows=MOST_ROWS, separator=separator)
    return Sheet(grid.records, grid.separator, notices + grid.notices)
