"""CSV files as spreadsheets save them."""

import re

import pytest

from solver.errors import SolverError
from solver.loading import load_problem
from solver.tables.block import tables_block
from solver.tables.build import build_table
from solver.tables.headings import formula_name, read_heading
from solver.tables.spreadsheet import read_spreadsheet
from tests.samples import WINCH

CLEAN = "Chain,Pitch (mm),Load [N],Maker\n08B,12.7,17800,Müller\n10B,15.875,-2.5,Dürr\n"
ROWS = (
    {"chain": "08B", "pitch": 12.7, "load": 17800, "maker": "Müller"},
    {"chain": "10B", "pitch": 15.875, "load": -2.5, "maker": "Dürr"},
)
GERMAN = CLEAN.replace(",", ";").replace(".", ",")


def read(saved, mark=None):
    return read_spreadsheet(saved.encode() if isinstance(saved, str) else saved, "in.csv", mark)


def table(saved, mark=None):
    return build_table("made", read(saved, mark).spec)


def column(*cells, heading="x", mark=None):
    """A column's values, in a file with semicolons."""
    rows = "".join(f"row;{cell}\n" for cell in cells)
    return [row.get("x") for row in table(f"Name;{heading}\n{rows}", mark).rows]


SAVED = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")},
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r").encode("cp1252"),
    "tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "semicolons and decimal commas": GERMAN,
    "points in thousands": GERMAN.replace("17800", "17.800"),
    "units after commas": GERMAN.replace(" (mm)", ", mm"),
    "commas in thousands": CLEAN.replace("17800", '"17,800"'),
    "spaces in thousands": GERMAN.replace("17800", "17\u202f800"),
    "apostrophes in thousands": CLEAN.replace("17800", "17’800"),
    "quoted decimal commas": re.sub(r"(-?\d+)\.(\d+)", r'"\1,\2"', CLEAN),
    "declared separator": "sep=:\r\n" + CLEAN.replace(",", ":"),
    "all quoted": re.sub(r"[^,\n]+", r' "\g<0>" ', CLEAN),
    "title": "Chains, 2026;;;\n;;;\n" + GERMAN,
    "blank rows": "\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "rows of dashes": CLEAN.replace("\n", "\n-,-,,–\n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "no-break spaces": CLEAN.replace(",", "\xa0,\xa0").replace(" ", "\xa0"),
    "true minus": CLEAN.replace("-", "−"),
    "exponent": CLEAN.replace("17800", "1.78E+04"),
    "row of units": CLEAN.replace(" (mm)", "").replace(" [N],Maker", ",Maker\n,mm,(N),-"),
    "loose accents": CLEAN.replace("ü", "u\u0308"),
}


@pytest.mark.parametrize("way", SAVED)
def test_however_it_is_saved_it_is_the_same_table(way):
    made = table(SAVED[way])
    assert made.rows == ROWS
    assert [one.unit and one.unit.text for one in made.columns.values()] == [None, "mm", "N", None]


def test_lines_above_the_headings_are_the_title_and_notes():
    spec = read("# Exported on Monday\nStock chains\nAsk the stores.\n" + CLEAN).spec
    assert (spec.title, spec.notes) == ("Stock chains", "Exported on Monday\n\nAsk the stores.")
    assert read(CLEAN).spec.title == "in"


def test_blanks_doubts_quotes_and_line_breaks():
    made = table('Name,x\n"a, ""b""\nc",1.5?\nd,\ne,—\n')
    assert made.rows == ({"name": 'a, "b" c', "x": 1.5}, {"name": "d"}, {"name": "e"})
    assert made.doubtful == {(0, "x")}


def test_a_single_column():
    assert table("Modules\nm (mm)\n1.25\n2\n").rows == ({"m": 1.25}, {"m": 2})
    assert table("sep=;\nm (mm)\n1,25\n2\n").rows == ({"m": 1.25}, {"m": 2})


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1,250", "0,5"], [1.25, 0.5]),
        (["1,250", "0.5"], [1250, 0.5]),
        (["1.250", "1.000.000"], [1250, 1e6]),
        (["0,250", "3,175"], [0.25, 3.175]),
        (["1,25,000", "1,250"], [125_000, 1250]),
        (["007", "120"], ["007", "120"]),
        (["40", "08B", "10B"], ["40", "08B", "10B"]),
    ],
)
def test_the_rest_of_the_column_settles_a_cell(cells, values):
    assert column(*cells) == values


def test_the_user_settles_what_the_file_cannot():
    assert column("1,250", mark="comma") == [1.25]
    assert column("1,250", mark="point") == [1250]
    assert column("6205", "6206", "NU205", heading="x (text)") == ["6205", "6206", "NU205"]


