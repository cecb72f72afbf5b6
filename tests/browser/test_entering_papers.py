"""A pile of papers, entered by the keyboard alone."""

import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.samples import WINCH_ANSWERS, WINCH_SLIP
from tests.sites import environment

site = site_fixture("module")
PRINTING = """
from django.utils.timezone import now
from courses.models import Course, Kind
from exams.papers import ensure_papers
from tests.factories import DAY, exam, stored
from tests.samples import FIXED_WINCH, QUIZ

terms = {"kind": Kind.PAPER_EXAM, "opens_at": now() - DAY}
made = exam(Course.objects.get(pk=1), stored(FIXED_WINCH), stored(QUIZ), **terms)
codes = {one.printed_for and one.printed_for.username: one.code for one in ensure_papers(made, 1)}
print(made.pk, codes["student1"], codes["student2"], codes[None])
"""


@pytest.fixture
def printed(site):
    """The exam's id, two students' codes, and a spare's."""
    command = [sys.executable, "-m", "pitchline", "shell", "--no-imports", "-c", PRINTING]
    folder, settings = Path(__file__).parents[2], environment(site.database.parent)
    return subprocess.check_output(command, cwd=folder, env=settings, text=True).split()


def test_a_pile_of_papers_is_entered_and_nothing_is_lost(site, page_of, printed):
    exam_id, first, second, spare = printed
    page = page_of("instructor", **SCREENS["desktop-light"])
    page.goto(f"/exams/{exam_id}/entry/")
    keys, code = page.keyboard, page.get_by_label("Paper code")

    def type_lines(*lines):
        keys.type("".join(f"{line}\n" for line in lines))

    def box(key):
        return page.locator(f".box:has([name='{key}'])")

    def sent(paper):
        return page.locator("#outbox li", has_text=paper)

    type_lines(first[:4] + "11")
    expect(page.locator("#code-fault")).to_contain_text("is not a paper's code")

    # Keys that come before the boxes do are not lost.
    held = []
    page.route("**/boxes/*", lambda route: held.append(route), times=1)
    type_lines(first.lower(), "6.79", "8", "0.16 m", "3.35 kg")
    held[0].continue_()
    expect(box("1.D")).to_contain_text("160 mm")
    expect(box("1.v")).to_contain_text("add “?” at the end")
    type_lines("5970", "2170", "involute")
    assert_usable(page)
    page.reload()
    expect(box("1.R").get_by_role("textbox")).to_have_value("2170")
    expect(box("1.v")).to_contain_text("add “?” at the end")
    keys.press("Control+Enter")
    expect(box("1.v").get_by_role("textbox")).to_be_focused()
    keys.press("End")
    keys.type("?")
    keys.press("Control+Enter")
    expect(sent(first)).to_contain_text("Saved: 6 of 14, and 4 to mark")
    expect(code).to_be_focused()

    type_lines(spare)
    expect(page.get_by_label("Written by")).to_be_focused()
    page.context.set_offline(True)
    type_lines("student3", *WINCH_SLIP.values(), "", "100", "", "", "2.5", "")
    expect(sent(spare)).to_contain_text("There is no connection")
    page.context.set_offline(False)
    expect(sent(spare)).to_contain_text("Saved: 8.5 of 14")

    type_lines(second, *WINCH_ANSWERS.values())
    expect(box("1.R")).to_contain_text("2170 N")
    theirs = {"papers": [{"code": second, "answers": {"1.1": "9.79", "2.2": "100"}}]}
    site.api_as("instructor")(f"exams/{exam_id}/entries/", theirs)
    keys.press("Control+Enter")
    expect(sent(second)).to_contain_text("has already entered")
    type_lines(second)
    expect(box("1.m_min")).to_contain_text("Theirs: 9.79")
    keys.press("Control+Enter")
    expect(page.locator("#trouble")).to_contain_text("tick the box")
    page.set_viewport_size(SCREENS["phone-dark"]["viewport"])
    page.emulate_media(color_scheme="dark")
    assert_usable(page)
    keys.press("Space")
    keys.press("Control+Enter")
    expect(sent(second)).to_contain_text("Saved: 7 of 14")
    expect(page.locator("#papers-title")).to_contain_text("Entered for 3 of")

    sent(second).get_by_role("link").press("Enter")
    expect(page.locator(".changes").first).to_contain_text("9.79 to 6.79")
    assert_usable(page)
