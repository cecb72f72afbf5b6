"""A student downloads their data, and an administrator then erases it."""

import json

from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.sites import wait_until

site = site_fixture("module")
NAME = "Zenobia Quillfeather"


def on_disk(site):
    files = site.database.parent.glob(f"{site.database.name}*")
    return any(NAME.encode() in file.read_bytes() for file in files)


def test_a_student_is_exported_and_then_erased(site, page_of):
    api = site.api_as("instructor")
    wait_until(lambda: api("courses/1/progress/")["simulation"]["done"] >= 2)  # Past student3.
    student = page_of("student3", **SCREENS["phone-dark"])
    student.goto("/account/")
    student.get_by_label("Name").fill(NAME)
    student.get_by_role("button", name="Save").click()
    assert_usable(student)
    with student.expect_download() as download:
        student.get_by_role("link", name="Download your data").click()
    account = json.loads(download.value.path().read_text())["account"]
    assert account["name"] == NAME
    assert on_disk(site)

    site.alter("UPDATE accounts_user SET is_superuser = 1 WHERE username = 'instructor'")
    page = page_of("instructor", **SCREENS["desktop-light"])
    page.goto(f"/accounts/{account['id']}/")
    page.get_by_role("link", name="Erase this account").click()
    page.set_viewport_size(SCREENS["phone-dark"]["viewport"])
    page.get_by_label("Type their username").fill("student6")
    page.get_by_role("button", name="Erase for good").click()
    expect(page.get_by_text("Nothing was erased")).to_be_visible()
    assert_usable(page)
    page.get_by_label("Type their username").fill("student3")
    page.get_by_role("button", name="Erase for good").click()
    expect(page.get_by_text("The account and its data are erased.")).to_be_visible()
    assert not on_disk(site)
    student.reload()
    expect(student.get_by_role("button", name="Sign in")).to_be_visible()
