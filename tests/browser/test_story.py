"""Homework from end to end, on the real web server and worker."""

from playwright.sync_api import expect

from tests.browser.working import TITLE, answers_to, fill_in, givens_on


def test_a_slip_costs_one_step_and_the_gradebook_shows_it(page_of):
    instructor = page_of("instructor")
    instructor.get_by_role("link", name="New assignment").click()
    instructor.get_by_label("Title").fill("Spur gears")
    instructor.get_by_label(TITLE).check()
    instructor.get_by_role("button", name="Save draft").click()
    instructor.get_by_role("button", name="Publish").click()
    expect(instructor.get_by_role("progressbar")).to_be_visible()
    expect(instructor.get_by_text("Every student has their own problem set.")).to_be_visible()
    expect(instructor.get_by_role("progressbar")).to_have_attribute("value", "60")
    expect(instructor.get_by_role("link", name="Not started")).to_have_count(60)

    student, classmate = page_of("student2"), page_of("student1")
    for page in (student, classmate):
        page.get_by_role("link", name="Spur gears").click()
        page.get_by_role("link", name=TITLE).click()
        expect(page.locator(".statement math").first).to_be_visible()
    assert givens_on(student) != givens_on(classmate)

    fill_in(student, answers_to(student, slip=True))
    student.get_by_role("button", name="Check all").click()
    expect(student.locator("#score")).to_have_text("9 of 10 points")
    expect(student.locator("#step-v")).to_contain_text("You have used the diameter as a radius.")
    expect(student.locator(".verdict b", has_text="Wrong")).to_have_count(1)
    expect(student.locator("#step-C_v")).to_contain_text("from your answer to step 2")

    instructor.get_by_role("link", name="Gradebook").click()
    row = instructor.get_by_role("row", name="Sample Student 02")
    expect(row.get_by_role("cell")).to_have_text(["", "", "", "", "", "9", "", "", "9"])
    row.get_by_role("link", name="9", exact=True).click()
    instructor.get_by_role("link", name=TITLE).click()
    expect(instructor.locator("#step-v")).to_contain_text("Wrong")


def test_the_progress_bar_follows_the_job(page_of, site):
    def set_job(status, done):
        # Heard from in the future, so that the sweeper leaves it alone.
        changes = f"status = '{status}', done = {done}, heard_at = '2200-01-01 00:00:00'"
        site.alter(f"UPDATE jobs_job SET {changes} WHERE id = 1")

    page = page_of("instructor")
    page.get_by_role("link", name="Rolling bearings").click()
    expect(page.get_by_text("Every student has")).to_be_visible()
    set_job("running", 10)
    page.reload()
    expect(page.get_by_role("progressbar")).to_have_attribute("value", "10")
    set_job("running", 35)
    expect(page.get_by_role("progressbar")).to_have_attribute("value", "35")
    set_job("done", 60)
    expect(page.get_by_text("Every student has")).to_be_visible()


def test_a_double_click_submits_once(page_of):
    page = page_of("instructor")
    page.get_by_role("link", name="People").click()
    went_ahead = page.get_by_role("button", name="Add").evaluate(
        "({form}) => [1, 2].map(() =>"
        " form.dispatchEvent(new Event('submit', {bubbles: true, cancelable: true})))"
    )
    assert went_ahead == [True, False]
