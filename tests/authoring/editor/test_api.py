import json
import math
import re
from base64 import b64encode
from pathlib import Path

import pytest

from authoring.banks.changes import new_problem
from authoring.drafts import draft_of, save_draft
from authoring.editor.vocabulary import USUAL_UNITS
from solver.units import parse_unit
from tests.factories import person, refusal
from tests.pictures import png, uri_of

GUIDE = (Path(__file__).parents[3] / "docs/editor.md").read_text(encoding="utf-8")
SOURCE = "# Mine\n" + re.search(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)[1]


class Editor:
    def __init__(self, client, problem):
        self.client, self.url = client, f"/api/v1/problems/{problem.pk}/draft/"

    def read(self):
        return self.client.get(self.url).json()

    def save(self, **sent):
        sent.setdefault("revision", self.read()["revision"])
        return self.client.put(self.url, sent, "application/json")

    def post(self, route, **sent):
        return self.client.post(f"{self.url}{route}/", sent, "application/json")


@pytest.fixture
def problem(instructor):
    problem = new_problem(None, instructor, "Pinion", "Spur gears")
    save_draft(problem, instructor, SOURCE, revision=1)
    return problem


@pytest.fixture
def editor(problem, instructor, client_of):
    return Editor(client_of(instructor), problem)


def test_fields_are_saved_into_the_yaml(editor, problem):
    draft = editor.read()
    assert draft["fields"]["given"]["N"]["one_of"] == [720, 960, 1440]
    assert editor.save(fields=draft["fields"]).json()["revision"] == draft["revision"]
    draft["fields"]["steps"]["v"]["ask"] = "no"
    assert editor.save(fields=draft["fields"]).json()["revision"] == draft["revision"] + 1
    assert draft_of(problem).source == SOURCE.replace("Pitch line velocity", "'no'")


def test_yaml_that_cannot_be_read_is_saved_and_explained(editor):
    broken = "title: A\nsteps: [1\nformat: 1\n  "
    assert editor.save(source=broken).status_code == 200
    draft = editor.read()
    assert (draft["source"], draft["fields"]) == (broken, None)
    assert draft["unreadable"].startswith("Line 3 is not valid YAML")
    assert editor.post("check").json()["findings"][0]["line"] == 3
    assert editor.post("preview").json()["html"] is None
    assert refusal(editor.post("trial", answers={})) == (409, "unsound_problem")
    assert refusal(editor.save(fields={"title": "B"})) == (409, "unreadable")
    assert editor.read()["source"] == broken


@pytest.mark.parametrize(
    ("sent", "refused"),
    [
        ({}, (400, "invalid")),
        ({"fields": [1]}, (400, "invalid")),
        ({"source": "a", "revision": 1}, (409, "out_of_date")),
        ({"fields": {"title": "x" * 200_001}}, (409, "too_long")),
        ({"fields": {"a": json.loads("[" * 500 + "]" * 500)}}, (409, "unreadable")),
    ],
    ids=range(5),
)
def test_a_bad_save_changes_nothing(editor, problem, sent, refused):
    assert refusal(editor.save(**sent)) == refused
    assert draft_of(problem).source == SOURCE


def test_converting_saves_nothing(editor, problem):
    reply = editor.post("conversion", source="a: 1  # one\n", fields={"a": 2}).json()
    assert reply["source"] == "a: 2  # one\n"
    assert editor.post("conversion", source="a: 010").json()["fields"] == {"a": 10}
    assert draft_of(problem).source == SOURCE


def test_a_comparison_says_who_and_combines_separate_changes(editor, problem):
    colleague = person("colleague", name="A Colleague")
    save_draft(problem, colleague, SOURCE.replace("Power", "Rating"), revision=2)
    mine = SOURCE.replace("Speed", "Pinion speed")
    found = editor.post("comparison", source=mine, edited_from=SOURCE).json()
    assert (found["theirs"]["saved_by"], found["is_own"]) == ("A Colleague", False)
    assert found["combined"] == mine.replace("Power", "Rating")
    changed = [(it["change"], it["changed"]) for it in found["difference"] if it["changed"]]
    assert ("removed", "Rating") in changed
    assert ("added", "Pinion speed") in changed
    clashing = SOURCE.replace("Power", "Duty")
    assert editor.post("comparison", source=clashing, edited_from=SOURCE).json()["combined"] is None


