"""The gradebook's pages, on the demo's simulated class."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.sites import wait_until

site = site_fixture("module")


@pytest.fixture(scope="module", autouse=True)
def _class_has_worked(site):
    """To the end, since it marks written answers too. A slow machine gets time for each part."""
    api = site.api_as("student1")

    def simulation():
        return api("courses/1/progress/")["simulation"]

    for left in range(simulation()["total"] // 10 * 10, -1, -10):
        wait_until(lambda left=left: (now := simulation())["total"] - now["done"] <= left)


def follow(page, name, role="link"):
    with page.expect_navigation():
        page.get_by_role(role, name=name).first.click()


@pytest.mark.parametrize("screen", SCREENS)
def test_a_score_is_overridden_queried_and_changed_in_reply(page_of, screen):
    number = 2 + list(SCREENS).index(screen)
    staff = page_of("instructor", **SCREENS[screen])
    follow(staff, "Gradebook")
    assert_usable(staff)
    staff.get_by_label("Name, username or ID").fill(f"sample 0{number}")
    staff.get_by_label("Assignment").select_option(label="Flat belts (simulated)")
    follow(staff, "Show", "button")
    expect(staff.locator("tbody tr")).to_have_count(1)
    follow(staff, f"Sample Student 0{number}")
    follow(staff, "Override the score")
    staff.get_by_label("Points, from 0 to").fill("99")
    staff.get_by_label("Reason").fill("Handed in on paper.")
    follow(staff, "Save the override", "button")
    expect(staff.get_by_role("alert")).to_contain_text("must be from 0 to")
    assert_usable(staff)
    staff.get_by_label("Points, from 0 to").fill("7.5")
    follow(staff, "Save the override", "button")
    expect(staff.locator("#total b")).to_have_text("7.5")

    student = page_of(f"student{number}", **SCREENS[screen])
    follow(student, "Flat belts")
    expect(student.get_by_text("Handed in on paper.")).to_be_visible()
    follow(student, "query your whole score")
    student.get_by_label("Why should this mark").fill("There was a second sheet.")
    follow(student, "Send the query", "button")
    assert_usable(student)

    follow(staff, "To mark")
    assert_usable(staff)
    follow(staff, f"Sample Student 0{number}: The whole score")
    staff.get_by_label("Your reply").fill("Found it.")
    staff.get_by_text("Override the mark too").click()
    staff.get_by_label("New points").fill("9")
    assert_usable(staff)
    follow(staff, "Send the reply", "button")
    staff.goto("/courses/1/audit-trail/")
    expect(staff.locator(".trail li").first).to_contain_text("from 7.5 to 9")
    assert_usable(staff)

    follow(student, "Flat belts")
    assert_usable(student)
    follow(student, "Read the reply")
    expect(student.locator(".thread .reply")).to_contain_text("Found it.")


@pytest.mark.parametrize("screen", SCREENS)
def test_a_record_and_an_answer_to_mark(page_of, screen):
    staff = page_of("instructor", **SCREENS[screen])
    follow(staff, "To mark")
    follow(staff, "Start marking")
    assert_usable(staff)
    follow(staff, "Sample Student")
    expect(staff.get_by_text("Try 1:").first).to_be_visible()
    assert_usable(staff)
    follow(staff, "Override step")
    assert_usable(staff)


def test_names_and_headings_stay_in_view(page_of):
    staff = page_of("instructor", **SCREENS["phone-dark"])
    follow(staff, "Gradebook")
    grid = staff.get_by_role("region", name="Scores")
    grid.evaluate("grid => { grid.scrollIntoView(); grid.scrollTo(9999, 9999) }")
    expect(grid.get_by_role("rowheader", name="Student 01")).not_to_be_in_viewport()
    expect(grid.get_by_role("rowheader", name="Student 60")).to_be_in_viewport()
    expect(grid.get_by_role("columnheader", name="Total")).to_be_in_viewport()


def test_answers_are_marked_from_the_keyboard(page_of):
    staff = page_of("instructor")
    follow(staff, "To mark")
    follow(staff, "Start marking")
    skipped = staff.locator("#whose").inner_text()
    with staff.expect_navigation():
        staff.keyboard.press("s")
    marked = staff.locator("#whose").inner_text()
    done = int(staff.locator("#headway").get_attribute("value"))
    assert marked != skipped
    staff.keyboard.type("1311" + "c" + "See 2.")
    with staff.expect_navigation():
        staff.keyboard.press("Control+Enter")
    expect(staff.locator("#headway")).to_have_attribute("value", str(done + 1))
    staff.goto("/courses/1/audit-trail/")
    for told in (marked, "Criteria met: 1, 3", "See 2."):
        expect(staff.locator(".trail li").first).to_contain_text(told)
