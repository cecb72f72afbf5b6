"""From the template to marks, with faults mended on the way."""

import datetime

from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.test_entering_papers import printed  # noqa: F401 - A fixture.
from tests.samples import WINCH_ANSWERS

site = site_fixture("module")


def assert_usable_on_each_screen(page):
    for screen in SCREENS.values():
        page.set_viewport_size(screen["viewport"])
        page.emulate_media(color_scheme=screen["color_scheme"])
        assert_usable(page)


def test_a_sheet_is_previewed_and_entered(page_of, printed, tmp_path):  # noqa: F811
    exam_id, first, second, spare = printed
    page, path = page_of("instructor"), tmp_path / "answers.xlsx"
    page.goto(f"/exams/{exam_id}/")
    page.get_by_role("link", name="Answers from a spreadsheet").click()
    assert_usable_on_each_screen(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download XLSX").click()
    download.value.save_as(path)
    book = load_workbook(path)
    rows = {row[0].value: row for row in book.active}

    def upload():
        book.save(path)
        page.get_by_label("File", exact=True).set_input_files(path)
        page.get_by_role("button", name="Preview").click()

    for code in (first, second, spare):
        for cell, answer in zip(rows[code][4:], WINCH_ANSWERS.values(), strict=False):
            cell.value = answer
    rows[first][6].value = "160 kg"
    rows[second][7].number_format, rows[second][7].value = "d-mmm", datetime.date(2026, 2, 4)
    upload()
    for told in ("“160 kg” cannot be read", "is a date", "is a spare"):
        expect(page.get_by_role("list", name="Faults")).to_contain_text(told)
    expect(page.get_by_role("button", name="Enter these answers")).to_have_count(0)
    assert_usable_on_each_screen(page)
    page.get_by_label("Every unreadable answer").check()
    page.get_by_role("button", name="Update the preview").click()
    page.get_by_role("button", name="Leave out 2 faulty rows").click()
    page.get_by_role("button", name="Enter these answers").click()
    expect(page.get_by_text("1 new, 0 corrected, 0 unchanged and 2 left out")).to_be_visible()
    assert_usable_on_each_screen(page)

    rows[first][6].value = "160"
    rows[second][7].number_format, rows[second][7].value = "@", "3.35"
    rows[spare][3].value = "student3"
    page.get_by_role("link", name="Upload another file").click()
    upload()
    changes = page.get_by_role("region", name="Corrected papers")
    expect(changes).to_contain_text("Q1.3: “160 kg?” becomes “160”")
    assert_usable_on_each_screen(page)
    page.get_by_role("button", name="Enter these answers").click()
    expect(page.get_by_text("2 new, 1 corrected")).to_be_visible()
