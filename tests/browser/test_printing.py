"""An instructor prints an exam, with the site's real worker."""

from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.exams.printing.printed import pages_in

site = site_fixture("module")


def test_the_papers_are_made_while_the_instructor_waits(site, page_of):
    api = site.api_as("instructor")
    course = api("courses/", {"title": "Gears"})["id"]
    window = {"opens_at": "2040-03-01T09:00", "due_at": "2040-03-01T11:00", "duration_minutes": 90}
    said = {"kind": "paper_exam", "title": "Midterm", "problems": [{"versions": [1]}], **window}
    exam = api(f"courses/{course}/assignments/", said)["id"]
    api(f"assignments/{exam}/publish/", {"confirm": True})
    page = page_of("instructor", **SCREENS["phone-dark"])
    page.goto(f"/exams/{exam}/")
    page.get_by_role("link", name="Print", exact=True).click()
    page.get_by_label("Spare papers, in all").fill("2")
    page.get_by_role("button", name="Make the papers and key").click()
    key = page.get_by_role("link", name="Download the key")
    expect(key).to_be_visible(timeout=90_000)
    assert_usable(page)
    with page.expect_download() as started:
        key.click()
    assert started.value.suggested_filename == "midterm-key.pdf"
    assert "KEYSpare" in pages_in(started.value.path().read_bytes())[0]
