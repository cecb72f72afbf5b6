import struct
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.delimited import Stored
from solver.errors import SolverError
from solver.sheets import read_sheets
from tests.rosters import ROWS, edited, workbook, zipped

BOOK = workbook(ROWS)


def records(data, encoding=""):
    return read_sheets(data, "list", encoding)[0].records


@pytest.mark.parametrize(
    ("value", "code", "text", "stored"),
    [
        ("00123", "General", "00123", Stored.TEXT),
        (123, "00000", "00123", Stored.NUMBER),
        (1234567, "00000", "1234567", Stored.NUMBER),
        (123, '"ME"00\\-000', "ME00-123", Stored.NUMBER),
        (123456789012, "0.00E+00", "123456789012", Stored.NUMBER),
        (1234567, "#,##0", "1234567", Stored.NUMBER),
        (0.1 + 0.2, "0.00", "0.3", Stored.NUMBER),
        (0.125, "0%", "12.5%", Stored.NUMBER),
        (date(2026, 2, 4), "d-mmm", "2026-02-04", Stored.DATE),
        ("#N/A", "General", "#N/A", Stored.ERROR),
        ("=1+2", "General", "=1+2", Stored.ERROR),
        ("two_x000D_\nlines", "General", "two lines", Stored.TEXT),
    ],
)
def test_a_cell_keeps_its_line_and_how_it_was_stored(value, code, text, stored):
    def put(sheet):
        sheet["B7"], sheet["B7"].number_format = value, code

    (record,) = records(workbook([], put))
    assert (record.line, record.cells, record.stored(1)) == (7, ("", text), stored)


def test_a_formula_gives_its_saved_result_which_may_be_blank():
    data = workbook([["=1+2", '=""', "x"]])
    data = edited(data, "<f>1+2</f><v />", "<f>1+2</f><v>1.23E+11</v>")
    assert records(edited(data, 'r="B1"', 'r="B1" t="str"'))[0].cells == ("123000000000", "", "x")


def test_shared_strings_are_joined_from_their_runs_without_phonetic_guides():
    links = "xl/_rels/workbook.xml.rels"
    link = '<Relationship Id="s" Type="x/sharedStrings" Target="theme/theme1.xml"/>'
    data = edited(workbook([[0]]), "</Relationships>", f"{link}</Relationships>", links)
    strings = "<si><r><t>An</t></r><r><t>a</t></r><rPh><t>アナ</t></rPh></si>"
    data = edited(data, "</a:theme>", f"{strings}</a:theme>", "xl/theme/theme1.xml")
    assert records(edited(data, 't="n"', 't="s"'))[0].cells == ("Ana",)


@pytest.mark.parametrize("size", ["A1", "A1:XFD1048576"])
def test_a_wrong_record_of_the_size_is_not_believed(size):
    assert [list(one.cells) for one in records(edited(BOOK, "A1:E4", size))] == ROWS


def test_merged_cells_fill_down_and_hidden_rows_are_read_with_a_notice():
    def adjust(sheet):
        sheet.merge_cells("B1:B2")
        sheet.row_dimensions[2].hidden = True

    (sheet,) = read_sheets(workbook([["Ana", "A"], ["Bo"], ["Cy"]], adjust), "list")
    assert [one.text(1) for one in sheet.records] == ["A", "A", ""]
    assert sheet.notices == ("Hidden rows were read too: 1, from line 2.",)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Łukasz", "cp1250"), ("Иванов", "cp1251"), ("山田太郎", "cp932"), ("Müller", "cp850")],
)
def test_a_code_page_that_cannot_be_guessed_is_asked_for(name, encoding):
    data = f"Name\n{name}\n".encode(encoding)
    with pytest.raises(SolverError, match=r"line 2: .* Name the file’s encoding"):
        records(data)
    assert records(data, encoding)[1].cells == (name,)


REFUSED = {
    "old .xls": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600),
    "OpenDocument": zipped({"mimetype": "", "content.xml": "<a/>"}),
    "Apple Numbers": zipped({"Index/Document.iwa": ""}),
    "not an .xlsx workbook": zipped({"class.csv": "Name"}),
    "web page": "\n<html><table><tr><td>Name".encode("utf-16"),
    "or XML": b'<?xml version="1.0"?><Workbook>',
    "not a text file": b"%PDF-1.7 \xe2\xe3",
    "not saved whole": BOOK[:-200],
    "damaged": edited(BOOK, "<worksheet ", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet '),
    "empty": b" \n,,\n",
    "limit of 5,000,000 bytes": bytes(5_000_001),
    "limit of 20,000 rows": b"a,b\n" * 20_001,
    "20,000 rows": edited(
        workbook([]), "<sheetData>", "<sheetData>" + "<row><c><v>1</v></c></row>" * 20_001
    ),
    "limit of 702 columns": edited(BOOK, 'r="E1"', 'r="XFD1"'),
    "2,000,000 cells": edited(
        workbook([["x" * 30_000], *[[None, 1]] * 1500]),
        "</sheetData>",
        '</sheetData><mergeCell ref="A1:A1501"/>',
    ),
    "unpacks to more": zipped({"xl/worksheets/sheet1.xml": bytes(20_000_001)}),
    "limit of 20,000,000": edited(BOOK, "</sheetData>", "<c/>" * 2_000_001 + "</sheetData>"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_cannot_be_read_is_refused_with_its_cause(cause):
    with pytest.raises(SolverError, match=cause):
        records(REFUSED[cause])


def test_a_part_that_understates_its_size_is_not_unpacked_past_it():
    data = bytearray(zipped({"_rels/.rels": bytes(30_000_000)}))
    struct.pack_into("<I", data, data.index(b"PK\x01\x02") + 24, 100)
    with pytest.raises(SolverError, match="damaged"):
        records(bytes(data))


@given(st.integers(0, len(BOOK) - 1), st.integers(0, 255))
def test_a_damaged_workbook_is_refused_or_read_rightly(at, byte):
    with suppress(SolverError):
        assert [
            list(it.cells) for it in records(BOOK[:at] + bytes([byte]) + BOOK[at + 1 :])
        ] == ROWS
