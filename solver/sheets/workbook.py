"""XLSX, each cell as it is shown.

openpyxl's own reader cannot tell, in one pass, a blank from a formula with no result, nor see
hidden rows and merged cells without loading everything.
"""

import re
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from xml.etree.ElementTree import Element, ParseError
from zipfile import BadZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from solver.delimited import Record, Stored, tidied, too_many_rows
from solver.errors import SolverError
from solver.sheets.archive import Archive
from solver.sheets.sheet import COLUMN_AT, MOST_COLUMNS, MOST_ROWS, SAVE_AS, Sheet

_DAMAGE = (BadZipFile, zlib.error, EOFError, RuntimeError, ParseError)
_NONSENSE = (LookupError, ValueError, ArithmeticError)
_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_LITERAL = r'"[^"]*"|\\.|[-/ ]'
_PADDED = re.compile(f"(?:{_LITERAL})*0(?:0|{_LITERAL})*")
_LABELLED = re.compile(rf"(?:General|[#0,.]*[#0])((?:{_LITERAL})+)")
_MERGED = re.compile(r"([A-Z]{1,2})(\d+):[A-Z]+(\d+)")
_ASIAN_DATES = dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd")
_MOST_CELLS = 2_000_000
_CHARACTERS_A_CELL = 20


@dataclass
class _Book:
    name: str
    strings: list[str]
    formats: list[str]
    """The number format of each style."""
    epoch: datetime
    cells_left: int = _MOST_CELLS


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    try:
        return _sheets(Archive(data, name), name)
    except (*_DAMAGE, *_NONSENSE):
        raise SolverError(f"{name} is damaged, or was not saved whole. {SAVE_AS}") from None


def _sheets(archive: Archive, name: str) -> list[Sheet]:
    main = dict(archive.links("").values()).get("officeDocument", "")
    links = archive.links(main) if main else {}
    paths = dict(links.values())
    if "worksheet" not in paths:
        raise SolverError(f"{name} is an archive or a document, not an .xlsx workbook.")
    book, listed = _Book(name, [], [], WINDOWS_EPOCH), []
    for element in archive.elements(main, "workbookPr", "sheet"):
        if element.tag == "sheet":
            listed.append({key.rpartition("}")[2]: said for key, said in element.items()})
        elif element.get("date1904") in ("1", "true"):
            book.epoch = MAC_EPOCH
    if "sharedStrings" in paths:
        book.strings = [_string(one) for one in archive.elements(paths["sharedStrings"], "si")]
    if "styles" in paths:
        book.formats = _formats(archive, paths["styles"])
    return [
        replace(
            _sheet(archive, links[one["id"]][1], book),
            title=tidied(one["name"]),
            is_hidden=one.get("state", "visible") != "visible",
        )
        for one in listed
        if links[one["id"]][0] == "worksheet"
    ]


def _formats(archive: Archive, path: str) -> list[str]:
    codes, used = {**BUILTIN_FORMATS, **_ASIAN_DATES}, []
    for group in archive.elements(path, "numFmts", "cellXfs"):
        if group.tag == "numFmts":
            codes |= {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in group}
        else:
            used = [int(style.get("numFmtId", 0)) for style in group]
    return [codes.get(number, "")[:255].partition(";")[0] for number in used]


def _sheet(archive: Archive, path: str, book: _Book) -> Sheet:
    """The sheet's record of its own size is often wrong, so it is not read."""
    records: dict[int, Record] = {}
    line, hidden = 0, []
    for element in archive.elements(path, "row", "mergeCell"):
        if element.tag == "mergeCell":
            _fill_down(records, element.attrib["ref"], book)
            continue
        line = int(element.get("r", line + 1))
        if record := _record(element, line, book):
            if line in records:
                raise ValueError(line)
            if len(records) == MOST_ROWS:
                raise too_many_rows(book.name, MOST_ROWS)
            records[line] = record
            if element.get("hidden") in ("1", "true"):
                hidden.append(line)
    told = [f"Hidden rows were read too: {len(hidden)}, from line {at}." for at in hidden[:1]]
    return Sheet(tuple(records[line] for line in sorted(records)), "", tuple(told))


