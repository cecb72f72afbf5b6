"""Going between YAML and fields loses nothing."""

import difflib
import json
from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from authoring.editor.text import Unreadable, fields_of, with_fields
from problems.bundled import bundled_sources

SOURCE = """\
# Checked against the 2024 paper.
format: 1
id: shafts/stub
title: "A stub"   # short, for the list
statement: |  # keep it plain
  A shaft carries {{ P }}.

given:
  # The motor
  P:   {label: Power, unit: kW, range: [5.0, 3e1], by: 0.50}  # catalogue sizes
  N:   {label: Speed, unit: rpm, one_of: [300, 480]}
require:
- T > 1  # else trivial
- T < 900
steps:
  # First the torque
  T:
    ask: Torque
    formula: >-
      60000 * P
      / (2 * pi * N)
    mistakes:
      - formula: P / N  # the usual one
        says: Radians.
    # more to come

  d:
    ask: Diameter
    later_key: [kept, 2026-01-05, .inf]
    formula: T^(1/3)
# The end
"""


def loaded(source):
    return YAML(typ="safe", pure=True).load(source)


def edited(change, source=SOURCE):
    fields = json.loads(json.dumps(fields_of(source)))
    change(fields)
    return with_fields(source, fields)


def changed_lines(before, after):
    lines = difflib.ndiff(before.splitlines(), after.splitlines())
    return [line for line in lines if line[0] in "+-"]


def test_every_bundled_problem_keeps_its_bytes_and_an_edit_touches_its_own_lines():
    for key, source in bundled_sources().items():
        fields = json.loads(json.dumps(fields_of(source)))
        assert with_fields(source, fields) == source, key
        # An edit within the last step takes the rewriter through the whole file.
        last = list(fields["steps"].values())[-1]
        last["remark"] = "no"
        added = changed_lines(source, with_fields(source, fields))
        assert added == ["+     remark: 'no'"] or (
            len(added) == 2 and added[1] == f"+{added[0][1:-1]}, remark: 'no'}}"
        ), key


def test_turning_the_steps_of_a_bundled_problem_round_keeps_every_line():
    for key, source in list(bundled_sources().items())[::5]:
        fields = fields_of(source)
        fields["steps"] = dict(reversed(fields["steps"].items()))
        written = with_fields(source, fields)
        assert list(loaded(written)["steps"]) == list(fields["steps"]), key
        assert sorted(written.splitlines()) == sorted(source.splitlines()), key


def renamed(mapping, old, new):
    entries = [(new if key == old else key, value) for key, value in mapping.items()]
    mapping.clear()
    mapping.update(entries)


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        (lambda it: it.update(title="Stub"), '"A stub"', '"Stub"'),
        (lambda it: it.update(statement="A\n\nB\n"), "A shaft carries {{ P }}.", "A\n\n  B"),
        (lambda it: it["given"]["P"].update(range=[5, 40]), "3e1", "40"),
        (lambda it: it["given"]["P"].update(by=10**20), "0.50", "1e+20"),
        (lambda it: it["given"]["P"].pop("unit"), "unit: kW, ", ""),
        (lambda it: it["given"]["N"]["one_of"].append(720), "480]", "480, 720]"),
        (lambda it: renamed(it["given"], "P", "P_1"), "P:   {", "P_1:   {"),
        (lambda it: renamed(it["steps"], "T", "M"), "  T:\n", "  M:\n"),
        (lambda it: it["require"].reverse(), "- T > 1  # else trivial\n- T < 900", None),
        (lambda it: it["require"].__setitem__(0, "T > 2"), "T > 1", "T > 2"),
        (lambda it: it["steps"]["T"].update(formula="P / N"),
         "60000 * P\n      / (2 * pi * N)", "P / N"),
        (lambda it: it["steps"]["T"]["mistakes"][0].update(formula="P"), "P / N  #", "P  #"),
        (lambda it: it["steps"]["T"]["mistakes"][0].pop("formula"),
         "formula: P / N  # the usual one\n        ", ""),
        (lambda it: it["steps"]["d"].update(ask="Size"), "Diameter", "Size"),
        (lambda it: it["given"].update(k={"value": 2}), "require:", "  k: {value: 2}\nrequire:"),
    ],
)  # fmt: skip
def test_an_edit_changes_only_its_own_characters(change, old, new):
    new = "\n".join(reversed(old.split("\n"))) if new is None else new
    assert edited(change) == SOURCE.replace(old, new)
    windows = SOURCE.replace("\n", "\r\n")
    assert edited(change, windows) == SOURCE.replace(old, new).replace("\n", "\r\n")


