"""Each part of the editor's form says in the file what the author meant."""

import json
import re

import pytest
from playwright.sync_api import expect

from authoring.editor.text import fields_of
from problems.bundled import bundled_sources
from tests.browser.editing import (
    add,
    box,
    expect_verdict,
    fill,
    part,
    press,
    saved_source,
    start_problem,
    stored_draft,
    wait_until_saved,
    yaml_box,
)
from tests.browser.test_access_for_all import SCREENS, assert_usable
from tests.pictures import png, uri_of
from tests.problems import test_text_stays_text as planted
from tests.test_docs import page as manual_page

SHAFT, QUESTIONS = (
    re.search(rf"format: 1\nid: shafts/{name}\n[^`]*", manual_page("problem-files.md"))[0]
    for name in ("stub-shaft", "torsion-questions")
)


def saved_fields(page):
    wait_until_saved(page)
    return stored_draft(page)["fields"]


def test_typed_words_stay_what_they_were(page_of):
    page = start_problem(page_of("instructor"), "Words")
    fill(page, {"Title": "no", "Tags": "010, 1e3, true", "Statement": "{{ d }} at…"})
    add(page, "given", "code", {"Description": "1e3", "Kind": "A fixed value", "Value": "010"})
    add(page, "given", "k", {"Kind": "A fixed value", "Value": "1e3"})
    add(page, "given", "chain", {"Kind": "Drawn from a list", "Values": "08B, 40, no"})
    load = add(page, "given", "W", {"Kind": "A fixed list", "Values": "1,250, 1,500"})
    expect(load).to_contain_text("Read as 2 words")
    fields = saved_fields(page)
    assert (fields["title"], fields["tags"]) == ("no", ["010", "1e3", "true"])
    assert fields["statement"] == "{{ d }} at…\n"
    assert fields["given"]["code"] == {"label": "1e3", "value": "010"}
    assert fields["given"]["k"] == {"value": 1000}
    page.reload()
    values = box(part(page, "Given chain"), "Values")
    values.fill(values.input_value().replace("08B, ", "").replace(", no", ", 50"))
    assert saved_fields(page)["given"]["chain"] == {"one_of": ["40", "50"]}


def test_the_form_keeps_comments_and_follows_a_new_name(page_of):
    source = SHAFT.replace("  N: {", "  # Motors in stock\n  N: {").replace("N*m\n", "N*m  # SI\n")
    page = start_problem(page_of("instructor"), "Renaming", source)
    assert yaml_box(page).input_value() == source
    press(page, "Form")
    unit = box(part(page, "Step T"), "Unit")
    unit.fill("")
    wait_until_saved(page)
    unit.fill("N*m")
    assert saved_source(page) == source

    press(page, "Remove step T")
    wait_until_saved(page)
    press(page, "Bring back step T")
    box(part(page, "Step d_min"), "Kind").select_option(label="Written answer")
    box(part(page, "Step d_min"), "Kind").select_option(label="Equation to solve")
    assert saved_source(page) == source

    name = box(part(page, "Given N"), "Name")
    name.fill("P")
    expect(part(page, "Given N")).to_contain_text("P is already in use")
    name.fill("n")
    box(part(page, "Example 1"), "P (kW)").click()
    expect(box(part(page, "Example 1"), "n (rpm)")).to_have_value("300")
    expect(box(part(page, "Example 1"), "P (kW)")).to_be_focused()
    expect(box(part(page, "Step T"), "Formula")).to_have_value("60000 * P / (2 * pi * n)")
    renamed = re.sub(r"\bN\b(?!\*)", "n", source)
    assert saved_source(page) == renamed

    page.get_by_role("button", name="Move given n up").press("Enter")
    expect(page.get_by_role("button", name="Move given n up")).to_be_focused()
    assert "given:\n  # Motors in stock\n  n: {" in saved_source(page)


