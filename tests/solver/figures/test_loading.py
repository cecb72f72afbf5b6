"""Figures in a problem file: their faults, and what `verify` makes of them."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from solver.errors import ProblemError
from solver.loading import load_problem
from solver.verify import verify
from tests.solver.figures.pictures import Drawn

MANUAL = (Path(__file__).parents[3] / "docs/figures.md").read_text(encoding="utf-8")
FAN = re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1]


def test_the_manuals_sample_verifies_though_only_its_figure_reads_one_given():
    assert verify(load_problem(FAN), 50) == []
    without = re.sub(r"figures:.*(?=steps:)", "", FAN, flags=re.DOTALL)
    assert "x is unused" in verify(load_problem(without), 50)[0]


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("belt-drive", "belt-drve", 11, "is not a kind of figure. Did you mean “belt-drive”?"),
        ("centres:", "centers:", 15, "not a parameter of belt-drive. Did you mean “centres”?"),
        ("with:", "wih:", 13, "“wih” is not a key here. Did you mean “with”?"),
        ("{{ x }}", "{{ N_fan }}", 12, "{{ N_fan }} is not a given."),
        ("speeds: N", "speeds: [N, 1 * N_fan]", 16, "“N_fan” is a step."),
        ("centres: x", "centres: y", 15, "“y” is not a given"),
        ("centres: x", "centres: [x, x]", 15, "must be a number, but it is a list of numbers."),
        ("centres: x", "centres: {x: 1}", 15, "must be a formula, a number, a word, or a list"),
        ("centres: x", "centres:", 15, "must be a formula, a number, a word, or a list"),
        ("centres: x", "layout: twisted", 15, "cannot be “twisted”: it takes open, crossed."),
        ("centres: x", "layout: x", 15, "must be a word, but it is a number."),
        ("[d, D]", "d", 14, "must be a list of numbers, but it is a number."),
        ("[d, D]", "[d, D, d]", 14, "“diameters” takes 2 items, but has 3."),
        ("Motor, Fan", "Motor, " + "n" * 25, 17, "at most 24 characters"),
        ("figures:\n", "figures:\n  - kind: shaft\n", 11, "A shaft needs “parts”"),
    ],
)
def test_a_fault_names_its_line(old, new, line, message):
    with pytest.raises(ProblemError) as raised:
        load_problem(FAN.replace(old, new))
    assert f"line {line}, figure 1: " in str(raised.value)
    assert message in str(raised.value)


def test_five_figures_are_too_many():
    with pytest.raises(ProblemError, match="“figures” may have at most 4 items"):
        load_problem(FAN.replace("figures:\n", "figures:\n" + "  - kind: journal\n" * 4))


def test_verify_reports_a_figure_that_some_variants_cannot_have():
    [fault] = verify(load_problem(FAN.replace("[1.2, 2.4]", "[0.4, 2.4]")), 50)
    assert re.search(r"line 11, figure 1: With d = .* x = 0.4.*: the pulleys overlap", fault)


@pytest.mark.parametrize("layout", ["crossed", "form", "'crossed' if n > 1 else 'open'"])
def test_a_word_is_written_out_or_worked_out(layout):
    drawn = Drawn("belt-drive", {"layout": layout}, {"form": "crossed", "n": 2})
    assert drawn.alt.startswith("A crossed belt")


def test_a_formula_may_read_a_table():
    table = 'tables:\n  stock: {title: Pulleys, columns: {d: {label: d}}, rows: "500\\n800"}\n'
    text = FAN.replace("[d, D]", "[d, 'next_up(D, stock.d)']") + table
    assert verify(load_problem(text), 50) == []


def test_loading_imports_no_drawing_code():
    script = (
        "import sys, solver.loading as l; l.load_problem(sys.stdin.read()); print(*sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", script], input=FAN, capture_output=True, text=True)
    assert "solver.figures.loading" in run.stdout.split()
    assert "solver.figures.canvas" not in run.stdout.split()
