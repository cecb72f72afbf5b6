"""Names, examples, draws and variety: each fault planted in a problem that is otherwise sound."""

import pytest

from problems.bundled import bundled_sources
from solver.verify import findings, verify
from tests.samples import problem_of

WIDE = {"range": [1, 5000], "by": 1}
ONE_TO_TEN = {"range": [1, 10], "by": 1}
PICK = {"formula": "'low' if x < 4900.5 else 'high'", "options": ["low", "high"]}


def unasked(formula):
    return {"formula": formula, "ask": None}


@pytest.mark.parametrize(
    ("steps", "given", "keys", "part", "told"),
    [
        ({}, {"w": 3}, {}, "given w", "w is unused"),
        (
            {},
            {"w": 3},
            {"examples": [{"given": {"w": 1, "x": 1}, "expect": {"z": 1}}]},
            "given w",
            "unused",
        ),
        ({"y": unasked("2 * x")}, {}, {}, "step y", "not asked, and is unused"),
        (
            {},
            {},
            {"examples": [{"given": {"x": 2}, "expect": {"z": 2.1}}]},
            "example 1",
            "should be 2.1",
        ),
        ({}, {}, {"examples": [{"expect": {"z": 0.5}}]}, "example 1", "leaves x to chance"),
        (
            {"y": "1 / x"},
            {},
            {"examples": [{"given": {"x": 0}, "expect": {"y": 1}}]},
            "example 1",
            "divides by zero",
        ),
        ({"y": "1 / (w - 3)"}, {"w": ONE_TO_TEN}, {}, "step y", "With w = 3, it has no value"),
        ({"y": "sqrt(-x)"}, {}, {}, "step y", "out of range"),
        (
            {"y": "u"},
            {"w": ONE_TO_TEN, "u": {"formula": "1 / (w - 3)"}},
            {},
            "given u",
            "With w = 3,",
        ),
        ({}, {"w": ONE_TO_TEN}, {"require": ["1 / (w - 3) < 9"]}, "condition 1", "With w = 3,"),
        (
            {"y": {"formula": "x", "accept": "1000 < y <= x"}},
            {},
            {},
            "step y",
            "model choice does not meet",
        ),
        (
            {"y": {"solve": "y^2 == x", "between": [-99, 99]}},
            {},
            {},
            "step y",
            "more than one root",
        ),
        ({}, {}, {"require": ["z < 0"]}, "condition 1", "“z < 0” fails in all"),
        ({}, {}, {"require": ["x > 0", "z > 4850"]}, "condition 2", "passes in only"),
        (
            {"y": "w * u"},
            {"w": WIDE, "u": WIDE},
            {"require": ["x > 4000", "w > 4500", "u > 3000"]},
            "condition 2",
            "together",
        ),
        ({"y": "1000 + x / 1000"}, {}, {}, "step y", "hardly varies"),
        ({"y": "7 * x / x"}, {}, {}, "step y", "7 is right on 100 %"),
        ({"y": {"formula": "x / 5000", "tolerance": 1}}, {}, {}, "step y", "tighten “tolerance”"),
        (
            {"y": {"formula": "ceil(x / 6000)", "tolerance": "exact"}},
            {},
            {},
            "step y",
            "1 is right",
        ),
        (
            {"y": {"formula": "x", "mistakes": [{"formula": "1.001 * x", "says": "No."}]}},
            {},
            {},
            "step y",
            "100 % of draws are unfair",
        ),
    ],
)
def test_faults(steps, given, keys, part, told):
    problem = problem_of({"z": "x"} | steps, {"x": WIDE} | given, **keys)
    (fault,) = (finding for finding in findings(problem, 1) if finding.is_fault)
    assert fault.place.part == part
    assert told in fault.message
    assert verify(problem, 1) == [f"problem, line {fault.place.line}, {part}: {fault.message}"]


@pytest.mark.parametrize(
    ("steps", "given", "keys", "told"),
    [
        ({}, {"w": 3}, {"statement": "Ignore {{ w }}."}, "distractor"),
        (
            {"y": unasked("x")},
            {},
            {"examples": [{"given": {"x": 2}, "expect": {"y": 2}}]},
            "only by an example",
        ),
        ({"y": "2 * w"}, {"w": 3}, {}, "6 is right on 100 %"),
        ({"y": "3 if x > 0 else 10 / 3"}, {}, {}, "3 is right on 100 %"),
        ({"y": PICK}, {}, {}, "low is right on"),
        ({"y": {"formula": "x", "accept": "y >= x"}}, {}, {}, "Bound “accept”"),
        (
            {"z": "x - 46000"},
            {"x": {"range": [1, 50000], "by": 1}},
            {"require": ["x > 46250"]},
            "passes in only",
        ),
        ({}, {"x": {"range": [1, 100], "by": 1}}, {}, "distinct variants, so classmates"),
        ({}, {"x": 3}, {}, "No given is drawn"),
        ({"z": "10 if x == 'a' else 12"}, {"x": {"one_of": ["a", "b"]}}, {}, "look-up drill"),
    ],
)
def test_warnings(steps, given, keys, told):
    (finding,) = findings(problem_of({"z": "x"} | steps, {"x": WIDE} | given, **keys), 1)
    assert not finding.is_fault
    assert told in finding.message


