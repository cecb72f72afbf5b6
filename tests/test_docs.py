"""The manual's examples run."""

import re
from pathlib import Path

import pytest

from grading.marking.reading import read_value
from solver.loading import load_problem
from solver.units import parse_unit
from solver.verify import verify

DOCS = Path(__file__).parents[1] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def test_the_sample_problem_verifies():
    source = re.search(r"```yaml\n(.*?)```", page("problem-files.md"), re.DOTALL)[1]
    assert verify(load_problem(source), 100) == []


def test_the_sample_answers_are_read_as_stated():
    rows = re.findall(r"^\| `(.+)` \| `(.+)` \| ([\d.]+) \|$", page("marking.md"), re.MULTILINE)
    assert rows
    for unit, typed, value in rows:
        assert read_value(typed, parse_unit(unit)).value == pytest.approx(float(value)), typed
