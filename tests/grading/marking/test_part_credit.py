"""Listed credit, strict steps and the author's remarks. Each share is worked out by hand."""

import json

import pytest

from grading.marking import Policy, mark_script
from grading.marking.sheets.scripts import read_scripts
from grading.marking.tries import after_check
from pitchline.commands.grade import marked_as_json
from solver.errors import SolverError
from solver.loading import load_problem
from solver.variants import draw
from solver.verify import findings, verify
from tests.samples import problem_text

MISTAKES = [
    {"formula": "103", "tolerance": "exact", "says": "Not that one."},
    {"formula": "2 * x", "tolerance": "5%", "credit": 0.5},
    {"formula": "2 * x", "tolerance": "20", "credit": 0.25},
    {"formula": "-2 * x", "credit": 1},
]


def problem_of(**steps):
    asked = {name: {"ask": name, **step} for name, step in steps.items()}
    return load_problem(problem_text(asked, {"a": 25}))


CHAIN = problem_of(
    x={"formula": "2 * a"}, y={"formula": "2 * x", "mistakes": MISTAKES}, z={"formula": "3 * y"}
)


def marks_of(problem, policy=None, **answers):
    marks = mark_script(problem, draw(problem, 0), answers, policy or Policy())
    return [(marks[name].verdict, marks[name].credit) for name in answers]


@pytest.mark.parametrize(
    ("typed", "own", "next_step"),
    [
        (100.9, ("correct", 1), "correct"),
        (103, ("wrong", 0), "carried"),
        (105, ("partial", 0.5), "carried"),
        (106, ("partial", 0.25), "carried"),
        (121, ("wrong", 0), "carried"),
        (-100, ("correct", 1), "correct"),
    ],
)
def test_the_first_mistake_that_matches_counts(typed, own, next_step):
    assert marks_of(CHAIN, y=str(typed), z=str(3 * typed)) == [own, (next_step, 1)]


def test_the_command_gives_the_credit_of_a_partial_step():
    marked = json.loads(marked_as_json(CHAIN, {"seed": 1, "answers": {"y": 105}}, Policy()))
    assert (marked["score"], marked["steps"]["y"]["credit"]) == (0.5 / 3, 0.5)


def test_a_sheet_lists_options_as_its_row_read_them():
    problem = problem_of(c={"options": ["{{ a }} up", "{{ a }} down"], "answer": ["{{ a }} up"]})
    rows, _ = read_scripts(problem, b"a,c\n7,7 up; 7 down\n", "a.csv", Policy(), None, None)
    assert [row["answers"] for row in rows.values()] == [{"c": '["7 up", "7 down"]'}]


def test_bands_round_the_right_answer_are_not_unfair():
    assert verify(CHAIN, 1) == []


def test_work_from_the_model_answer_stays_right_after_another_right_answer():
    assert marks_of(CHAIN, y="-100", z="300") == [("correct", 1)] * 2


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [
        ("80", "166", ("partial", 0.2)),
        ("80", "-160", ("carried", 0.4)),
        ("80", "104", ("partial", 0.5)),
        ("52", "104", ("partial", 0.5)),
        ("0", "0", ("wrong", 0)),
        ("0", "1", ("wrong", 0)),
    ],
)
def test_after_a_slip_the_best_reading_counts_and_zero_earns_nothing(x, y, expected):
    assert marks_of(CHAIN, Policy(carried_credit=0.4), x=x, y=y)[1] == expected


def test_mending_a_slip_keeps_the_part_credit_that_followed_it():
    first = after_check(CHAIN, {"a": 25.0}, {}, {"x": "80", "y": "166"}, Policy())
    assert after_check(CHAIN, {"a": 25.0}, first, {"x": "50"}, Policy())["y"].mark.credit == 0.5


@pytest.mark.parametrize(
    ("typed", "usual", "strict"),
    [("3.1416", 1, 1), ("3.14", 1, 0), ("3.142", 1, 0), ("3.1417", 1, 0), ("314.16%", 1, 1)],
)
def test_a_strict_step_excuses_no_rounding(typed, usual, strict):
    step = {"formula": "pi", "tolerance": 0.00005}
    problem = problem_of(x=step, y=step | {"strict": True})
    assert [credit for _, credit in marks_of(problem, x=typed, y=typed)] == [usual, strict]


