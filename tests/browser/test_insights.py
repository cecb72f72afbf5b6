"""The charts, on the demo's simulated class."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.sites import wait_until


@pytest.fixture(autouse=True)
def simulated(site):
    api = site.api_as("student1")
    wait_until(lambda: api("courses/1/progress/")["simulation"]["done"] >= 2)


@pytest.mark.parametrize("screen", SCREENS)
def test_a_lecturer_goes_from_what_to_teach_to_its_charts(page_of, screen):
    page = page_of("instructor", **SCREENS[screen])
    page.get_by_role("link", name="Insights").click()
    expect(page.get_by_text("This class is simulated")).to_be_visible()
    assert_usable(page)
    page.get_by_label("Section").select_option(label="Morning group")
    page.get_by_role("button", name="Show").click()
    page.wait_for_url("**/?section=*")
    page.locator(".topics a").first.click()
    expect(page.locator(".figures").first).to_contain_text("of 30")
    problem = page.locator(".problem-report:target")
    expect(problem.locator("rect.tone-wrong, rect.tone-mended").first).to_be_visible()
    problem.get_by_text("Every step and slip").click()
    expect(problem.get_by_role("columnheader", name="Carried")).to_be_visible()
    assert_usable(page)


@pytest.mark.parametrize("screen", SCREENS)
def test_a_student_goes_from_their_progress_to_practice(page_of, screen):
    page = page_of("student1", **SCREENS[screen])
    page.get_by_role("link", name="Progress").click()
    expect(page.get_by_role("heading", name="Your commonest slips")).to_be_visible()
    expect(page.locator(".chapters")).to_contain_text("Flat belts")
    assert_usable(page)
    title = page.locator("form .row-title").first.inner_text()
    page.get_by_role("button", name="Practise").first.click()
    expect(page.get_by_role("heading", level=1)).to_contain_text(title)
