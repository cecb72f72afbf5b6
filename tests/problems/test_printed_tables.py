from problems.printed_tables import printed
from solver.notation import Notation
from solver.tables import bundled_table
from solver.tables.build import build_table
from solver.tables.spec import TableSpec


def test_a_wide_table_names_each_row_in_the_column_that_stays_in_view():
    table = printed(bundled_table("journal_design_values"), Notation())
    names = [line[0].text for line in table.lines]
    assert len(set(names)) == len(names)
    assert "rolling mills · main" in names
    assert {len(line) for line in table.lines} == {len(table.plain)}


def test_a_part_number_is_not_grouped_as_a_quantity_is():
    columns = {"part": {"label": "Bearing"}, "C": {"label": "Rating", "unit": "N"}}
    table = build_table("t", TableSpec(title="T", columns=columns, rows="22208, 96500"))
    (line,) = printed(table, Notation()).lines
    assert [entry.text for entry in line] == ["22208", "96\N{NARROW NO-BREAK SPACE}500"]
