import pytest
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable

site = site_fixture("module")


def upload(page, text):
    page.goto("/courses/1/roster/")
    assert_usable(page)
    file = {"name": "class.csv", "mimeType": "text/csv", "buffer": text.encode("cp1252")}
    page.get_by_label("File", exact=True).set_input_files(file)
    page.get_by_role("button", name="Preview").click()


@pytest.mark.parametrize(("number", "screen"), [*enumerate(SCREENS)])
def test_from_a_roster_to_an_export(page_of, number, screen):
    page, name = page_of("instructor", **SCREENS[screen]), f"Zoë {screen}"
    upload(page, f"ME 301\nName;Kennung;Email\n{name};0099{number};\nBo Li;7;none@\n")
    expect(page.get_by_role("region", name="Faults")).to_contain_text("Line 4")
    assert_usable(page)
    page.get_by_label("B: Kennung").select_option(label="Student ID")
    page.get_by_label("Leave out lines").fill("4")
    page.get_by_role("button", name="Update the preview").click()
    expect(page.get_by_role("region", name="New students")).to_contain_text(f"0099{number}")
    page.get_by_role("button", name="Import the class list").click()
    expect(page.get_by_text("1 new, 0 changed")).to_be_visible()

    upload(page, f"Name,Username\n{name},zoe{number}\n")
    page.get_by_label("The same person", exact=True).check()
    page.get_by_role("button", name="Use these answers").click()
    expect(page.get_by_text("Changed: 1")).to_be_visible()
    assert_usable(page)
    page.get_by_role("button", name="Import the class list").click()
    expect(page.get_by_text("0 new, 1 changed")).to_be_visible()

    page.goto("/courses/1/export/")
    page.get_by_label("Blackboard").check()
    page.get_by_role("button", name="Check the export").click()
    expect(page.get_by_text("These students are left out")).to_be_visible()
    assert_usable(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    assert f'"zoe{number}","0099{number}",""' in download.value.path().read_text("utf-8")
