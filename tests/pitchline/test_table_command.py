import json

import pytest

from pitchline.cli import run

PROBLEM = """\
format: 1
id: samples/bar
title: A bar
statement: Choose a bar.
given:
  least: {unit: mm, value: 21}
steps:
  mass: {ask: Its mass, unit: kg, formula: "lookup(stock.mass, diameter >= least)"}
  code: {ask: Its price, formula: "lookup(stock.price, code == '025')"}
"""
STOCK = """\
Bar: bright, drawn #2
Code;Diameter (mm);Mass [kg];Price
020;20;7,4;950
025;25;11,6;1.200,5
032;32;18,9;2.100
"""


@pytest.fixture
def pitchline(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "Stock.csv").write_text(STOCK, encoding="utf-16")
    return lambda *words: (run(words), *capsys.readouterr())


def test_the_block_is_pasted_into_a_problem_and_solved(pitchline, tmp_path):
    (tmp_path / "bar.yaml").write_text(PROBLEM + pitchline("table", "Stock.csv")[1])
    steps = json.loads(pitchline("solve", "bar.yaml", "--json")[1])["steps"]
    assert (steps["mass"]["value"], steps["code"]["value"]) == (11.6, 1200.5)


def test_a_name_of_your_own_and_notices_apart_from_the_block(pitchline):
    status, block, notices = pitchline("table", "Stock.csv", "--name", "bars")
    assert (status, block.splitlines()[:2]) == (0, ["tables:", "  bars:"])
    assert "“Code” was read as words" in notices


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["none.csv"], "none.csv cannot be read"),
        (["Stock.csv", "--name", "my bars"], "cannot name a table"),
        (["Stock.csv", "--name", "ball_bearings"], "is a bundled table"),
        (["Stock.csv", "--decimal-mark", "point"], "line 3, column 3 (Mass): “7,4”"),
    ],
)
def test_a_refusal_prints_no_block(pitchline, words, told):
    status, block, error = pitchline("table", *words)
    assert (status, block) == (1, "")
    assert told in error
