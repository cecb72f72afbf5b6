import json
import re

import pytest

from tests.problems.importing.quizzes import answer, entry_of, mark_of, problem_in, score_of, text


def ticking(entry, options):
    return mark_of(entry, json.dumps(list(options))).credit


def test_one_choice_earns_its_options_share_and_feedback():
    entry = entry_of(
        "multichoice",
        answer("<p>Brass</p>", 0, feedback="Too soft."),
        answer("Steel", 100),
        answer("Iron", 50),
        answer("EN8", 100),
        text("correctfeedback", "Well done."),
        text("generalfeedback", "Strength decides."),
        single="true",
        shuffleanswers="0",
        defaultgrade=3,
    )
    marks = {option: mark_of(entry, option) for option in ("Brass", "Steel", "Iron", "EN8")}
    assert [mark.credit for mark in marks.values()] == [0, 1, 0.5, 1]
    assert (marks["Brass"].feedback, marks["Steel"].feedback) == ("Too soft.", "Well done.")
    problem = problem_in(entry)
    assert problem.questions["answer"].options == tuple(marks)
    assert (problem.points, problem.explanation) == (3, "Strength decides.")
    assert not problem.questions["answer"].shuffle


@pytest.mark.parametrize("third", ["33.33333", "33.333", "33.3"])
def test_ticked_options_add_up_between_nothing_and_full_marks(third):
    grades = {"p": third, "q": third, "r": third, "x": -50, "y": 0}
    entry = entry_of("multichoice", *(answer(*pair) for pair in grades.items()), single="false")
    expected = {"pq": 2 / 3, "pqx": 1 / 6, "px": 0, "y": 0, "pqrx": 0.5}
    assert {ticks: ticking(entry, ticks) for ticks in expected} == pytest.approx(expected)
    assert ticking(entry, "pqr") == ticking(entry, "pqry") == 1


@pytest.mark.parametrize("large", ["<ul><li>Oil<li>Wax</ul>", "Oil " * 200], ids=["list", "long"])
def test_large_options_are_set_out_in_the_statement(large):
    entry = entry_of("multichoice", answer(large), answer("Air", 0), shuffleanswers=1)
    step = problem_in(entry).questions["answer"]
    statement = problem_in(entry).statement
    assert step.ask == "Choose one."
    (oil,), (air,) = (re.findall(rf"\*\*(.)\*\*\W+{word}", statement) for word in ("Oil", "Air"))
    assert (step.options, step.shuffle) == (("A", "B"), False)
    assert (mark_of(entry, oil).credit, mark_of(entry, air).credit) == (1, 0)
    assert "set out in the statement" in entry.notes[0]


def test_labels_are_written_in_where_an_option_refers_to_them():
    options = answer("Oil", 0), answer("Grease", 0), answer("Both a and b")
    step = problem_in(entry_of("multichoice", *options)).questions["answer"]
    assert step.options == ("(a) Oil", "(b) Grease", "(c) Both a and b")


@pytest.mark.parametrize(
    ("options", "single", "reason"),
    [
        ([("p", 100), ("q", -25)], "true", "below zero"),
        ([("p", 50), ("q", 0)], "true", "full marks"),
        ([("p", 50), ("q", 25)], "false", "75%"),
        ([("p", 100), ("<p>p</p>", 0)], "true", "read the same"),
        ([("p", 100)], "true", "from 2 to 26"),
    ],
)
def test_a_choice_that_would_differ_is_left_out(options, single, reason):
    assert reason in entry_of("multichoice", *(answer(*o) for o in options), single=single).reason


@pytest.mark.parametrize(
    "answers",
    [
        [("true", 0, None, "No."), ("false", 100)],
        [("false", 100), ("true", 0, None, "No.")],
        [("Vrai", 0, None, "No."), ("Faux", 100)],
    ],
)
def test_true_or_false_in_either_order_and_any_language(answers):
    entry = entry_of("truefalse", *(answer(*one) for one in answers))
    assert (mark_of(entry, "False").credit, mark_of(entry, "True").credit) == (1, 0)
    assert mark_of(entry, "True").feedback == "No."


def test_each_item_of_a_matching_is_worth_the_same():
    pairs = [("Key", "Shear"), ("Pin", "Shear"), ("Strut", "Buckling"), ("", "Creep")]
    items = (text("subquestion", ask, f"<answer><text>{to}</text></answer>") for ask, to in pairs)
    entry = entry_of("matching", *items, defaultgrade=2)
    assert problem_in(entry).points == pytest.approx(2)
    assert problem_in(entry).questions["match3"].options == ("Buckling", "Creep", "Shear")
    two_right = {"match1": "Shear", "match2": "Creep", "match3": "Buckling"}
    assert score_of(entry, two_right) == pytest.approx(2 / 3)


def test_an_essay_keeps_its_mark_and_what_graders_are_told():
    entry = entry_of(
        "essay", text("graderinfo", "Look for fatigue."), defaultgrade=5, attachments=1
    )
    step = problem_in(entry).questions["answer"]
    assert (step.points, step.model_answer) == (5, "Look for fatigue.")
    assert "Students cannot attach files to their answer." in entry.notes
    assert "attached file" in entry_of("essay", attachmentsrequired=1).reason


def test_a_fraction_drawn_with_a_rule_is_not_run_into_one_line():
    stacked = "11<br><hr>2"
    in_a_cell = entry_of("essay", asks=f"<table><tr><td>x =</td><td>{stacked}</td></tr></table>")
    in_an_option = entry_of("multichoice", answer(stacked), answer("5", 0))
    assert "as a fraction does" in in_a_cell.reason
    assert "as a fraction does" in in_an_option.reason
    assert entry_of("multichoice", answer("<hr>11<hr><br>"), answer("5", 0)).reason == ""
