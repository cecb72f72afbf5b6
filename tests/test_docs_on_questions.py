"""The manual's examples of questions and expressions run."""

import re

from grading.marking import mark_script
from tests.manual import page
from tests.samples import problem_of

VARIABLES = ["sigma", "b", "m", "y", "N", "W_T", "phi", "mu", "theta"]


def marked(typed):
    problem = problem_of({"F": {"expression": "b", "variables": VARIABLES}})
    return mark_script(problem, {}, {"F": typed})["F"]


def rows(heading):
    table = page("expressions.md").partition(heading)[2].partition("\n\n")[0]
    found = re.findall(r"^\| `(.+)` \| `(.+)` \|$", table, re.MULTILINE)
    assert found
    return found


def test_the_sample_expressions_are_read_as_stated():
    for typed, read_as in rows("| Read as |"):
        assert marked(typed).value == read_as


def test_the_refused_expressions_are_refused_and_their_remedies_are_read():
    for typed, remedy in rows("| Write instead |"):
        assert (marked(typed).verdict, marked(remedy).verdict) == ("unreadable", "wrong")
