"""The manual's examples run."""

import re
from pathlib import Path

import pytest

from grading.marking import mark_script
from grading.marking.diagnosis.kinds import Slip
from grading.marking.reading import Unreadable, read_value
from solver.loading import load_problem
from solver.units import parse_unit
from solver.verify import verify
from tests.samples import problem_of

DOCS = Path(__file__).parents[1] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def test_the_sample_problem_verifies():
    source = re.search(r"```yaml\n(.*?)```", page("problem-files.md"), re.DOTALL)[1]
    assert verify(load_problem(source), 100) == []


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
