"""An instructor sets an exam, watches the hall, gives time and releases the marks."""

from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.test_assignments import press
from tests.browser.working import TITLE

site = site_fixture("module")
NAME = "Sample Student 01"


def check_screens(page):
    for screen in reversed(SCREENS.values()):
        page.set_viewport_size(screen["viewport"])
        page.emulate_media(color_scheme=screen["color_scheme"])
        assert_usable(page)


def set_exam(page):
    page.get_by_role("link", name="New exam").click()
    page.get_by_label("Title").fill("Gears test")
    page.get_by_label(TITLE).check()
    page.get_by_label("On paper").check()
    expect(page.get_by_label("Access code")).to_be_hidden()
    page.get_by_label("Online").check()
    page.get_by_label("Access code").fill("pinion")
    page.get_by_label("Duration").fill("200")
    press(page, "Save draft")
    expect(page.get_by_text("The window is only 120 minutes long")).to_be_visible()
    assert_usable(page)
    page.get_by_label("Duration").fill("60")
    page.get_by_label("Window opens").fill("2020-01-01T09:00")
    press(page, "Save draft")
    check_screens(page)
    press(page, "Publish")
    expect(page.get_by_role("heading", name="In the hall")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_be_hidden()


def test_from_the_form_to_the_release(page_of, site):
    page = page_of("instructor")
    page.get_by_role("link", name="People").click()
    page.get_by_role("link", name=NAME).click()
    page.get_by_label("Time factor in exams").fill("1.5")
    press(page, "Save")
    page.get_by_role("link", name="Assignments").click()
    set_exam(page)
    row = page.get_by_role("row", name=NAME)
    expect(row).to_contain_text("Not started")

    # The list changes under the instructor's hands, and takes nothing from them.
    page.get_by_label("Minutes").fill("10")
    row.get_by_role("link", name=NAME).focus()
    student, exam = site.api_as("student1"), page.url.removeprefix(f"{site.url}/")
    sitting = student(f"{exam}start/", {"access_code": "pinion"})["id"]
    expect(row).to_contain_text("90 min")
    expect(row.get_by_role("link", name=NAME)).to_be_focused()
    expect(page.get_by_role("link", name="1 Sitting")).to_be_visible()
    page.get_by_role("button", name="Add time for everyone").dblclick()
    expect(row).to_contain_text("100 min")
    check_screens(page)

    page.context.set_offline(True)
    expect(page.get_by_text("This list is out of date")).to_be_visible()
    page.context.set_offline(False)
    page.get_by_role("link", name="0 Submitted").click()
    expect(page.get_by_text("Nobody matches")).to_be_visible()
    student(f"sittings/{sitting}/submit/", {"answers": []})
    expect(row).to_contain_text("· graded")
    expect(page.get_by_text("Nobody matches")).to_be_hidden()

    press(page, "Release marks")
    expect(page.get_by_role("alert")).to_contain_text("can still start")
    check_screens(page)
    press(page, "Release anyway")
    assert student(f"{exam}sitting/")["is_released"]

    row.get_by_role("link", name=NAME).click()
    page.get_by_label("Minutes").fill("5")
    press(page, "Reopen")
    expect(page.get_by_role("alert")).to_contain_text("may have seen the marks")
    check_screens(page)
    page.get_by_label("Do it anyway").check()
    press(page, "Reopen")
    expect(row).to_contain_text("Sitting")
    press(page, "Withdraw marks")
    expect(page.get_by_text("Students can see no marks or solutions.")).to_be_visible()
    page.get_by_role("link", name="Make-ups").click()
    check_screens(page)
