from playwright.sync_api import expect


def test_a_search_narrows_the_problems_but_keeps_those_ticked(page_of):
    page = page_of("instructor")
    page.get_by_role("link", name="New assignment").click()
    ticked = page.get_by_label("Choosing the module for a hoist drive")
    ticked.check()
    page.get_by_label("Find a problem").fill("WINCH no-such-word")
    expect(page.get_by_role("checkbox").and_(page.locator("[name=problems]"))).to_have_count(1)
    expect(ticked).to_be_visible()
    expect(page.get_by_role("group", name="Rolling bearings")).to_be_hidden()
    page.get_by_label("Find a problem").fill("Rolling written")
    shown = page.get_by_role("group", name="Rolling bearings").locator(".pickable:visible")
    expect(shown.first).to_contain_text("Written")
    expect(shown.filter(has_text="Calculation")).to_have_count(0)
