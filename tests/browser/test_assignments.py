"""An assignment with a pool, retries and late work, from the form to the student's page."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.working import TITLE, answers_to, fill_in, givens_on

site = site_fixture("module")
POOLED = ("Choosing the module for a hoist drive", "A high-speed pair that must not wear")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def set_homework(page, title):
    page.get_by_role("link", name="New assignment").click()
    page.get_by_label("Title").fill(title)
    for problem in (*POOLED, TITLE):
        page.get_by_label(problem).check()
    for problem in POOLED:
        page.get_by_role("group", name=problem).get_by_label("Set for").select_option("A")
        page.get_by_role("group", name=TITLE).get_by_role("button", name="Up").click()
    page.get_by_role("group", name=TITLE).get_by_label("Points").fill("20")
    page.get_by_role("group", name="Pool A").get_by_label("Points for each").fill("5")
    expect(page.get_by_text("Each student gets 2 problems, worth 25 points.")).to_be_visible()
    page.get_by_label("Take late work until").fill("2100-01-01T00:00")
    page.get_by_label("Late penalty").fill("50")
    page.get_by_label("Retries with new numbers").fill("1")
    assert_usable(page)
    press(page, "Save draft")


@pytest.mark.parametrize("screen", SCREENS)
def test_from_the_form_to_a_late_retry(page_of, site, screen):
    staff = page_of("instructor", **SCREENS[screen])
    set_homework(staff, screen)
    expect(staff.get_by_text("Each student gets 1 of these 2")).to_be_visible()
    staff.get_by_role("link", name="Preview").click()
    expect(staff.get_by_text("Preview with sample numbers.")).to_be_visible()
    assert_usable(staff)
    staff.get_by_role("link", name=TITLE).click()
    expect(staff.locator("#box-v")).to_be_disabled()
    assert_usable(staff)
    staff.get_by_role("link", name="Leave the preview").click()
    press(staff, "Publish")
    # The page reloads itself when the drawing ends.
    expect(staff.get_by_text("Every student has their own problem set.")).to_be_visible()

    student = page_of("student1", **SCREENS[screen])
    student.get_by_role("link", name=screen).click()
    expect(student.locator(".row-title")).to_have_count(2)
    expect(student.locator(".row-title").first).to_have_text(TITLE)
    student.get_by_role("link", name=TITLE).click()
    first_numbers = givens_on(student)
    fill_in(student, {"D_P": answers_to(student)["D_P"]})
    press(student, "Check all")
    expect(student.locator("#score")).to_have_text("2 of 20 points")
    site.alter(
        "UPDATE courses_assignment SET due_at = strftime('%Y-%m-%d %H:%M:%f', 'now') "
        f"WHERE title = '{screen}'"
    )
    student.get_by_text("Try again with new numbers").click()
    press(student, "Start again")
    expect(student.locator("#late")).to_contain_text("50 % off")
    assert givens_on(student) != first_numbers
    fill_in(student, answers_to(student))
    press(student, "Check all")
    expect(student.get_by_role("link", name="Attempt 2: 10 of 20 counts")).to_be_visible()
    assert_usable(student)

    staff.get_by_role("link", name="Extensions").click()
    staff.get_by_label("Student or section").select_option(label="Sample Student 01 (student1)")
    staff.get_by_label("New due date").fill("2099-01-01T00:00")
    press(staff, "Grant")
    expect(staff.get_by_text("The extension for Sample Student 01 is saved.")).to_be_visible()
    assert_usable(staff)
    staff.get_by_role("link", name=screen).click()
    expect(staff.get_by_role("link", name="Extensions (1)")).to_be_visible()
    assert_usable(staff)
    staff.get_by_label("See it as a student").select_option(label="Sample Student 01 (student1)")
    press(staff, "Preview")
    expect(staff.get_by_text("Preview as Sample Student 01.")).to_be_visible()
    expect(staff.get_by_text("20 / 25")).to_be_visible()
    assert_usable(staff)
