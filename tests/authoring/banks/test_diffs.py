from hypothesis import given
from hypothesis import strategies as st

from authoring.banks.diffs import diff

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
