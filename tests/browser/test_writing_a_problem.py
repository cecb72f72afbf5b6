"""The second ten-minute story, as the editor's guide tells it."""

import math
import re

from playwright.sync_api import expect

from tests.browser.conftest import site_fixture
from tests.browser.editing import (
    add,
    box,
    expect_verdict,
    fill,
    part,
    press,
    start_problem,
    yaml_box,
)
from tests.browser.test_access_for_all import assert_usable
from tests.test_docs import page as manual_page

GUIDE = manual_page("editor.md")
TITLE = "Forces on a spur pinion"

site = site_fixture("module")


def rows_of(width):
    rows = [
        line.strip()[2:-2].split(" | ") for line in re.findall(r"^ +\| `.*", GUIDE, re.MULTILINE)
    ]
    return [row for row in rows if len(row) == width]


def test_from_new_problem_to_homework_through_the_form_alone(page_of):
    page = start_problem(page_of("instructor"), TITLE)
    press(page, "Remove given d")
    press(page, "Remove step r")
    box(page, "Statement").fill(re.search(r"```text\n +(.*)", GUIDE)[1])
    for name, label, kind, boxes, unit in rows_of(5):
        typed = dict(re.findall(r"(\w[\w ]*) `([^`]+)`", boxes))
        typed = {"Description": label, "Kind": kind, **typed, "Unit": unit.strip("`")}
        add(page, "given", name.strip("`"), typed)
    for row in rows_of(4):
        name, *cells = (cell.strip("`") for cell in row)
        add(page, "step", name, dict(zip(("Question", "Formula", "Unit"), cells, strict=True)))

    force = part(page, "Step W_t")
    expect(force.locator('[aria-invalid="true"]')).to_have_accessible_description(
        re.compile("Fault")
    )
    expect(part(page, "Step v").locator(".note.fault:not(:empty)")).to_have_count(0)
    press(page, "Publish")
    press(page, "Publish now")
    expect(page.get_by_role("dialog")).to_contain_text("It is not published")
    page.keyboard.press("Escape")
    box(force, "Formula").fill("1000 * P / v")
    expect(force.locator(".typeset mfrac")).to_be_visible()
    expect(force.locator('[aria-invalid="true"]')).to_have_count(0)

    press(part(page, "Step v"), "Add a mistake")
    told = "That is a diameter, not a radius."
    fill(
        part(page, "Mistake 1"),
        {"Wrong formula": "2 * pi * d * N / 60000", "Tell the student": told},
    )
    press(page, "Add a condition")
    page.keyboard.type("v <= 12")
    press(page, "Add a figure")
    fill(part(page, "Figure 1"), {"Kind": "Tooth forces", "Pressure angle": "phi"})
    press(page, "Add an example")
    worked = {"P (kW)": "10", "N (rpm)": "960", "d (mm)": "100"}
    fill(part(page, "Example 1"), worked | {"v (m/s)": "5.03", "W_t (N)": "1990", "W_r (N)": "724"})
    expect_verdict(page, "No faults")
    expect(page.locator("#side .figure svg")).to_be_visible()

    d, P, N = map(float, re.findall(r"[\d.]*\d", page.locator("#side .statement").inner_text()))
    v = 2 * math.pi * d * N / 60_000
    slipped = (v, 1000 * P / v, 1000 * P / v * math.tan(math.radians(20)))
    for question, answer in zip(
        ("Pitch line velocity", "Tangential", "Radial"), slipped, strict=True
    ):
        page.locator("#trial").get_by_label(question).fill(f"{answer:.4g}")
    press(page, "Mark my answers")
    carried = "Follows from your slip"
    expect(page.locator("#trial .verdict b")).to_have_text(["Wrong", carried, carried])
    expect(page.locator("#trial")).to_contain_text(told)
    expect(page.locator("#trial-score")).to_have_text("2 of 3 points")

    page.get_by_role("tab", name="Variants").click()
    expect(page.locator(".samples tbody tr").nth(1).locator("td").first).to_have_text(f"{P:g}")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#solution h3")).to_have_count(3)
    expect(yaml_box(page)).to_have_value(re.search(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)[1])

    press(page, "Publish")
    page.get_by_label("Note for the history").fill("For week 3")
    press(page, "Publish now")
    expect(page.get_by_role("heading", name="Published as version 1")).to_be_focused()
    history = page.get_by_role("link", name="See its history").get_attribute("href")
    assert "For week 3" in page.request.get(history).text()
    assert_usable(page)
    page.get_by_role("dialog").get_by_role("button", name="Set it in Machine Design").click()
    expect(page.get_by_role("checkbox", name=TITLE)).to_be_checked()
