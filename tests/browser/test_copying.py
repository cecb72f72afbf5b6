"""What the browser copies from a worked solution's maths can be pasted into a box."""

import pytest
from hypothesis import given, settings

from grading.marking.reading import read_value
from problems.display import Maths
from solver.notation import Notation, symbol_latex
from tests.printed import NUMBERS, UNITS

# One of each shape that a number is printed in.
SHAPES = [4.02, -44200.5, 1234567.0, 1.25e-5, -1.2e9, 3e12, 0.125]


@pytest.fixture(scope="module")
def pasted_back(browser):
    """Each (number, unit) is set as a solution's last line, copied, pasted and read."""
    page = browser.new_page()

    def values(quantities, decimal_comma):
        notation = Notation(decimal_comma)
        lines = [f"{symbol_latex('sigma_P1')} = {notation.latex(*each)}" for each in quantities]
        maths = "".join(f"<div>{Maths(line).large()}</div><p>|</p>" for line in lines)
        page.set_content(f"<main>{maths}</main><input>")
        page.evaluate("getSelection().selectAllChildren(document.querySelector('main'))")
        page.keyboard.press("ControlOrMeta+C")
        page.focus("input")
        page.keyboard.press("ControlOrMeta+V")
        texts = page.input_value("input").split("|")[:-1]
        return [
            read_value(text, unit, decimal_comma=decimal_comma).value
            for text, (_, unit) in zip(texts, quantities, strict=True)
        ]

    yield values
    page.close()


@pytest.mark.parametrize("decimal_comma", [False, True])
@pytest.mark.parametrize("number", SHAPES)
def test_in_every_unit(pasted_back, number, decimal_comma):
    values = pasted_back([(number, unit) for unit in UNITS], decimal_comma)
    assert values == pytest.approx([number] * len(UNITS), rel=1e-9, abs=0)


@pytest.mark.parametrize("decimal_comma", [False, True])
@settings(derandomize=True, deadline=None, max_examples=60)
@given(number=NUMBERS)
def test_any_number(pasted_back, decimal_comma, number):
    units = UNITS[::20] + [unit for unit in UNITS if unit and unit.text == "1/min"]
    values = pasted_back([(number, unit) for unit in units], decimal_comma)
    assert values == pytest.approx([number] * len(units), rel=1e-7, abs=0)
