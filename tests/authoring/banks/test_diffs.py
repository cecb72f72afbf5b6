from hypothesis import given
from hypothesis import strategies as st

from authoring.banks.diffs import abridged, diff

texts = st.lists(st.sampled_from(["a", "b", "a b", "", " c"]), max_size=30).map("\n".join)


@given(texts, texts)
def test_its_changes_turn_one_text_into_the_other(old, new):
    lines = diff(old, new)
    removed = {line.old_number for line in lines if line.change == "removed"}
    patched = [text for number, text in enumerate(old.split("\n"), 1) if number not in removed]
    for line in lines:
        if line.change == "added":
            patched.insert(line.new_number - 1, line.text)
    assert "\n".join(patched) == new


def test_lines_far_from_a_change_are_left_out():
    old = "\n".join(map(str, range(1, 21)))
    shown = [line.text or line.change for line in diff(old, old.replace("10", "ten"))]
    assert shown == ["gap", "7", "8", "9", "10", "ten", "11", "12", "13", "gap"]


def test_a_very_long_stretch_is_shown_as_replaced():
    middle = "\n".join(map(str, range(2000)))
    changes = [line.change for line in diff(f"a\n{middle}\na", f"b\n{middle}\nb")]
    assert changes == ["removed"] * 2002 + ["added"] * 2002


def test_an_image_is_abridged_alike_however_its_lines_are_broken():
    def text(*lines):
        return "a: data:image/png;base64," + "\n    ".join(lines) + "\n  next: 1\n"

    short = abridged(text("A" * 160))
    assert short.startswith("a: data:image/png;base64,… (120 bytes, not shown;")
    assert short.endswith(")\n  next: 1\n")
    assert abridged(text("A" * 76, "A" * 76, "A" * 8)) == short
    assert abridged(text("A" * 159 + "B")) != short
