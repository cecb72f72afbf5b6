"""The problem page on a bad line, in two tabs, and at the due date."""

import pytest
from playwright.sync_api import expect

from tests.browser.working import answers_to, fill_in, start_practice


@pytest.fixture
def page(page_of):
    return start_practice(page_of("student6"))


def check_all(page):
    page.get_by_role("button", name="Check all").click()


def hold_checks(page):
    held = []
    page.route(page.url, lambda route: held.append(route))
    return held


@pytest.mark.parametrize("is_checked_elsewhere", [True, False])
def test_a_stale_tab_takes_the_newer_text_and_spends_no_try_on_its_own(page, is_checked_elsewhere):
    answers, other = answers_to(page), page.context.new_page()
    fill_in(page, {"v": "99"})
    expect(page.locator("#saving")).to_have_text("Saved")
    other.goto(page.url)
    fill_in(other, {"v": answers["v"]})
    if is_checked_elsewhere:
        check_all(other)
        expect(other.locator("#score")).to_have_text("1 of 10 points")
    expect(other.locator("#saving")).to_have_text("Saved")
    fill_in(page, {"D_P": answers["D_P"]})
    check_all(page)
    expect(page.locator("#trouble")).to_contain_text("you have changed step 2")
    expect(page.locator("#box-v")).to_have_value(answers["v"])
    check_all(page)
    expect(page.locator("#score")).to_have_text("2 of 10 points")


def test_a_failed_check_is_not_passed_off_as_saved(page):
    page.context.set_offline(True)
    fill_in(page, answers_to(page))
    check_all(page)
    expect(page.locator("#trouble")).to_contain_text("Check again")
    page.context.set_offline(False)
    expect(page.locator("#saving")).to_have_text("Saved")
    expect(page.locator("#trouble")).to_contain_text("Check again")
    expect(page.locator("#unchecked")).to_have_text("9 not checked")


def test_answers_do_not_become_final_behind_a_failed_check(page):
    held = hold_checks(page)
    fill_in(page, answers_to(page))
    check_all(page)
    page.get_by_text("Finish and see the solution").click()
    page.get_by_role("button", name="Make my answers final").click()
    while not held:
        page.wait_for_timeout(20)
    held[0].abort()
    expect(page.locator("#trouble")).to_contain_text("has not been checked")
    page.unroute_all()
    check_all(page)
    expect(page.locator("#score")).to_have_text("10 of 10 points")


def test_leaving_in_the_middle_of_a_check_asks_first(page):
    hold_checks(page)
    fill_in(page, {"v": "1"})
    check_all(page)
    expect(page.locator("#unchecked")).to_have_text("Checking…")
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()


def test_the_due_date_passes_with_the_page_open(page_of, site):
    page = page_of("student7")
    page.get_by_role("link", name="Rolling bearings").click()
    page.locator(".row-title").first.click()
    box = page.get_by_role("textbox").first
    expect(box).to_be_editable()
    dates = "UPDATE courses_assignment SET opens_at = '2020-01-01', due_at = '{}' WHERE id = 1"
    try:
        site.alter(dates.format("2020-01-02"))
        box.fill("19.1")
        expect(page.get_by_role("button", name="Show the solution")).to_be_visible()
        expect(page.get_by_text("The due date has passed")).to_be_in_viewport()
    finally:
        site.alter(dates.format("2200-01-01"))
    page.reload()
    expect(box).to_have_value("19.1")
