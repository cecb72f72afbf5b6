"""Each page, to axe's WCAG 2.1 AA rules, with no sideways scrolling."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.working import answers_to, fill_in, start_practice

WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}
COURSE_PAGES = ["", "practice/", "gradebook/", "people/", "settings/", "assignments/new/"]
OTHER_PAGES = ["/", "/sign-in/", "/password/", "/courses/new/", "/assignments/1/", "/nothing/"]
SCREENS = {
    "desktop-light": {"viewport": {"width": 1280, "height": 800}, "color_scheme": "light"},
    "phone-dark": {"viewport": {"width": 320, "height": 640}, "color_scheme": "dark"},
}


def assert_usable(page):
    results = Axe().run(page, options=WCAG)
    assert results.violations_count == 0, results.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


@pytest.mark.parametrize("screen", SCREENS)
def test_an_instructors_pages(page_of, screen):
    page = page_of("instructor", **SCREENS[screen])
    for path in [*OTHER_PAGES, *(f"/courses/1/{path}" for path in COURSE_PAGES)]:
        page.goto(path)
        assert_usable(page)


@pytest.mark.parametrize("screen", SCREENS)
def test_a_students_pages(page_of, screen):
    page = page_of("student5", **SCREENS[screen])
    page.get_by_role("link", name="Rolling bearings").click()
    assert_usable(page)
    fill_in(start_practice(page), answers_to(page, slip=True) | {"P": "3 kg"})
    page.get_by_role("button", name="Check all").click()
    expect(page.locator("#score")).to_have_text("8 of 10 points")
    assert_usable(page)
    page.get_by_text("Finish and see the solution").click()
    page.get_by_role("button", name="Make my answers final").click()
    expect(page.locator("#trouble")).to_contain_text("step 9 has not been checked")
    assert_usable(page)
    page.get_by_role("button", name="Finish without it").click()
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()
    assert_usable(page)


def test_the_api_page_lists_the_routes(page_of):
    page = page_of("student5")
    page.get_by_role("link", name="API").click()
    page.get_by_role("heading", name="attempts").click()
    expect(page.get_by_text("Check one step or several")).to_be_visible()
    assert_usable(page)