@pytest.mark.parametrize(
    ("formula", "tolerance", "inside", "outside"),
    [
        ("2^32", 0.5, ["4294967295.5", "4294967296.5"], ["4294967295", "4294967300"]),
        ("123456.789", 0.00005, ["123456.78895", "123456.78905"], ["123456.7889", "123456.7891"]),
        ("1000.1 - 1000", 0.05, ["0.05", "0.15"], ["0.04999", "0.15001"]),
        ("0.1 + 0.2", 0.3, ["0", "0.6"], ["-0.0001", "0.6001"]),
        ("-1.1", "10%", ["-0.99", "-1.21"], ["-0.9899", "-1.2101"]),
    ],
)
def test_a_strict_band_ends_at_its_edges(formula, tolerance, inside, outside):
    band = {"formula": formula, "tolerance": tolerance}
    other = {"formula": "7", "strict": True, "mistakes": [band | {"credit": 0.5}]}
    problem = problem_of(x=band | {"strict": True}, y=other)
    for typed in inside + outside:
        credits = [credit for _, credit in marks_of(problem, x=typed, y=typed)]
        assert credits == ([1, 0.5] if typed in inside else [0, 0]), typed


def test_a_missed_requirement_names_no_hidden_given():
    given = {"a": {"value": 25, "label": "Load"}, "b": {"value": 2, "hidden": True, "label": "Two"}}
    problem = load_problem(
        problem_text({"x": {"ask": "x", "formula": "60", "accept": "x > a * b"}}, given)
    )
    told = mark_script(problem, draw(problem, 0), {"x": "3"}, Policy())["x"].feedback
    assert told == "This choice is too small to meet the requirement on “Load”."


def test_a_strict_step_follows_what_was_typed_and_not_unseen_rounding():
    problem = problem_of(
        x={"formula": "pi"}, y={"formula": "x^2", "tolerance": 1e-4, "strict": True}
    )
    assert marks_of(problem, x="3.14", y="9.8596")[1] == ("correct", 1)
    assert marks_of(problem, x="3.14", y="9.8696")[1] == ("correct", 1)
    assert marks_of(problem, x="4", y="16")[1] == ("carried", 1)
    assert marks_of(problem, y="9.8596") == [("wrong", 0)]


@pytest.mark.parametrize(
    ("ticks", "verdict", "credit"),
    [
        ("ABC", "correct", 1),
        ("AB", "partial", 0.66666),
        ("ABCD", "partial", 0.49999),
        ("AD", "wrong", 0),
        ("AE", "partial", 0.33333),
    ],
)
def test_ticks_add_their_shares(ticks, verdict, credit):
    shares = dict.fromkeys("ABC", 0.33333) | {"D": -0.5}
    problem = problem_of(c={"options": [*"ABCDE"], "answer": [*"ABC"], "credit": shares})
    assert marks_of(problem, c=json.dumps([*ticks])) == [(verdict, credit)]


@pytest.mark.parametrize(
    ("pick", "credit", "told"),
    [("A", 1, "Yes."), ("B", 1, "Yes."), ("C", 0.3, "See C.\n\nNearly."), ("D", 0, "No.")],
)
def test_an_option_earns_its_share_and_its_remark(pick, credit, told):
    step = {"options": [*"ABCD"], "answer": "A", "credit": {"B": 1, "C": 0.3}}
    step |= {"when_right": "Yes.", "when_partly_right": "Nearly.", "when_wrong": "No."}
    mark = mark_script(problem_of(c=step | {"feedback": {"C": "See C."}}), {}, {"c": pick})["c"]
    assert (mark.credit, mark.feedback) == (credit, told)


@pytest.mark.parametrize(
    ("step", "told"),
    [
        ({"options": [*"AB"], "answer": "A", "credit": {"A": 0.5}}, "earns 0.5"),
        ({"options": [*"AB"], "answer": [*"AB"], "credit": {"A": 0.5}}, "earns 0.5"),
        ({"options": [*"AB"], "answer": "A", "credit": {"B": -0.5}}, "from 0 to 1"),
        ({"options": [*"AB"], "answer": "A", "credit": {"C": 0.5}}, "not among the options"),
        ({"formula": "a", "mistakes": [{"formula": "1", "credit": "50%"}]}, "such as 0.5"),
        ({"formula": "a", "mistakes": [{"formula": "1"}]}, "“says” is missing"),
        ({"formula": "a", "accept": "x > 1", "strict": True}, "one right number"),
    ],
)
def test_keys_that_make_no_sense_are_refused(step, told):
    with pytest.raises(SolverError, match=told):
        problem_of(x=step)


@pytest.mark.parametrize(("wrong", "is_warned"), [({}, True), ({"C": -0.5}, False)])
def test_verify_warns_if_ticking_everything_earns_everything(wrong, is_warned):
    step = {"options": [*"ABC"], "answer": [*"AB"], "credit": {"A": 0.5, "B": 0.5, **wrong}}
    told = [finding.message for finding in findings(problem_of(x=step), 1)]
    assert any("Ticking every option" in message for message in told) == is_warned