@pytest.mark.parametrize(
    ("steps", "given", "keys"),
    [
        ({"y": unasked("x + w")}, {"w": 3}, {"require": ["y > 9"]}),
        ({"y": {"formula": "x", "mistakes": [{"formula": "w * x", "says": "No."}]}}, {"w": 3}, {}),
        ({"y": "1 / (w - 3)"}, {"w": ONE_TO_TEN}, {"require": ["w != 3"]}),
        # The condition comes too late to guard the step, yet it rules the same draws out.
        ({"y": "sqrt(x - 900)", "u": "x - 900"}, {}, {"require": ["u > 0"]}),
        # The form factor of a large gear varies by 3 %, and of a larger one by less.
        ({"y": "0.154 - 0.912 / T"}, {"T": {"range": [90, 180], "by": 1}}, {}),
        (
            {"y": {"formula": "0.154 - 0.912 / T", "tolerance": "0.3%"}},
            {"T": {"range": [150, 300], "by": 1}},
            {},
        ),
        ({"y": {"formula": "x / x", "points": 0}}, {}, {}),
    ],
)
def test_no_false_alarm(steps, given, keys):
    assert findings(problem_of({"z": "x"} | steps, {"x": WIDE} | given, **keys), 1) == []


def test_an_accepted_choice_must_leave_later_steps_a_value():
    steps = {"y": {"formula": "1", "accept": "y in [1, 2]"}, "z": "x / (y - 2)"}
    (fault,) = verify(problem_of(steps, {"x": WIDE}), 1)
    assert "choice 2 leaves a later step" in fault


@pytest.mark.parametrize("variants", [1, 1000])
@pytest.mark.parametrize(
    ("given", "keys", "count"),
    [
        ({"x": {"one_of": [2, 3, 5]}}, {}, 3),
        ({"x": {"range": [1, 19], "by": 1}}, {}, 19),
        ({"x": {"range": [8, 30], "by": 50}}, {}, 1),
        ({"x": {"range": [1, 40], "by": 1}}, {"require": ["x <= 8"]}, 8),
        ({"x": ONE_TO_TEN, "w": WIDE}, {"statement": "Ignore {{ w }}."}, 10),
        ({"w": WIDE, "x": {"formula": "ceil(w / 1000)"}}, {}, 5),
    ],
)
def test_variants_are_counted_by_what_changes_the_answers(given, keys, count, variants):
    (fault,) = verify(problem_of({"y": "2 * x"}, given, **keys), variants)
    assert f"Too few distinct variants: {count}," in fault


def test_twenty_variants_are_enough():
    assert verify(problem_of({"y": "2 * x"}, {"x": {"range": [1, 20], "by": 1}}), 1) == []


def test_more_variants_find_a_rarer_fault():
    problem = problem_of({"y": "1 / (x - 777)"}, {"x": WIDE})
    assert verify(problem, 1) == []
    (fault,) = verify(problem, 30_000)
    assert "With x = 777," in fault


@pytest.mark.parametrize(
    "question",
    [
        {"ask": "Is {{ x }} a number?", "options": ["yes", "no"], "answer": "yes"},
        {"options": ["yes", "no"], "answer": "yes", "feedback": {"no": "{{ x }} is one."}},
        {"expression": "2 * x", "variables": ["x"]},
        {"rubric": ["Mentions {{ x }}"]},
    ],
)
def test_a_step_outside_the_graph_may_be_all_that_uses_a_given(question):
    assert findings(problem_of({"q": question}, {"x": ONE_TO_TEN}), 1) == []
    (fault,) = verify(problem_of({"q": question}, {"x": ONE_TO_TEN, "w": 1}), 1)
    assert "w is unused" in fault


@pytest.mark.parametrize("key", [{"answer": "yes"}, {"formula": "'yes'"}])
def test_a_concept_question_needs_no_variants(key):
    assert findings(problem_of({"q": {"options": ["yes", "no"], **key}}), 1) == []


def test_a_value_that_always_sits_on_its_limit_is_unfair():
    pick = {"formula": "'over' if y > x else 'under'", "options": ["over", "under"]}
    (fault,) = verify(problem_of({"y": "x + sin(x) / 7", "pick": pick}, {"x": WIDE}), 1)
    assert "step pick: " in fault
    assert "near a limit" in fault


def test_rounding_that_a_subtraction_magnifies_is_warned_of_until_its_terms_are_steps():
    # At x = 100 the root is 101.49, noted as 101, so the difference of 1.49 becomes 1.
    given = {"x": {"range": [100, 400], "by": 0.1}}

    def told(steps):
        return [one.message for one in findings(problem_of(steps, given), 1)]

    (warning,) = told({"z": "sqrt(x^2 + 300) - x"})
    assert "rounding a part of this formula" in warning
    assert not any("a part of" in one for one in told({"r": "sqrt(x^2 + 300)", "z": "r - x"}))


def test_no_bundled_problem_is_excused_from_variety():
    sources = bundled_sources()
    assert sources
    assert [name for name, text in sources.items() if "allow_few_variants" in text] == []
