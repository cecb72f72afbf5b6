"""What an author types is never lost: to a colleague, to the network or to a reload."""

import pytest
from playwright.sync_api import expect

from tests.browser.editing import (
    box,
    part,
    press,
    saved_source,
    start_problem,
    stored_draft,
    wait_until_saved,
    yaml_box,
)
from tests.browser.test_access_for_all import SCREENS, assert_usable


@pytest.fixture
def page(page_of, request):
    return start_problem(page_of("instructor"), request.node.name[:60])


@pytest.fixture
def colleague(page, page_of, site):
    """For this test alone, a student is an assistant who shares the instructor's bank."""
    whom = "(SELECT id FROM accounts_user WHERE username = 'student2')"
    site.alter(f"UPDATE courses_membership SET role = 'assistant' WHERE user_id = {whom}")
    site.alter(
        "INSERT INTO problems_bankshare (bank_id, user_id, may_edit) "
        f"SELECT id, {whom}, 1 FROM problems_bank WHERE owner_id IS NOT NULL"
    )
    other = page_of("student2", **SCREENS["phone-dark"])
    other.goto(page.url)
    yield other
    site.alter(f"UPDATE courses_membership SET role = 'student' WHERE user_id = {whom}")
    site.alter(f"DELETE FROM problems_bankshare WHERE user_id = {whom}")


def test_two_people_editing_at_once(page, colleague):
    box(page, "Question").fill("Half the diameter")
    wait_until_saved(page)
    box(colleague, "Description").fill("Wheel diameter")
    conflict = colleague.locator("#conflict")
    expect(conflict).to_contain_text("Sample Instructor saved this problem")
    expect(colleague.locator("#saving")).to_have_text("Not saved")
    expect(conflict.locator("del").last).to_contain_text("Half the diameter")
    expect(conflict.locator("ins").first).to_contain_text("Wheel diameter")
    expect(box(colleague, "Description")).to_be_focused()
    assert "Wheel diameter" not in stored_draft(page)["source"]
    assert_usable(colleague)

    press(colleague, "Keep the changes of both")
    expect(box(colleague, "Question")).to_have_value("Half the diameter")
    both = saved_source(colleague)
    assert "Wheel diameter" in both
    assert "Half the diameter" in both

    # The first author has not seen that, so cannot publish it or write over it unawares.
    press(page, "Publish")
    press(page, "Publish now")
    expect(page.get_by_role("dialog")).to_contain_text("Sample Student 02 has saved")
    page.keyboard.press("Escape")
    box(page, "Description").fill("Tyre diameter")
    expect(page.locator("#conflict")).to_contain_text("cannot be combined")
    press(page, "Take theirs")
    expect(box(page, "Description")).to_have_value("Wheel diameter")
    assert saved_source(page) == both

    page.reload()
    page.get_by_text("Your text of").click()
    assert_usable(page)
    press(page, "Put it in the editor")
    expect(box(page, "Description")).to_have_value("Tyre diameter")
    assert "Tyre diameter" in saved_source(page)

    box(colleague, "Description").fill("Rim diameter")
    press(colleague, "Keep mine")
    assert "Rim diameter" in saved_source(colleague)
    assert "Tyre diameter" in colleague.locator("#aside textarea").first.input_value()


def test_text_typed_while_the_site_is_out_of_reach_outlives_a_reload(page):
    page.route("**/draft/", lambda route: route.abort())
    box(page, "Question").fill("Typed offline")
    expect(page.locator("#saving")).to_have_text("Not saved")
    warnings = []
    page.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    page.reload()
    assert warnings == ["beforeunload"]
    expect(box(page, "Question")).to_have_value("Typed offline")
    page.unroute("**/draft/")
    assert "ask: Typed offline" in saved_source(page)


def test_a_save_whose_reply_is_lost_is_no_conflict(page):
    page.route("**/draft/", lambda route: (route.fetch(), route.abort()), times=1)
    box(page, "Question").fill("First")
    expect(page.locator("#saving")).to_have_text("Not saved")
    box(page, "Question").fill("Second")
    assert "ask: Second" in saved_source(page)


def test_typing_is_sent_in_few_requests_and_a_late_reply_marks_nothing(page):
    expect(page.locator("#verdict")).to_have_text("1 warning")
    held, sent = [], []
    page.route("**/check/", lambda route: held.append(route), times=1)
    formula = box(part(page, "Step r"), "Formula")
    with page.expect_request("**/check/"):
        formula.fill("d / nothing")
    page.on("request", lambda request: sent.append(request.method))
    page.locator("#trial").get_by_label("Radius").fill("12")
    formula.fill("")
    formula.press_sequentially("d / 2 + d / 4 - d / 8")
    wait_until_saved(page)
    assert sent.count("PUT") < 5
    assert "POST" not in sent
    with page.expect_request("**/check/"):
        page.route("**/check/", lambda route: None)
        held[0].continue_()
    expect(part(page, "Step r").locator(".typeset mfrac")).to_have_count(3)
    expect(page.locator("#form-view")).not_to_contain_text("nothing")
    expect(formula).to_be_focused()
    expect(page.locator("#trial").get_by_label("Radius")).to_have_value("12")


def test_yaml_that_cannot_be_read_is_saved_and_explained(page):
    sound = yaml_box(page).input_value()
    broken = sound.replace("ask: Radius", "ask: Radius: half")
    yaml_box(page).fill(broken)
    press(page, "Form")
    expect(page.locator("#view-trouble")).to_contain_text("Line 10 is not valid YAML")
    assert saved_source(page) == broken
    page.reload()
    expect(page.locator("#gutter .fault")).to_have_text("10")
    press(page, "Fault on line 10")
    page.keyboard.type("#")
    press(page, "Form")
    expect(box(page, "Formula")).to_have_value("d / 2")
    expect(box(page, "Question")).to_have_value("")
