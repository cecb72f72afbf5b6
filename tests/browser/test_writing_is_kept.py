"""Writing and its marks in two tabs, and what was never checked when a problem closes."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.test_kinds_of_step import CONCEPT, WRITTEN, practise, set_homework

ESSAY = "The flanks failed by <b>fatigue</b>.\n" + "Lewis checks only bending. " * 12
NOTE = "Harden the flanks."
EARLIER = "An earlier text from another tab"

site = site_fixture("module")


def box(page):
    return page.get_by_role("textbox")


def write(page, text, state="Saved"):
    box(page).fill(text)
    expect(page.locator("#saving")).to_have_text(state)


def another_tab(page):
    tab = page.context.new_page()
    tab.goto(page.url)
    return tab


def expect_texts(page, in_box, *earlier):
    expect(box(page)).to_have_value(in_box)
    expect(page.locator(".earlier .as-typed")).to_have_text(list(earlier))


def put_back(page):
    page.get_by_text(EARLIER).click()
    page.get_by_role("button", name="Put it back").click()


@pytest.mark.parametrize("screen", SCREENS)
def test_a_key_pressed_in_a_stale_tab_loses_no_essay(page_of, screen):
    page = practise(page_of("student1", **SCREENS[screen]), WRITTEN)
    stale = another_tab(page)
    write(page, ESSAY)
    box(stale).press("Space")
    expect_texts(stale, " ", ESSAY)
    page.reload()
    expect_texts(page, " ", ESSAY)
    stale.get_by_text(EARLIER).click()
    assert_usable(stale)
    box(stale).fill(NOTE)
    stale.get_by_role("button", name="Put it back").click()
    expect_texts(stale, ESSAY, NOTE)


def test_one_tab_never_clashes_with_itself(page_of):
    page, held = practise(page_of("student1"), WRITTEN), []
    page.route("**/drafts/*/", lambda route: held.append(route), times=1)
    box(page).fill("First.")
    while not held:
        page.wait_for_timeout(20)
    box(page).fill("Second.")
    page.get_by_role("button", name="Hand in").click()
    held[0].continue_()
    expect(page.locator("#result-cause")).to_contain_text("Handed in")
    write(page, "Third.")
    page.reload()
    expect_texts(page, "Third.")


@pytest.mark.parametrize("button", ["Save", "Hand in"])
def test_a_stale_form_with_no_script_loses_no_essay(page_of, button):
    page = practise(page_of("student2", java_script_enabled=False), WRITTEN)
    stale = another_tab(page)
    for tab, text in ((page, ESSAY), (stale, NOTE)):
        box(tab).fill(text)
        tab.get_by_role("button", name=button).click()
        tab.wait_for_load_state()
    expect_texts(stale, NOTE, ESSAY)
    put_back(stale)
    expect_texts(stale, ESSAY, NOTE)


def test_text_typed_offline_is_kept_when_it_arrives_late(page_of):
    page, phone = practise(page_of("student3"), WRITTEN), page_of("student3")
    phone.goto(page.url)
    page.context.set_offline(True)
    write(page, ESSAY, "Not saved")
    write(phone, NOTE)
    page.context.set_offline(False)
    expect_texts(page, NOTE, ESSAY)


def test_tabs_closed_offline_each_leave_their_text(page_of):
    page, phone = practise(page_of("student4"), WRITTEN), page_of("student4")
    phone.goto(page.url)
    tabs = {ESSAY: another_tab(page), NOTE: another_tab(page)}
    for text, tab in tabs.items():
        tab.route("**/drafts/*/", lambda route: route.abort())
        write(tab, text, "Not saved")
    page.context.set_offline(True)
    for tab in tabs.values():
        tab.close()
    write(phone, "Typed last.")
    page.context.set_offline(False)
    page.reload()
    expect_texts(page, "Typed last.", ESSAY, NOTE)
    expect(page.locator("#saving")).to_have_text("Saved")
    assert page.evaluate("localStorage.length") == 0


@pytest.mark.parametrize("screen", SCREENS)
def test_work_never_checked_is_seen_and_two_markers_do_not_collide(page_of, site, screen):
    staff = page_of("instructor", **SCREENS[screen])
    set_homework(staff, screen, CONCEPT, WRITTEN)
    student = page_of("student5", **SCREENS[screen])
    student.get_by_role("link", name=screen).click()
    student.get_by_role("link", name=CONCEPT).click()
    for label in ("needle roller", "Less friction", "Less length"):
        student.get_by_label(label).check()
    expect(student.locator("#saving")).to_have_text("Saved")
    picks = student.url
    student.get_by_role("link", name="Problem 2").click()
    write(student, ESSAY)
    dates = "opens_at = '2020-01-01', due_at = '2020-01-02'"
    site.alter(f"UPDATE courses_assignment SET {dates} WHERE title = '{screen}'")
    student.reload()
    expect(student.get_by_text("Staff can still mark")).to_be_visible()
    assert_usable(student)

    staff.reload()
    assert_usable(staff)
    staff.get_by_role("cell", name="text not handed in").get_by_role("link").click()
    expect(staff.get_by_text("Lewis checks only")).to_be_visible()
    second = another_tab(staff)
    for page, criterion, comment in ((staff, "of the surface", "Good."), (second, "remedy", "Hm.")):
        page.get_by_label(criterion).check()
        page.get_by_label("Comment").fill(comment)
        assert_usable(page)
        page.get_by_role("button", name="Save the mark").click()
        expect(page.locator("#score")).to_have_text("2 of 5 points")
    expect(second.locator("#trouble")).to_contain_text("marked since you opened it")
    expect(second.locator("#result-cause")).to_contain_text("Good.")
    expect(second.locator("#result-cause .yes")).to_contain_text("of the surface")
    expect(second.get_by_label("Comment")).to_have_value("Hm.")
    assert_usable(second)
    second.get_by_role("button", name="Save the mark").click()
    expect(second.locator("#score")).to_have_text("1 of 5 points")

    for page in (student, staff):
        page.goto(picks)
        expect(page.locator("input:checked")).to_have_count(3)
        told = page.get_by_text("Picked but never checked")
        expect(told).to_contain_text(["needle roller", "Less length"], use_inner_text=True)
        expect(told.first).to_be_visible()
        expect(page.get_by_text("No answer")).to_have_count(0)
        assert_usable(page)
