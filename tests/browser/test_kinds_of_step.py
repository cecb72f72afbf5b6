"""Choice, symbolic and written steps, on a site of their own."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.working import TITLE

CONCEPT = "Bearings for a long fan shaft"
SYMBOLIC = "Where the Lewis equation comes from"
WRITTEN = "Pits on the teeth of a conveyor drive"
ESSAY = "\nThe flanks failed by fatigue.\n\nLewis checks only bending."

site = site_fixture("module")


def practise(page, title):
    page.get_by_role("link", name="Practice").first.click()
    page.get_by_role("button", name=title).click()
    page.wait_for_url("**/attempts/*/")
    return page


def finish(page):
    page.get_by_text("Finish and see the solution").click()
    page.get_by_role("button", name="Make my answers final").click()
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()


def set_homework(instructor, name, *titles):
    instructor.get_by_role("link", name="New assignment").click()
    instructor.get_by_label("Title").fill(name)
    for label in titles:
        instructor.get_by_label(label).check()
    instructor.get_by_role("button", name="Save draft").click()
    instructor.get_by_role("button", name="Publish").click()
    expect(instructor.get_by_text("Every student has their own problem set.")).to_be_visible()


@pytest.mark.parametrize("screen", SCREENS)
def test_choices_keep_their_order_and_their_ticks(page_of, screen):
    page = practise(page_of("student1", **SCREENS[screen]), CONCEPT)
    order = page.locator(".options label").all_inner_texts()
    page.get_by_label("needle roller").check()
    page.get_by_label("Less friction").check()
    page.get_by_label("Less length").check()
    expect(page.locator("#saving")).to_have_text("Saved")
    page.reload()
    assert page.locator(".options label").all_inner_texts() == order
    expect(page.locator("input:checked")).to_have_count(3)
    page.get_by_role("button", name="Check all").click()
    expect(page.locator("#score")).to_have_text("1 of 2 points")
    expect(page.locator("#result-bearing")).to_contain_text("very nearly parallel")
    page.get_by_label("Quieter").check()
    expect(page.locator("#result-gains .superseded")).to_be_visible()
    assert_usable(page)
    page.get_by_label("Quieter").uncheck()
    expect(page.locator("#result-gains .superseded")).to_be_hidden()
    finish(page)
    expect(page.locator("#solution .yes")).to_have_count(3)
    assert_usable(page)


@pytest.mark.parametrize("screen", SCREENS)
def test_an_expression_is_typeset_as_it_is_typed(page_of, screen):
    page = practise(page_of("student1", **SCREENS[screen]), SYMBOLIC)
    page.locator("#box-sigma").fill("6 WT h/b t^2")
    expect(page.locator("#reading-sigma")).to_contain_text("how much is under the /")
    page.locator("#box-sigma").fill("6 WT h/(b t^2)")
    expect(page.locator("#reading-sigma mfrac")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#box-W_T")).to_be_focused()
    expect(page.locator("#reading-sigma mfrac")).to_be_visible()
    page.keyboard.type("σbπmy")
    page.keyboard.press("Enter")
    expect(page.locator("#score")).to_have_text("2 of 2 points")
    assert_usable(page)
    finish(page)
    assert_usable(page)


def test_each_kind_works_with_no_script(page_of):
    page = page_of("student2", java_script_enabled=False)
    practise(page, CONCEPT)
    for label in ("self-aligning", "Less friction", "Less length"):
        page.get_by_label(label).check()
    page.get_by_role("button", name="Check all").click()
    expect(page.locator("#score")).to_have_text("2 of 2 points")
    practise(page, SYMBOLIC).locator("#box-W_T").fill("sigma b pi m y")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#reading-W_T math")).to_be_visible()
    practise(page, WRITTEN).get_by_role("textbox").fill(ESSAY)
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator("#result-cause")).to_contain_text("Nobody marks practice")
    expect(page.get_by_role("textbox")).to_have_value(ESSAY)


def test_long_writing_is_saved_whole_or_the_student_is_told(page_of):
    page = practise(page_of("student3"), WRITTEN)
    box = page.get_by_role("textbox")
    box.fill("齿" * 10_000)  # Too large for a request that outlives its page.
    page.keyboard.press("Control+Enter")
    expect(page.locator("#result-cause")).to_contain_text("Handed in")
    box.fill("x" * 10_001)
    expect(page.locator("#reading-cause")).to_contain_text("the limit is 10,000")
    box.fill("y" * 50_001)
    expect(page.locator("#unsaved")).to_contain_text("far too long")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(box).to_have_value("y" * 50_001)


def test_homework_with_a_written_answer_and_required_units(page_of):
    instructor = page_of("instructor", **SCREENS["phone-dark"])
    set_homework(instructor, "Wear", WRITTEN, TITLE, "Require the unit")
    student = page_of("student4")
    student.get_by_role("link", name="Wear").click()
    student.get_by_role("link", name=TITLE).click()
    expect(student.locator(".unit")).to_have_count(0)
    student.locator("#box-v").fill("4")
    expect(student.locator("#reading-v")).to_contain_text("Cannot be read")
    student.get_by_title(WRITTEN).click()
    student.get_by_role("textbox").press_sequentially(ESSAY)
    expect(student.locator("#saving")).to_have_text("Saved")
    expect(student.locator(".result")).to_have_count(0)
    student.get_by_role("button", name="Hand in").click()
    expect(student.locator("#score")).to_contain_text("5 points awaiting marking")
    student.get_by_role("textbox").fill("")
    student.get_by_text("your earlier text counts").click()
    expect(student.locator("#result-cause").get_by_text("Lewis checks")).to_be_visible()
    assert_usable(student)

    instructor.reload()
    assert_usable(instructor)
    instructor.get_by_role("cell", name="to mark").get_by_role("link").click()
    instructor.get_by_label("fatigue of the surface").check()
    instructor.get_by_label("only with bending").check()
    instructor.get_by_label("Comment").fill("And the remedy?")
    assert_usable(instructor)
    instructor.get_by_role("button", name="Save the mark").click()
    expect(instructor.locator("#score")).to_have_text("3 of 5 points")

    student.reload()
    expect(student.locator("#score")).to_have_text("3 of 5 points")
    expect(student.locator("#result-cause")).to_contain_text("And the remedy?")
    expect(student.get_by_text("fatigue of the surface")).to_have_count(0)
    assert_usable(student)
