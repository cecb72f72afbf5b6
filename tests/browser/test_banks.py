"""An instructor's way through the banks, with each page held to the rules of access for all."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.authoring.banks.authors import THIRD, WHEEL, WRONG_UNIT, unzipped, wheel, zipped
from tests.authoring.banks.test_converting import GIFT
from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable

site = site_fixture("module")


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()


def upload(page, name, data):
    press(page, "Import", "link")
    page.get_by_label("File").set_input_files({"name": name, "mimeType": "", "buffer": data})
    assert_usable(page)
    press(page, "Upload and check")
    expect(page.get_by_text("Nothing is saved yet")).to_be_visible(timeout=90_000)


@pytest.mark.parametrize("screen", SCREENS)
def test_finding_a_bundled_problem_and_copying_it(page_of, screen):
    page = page_of("instructor", **SCREENS[screen])
    press(page, "Banks", "link")
    page.get_by_label("Chapter").select_option("Chain drives")
    page.get_by_label("Kind").select_option("Calculation")
    page.get_by_label("Words").fill("roller_chains")
    press(page, "Search")
    assert_usable(page)
    page.get_by_role("listitem").filter(has_text="(bundled)").first.get_by_role("link").click()
    givens = page.locator(".givens").inner_text()
    press(page, "Other numbers", "link")
    expect(page.locator(".givens")).not_to_have_text(givens, use_inner_text=True)
    page.get_by_text("Data table:").first.click()
    assert_usable(page)
    press(page, "Copy to change it")
    expect(page.get_by_text("This is your copy")).to_be_visible()
    assert page.url.endswith("/edit/")
    page.goto("/problems/new/")
    page.get_by_label("Title").fill("Belt tension")
    page.get_by_label("Chapter").fill("Flat belts")
    assert_usable(page)
    press(page, "Start writing")
    page.wait_for_url("**/edit/")


def test_arriving_with_questions_from_moodle(page_of):
    page = page_of("instructor", **SCREENS["phone-dark"])
    press(page, "Banks", "link")
    upload(page, "Keys.gift", GIFT)
    expect(page.get_by_role("status")).to_contain_text("a new bank, “Keys”: 2 new, 1 left out")
    assert_usable(page)
    press(page, "Pairs", "link")
    expect(page.get_by_label("preload")).to_have_count(2)
    assert_usable(page)
    page.go_back()
    press(page, "Import")
    press(page, "Open the bank", "link")
    expect(page.get_by_role("heading", name="2 problems")).to_be_visible()


@pytest.mark.parametrize("screen", SCREENS)
def test_a_banks_life(page_of, screen):
    page = page_of("instructor", **SCREENS[screen])
    page.goto("/banks/new/")
    page.get_by_label("Title").fill(f"Wheels, {screen}")
    assert_usable(page)
    press(page, "Make the bank")
    bank_url = page.url
    upload(page, "wheel.yaml", WHEEL.encode())
    press(page, "Import")
    press(page, "Open the bank", "link")

    files = {"third.yaml": THIRD, "heavy.yaml": wheel("heavy", WRONG_UNIT), "notes.txt": "Notes"}
    upload(page, "wheels.zip", zipped(files))
    page.get_by_label("Replace it").check()
    page.get_by_label("Publish those").uncheck()
    assert_usable(page)
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="See what differs").click()
    expect(opened.value.locator(".added mark")).to_have_text("3")
    assert_usable(opened.value)
    press(page, "Import")
    expect(page.get_by_role("status")).to_contain_text("1 new, 1 replaced, 1 left out")
    page.get_by_role("listitem").filter(has_text="third.yaml").get_by_role("link").click()

    press(page, "Show the draft", "link")
    page.get_by_label("Note for the history").fill("A third, for a change")
    assert_usable(page)
    press(page, "Check and publish")
    expect(page.get_by_text("Version 2 is published.")).to_be_visible()
    press(page, "History", "link")
    expect(page.get_by_text("A third, for a change")).to_be_visible()
    page.get_by_text("Restore version 1").click()
    assert_usable(page)
    press(page, "Put version 1 in the draft")
    expect(page.get_by_text("The draft has changes that are not published.")).to_be_visible()
    page.get_by_text("Withdraw it").click()
    press(page, "Withdraw")

    page.goto(bank_url)
    expect(page.locator(".rows")).to_contain_text("Withdrawn")
    assert_usable(page)
    with page.expect_download() as download:
        press(page, "Download zip", "link")
    assert (
        unzipped(Path(download.value.path()).read_bytes())["wheels/radius.yaml"] == WHEEL.encode()
    )
    press(page, "Sharing and settings", "link")
    page.get_by_label("Colleague’s username").fill("student1")
    press(page, "Share")
    expect(page.get_by_text("someone who is only a student")).to_be_visible()
    page.get_by_text("Delete this bank").click()
    assert_usable(page)
    press(page, "Delete for good")
    expect(page.get_by_text("is deleted.")).to_be_visible()