def _record(row: Element, line: int, book: _Book) -> Record | None:
    texts, not_text, column = {}, {}, -1
    for cell in row.iterfind("c"):
        letters = cell.get("r", "").rstrip("0123456789")
        column = COLUMN_AT.get(letters, MOST_COLUMNS) if letters else column + 1
        text, stored = _shown(cell, book)
        if text:
            if column >= MOST_COLUMNS:
                raise SolverError(f"{book.name} has more than the limit of {MOST_COLUMNS} columns.")
            texts[column] = text
            if stored is not Stored.TEXT:
                not_text[column] = stored
    if not texts:
        return None
    cells = tuple(texts.get(at, "") for at in range(max(texts) + 1))
    _spend(book, cells)
    return Record(line, cells, not_text)


def _fill_down(records: dict[int, Record], merged: str, book: _Book) -> None:
    """A cell merged down several rows belongs to each."""
    span = _MERGED.fullmatch(merged)
    if not span or not (top := records.get(int(span[2]))):
        return
    column, line = COLUMN_AT[span[1]], top.line + 1
    while line <= int(span[3]) and (below := records.get(line)):
        cells = [below.text(at) for at in range(max(len(below.cells), column + 1))]
        cells[column] = top.text(column)
        _spend(book, cells)
        records[line] = Record(line, tuple(cells), {**below.not_text, column: top.stored(column)})
        line += 1


def _spend(book: _Book, cells: Sequence[str]) -> None:
    """Long text counts as several cells, since one string may be shared by them all."""
    book.cells_left -= len(cells) + sum(map(len, cells)) // _CHARACTERS_A_CELL
    if book.cells_left < 0:
        raise SolverError(f"{book.name} has more than the limit of {_MOST_CELLS:,} cells.")


def _shown(cell: Element, book: _Book) -> tuple[str, Stored]:
    kind, value = cell.get("t", "n"), cell.findtext("v")
    if (inline := cell.find("is")) is not None:
        return _string(inline), Stored.TEXT
    if not value:
        is_uncalculated = cell.find("f") is not None and (kind != "str" or value is None)
        return _plain(f"={cell.findtext('f')}") if is_uncalculated else "", Stored.ERROR
    match kind:
        case "s":
            return book.strings[int(value)], Stored.TEXT
        case "b":
            return "FALSE" if value == "0" else "TRUE", Stored.TEXT
        case "n":
            style = int(cell.get("s", 0))
            return _number(value, book.formats[style] if style < len(book.formats) else "", book)
    return _plain(value), {"e": Stored.ERROR, "d": Stored.DATE}.get(kind, Stored.TEXT)


def _number(value: str, code: str, book: _Book) -> tuple[str, Stored]:
    """All its digits, with the zeros and words of a format such as "ME"-000 or 0.0 "kN"."""
    number = float(value)
    text = format(Decimal(f"{number:.15g}"), "f")
    if code not in ("", "General") and is_date_format(code):
        try:
            text = str(from_excel(number, book.epoch)).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            return text, Stored.ERROR
        return text, Stored.DATE
    if "%" in re.sub(_LITERAL, "", code):  # One in quotes is only a label.
        return format(Decimal(f"{number * 100:.15g}"), "f") + "%", Stored.NUMBER
    if text.isdigit() and _PADDED.fullmatch(code):
        pieces = re.findall(f"{_LITERAL}|0", code)
        places = pieces.count("0")
        digits = text.zfill(places)
        spare = len(digits) - places + 1
        groups = iter([digits[:spare], *digits[spare:]])
        text = _plain("".join(next(groups) if it == "0" else it.strip('"\\') for it in pieces))
    elif labelled := _LABELLED.fullmatch(code):
        text = _plain(text + re.sub(r'["\\]', "", labelled[1]))
    return text, Stored.NUMBER


def _string(element: Element) -> str:
    runs = [*element.iterfind("t"), *element.iterfind("r/t")]  # Not the phonetic guides.
    return _plain("".join(run.text or "" for run in runs))


def _plain(text: str) -> str:
    return tidied(_CONTROLS.sub(" ", _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)))
