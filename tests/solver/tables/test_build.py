"""A table's rows against its columns, and what every bundled table must have."""

import pytest

from solver.errors import ProblemError, TableError
from solver.loading import load_problem
from solver.tables import bundled_names, bundled_table
from solver.tables.build import build_table
from solver.tables.spec import TableSpec

PLAIN = {"code": {"label": "Code"}, "d": {"label": "Diameter", "unit": "mm"}}


def table_of(rows, columns=PLAIN):
    return build_table("t", TableSpec(title="T", columns=columns, rows=rows))


def test_entries_are_numbers_words_blanks_or_doubtful():
    table = table_of('007, 1.50\n\n"A, long", 2e1?\n12, -\n')
    assert table.rows == ({"code": "007", "d": 1.5}, {"code": "A, long", "d": 20}, {"code": "12"})
    assert table.doubtful == {(1, "d")}
    assert [line[1].text for line in table.printed] == ["1.50", "2e1", ""]


def test_a_two_way_table_has_a_row_for_each_filled_group():
    columns = {"a": {"label": "A"}, "b": {"label": "B", "across": [1, 2]}, "c": {"label": "C"}}
    table = table_of("x, 5, 6\ny, -, 7", columns)
    assert [tuple(row.values()) for row in table.rows] == [("x", 1, 5), ("x", 2, 6), ("y", 2, 7)]
    assert [(it.name, under) for it, under in table.headings] == [("a", None), ("c", 1), ("c", 2)]


@pytest.mark.parametrize(
    ("rows", "columns", "told"),
    [
        ("A, 1\nB, 2,5", PLAIN, "Row 2 has 3 entries, where the columns need 2"),
        ('A, 1\n"B, 2\nC", 3', PLAIN, "Row 2 is not valid CSV"),
        ("A, ?", PLAIN, "Row 1 is not valid CSV"),
        ("A, 1O", PLAIN, "“1O” is not a number"),
        ("A, 1e999", PLAIN, "is not a number"),
        ("A, -", PLAIN, "The column d is empty"),
        ("A, 1\n" * 501, PLAIN, "at most 500 rows"),
        ("A" * 201 + ", 1", PLAIN, "over 200 characters"),
        ("A" * 150_000 + ", 1", PLAIN, "Row 1 is not valid CSV"),
        ("1", {"d": {"label": "D", "unit": "mmm"}}, "In the column d"),
        ("1, 2", {"d": {"label": "D", "across": [1, 2]}}, "another must follow it"),
        ("1, 2", {"d": {"label": "D", "across": [1, 1]}, "e": {"label": "E"}}, "must differ"),
    ],
    ids=lambda part: str(part)[:20],
)
def test_a_faulty_table_is_refused_with_the_cause(rows, columns, told):
    with pytest.raises(TableError, match=told):
        table_of(rows, columns)


@pytest.mark.parametrize(
    ("column", "told"),
    [
        ("{label: D, units: mm}", "line 9, table stock: “units” is not a key here. Did you mean"),
        ("{label: D, unit: mm}", "line 6, table stock: The column d has a unit"),
    ],
)
def test_a_problems_own_table_is_faulted_at_its_line(column, told):
    text = f"""format: 1
id: t/t
title: T
statement: S
tables:
  stock:
    title: Stock
    columns:
      d: {column}
    rows: ten
steps:
  x: {{ask: X, formula: 1}}
"""
    with pytest.raises(ProblemError, match=told):
        load_problem(text)


@pytest.mark.parametrize("name", bundled_names())
def test_a_bundled_table_names_its_source_and_explains_its_doubts(name):
    table = bundled_table(name)
    assert table.standard
    assert table.corrections or not table.doubtful
    assert len(set(table.printed)) == len(table.printed)