def test_comments_move_with_a_step_that_is_moved_renamed_and_changed_at_once():
    def change(fields):
        steps = fields["steps"]
        fields["steps"] = {"d": steps["d"], "M": steps["T"] | {"ask": "Moment"}}

    written = edited(change)
    assert "steps:\n  d:\n" in written
    assert "T^(1/3)\n\n  # First the torque\n  M:\n    ask: Moment\n" in written
    assert written.endswith("says: Radians.\n    # more to come\n# The end\n")


def test_quotes_stay_if_the_author_chose_them_and_go_if_the_old_text_needed_them():
    assert edited(lambda it: it.update(a="x", b="x"), "a: 'w'\nb: ''\n") == "a: 'x'\nb: x\n"


def test_a_comment_above_a_removed_entry_stays():
    assert "given:\n  # The motor\n  N: " in edited(lambda it: it["given"].pop("P"))


WORDS = ["no", "010", "1e3", "{{ P }} at…", "true", "~", "a: b", "a #b", "it's", " x", "2026-01-05"]
WORDS += ["- a", "1_000", "0x1F", "[a]", "a, b", "*a", "%", "", "a\n b\n", "\n", "a\u2028b", "\0"]


@pytest.mark.parametrize("word", WORDS)
def test_a_word_stays_that_word(word):
    def change(fields):
        fields["statement"] = fields["given"]["P"]["label"] = fields["require"][0] = word
        fields["steps"]["d"] |= {"ask": word, "options": {word: word}, "answer": [word]}

    written = edited(change)
    read = loaded(written)
    assert read["statement"] == read["given"]["P"]["label"] == read["require"][0] == word
    step = read["steps"]["d"]
    assert (step["ask"], step["options"], step["answer"]) == (word, {word: word}, [word])
    assert "by: 0.50}  # catalogue sizes" in written


def test_an_alias_stays_until_it_would_say_something_else():
    source = "a: &sizes [1, 2]  # stock\nb: *sizes\nc: 1\n"
    assert edited(lambda it: it.update(c=2), source) == source.replace("c: 1", "c: 2")
    assert edited(lambda it: it["a"].append(3), source) == (
        "a: &sizes [1, 2, 3]  # stock\nb: [1, 2]\nc: 1\n"
    )


@pytest.mark.parametrize(
    "source",
    ["", "# note", '{"a": 1, "z": []}', "a:\nz: # note\n", "? a # note\n: 1\n", "---\na: 1\n...\n",
     "\ufeffa: 1", "a: {b, c: }\n", "a:\n  -\n  - - 1\n", "a: [1, # note\n  2]\n"],
)  # fmt: skip
def test_an_unusual_layout_can_be_edited(source):
    written = edited(lambda it: it.update(a=[1], title="T"), source)
    assert loaded(written) == (loaded(source) or {}) | {"a": [1], "title": "T"}
    assert ("# note" in written) == ("# note" in source)


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("source", "told"),
    [
        ("a: 1\nb: [1\nc: 2", "Line 3 is not valid YAML"),
        ("a: 1\na: 2", "Line 2 repeats the key “a”"),
        ("a: 1\nb: {{ P }}", "Line 2 needs quotes"),
        ("- 1", "holds keys"),
        ("a: 1\n---\nb: 2", "Line 3 starts a second document"),
        ("a: &a [*a]", "uses \\*a"),
        ("a: " + "[" * 50, "nested too deeply"),
        ("a: \0", "not valid YAML"),
        (BOMB, "past 100,000 values"),
    ],
    ids=range(9),
)
def test_what_the_form_cannot_show_is_explained(source, told):
    with pytest.raises(Unreadable, match=told):
        fields_of(source)


TEXT = st.text(" \n\t:#-'\"[]{},a1.e|>&*é\\", max_size=8)
VALUES = st.recursive(
    TEXT | st.integers(-9, 9) | st.floats(-1e30, 1e30) | st.booleans() | st.none(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXT, inner, max_size=3),
    max_leaves=5,
)


@settings(max_examples=150, deadline=None)
@given(st.data())
def test_any_edit_is_read_back_and_leaves_the_rest_in_place(data):
    fields = fields_of(SOURCE.replace(", 2026-01-05, .inf", ""))
    section = holder = fields[data.draw(st.sampled_from(["given", "require", "steps"]))]
    while True:
        key = data.draw(
            st.sampled_from(list(holder) if type(holder) is dict else range(len(holder)))
        )
        if not isinstance(holder[key], dict | list) or data.draw(st.booleans()):
            break
        holder = holder[key]
    if data.draw(st.booleans()) and holder is not section:
        del holder[key]
    else:
        holder[key] = data.draw(VALUES)
    written = with_fields(SOURCE.replace(", 2026-01-05, .inf", ""), deepcopy(fields))
    assert loaded(written) == fields
    assert written.startswith(SOURCE[: SOURCE.index("given:")])
