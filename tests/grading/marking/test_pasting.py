"""Every number that Pitchline prints as text can be pasted back."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.marking.reading import read_value
from pitchline.cli import run
from solver.notation import Notation
from solver.units import parse_unit
from tests.printed import NUMBERS, UNITS


@pytest.mark.parametrize("unit", UNITS, ids=lambda unit: unit and unit.text)
@settings(derandomize=True, deadline=None, max_examples=15)
@given(NUMBERS, st.sampled_from([4, 5, 8]))
def test_a_given_or_a_reading_can_be_pasted_back(unit, number, figures):
    for decimal_comma in (False, True):
        notation = Notation(decimal_comma, figures)
        text = notation.text(number, unit)
        for printed in (
            text,
            f"Read as {text}",
            notation.text(number),
            notation.latex(number, unit),
        ):
            value = read_value(printed, unit, decimal_comma=decimal_comma).value
            assert value == pytest.approx(number, rel=5.01 * 10**-figures, abs=0), printed


def test_the_results_that_solve_prints_can_be_pasted_back(capsys):
    def printed(*arguments):
        assert run(list(arguments)) == 0
        return capsys.readouterr().out

    pasted = 0
    for problem in json.loads(printed("bank", "--json")):
        lines = printed("solve", problem["id"], "--seed", "1")
        steps = json.loads(printed("solve", problem["id"], "--seed", "1", "--json"))["steps"]
        for name, step in steps.items():
            if isinstance(step["value"], float):
                result = re.findall(rf"^ +{name} = .*?(?=  \(|$)", lines, re.MULTILINE)[-1]
                value = read_value(result, step["unit"] and parse_unit(step["unit"])).value
                assert value == pytest.approx(step["value"], rel=1e-4), result
                pasted += 1
    assert pasted > 50
