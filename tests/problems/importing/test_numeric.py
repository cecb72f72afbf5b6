"""The shares are worked by hand: in Moodle, the first answer whose band holds the number counts."""

import pytest

from problems.importing.numeric import NumericAnswer, numeric_step
from problems.importing.report import Entry
from problems.importing.units import known_unit
from problems.importing.writing import problem_text
from tests.problems.importing.quizzes import answer, entry_of, mark_of, problem_in, shares


def units(*pairs):
    each = (
        f"<unit><multiplier>{times}</multiplier><unit_name>{name}</unit_name></unit>"
        for name, times in pairs
    )
    return f"<units>{''.join(each)}</units>"


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ([(1856, 100, 0)], {"1856": 1, "1856.0": 1, "1860": 0, "1856.01": 0}),
        ([(3.1416, 100, 0.0001)], {"3.1415": 1, "3.1417": 1, "3.14": 0, "3.142": 0}),
        ([("-2,5", 100, "0,1")], {"-2.6": 1, "-2.4": 1, "2.5": 0, "-2.61": 0}),
        ([(0, 100, 0.01)], {"0": 1, "-0.01": 1, "0.011": 0}),
        ([("1.2E-9", 100, "1e-11")], {"1.21e-9": 1, "1.22e-9": 0, "0": 0}),
        ([(50, 100, 1), (50, 50, 5)], {"51": 1, "52": 0.5, "45": 0.5, "55.1": 0}),
        ([(7, 25, 0), (50, 100, 1)], {"7": 0.25, "50": 1, "7.001": 0}),
        ([(2, 100, 0), (-2, 100, 0)], {"2": 1, "-2": 1, "0": 0}),
        ([(50, 100, 1), (54, 0, 1), (50, 50, 9)], {"54": 0, "52": 0.5, "56": 0.5}),
        ([(50, 100, 1), (60, 20, 5), (60, 80, 9)], {"62": 0.2, "68": 0.8}),
        ([(50, 100, 1), (9, 0, 0), ("*", 10, 0)], {"50": 1, "9": 0, "-4e9": 0.1, "0": 0.1}),
        ([(50, 100, 1), ("*", 0, 0), (60, 50, 1)], {"50": 1, "60": 0}),
    ],
)
def test_an_answer_earns_moodles_share(answers, expected):
    entry = entry_of("numerical", *(answer(*one) for one in answers))
    assert shares(entry, expected) == pytest.approx(expected)


def test_a_geometric_band_reaches_further_above_than_below():
    step = numeric_step([NumericAnswer(100.0, 1, 0.25, "geometric")])
    text = problem_text("a/b", {"title": "T", "statement": "S", "steps": {"answer": step}})
    expected = {"79.9": 0, "80": 1, "100": 1, "125": 1, "125.1": 0}
    assert shares(Entry("T", (), "", 1, "a/b", text), expected) == expected


def test_each_answer_has_its_feedback_and_the_grade_is_the_points():
    entry = entry_of(
        "numerical",
        answer(40, 100, 1, "Good."),
        answer(20, 0, 1, "That is the <b>radius</b>."),
        answer("*", 0, 0, "Start from the torque."),
        defaultgrade="2.5000000",
    )
    assert problem_in(entry).points == 2.5
    assert "Good." in mark_of(entry, "40").feedback
    assert "That is the **radius**." in mark_of(entry, "20.5").feedback
    assert "Start from the torque." in mark_of(entry, "3").feedback


@pytest.mark.parametrize(
    ("parts", "reason"),
    [
        ([answer(50, 50, 5), answer(50, 100, 1)], "comes before the right one"),
        ([answer(50, 90, 1)], "full marks"),
        ([answer("*")], "full marks"),
        ([], "full marks"),
        ([answer("fifty")], "“fifty”, is not a number"),
        ([answer("1e999")], "too large"),
        ([answer(5), "<defaultgrade>0</defaultgrade>"], "no marks"),
        ([answer(5), units(("N", 1), ("kN", 1000))], "1 N to be 1000 kN"),
        ([answer(5), units(("N", 1), ("kg", 1))], "1 N to be 1 kg"),
        ([answer(5), units(("K", 1), ("°C", 1))], "1 K to be 1 °C"),
        ([answer(5), units(("N", 2))], "multiplier 1"),
    ],
)
def test_what_would_be_marked_otherwise_is_left_out(parts, reason):
    assert reason in entry_of("numerical", *parts).reason


@pytest.mark.parametrize(("shown", "graded"), [(0, 0), (0, 1), (0, 2), (1, 1), (2, 2)])
def test_units_are_converted_and_a_penalty_is_told_of(shown, graded):
    entry = entry_of(
        "numerical",
        answer(2500, 100, 10),
        units(("N", 1), ("kN", 0.001)),
        showunits=shown,
        unitgradingtype=graded,
        unitpenalty=0.2,
    )
    expected = {"2500": 1, "2510 N": 1, "2.51 kN": 1, "2.52 kN": 0, "2.5": 0}
    assert shares(entry, expected) == expected
    assert any("20 % off" in note for note in entry.notes) == bool(graded)
    assert any("from a list" in note for note in entry.notes) == bool(shown)


def test_units_that_are_switched_off_are_not_used():
    entry = entry_of("numerical", answer(5), units(("N", 1)), showunits=3)
    assert problem_in(entry).steps["answer"].unit is None


def test_an_unknown_unit_is_named_in_the_prompt():
    entry = entry_of("numerical", answer(12), units(("V", 1), ("mV", 1000)))
    assert problem_in(entry).steps["answer"].ask == "Answer, in V"
    assert "does not know the unit “V”" in entry.notes[0]
    assert mark_of(entry, "12").credit == 1


@pytest.mark.parametrize(
    ("written", "ours"),
    [
        ("Nm", "N*m"),
        ("kN·m", "kN*m"),
        ("N-mm", "N*mm"),
        ("N/mm²", "N/mm^2"),
        ("m s-1", "m*s^-1"),
        ("m s⁻²", "m*s^-2"),
        ("mm4", "mm^4"),
        ("J/kg K", "J/(kg*K)"),
        ("Metres", "m"),
        ("µm", "μm"),
        ("RPM", "rpm"),
        ("ºC", "°C"),
        ("nm", "nm"),
        ("Ω", None),
        ("$", None),
    ],
)
def test_units_are_read_as_people_write_them(written, ours):
    unit = known_unit(written)
    assert (unit and unit.text) == ours