def test_the_guides_problem_passes_and_a_fault_has_its_place(editor):
    assert editor.post("check").json() == {"passes": True, "findings": []}
    source = SOURCE.replace("tan(phi)", "tan(psi)")
    [finding] = editor.post("check", source=source).json()["findings"]
    assert finding["path"] == ["steps", "W_r", "formula"]
    assert "tan(psi)" in source.splitlines()[finding["line"] - 1]


def test_a_slip_is_carried_on_the_variant_that_is_previewed(editor):
    shown = editor.post("preview", seed=7).json()
    assert [variant["seed"] for variant in shown["variants"]] == [7, 8, 9, 10, 11]
    P, N, d = (shown["variants"][0]["values"][name] for name in "PNd")
    assert f"carries {P:g}\N{NO-BREAK SPACE}kW" in shown["html"]["brief"]
    v = 2 * math.pi * d * N / 60_000
    answers = {"v": f"{v:.4g}", "W_t": f"{P / v:.4g} kN", "W_r": "3 <b>kg"}
    tried = editor.post("trial", seed=7, answers=answers).json()
    assert [step["verdict"] for step in tried["steps"]] == ["wrong", "carried", "unreadable"]
    assert (tried["points"], tried["out_of"]) == (1, 3)
    assert "not a radius" in tried["steps"][0]["feedback"]
    assert "<b>kg" not in tried["steps"][2]["html"]
    assert refusal(editor.post("trial", answers={"V": "1"})) == (409, "no_such_step")


def test_formulas_are_typeset_while_the_problem_has_a_fault(editor):
    shown = editor.post("preview", source=SOURCE.replace("tan(phi)", "tan(")).json()
    assert "step W_r" in shown["unsound"]
    typeset = {tuple(one["path"]): one["mathml"] for one in shown["formulas"]}
    assert "<mfrac>" in typeset["steps", "W_t", "formula"]
    assert ("steps", "W_r", "formula") not in typeset


@pytest.mark.parametrize(
    "source",
    ["", "steps: 3", "steps: [{formula: 1}]", "require: {a: b}", "given: {'': {formula: x}}"],
)
def test_a_draft_of_any_shape_gets_a_preview_that_says_why_not(editor, source):
    assert editor.post("preview", source=source).json()["unsound"]


def test_an_authors_markup_stays_text(editor, problem):
    script = "<img src=x onerror=alert(1)>"
    source = re.sub("Radial force|Power|Forces on a spur pinion", script, SOURCE)
    editor.save(source=source)
    pages = [*editor.post("preview").json()["html"].values()]
    pages.append(editor.client.get(f"/problems/{problem.pk}/edit/").text)
    assert all("<img src=x" not in page for page in pages)
    assert sum("&lt;img src=x" in page for page in pages) == 4


def test_a_spreadsheet_becomes_a_table_that_formulas_read(editor):
    data = "Größe;Pitch (mm)\n08B;12,7\n10B;15,875\n".encode("cp1252")
    read = editor.post("tables", base64=b64encode(data).decode(), name="Chains.csv").json()
    assert "Windows-1252" in read["notices"][0]
    fields = editor.read()["fields"] | {"tables": {read["name"]: read["table"]}}
    fields["steps"]["p"] = {"formula": "lookup(chains.pitch, grosse == '10B')", "unit": "mm"}
    editor.save(fields=fields)
    assert editor.post("preview").json()["variants"][0]["values"]["p"] == 15.875
    assert "needs a line of column headings" in editor.post("tables", csv="a").text
    assert refusal(editor.post("tables", base64="a")) == (400, "invalid")


def test_the_bundled_tables_are_listed_as_formulas_name_them(editor):
    tables = {table["name"]: table for table in editor.client.get(f"{editor.url}tables/").json()}
    units = {column["name"]: column["unit"] for column in tables["roller_chains"]["columns"]}
    assert units["p"] == "mm"


def test_every_unit_on_offer_is_known():
    units = " ".join(USUAL_UNITS.values()).split()
    assert [parse_unit(unit).text for unit in units] == units


def test_a_problem_with_all_the_images_it_may_have_is_edited(editor):
    uri = uri_of(png(padding=499_000))
    source = f"{SOURCE}images:\n  a: {uri}\n"
    editor.save(source=source)
    fields = editor.read()["fields"]
    reply = editor.save(source=source, fields=fields | {"title": "New"})
    assert reply.json()["source"].endswith(f"images:\n  a: {uri}\n")
    assert refusal(editor.post("comparison", edited_from=source * 7)) == (413, "too_large")