@pytest.mark.parametrize(
    ("saved", "told"),
    [
        ("a;b\nx;2\ny;1,250\n", "line 3, column 2 (b): “1,250” could be 1250 or 1.250"),
        ("a\tb\nx\t1.250\n", "line 2, column 2 (b): “1.250” could be"),
        ("a;b\nx;1,5\ny;2.5\n", "line 3, column 2 (b): “2.5” does not use a decimal comma"),
        ("a,b\n\nx,1\ny,2\nz,tbc\n", "line 5, column 2 (b): “tbc” is not a number"),
        ('a,b\n"x\nx",1\ny,1O\n', "line 4, column 2 (b): “1O” is not a number"),
        ("a,b (mm)\nx,wide\n", "line 2, column 2 (b): “wide” is not a plain number"),
        ("a,b\nx,12 mm\ny,14 mm\n", "Put its unit in the heading"),
        ("a,b\nx,$12\ny,$14\n", "Put its unit in the heading"),
        *(
            (f"a;b\nx;{date}\n", f"line 2, column 2 (b): “{date}” is a date")
            for date in ("01. Mai", "2-Jan", "Jan-25", "01.05.2026", "1/2/26", "2026-01-02")
        ),
        ("a,b\nx,#DIV/0!\n", "is a spreadsheet's formula or error"),
        ("a,b\nx,1\ny,2\nz,1,5\n", "line 4, column 3: “5” has no heading on line 1"),
        ("a,b,c\n1,2,3\n4,5\n", "line 3: This row has 2 of the 3 cells"),
        ("x,12.7\ny,15\n", "line 1, column 2: “12.7” is a number, not a heading"),
        (",Load,,Size\na,b,c,d\n1,2,3,4\n", "line 1: The headings seem to take two lines"),
        ("m (mm)\n1,25\n1,5\n", "make the first line “sep=;”"),
        ("a,b\nx,y\na,b\n", "line 3: The headings are repeated"),
        ("a,b\nx,1\nTotal,1\n", "line 3: A look-up would take this total for a row"),
        ("a,b\nx,\n", "“b” has nothing under it"),
        ('a,b\nx,"1\ny,2\n', "line 2: A quotation mark is not closed"),
        ("a,b\n", "needs a line of column headings, and rows"),
        ("", "needs a line of column headings, and rows"),
        (b"PK\x03\x04" + bytes(200_000), "is a workbook"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "is a workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0", "is not a text file"),
        ("a,b\nСталь,1\n".encode("cp1251"), "line 2: This is not UTF-8 text"),
        ("a,b\nü,1\n".encode() + b"\xfc,2\n", "line 3: This is not UTF-8 text"),
        ("a,b\n" + "1,2\n" * 501, "limit of 500 rows"),
        (("a," * 41 + "\n") * 2, "limit of 40 columns"),
        ("a,b\n1," + "x" * 201, "limit of 200 characters"),
        ("x" * 150_001, "limit of 150,000 bytes"),
    ],
    ids=lambda part: ascii(part[:20]),
)
def test_a_refusal_names_its_cause(saved, told):
    with pytest.raises(SolverError, match=re.escape(told)):
        read(saved)


@pytest.mark.parametrize(
    ("saved", "told"),
    [
        (CLEAN.encode("cp1252"), "read as Windows-1252"),
        ("a,b\nx,3.175\n", "“3.175” was read as a decimal point"),
        ("a,b (furlong)\nx,3\n", "“furlong” is not a known unit"),
        ("a,b\n40,1\n08B,2\n10B,3\n", "“a” was read as words"),
        ("Module (m),b\n4,1\n", "“m” was read as the unit of “Module”"),
        ("Number (text),b\n22208,1\n", "“Number” holds only numerals, so they are kept as numbers"),
    ],
)
def test_what_is_assumed_is_said(saved, told):
    assert [told in notice for notice in read(saved).notices] == [True]
    assert read(CLEAN).notices == ()


@pytest.mark.parametrize(
    ("heading", "label", "unit"),
    [
        ("Stress (N/mm²)", "Stress", "N/mm^2"),
        ("Stress [N/mm2]", "Stress", "N/mm^2"),
        ("Torque (Nm)", "Torque", "N*m"),
        ("Torque (N m)", "Torque", "N*m"),
        ("Torque (N·m)", "Torque", "N*m"),
        ("Speed (RPM)", "Speed", "rpm"),
        ("Speed (r/min)", "Speed", "rev/min"),
        ("Load (max) (KN)", "Load (max)", "kN"),
        ("Cooling (W/(m²·K))", "Cooling", "W/(m^2*K)"),
        ("Pitch （mm）", "Pitch", "mm"),
        ("Ratio [-]", "Ratio", None),
        ("Load (k N)", "Load (k N)", None),
        ("Stress (mpa)", "Stress (mpa)", None),
        ("Module, m", "Module, m", None),
    ],
)
def test_headings(heading, label, unit):
    assert (read_heading(heading).label, read_heading(heading).unit) == (label, unit)


def test_names_are_safe_in_formulas_and_differ():
    labels = ["Größe", "D", "d", "σ max", "2nd choice", "if", "径", "Load", "Load"]
    names = []
    for label in labels:
        names.append(formula_name(label, names))
    assert " ".join(names) == "grosse D d sigma_max column_2nd_choice column_if column load load_2"


@pytest.mark.parametrize("text", [": b", "? b", "- b", "b: c", "*b", "{b}", "b #c", "null", "'"])
def test_the_block_to_paste_keeps_text_that_looks_like_yaml(text):
    spec = read(f"{text}\n\n{text};n\n{text};1\n").spec
    pasted = load_problem(WINCH + tables_block("made", spec)).tables["made"]
    label = next(iter(pasted.columns.values())).label
    assert (pasted.title, label, pasted.printed[0][0].text) == (text, text, text)


def test_a_character_that_yaml_cannot_hold_is_refused():
    with pytest.raises(SolverError, match="not a text file"):
        read("a,b\nx\uffff,1\n")
