"""An author at the problem editor."""

import re

from playwright.sync_api import expect


def start_problem(page, title, source=None):
    page.get_by_role("link", name="Banks").click()
    page.get_by_role("link", name="New problem").click()
    page.get_by_label("Title").fill(title)
    page.get_by_label("Chapter").fill("Spur gears")
    page.get_by_label("Chapter").press("Enter")
    page.wait_for_url("**/edit/")
    if source is not None:
        yaml_box(page).fill(source)
        wait_until_saved(page)
        page.reload()
    return page


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def part(within, name):
    return within.get_by_role("group", name=name, exact=True)


def box(within, label):
    return within.get_by_label(label, exact=True).first


def fill(within, boxes):
    for label, text in boxes.items():
        if label == "Kind":
            box(within, label).select_option(label=text)
        else:
            box(within, label).fill(text)


def add(page, noun, name, boxes):
    """By the keyboard: the new entry's name is selected, ready to be typed over."""
    press(page, f"Add a {noun}")
    page.keyboard.type(name)
    page.keyboard.press("Tab")
    entry = part(page, f"{noun.capitalize()} {name}")
    fill(entry, boxes)
    return entry


def yaml_box(page):
    press(page, "YAML")
    found = page.get_by_label("The problem as YAML")
    expect(found).to_be_visible()
    return found


def wait_until_saved(page):
    expect(page.locator("#saving")).to_have_text("Saved")


def expect_verdict(page, verdict):
    expect(page.locator('[data-checked="yes"] #verdict')).to_have_text(verdict)


def stored_draft(page):
    number = re.search(r"/problems/(\d+)/", page.url)[1]
    return page.request.get(f"/api/v1/problems/{number}/draft/").json()


def saved_source(page):
    wait_until_saved(page)
    return stored_draft(page)["source"]
