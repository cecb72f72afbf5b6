"""The data book, on its own page and beside a problem."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.browser.working import start_practice

RATINGS = "Load ratings of radial ball bearings"
SCROLL = "table => [table.scrollLeft, table.scrollTop]"


def press(button):
    """Playwright's own click first scrolls the page, to bring the bar clear of its padding."""
    place = button.bounding_box()
    button.page.mouse.click(place["x"] + 10, place["y"] + 10)


def open_ratings(page):
    page.get_by_role("searchbox").press_sequentially("ball ratings")
    expect(page.get_by_role("heading", name="for “ball ratings”")).to_be_visible()
    page.get_by_role("link", name=RATINGS).click()
    table = page.get_by_role("region", name=RATINGS)
    expect(table).to_be_visible()
    return table


@pytest.mark.parametrize("screen", SCREENS)
def test_the_book_opens_beside_the_problem_and_nothing_is_lost(page_of, screen):
    page = start_practice(page_of("student9", **SCREENS[screen]))
    address, box = page.url, page.locator("#box-W_T")
    box.click()
    box.press_sequentially("12")
    place = pytest.approx(box.bounding_box()["y"], abs=1)
    opener, book = page.get_by_role("button", name="Data book"), page.get_by_role("dialog")

    press(opener)
    expect(book.get_by_role("link", name=RATINGS)).to_be_visible()
    assert_usable(page)
    if screen.startswith("desktop"):
        expect(box).to_be_focused()
        beside = box.bounding_box()
        assert beside["y"] == place
        assert beside["x"] + beside["width"] < book.bounding_box()["x"]
    table = open_ratings(page)
    table.evaluate("table => table.scrollTo(120, 300)")
    assert_usable(page)
    corner = table.get_by_role("columnheader", name="Bearing number").bounding_box()
    assert [corner[key] - table.bounding_box()[key] for key in "xy"] == pytest.approx([1, 1], abs=1)

    page.keyboard.press("Escape")
    expect(book).to_be_hidden()
    page.keyboard.type("3")
    expect(box).to_have_value("123")
    assert (page.url, box.bounding_box()["y"]) == (address, place)
    press(opener)
    assert table.evaluate(SCROLL) == [120, 300]


def test_the_course_tab_opens_the_panel_on_a_problem(page_of):
    page = start_practice(page_of("student9"))
    address, box = page.url, page.locator("#box-D_P")
    expect(page.get_by_role("button", name="Data book")).to_be_visible()
    box.fill("12")
    page.get_by_role("navigation").get_by_role("link", name="Data book").click()
    expect(page.get_by_role("dialog").get_by_role("link", name=RATINGS)).to_be_visible()
    page.keyboard.type("3")
    expect(box).to_have_value("123")
    assert page.url == address


def test_what_is_too_wide_scrolls_by_itself(page_of):
    page = page_of("student9", viewport={"width": 320, "height": 640})
    page.goto("/courses/1/data-book/?table=belt_friction")
    assert_usable(page)
    wide = page.locator(".book-notes .spill")
    wide.press("ArrowRight")
    expect(wide).not_to_have_js_property("scrollLeft", 0)


def test_a_failed_turn_keeps_the_page_that_was_open(page_of):
    page = start_practice(page_of("student9"))
    page.get_by_role("button", name="Data book").press("Enter")
    table = open_ratings(page)
    page.context.set_offline(True)
    page.get_by_role("link", name="Search results").click()
    expect(page.get_by_text("That could not be opened")).to_be_visible()
    expect(table).to_be_visible()


def test_with_no_script_the_book_opens_in_a_new_tab(page_of):
    page = start_practice(page_of("student9", java_script_enabled=False))
    with page.context.expect_page() as opened:
        page.locator("#answers").get_by_role("link", name="Data book").click()
    book = opened.value
    book.get_by_role("searchbox").fill("ball ratings")
    book.get_by_role("button", name="Search").click()
    book.get_by_role("link", name=RATINGS).click()
    expect(book.get_by_role("rowheader", name="205", exact=True)).to_be_visible()


def test_words_typed_before_the_script_arrives_are_searched(page_of):
    page, held = page_of("student9"), []
    page.route("**/book-page.js", lambda route: held.append(route))
    with page.expect_request("**/book-page.js"):
        page.goto("/courses/1/data-book/", wait_until="commit")
    page.get_by_role("searchbox").fill("ball ratings")
    held[0].continue_()
    expect(page.get_by_role("heading", name="for “ball ratings”")).to_be_visible()


def test_back_returns_to_the_search(page_of):
    page = page_of("student9")
    page.get_by_role("link", name="Data book").click()
    open_ratings(page)
    assert "table=ball_bearings" in page.url
    page.go_back()
    expect(page.get_by_role("heading", name="for “ball ratings”")).to_be_visible()


@pytest.mark.parametrize("screen", SCREENS)
def test_an_instructor_adds_a_table_and_removes_it(page_of, screen):
    page = page_of("instructor", **SCREENS[screen])
    page.get_by_role("link", name="Data book").click()
    assert_usable(page)
    page.get_by_role("link", name="Add a table").click()
    saved = "Größe;Pitch (mm)\r\nXK9;12,7?\r\n".encode("cp1252")
    file = {"name": "Our chains.csv", "mimeType": "text/csv", "buffer": saved}
    page.get_by_label("CSV file").set_input_files(file)
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("columnheader", name="Größe")).to_be_visible()
    assert_usable(page)
    page.get_by_role("button", name="Save the table").click()
    expect(page.get_by_label("The block to paste")).to_contain_text("XK9, 12.7?")
    assert_usable(page)
    page.get_by_text("Remove", exact=True).click()
    page.get_by_role("button", name="Remove it").click()
    expect(page.get_by_text("“Our chains” is removed.")).to_be_visible()
