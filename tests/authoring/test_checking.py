import pytest

from authoring.checking import check
from problems.bundled import bundled_files, bundled_sources
from tests.samples import WINCH


def faults(source):
    return [(one.path, one.line) for one in check(source).findings if one.is_fault]


def test_a_sound_problem_passes():
    assert check(bundled_sources()[next(iter(bundled_files()))]).passes


@pytest.mark.parametrize(
    ("old", "new", "path", "line"),
    [
        ("unit: m/s", "unit: m/sek", ("steps", "v", "unit"), 26),
        ("m * T", "m * Z", ("steps", "D", "formula"), 23),
        ("m * T", "m + T", ("steps", "D", "formula"), 23),
        ("by: 0.5", "by: half", ("given", "P", "by"), 6),
        ("title: A winch pinion\n", "", ("title",), 1),
        ("ask: Pitch diameter", "ask: Pitch: diameter", (), 21),
        ("steps:", "require:\n  - P > 0\n  - v + 1\nsteps:", ("require", 1), 11),
    ],
)
def test_a_fault_has_its_path_and_line(old, new, path, line):
    source = WINCH.replace(old, new)
    assert not check(source).passes
    assert (path, line) in faults(source)
