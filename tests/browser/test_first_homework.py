"""The guide's ten minutes: from an empty site to a marked answer in the gradebook."""

import re
from contextlib import nullcontext
from textwrap import dedent

import pytest
from playwright.sync_api import expect

from tests.browser.test_people import CHOSEN, Visitor, account
from tests.browser.working import TITLE, answers_to, fill_in
from tests.services import new_database
from tests.sites import Site
from tests.test_docs import page

GUIDE = page("courses.md")


@pytest.fixture(params=["embedded", "postgresql"])
def database(request):
    with new_database() if request.param == "postgresql" else nullcontext("") as url:
        yield url


def test_from_an_empty_site_to_marked_homework(browser, tmp_path, database):
    faults = []
    with Site(tmp_path, "serve", DATABASE_URL=database) as site:
        teacher, student = (Visitor(browser, site, "desktop-light", faults) for _ in range(2))
        try:
            teacher.open(re.search(r"\S+first-run\S+", site.output)[0])
            teacher.press("Make my account", account("First Teacher") | CHOSEN)
            teacher.press("Create course", {"Title": "Machine Design II"})
            code = import_the_class(teacher)
            publish_homework(teacher)
            do_the_homework(student, code)
            teacher.follow("Gradebook")
            rows = teacher.page.get_by_role("row")
            expect(rows.filter(has_text="Asha Rao").get_by_role("cell").last).to_have_text("9")
            expect(rows.filter(has_text="Jan Müller").get_by_role("cell").last).to_be_empty()
        finally:
            for visitor in (teacher, student):
                visitor.page.context.close()
    assert faults == []
    assert "Traceback" not in site.output


def import_the_class(teacher):
    teacher.follow("People")
    teacher.page.get_by_role("link", name="Import a class list").first.click()
    listed = dedent(re.search(r"```csv\n(.*?) *```", GUIDE, re.DOTALL)[1])
    file = {"name": "class.csv", "mimeType": "text/csv", "buffer": listed.encode("cp1252")}
    teacher.page.get_by_label("File", exact=True).set_input_files(file)
    teacher.press("Preview")
    teacher.sees("0072")
    teacher.press("Import the class list")
    teacher.press("Make a sheet to print")
    return teacher.page.locator("li", has_text="Asha Rao").locator(".secret").first.inner_text()


def publish_homework(teacher):
    teacher.follow("Assignments")
    teacher.follow("New assignment")
    teacher.page.get_by_label(TITLE).check()
    teacher.press("Save draft", {"Title": "Week 1"})
    teacher.page.get_by_role("button", name="Publish").click()  # The page then reloads itself.
    teacher.sees("Every student has their own problem set.")


def do_the_homework(student, code):
    student.open("/")
    student.follow("Enter a code from your instructor")
    student.press("Continue", {"Code": code})
    student.press("Save and sign in", CHOSEN)
    for name in ("Machine Design II", "Week 1", TITLE):
        student.follow(name)
    fill_in(student.page, answers_to(student.page, slip=True))
    student.page.get_by_role("button", name="Check all").click()
    expect(student.page.locator("#score")).to_have_text("9 of 10 points")
