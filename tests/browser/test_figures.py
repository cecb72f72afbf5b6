"""A figure, as a browser shows it."""

import pytest

from problems.bundled import bundled_files
from solver.loading import load_file
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.test_kinds_of_step import practise

SMALLEST_LETTERING = """svg => Math.min(...[...svg.querySelectorAll("text")].map(
    text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a))"""
INK = "svg => [getComputedStyle(svg).stroke, getComputedStyle(document.body).color]"


@pytest.mark.parametrize("screen", SCREENS)
def test_a_figure_is_named_and_legible(page_of, screen):
    title = load_file(bundled_files()["gear-kinematics/external-contact-ratio"]).title
    page = practise(page_of("student4", **SCREENS[screen]), title)
    figure = page.get_by_role("img", name="Involute teeth in external mesh")
    assert figure.evaluate(SMALLEST_LETTERING) >= 10
    stroke, text_colour = figure.evaluate(INK)
    assert stroke == text_colour
    assert_usable(page)
