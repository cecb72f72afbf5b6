"""A regrade of the demo's homework, from the correction to what a student reads."""

from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.editing import press, wait_until_saved, yaml_box
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.test_gradebook import _class_has_worked, follow  # noqa: F401

site = site_fixture("module")


def test_a_bundled_problem_is_corrected_previewed_and_regraded(page_of):
    page = page_of("instructor", **SCREENS["desktop-light"])
    follow(page, "Flat belts")
    follow(page, "Regrade")
    assert_usable(page)
    follow(page, "Regrade problem 2")
    form = page.url
    follow(page, "open the problem")
    follow(page, "Copy to change it", "button")
    source = yaml_box(page).input_value().partition("examples:")[0]
    yaml_box(page).fill(source.replace("(T_1 + T_2) / 2", "(T_1 + T_2) / 3"))
    wait_until_saved(page)
    press(page, "Publish")
    press(page, "Publish now")
    expect(page.get_by_role("heading", name="Published as version")).to_be_visible()

    page.goto(form)
    page.get_by_label("Corrected version").select_option(index=1)
    page.get_by_label("Void step 3").check()
    page.get_by_label("Tolerance of step 1").fill("0.5%")
    follow(page, "Preview", "button")
    expect(page.get_by_role("alert")).to_contain_text("can only be made wider")
    assert_usable(page)
    page.get_by_label("Tolerance of step 1").fill("3%")
    follow(page, "Preview", "button")
    expect(page.locator(".changes")).to_contain_text("step 1 goes from 1% to 3%")
    expect(page.locator(".results li").first).to_contain_text("now wrong; from 1 to 0 points")
    assert_usable(page)

    follow(page, "never lower a score")
    expect(page.locator(".loss")).to_have_count(0)
    page.set_viewport_size(SCREENS["phone-dark"]["viewport"])
    page.emulate_media(color_scheme="dark")
    assert_usable(page)
    previewed = page.locator(".results").inner_text()
    page.get_by_label("Reason").fill("The last formula was misprinted.")
    follow(page, "Apply the regrade", "button")
    expect(page.get_by_text("The regrade is done.")).to_be_visible()
    assert page.locator(".results").inner_text() == previewed
    assert_usable(page)

    name = page.locator(".results li", has_text="is kept").first.get_by_role("link").inner_text()
    student = page_of(f"student{int(name.split()[-1])}", **SCREENS["phone-dark"])
    follow(student, "Flat belts")
    assert_usable(student)
    follow(student, "was regraded")
    expect(student.locator(".regraded")).to_contain_text("The last formula was misprinted.")
    expect(student.locator("#step-T_0")).to_contain_text("kept from before a regrade")
    assert_usable(student)