def test_every_kind_of_step_and_an_own_table(page_of):
    page = start_problem(page_of("instructor"), "Kinds")
    page.get_by_text("Add a table").click()
    box(page, "Paste cells from a spreadsheet").fill("d (mm)\tMass (kg)\n100\t2\n900\t50\n")
    press(page, "Read the table")
    expect(part(page, "Table own_table")).to_be_visible()
    looked_up = "interpolate(own_table.mass, d == d)"
    add(page, "step", "m", {"Question": "Mass", "Formula": looked_up, "Unit": "kg"})
    for entry, name in (("Table own_table", "wheels"), ("Given d", "D")):
        box(part(page, entry), "Name").fill(name)
        page.keyboard.press("Tab")

    typed = {"Kind": "Equation to solve", "Question": "Side", "Equation": "s^2 == r * D"}
    add(page, "step", "s", typed | {"Unit": "mm", "The root is above": "1", "and below": "2 * D"})
    typed = {"Kind": "Pick of a word", "Question": "Size", "Words to pick from": "yes, no"}
    add(page, "step", "big", typed | {"Formula": "'yes' if D > 500 else 'no'"})
    typed = {"Kind": "Design choice", "Question": "Box", "Unit": "mm"}
    design = add(page, "step", "b", typed | {"Right if": "b in [300, 600, 900] and b >= "})
    page.get_by_role("group", name="Names to insert").get_by_role("button", name="D mm").click()
    expect(box(design, "Right if")).to_be_focused()

    choice = add(page, "step", "c", {"Kind": "Choice, one right", "Question": "Which?"})
    fill(part(choice, "Option 1"), {"Option": "Steel", "Feedback": "Too heavy."})
    fill(part(choice, "Option 2"), {"Option": "Wood"})
    box(part(choice, "Option 2"), "Right").check()
    press(choice, "Move option 2 up")
    typed = {"Kind": "Symbolic answer", "Question": "Area", "Expression": "pi * R^2"}
    press(add(page, "step", "A", typed), "Add a variable")
    page.keyboard.type("R")
    box(part(page, "Variable R"), "Meaning").fill("radius")
    written = add(page, "step", "w", {"Kind": "Written answer", "Question": "Why round?"})
    fill(part(written, "Criterion 1"), {"Criterion": "It rolls", "Points": "2"})

    expect_verdict(page, re.compile(r"^(No faults|\d+ warnings?)$"))
    steps = saved_fields(page)["steps"]
    assert steps["m"]["formula"] == "interpolate(wheels.mass, d == D)"
    assert steps["s"]["between"] == [1, "2 * D"]
    assert steps["big"]["options"] == ["yes", "no"]
    assert steps["b"] == {"ask": "Box", "unit": "mm", "accept": "b in [300, 600, 900] and b >= D"}
    assert list(steps["c"]["options"].items()) == [("b", "Wood"), ("a", "Steel")]
    assert (steps["c"]["answer"], steps["c"]["feedback"]) == ("b", {"a": "Too heavy."})
    assert steps["A"]["variables"] == {"R": "radius"}
    assert steps["w"]["rubric"] == [{"text": "It rolls", "points": 2}]
    assert_usable(page)


def test_a_listed_option_stays_the_answer_when_its_text_changes(page_of):
    page = start_problem(page_of("instructor"), "Options", QUESTIONS)
    fill(part(part(page, "Step stiffer"), "Option 2"), {"Option": "Less length"})
    assert saved_source(page) == QUESTIONS.replace("A shorter shaft", "Less length")
    for option in ("At the surface", "A larger diameter", "Less length"):
        page.locator("#trial").get_by_label(option).check()
    page.locator("#trial").get_by_label("The greatest shear").fill("32T/(pi d^3)")
    press(page, "Mark my answers")
    marks = page.locator("#trial .verdict b")
    expect(marks).to_have_text(["Correct", "Correct", "Wrong", "No answer"])


def test_markup_stays_text_in_the_form_the_preview_and_the_findings(page_of):
    page = start_problem(page_of("instructor"), "Markup", planted.SOURCE)
    page.locator("#try-y").fill(planted.ANSWERS["y"])
    press(page, "Mark my answers")
    expect(page.locator('[data-step="y"] .mark')).to_contain_text(planted.TAG)
    box(part(page, "Given d"), "Unit").fill("<kbd>")
    box(part(page, "Step y"), "Formula").focus()
    for place in ("#palette", "#findings", "#fields-given"):
        expect(page.locator(place)).to_contain_text("<kbd>")
    expect(page.locator("main :is(kbd, [onclick], img, [href^=javascript])")).to_have_count(0)


