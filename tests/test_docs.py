"""The manual's examples run."""

import re
from collections import Counter

import pytest
from ruamel.yaml import YAML

from grading.marking import mark_script
from grading.marking.diagnosis.kinds import Slip
from grading.marking.reading import Unreadable, read_value
from solver.reference import solve
from solver.tables import bundled_names
from solver.units import parse_unit
from solver.variants import draw
from tests.bank import BANK
from tests.manual import DOCS, page
from tests.samples import problem_of


def test_the_sample_scripts_are_marked_as_stated():
    text = page("marking.md")
    problem = problem_of(dict(re.findall(r"`(\w) = ([^`]+)`", text)))
    rows = re.findall(r"^\|([ \d.]+)\|([ \d.]+)\|([ \d.]+)\| ([a-z, ]+) \|", text, re.MULTILINE)
    assert rows
    for *typed, verdicts in rows:
        marks = mark_script(problem, {}, dict(zip(problem.asked, typed, strict=True)))
        assert ", ".join(mark.verdict for mark in marks.values()) == verdicts


def test_every_slip_is_listed():
    assert [slip for slip in Slip if f"| `{slip}` |" not in page("marking.md")] == []


def answer_rows(last_cells):
    """The step's unit, the text typed and the last cell, from the tables of answers.md."""
    pattern = rf"^\| (?:`(\S+)`|none) \| `([^`]+)` \| {last_cells} \|$"
    rows = re.findall(pattern, page("answers.md"), re.MULTILINE)
    assert rows
    return [(parse_unit(unit) if unit else None, typed, last) for unit, typed, last in rows]


def test_the_sample_answers_are_read_as_stated():
    for unit, typed, value in answer_rows(r"([\d.]+)"):
        assert read_value(typed, unit).value == pytest.approx(float(value)), typed


def test_the_refused_answers_are_refused_and_their_remedies_are_read():
    for unit, typed, remedy in answer_rows(r"[^|]+ \| `([^`]+)`"):
        with pytest.raises(Unreadable):
            read_value(typed, unit)
        assert read_value(remedy, unit).value > 0


def test_the_bank_is_as_large_as_stated():
    rows = re.findall(r"^\| `([a-z-]+)`((?: \| \d+)+) \|$", page("bank.md"), re.MULTILINE)
    stated = {chapter: [int(it) for it in counts.split(" | ")[1:]] for chapter, counts in rows}
    for chapter, (calculations, choices, symbolic, written, tables) in stated.items():
        kinds = Counter(it.kind for it in BANK.values() if it.chapter == chapter)
        assert kinds == {
            "calculation": calculations,
            "concept": choices + symbolic,
            "written": written,
        }
        assert list(bundled_names().values()).count(chapter) == tables
    assert sum(sum(counts[:4]) for counts in stated.values()) == len(BANK)
    assert f"{len(BANK)} problems" in (DOCS.parent / "README.md").read_text(encoding="utf-8")


def test_the_sample_table_and_look_ups_work():
    text = page("tables.md")
    table = YAML(typ="safe").load(re.search(r"```yaml\n(.*?)```", text, re.DOTALL)[1])
    given = {"kind": "deep groove", "C_min": 30, "grade": "SAE 30", "t_o": 62}
    found = []
    for formula in re.findall(
        r"^\| `((?:lookup|interpolate|nearest)\(.*?)` \|", text, re.MULTILINE
    ):
        problem = problem_of({"x": formula}, given, tables={"stock": table})
        found.append(solve(problem, draw(problem, 0))["x"])
    assert found == pytest.approx([15.875, 308, 0.0312, 0.034])
