from functools import partial

import pytest

from authoring.bounded import LIMITS, bounded
from authoring.checking import check
from courses.errors import Refused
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


def test_separate_faults_are_told_at_once_and_what_follows_from_them_is_not():
    source = WINCH
    for old, new in [
        ("unit: kW", "unit: kilos"),
        ("{{ N }}", "{{ n }}"),
        ("m * T", "m T"),  # v, W and R all rest on this step.
        ("unit: m/s", "unit: m/sek"),
        ("says: Take", "says: The {{ angle }} needs"),
        ("tolerance: exact", "tolerance: tight"),
    ]:
        source = source.replace(old, new)
    assert [path for path, _ in faults(source)] == [
        ("statement",),
        ("given", "P", "unit"),
        ("steps", "m", "tolerance"),
        ("steps", "D", "formula"),
        ("steps", "v", "unit"),
        ("steps", "R", "mistakes", 0, "says"),
    ]


def check_under(monkeypatch, **limits):
    limited = partial(bounded, limits=LIMITS._replace(**limits))
    monkeypatch.setattr("authoring.checking.bounded", limited)
    return check(bundled_sources()["spur-gears/design-a-high-speed-pair"])


def test_running_out_of_processor_time_is_a_fault(monkeypatch):
    (finding,) = check_under(monkeypatch, cpu_seconds=0.01).findings
    assert (finding.is_fault, finding.path) == (True, ())
    assert "0.01 s of work" in finding.message


def test_a_busy_machine_gives_no_verdict(monkeypatch):
    with pytest.raises(Refused) as raised:
        check_under(monkeypatch, wall_seconds=0.01)
    assert raised.value.code == "busy"
