"""The simulated students can be trusted, and the benchmark can fail."""

import re
from pathlib import Path

import pytest

from benchmarks.arithmetic import rounded
from benchmarks.marking import TRIALS, Examination, flat_credits
from benchmarks.report import Figure
from benchmarks.slips import slips_of
from benchmarks.speed import PlainMarker, as_line
from benchmarks.students import Script, Student, Variant, sound_choices
from grading.marking import Mark, Verdict
from solver.loading import load_file, load_problem
from tests.samples import WINCH, WINCH_GIVENS

PROBLEMS = Path(__file__).parents[1] / "benchmarks/problems"
winch = Variant(load_problem(WINCH), 0, WINCH_GIVENS)
# The sound modules are 7, 8 and 9, and this whim takes the middle one.
EIGHT = {"m": 0.5}


@pytest.mark.parametrize(
    ("number", "figures", "text"),
    [(2.675, 3, "2.68"), (1125, 3, "1.13E+3"), (-0.099951, 3, "-0.100"), (4, 4, "4.000")],
)
def test_rounding_is_as_on_paper(number, figures, text):
    assert str(rounded(number, figures)) == text


def test_a_student_carries_the_rounded_or_the_whole_value():
    assert sound_choices(winch.problem.steps["m"], winch.reference) == [7, 8, 9]
    # 20000 / 3.35103 = 5968.3, and × 0.36397 = 2172.3.
    whole = Script(winch, Student(figures=4, whims=EIGHT)).answers
    assert whole == {
        "m_min": "6.786",
        "m": "8",
        "D": "160.0",
        "v": "3.351",
        "W": "5968",
        "R": "2172",
    }
    # 20000 / 3.35 = 5970.15, and 5970 × 0.36397 = 2172.90.
    rounder = Student(whims=EIGHT, rounds={("W", "v"), ("R", "W")})
    worked = Script(winch, rounder).worked
    assert (worked["W"], worked["R"]) == pytest.approx((5970.15, 2172.90), abs=0.01)


def test_a_slip_is_carried_on_and_a_miscopy_is_not():
    student = Student(
        whims=EIGHT | {"W": 0.0}, skips=frozenset({"m_min", "m", "D", "R"}), units="any"
    )
    script = Script(winch, student)
    assert script.slipping("v", 6.7).answers == {"v": "6.70 m/s", "W": "2.99 kN"}
    assert script.miscopying("v", 6.7).answers == {"v": "6.70 m/s", "W": "5.97 kN"}


def test_a_student_rounds_up_and_solves_an_equation():
    givens = {"p": 12.7, "z_1": 19.0, "z_2": 57.0, "a_0": 500.0, "N": 300.0}
    values = Variant(load_file(PROBLEMS / "chain-links.yaml"), 0, givens).reference
    # 78.740 + 38 + 0.929; then, by the quadratic formula, 12.7 / 4 × (80 + √(6400 − 292.615)).
    assert (values["x"], values["links"], values["a"]) == pytest.approx(
        (117.669, 118, 502.125), abs=2e-3
    )


@pytest.mark.parametrize(
    ("kind", "step", "values"),
    [
        ("sixty", "v", [201.06]),  # × 60
        ("two-pi", "v", [32.0]),  # 0.08 m × 400
        ("radius-diameter", "v", [1.6755, 6.7021]),
        ("radians", "R", [13352]),  # 5968.3 × 2.23716
        ("trig-function", "R", [2041.3]),  # 5968.3 × 0.34202
        ("factor-left-out", "R", [5968.3]),
        ("wrong-power", "m_min", [7.8125e-7, 0.125, 2.5]),  # 50 × 0.0025 to the 3, 1 and 1/2
    ],
)
def test_slips_are_made_in_the_formula(kind, step, values):
    made = [(at, slip) for at, slip in slips_of(winch.problem)[kind] if at.name == step]
    found = sorted(slip.value(at, winch.reference) for at, slip in made)
    assert found == pytest.approx(values, rel=1e-4)


def flat_marker(problem, givens, answers):
    variant = Variant(problem, 0, givens)
    marks = {}
    for name, typed in answers.items():
        number, _, unit = typed.partition(" ")
        size = {"kN": 1000, "m": 1000, "cm": 10, "cm/s": 0.01, "mm/s": 0.001}.get(unit, 1)
        is_near = flat_credits(float(number) * size, variant.reference[name])
        marks[name] = Mark(Verdict.CORRECT if is_near else Verdict.WRONG)
    return marks


def lax_marker(problem, givens, answers):
    return {name: Mark(Verdict.CORRECT, diagnosis="sign") for name in answers}


@pytest.mark.parametrize(
    ("marker", "missed", "met"),
    [
        (flat_marker, ["Honestly", "Steps that follow", "Slips named rightly"], "Values 5 %"),
        (lax_marker, ["Values 5 %", "Slips named wrongly"], "Steps that follow"),
    ],
)
def test_a_poor_marker_misses_the_targets(marker, missed, met):
    examination = Examination([winch.problem], 60, marker=marker).run(TRIALS)
    assert all(any(it.startswith(title) for it in examination.missed) for title in missed)
    # With a design choice, the model's own value may be far from a student's reference.
    no_choice = load_problem(re.sub(r" +accept: .*\n", "", WINCH))
    examination = Examination([no_choice], 60, marker=marker).run(TRIALS)
    assert not any(it.startswith(met) for it in examination.missed)


@pytest.mark.parametrize(
    ("figure", "missed"),
    [
        (Figure("", least=99.9, cases=1000, hits=999), False),
        (Figure("", least=99.9, cases=1000, hits=998), True),
        (Figure("", most=0.1, cases=1000, hits=1), False),
        (Figure("", most=0.1, cases=1000, hits=2), True),
        (Figure("", most=0.1), True),
    ],
)
def test_a_target_is_met_at_its_limit_and_never_with_no_cases(figure, missed):
    assert figure.missed is missed


def test_the_timed_rival_really_marks():
    student = Student(whims=EIGHT, skips=frozenset({"m_min", "m", "v"}), units="any")
    script = Script(winch, student, miscopies={"R": 2250.0})
    assert script.answers == {"D": "0.160 m", "W": "5.97 kN", "R": "2.25 kN"}
    marked = PlainMarker(winch.problem, [script]).mark(as_line(script))
    assert marked == '{"D": true, "W": true, "R": false}'
