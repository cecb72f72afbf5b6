import pytest
from playwright.sync_api import expect

from tests.browser.working import answers_to, fill_in, start_practice


@pytest.fixture
def page(page_of):
    return start_practice(page_of("student3"))


def test_an_answer_is_read_as_it_is_typed_and_survives_a_reload(page):
    page.locator("#box-v").fill("3 kg")
    expect(page.locator("#reading-v")).to_contain_text("That is a mass")
    fill_in(page, {"v": "241.2 m/min", "weaker": "gear"})
    expect(page.locator("#reading-v")).to_have_text("Read as 4.02 m/s")
    page.locator("#box-P").fill("17")
    page.reload()  # At once, before that last one is sent.
    expect(page.locator("#box-v")).to_have_value("241.2 m/min")
    expect(page.get_by_role("radio", name="gear")).to_be_checked()
    expect(page.locator("#reading-P")).to_have_text("Read as 17 kW")
    expect(page.locator(".result")).to_have_count(0)


def test_a_save_that_overtakes_a_reload_is_still_shown(page):
    before = page.request.get(page.url).text()
    page.locator("#box-P").fill("17")
    expect(page.locator("#saving")).to_have_text("Saved")
    page.route(page.url, lambda route: route.fulfill(body=before, content_type="text/html"))
    page.reload()
    expect(page.locator("#box-P")).to_have_value("17")


def test_what_is_typed_offline_is_sent_on_return(page, page_of):
    page.context.set_offline(True)
    page.locator("#box-v").fill("4.02")
    expect(page.locator("#saving")).to_have_text("Not saved")
    page.context.set_offline(False)
    expect(page.locator("#saving")).to_have_text("Saved")
    elsewhere = page_of("student3")
    elsewhere.goto(page.url)
    expect(elsewhere.locator("#box-v")).to_have_value("4.02")


def test_the_whole_problem_by_keyboard(page):
    answers = answers_to(page)
    while not page.evaluate("document.activeElement.id === 'box-D_P'"):
        page.keyboard.press("Tab")
    for name, text in answers.items():
        expect(page.locator(f"#step-{name} input").first).to_be_focused()
        if name == "weaker":
            page.keyboard.press("Space" if text == "pinion" else "ArrowRight")
        else:
            page.keyboard.type(text)
        page.keyboard.press("Control+Enter" if name == "P" else "Enter")
    expect(page.locator("#score")).to_have_text("10 of 10 points")
    expect(page.locator("#announcer")).to_contain_text("Step 9: Correct")


def test_a_wrong_step_keeps_the_focus_and_an_edit_shows_what_still_counts(page):
    page.locator("#box-D_P").fill("7")
    page.keyboard.press("Enter")
    expect(page.locator("#step-D_P")).to_contain_text("Wrong")
    expect(page.locator("#box-D_P")).to_be_focused()
    expect(page.get_by_text("The box has changed")).to_be_hidden()
    page.locator("#box-D_P").fill("8")
    expect(page.get_by_text("your answer 7 counts")).to_be_visible()


def test_a_step_locks_and_unlocks_with_its_tries(page_of, site):
    page = page_of("student4")
    page.get_by_role("link", name="Rolling bearings").click()
    page.locator(".row-title").first.click()
    step = page.locator(".step").first
    for wrong, left in (("0.001", "2 tries"), ("0.002", "1 try"), ("0.003", "no tries")):
        step.get_by_role("textbox").fill(wrong)
        step.get_by_role("button").click()
        expect(step).to_contain_text(f"{left} left")
    expect(step.get_by_role("textbox")).not_to_be_editable()
    site.alter("UPDATE courses_assignment SET tries = 4 WHERE id = 1")
    page.get_by_role("textbox").last.fill("1")
    page.keyboard.press("Enter")
    expect(step.get_by_role("textbox")).to_be_editable()


def test_it_works_with_no_script(page_of):
    page = start_practice(page_of("student3", java_script_enabled=False))
    fill_in(page, answers_to(page, slip=True))
    page.keyboard.press("Enter")
    expect(page.locator("#reading-P")).to_contain_text("Read as")
    expect(page.locator(".result")).to_have_count(0)
    page.get_by_role("button", name="Check all").click()
    expect(page.locator("#score")).to_have_text("9 of 10 points")