@pytest.mark.parametrize(
    "typed",
    [
        {"Kind": "Design choice", "Right if": "b in [30, 60, 90] and b >= d / 10", "Unit": "N"},
        {
            "Kind": "Pick of a word",
            "Words to pick from": "a, z",
            "Formula": "'a' if d * d > 300 * d else 'z'",
        },
    ],
)
def test_a_step_has_the_box_that_its_fault_asks_for(page_of, typed):
    page = start_problem(page_of("instructor"), typed["Kind"])
    step = add(page, "step", "b", typed | {"Question": "Which?"})
    expect(step).to_contain_text("tick the box for an empirical formula")
    press(page, "Publish")
    press(page, "Publish now")
    expect(page.locator("#publish-trouble")).to_contain_text(re.compile("Step b: .* tick the box"))
    page.keyboard.press("Escape")
    step.get_by_text("More", exact=True).click()
    step.get_by_label("The formula is empirical").check()
    expect_verdict(page, re.compile("^[^f]*warning"))


RETYPE = """async (text) => {
  const { showForm } = await import("/static/pitchline/editor/form/form.js");
  const { parseInOrder, stringify } = await import("/static/pitchline/editor/json.js");
  const draft = { fields: parseInOrder(text), edited() {}, settle() {} };
  showForm(draft);
  const shown = stringify(draft.fields);
  for (const box of document.querySelectorAll("#form-view :is([type=text], textarea)")) {
    if (box.value) box.dispatchEvent(new Event("input"));
  }
  return [shown, stringify(draft.fields)];
}"""


def as_loaded(value):
    """The loader strips text, and takes a number or a list of one where a formula is wanted."""
    if isinstance(value, dict):
        return [(key, as_loaded(inner)) for key, inner in value.items()]
    if isinstance(value, list):
        return as_loaded(value[0]) if len(value) == 1 else list(map(as_loaded, value))
    return value.strip() if isinstance(value, str) else value


def test_the_form_shows_bundled_problems_and_reads_back_what_it_shows(page_of):
    page = start_problem(page_of("instructor"), "The whole bank")
    expect_verdict(page, "1 warning")
    changed = []
    for key, source in list(bundled_sources().items())[::-8]:
        fields = fields_of(source)
        shown, retyped = map(json.loads, page.evaluate(RETYPE, json.dumps(fields)))
        if shown != fields or as_loaded(retyped) != as_loaded(fields):
            changed.append(key)
    assert changed == []


@pytest.mark.parametrize("screen", SCREENS)
def test_each_view_is_usable(page_of, screen):
    source = SHAFT.replace("unit: N*m", "unit: N") + "figures: [{kind: journal}]\n"
    page = start_problem(page_of("instructor", **SCREENS[screen]), screen, source)
    expect_verdict(page, re.compile("fault"))
    box(part(page, "Step T"), "Formula").focus()
    assert_usable(page)
    page.locator("#verdict").click()
    assert_usable(page)
    for tab in ("Student’s view", "Variants", "Solution", "Help", "Findings"):
        page.get_by_role("tab", name=tab).click()
        assert_usable(page)
    page.locator("#findings").get_by_role("button", name="Fault in step T").click()
    expect(part(page, "Step T").locator('[aria-invalid="true"]')).to_be_focused()
    yaml_box(page)
    assert_usable(page)
    press(page, "Publish")
    assert_usable(page)


def test_images_and_part_credit_are_offered_and_kept(page_of):
    source = re.search(r"format: 1\nid: shafts/part-credit\n[^`]*", manual_page("problem-files.md"))
    page = start_problem(page_of("instructor"), "Credit", source[0])
    press(page, "Form")
    expected = fields_of(source[0])
    picture = {"name": "arm.png", "mimeType": "image/png", "buffer": png(90, 30)}
    page.get_by_label("Add an image").set_input_files(picture)
    expect(part(page, "Image image1")).to_be_visible()
    fill(page, {"Statement": "{{ F }} at {{ L }} ![An arm](image1)"})
    for entry, name in (("Image image1", "arm"), ("Given twice", "double")):
        box(part(page, entry), "Name").fill(name)
        page.keyboard.press("Tab")
    fill(part(part(page, "Step shorter"), "Option 2"), {"Credit": "0.1"})
    expected["statement"] = "{{ F }} at {{ L }} ![An arm](arm)"
    expected["images"] = {"arm": uri_of(png(90, 30))}
    expected["given"]["double"] = expected["given"].pop("twice")
    expected["steps"]["shorter"]["options"]["a"] = "{{ double }}"
    expected["steps"]["shorter"]["credit"]["b"] = 0.1
    assert saved_fields(page) == expected
    expect_verdict(page, "No faults")
    expect(page.get_by_alt_text("An arm")).to_have_js_property("naturalWidth", 90)
