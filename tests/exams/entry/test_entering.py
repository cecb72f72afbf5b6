from contextlib import suppress
from functools import partial

import pytest

from courses.models import Kind
from exams.codes import new_code
from exams.entry.cells import read_cell, slots_on
from exams.entry.entering import NotEntered, PaperAnswers, enter_papers, plan_papers
from exams.letters import option_letters
from exams.models import Entry
from exams.papers import ensure_papers
from grading.gradebook.queue import waiting_in
from grading.models import Attempt, Submission
from grading.rubrics import mark_written
from tests.factories import change, exam, person, stored_problem
from tests.samples import WINCH_ANSWERS, WINCH_SLIP
from tests.together import at_once

RIGHT = {f"1.{name}": text for name, text in WINCH_ANSWERS.items()}
SLIP = {f"1.{number}": text for number, text in enumerate(WINCH_SLIP.values(), start=1)}


def verdicts(student):
    marks = student.attempts.get(item__position=1).marking.steps
    return dict(marks.values_list("step", "verdict"))


def faults(paper_exam, *sent):
    plan = plan_papers(paper_exam, sent)
    return [[(fault.code, fault.step) for fault in one.faults] for one in plan]


def slot(paper, key):
    return next(one for one in slots_on(paper) if one.key == key)


def test_a_paper_is_marked_with_follow_through(paper, student, instructor, enter):
    entered = enter(paper, SLIP)
    assert (entered.student, entered.points, entered.version) == (student, 5, 1)
    assert [verdicts(student)[name] for name in "vWR"] == ["wrong", "carried", "carried"]
    sitting = paper.assignment.sittings.get(student=student)
    assert sitting.is_finished
    assert all([sitting.submitted_at, sitting.graded_at])
    assert {one.handed_in_by for one in Submission.objects.all()} == {instructor}


def test_every_fault_is_listed_and_nothing_is_saved(course, paper_exam, paper, instructor):
    person("other", course)
    _, other, spare = ensure_papers(paper_exam, 1)
    sent = [
        PaperAnswers(paper.code.lower(), RIGHT),
        PaperAnswers("nonsense", {}),
        PaperAnswers(new_code(), {}),
        PaperAnswers(other.code, {"1.4": "3 kg", "1.9": "1", "3.1": "", "2.5": "9", "1.v": "2"}),
        PaperAnswers(spare.code, {}),
        PaperAnswers(spare.code, {}, "nobody"),
    ]
    assert faults(paper_exam, *sent) == [
        [],
        [("unknown_code", "")],
        [("unknown_code", "")],
        [
            ("unknown_step", "1.9"),
            ("duplicate", "1.4"),
            ("unreadable", "1.4"),
            ("invalid_answer", "2.5"),
        ],
        [("duplicate", ""), ("student_needed", "")],
        [("duplicate", ""), ("unknown_student", "")],
    ]
    with pytest.raises(NotEntered, match="10 faults"):
        enter_papers(paper_exam, sent, instructor)
    assert not any(rows.exists() for rows in (Entry.objects, Submission.objects))
    assert not paper_exam.sittings.exists()


def test_a_correction_keeps_the_old_entry(paper, student, instructor, assistant, enter):
    enter(paper, RIGHT | {"1.R": "217", "2.D": "100"})
    entered = enter(paper, {"1.R": "2170", "2.D": ""}, assistant, replaces=1)
    assert (entered.change, entered.points) == ("correction", 6)
    assert [(one.entered_by, one.answers["1.R"]) for one in paper.entries.all()] == [
        (instructor, "217"),
        (assistant, "2170"),
    ]


def test_two_people_cannot_overwrite_each_other(paper, assistant, enter):
    enter(paper, RIGHT, assistant)
    with pytest.raises(NotEntered, match="Tara Assistant has already entered"):
        enter(paper, SLIP)
    assert enter(paper, RIGHT).change == "none"
    enter(paper, SLIP, assistant, replaces=1)
    with pytest.raises(NotEntered):
        enter(paper, {"1.1": "7"}, replaces=1)
    assert paper.entries.count() == 2


@pytest.mark.django_db(transaction=True)
def test_of_those_who_enter_for_one_student_at_once_one_succeeds(paper, student, enter):
    spare = ensure_papers(paper.assignment, 1)[1]

    def entering(one, answers):
        with suppress(NotEntered):
            return enter(one, answers, student="student")

    rivals = [(paper, RIGHT), (paper, SLIP), (spare, {"1.1": "6.79"})]
    [entered] = filter(None, at_once(*(partial(entering, *rival) for rival in rivals)))
    assert Entry.objects.get().paper == entered.paper
    assert student.problem_sets.get().points == entered.points


@pytest.mark.parametrize(
    ("typed", "said"), [("3 kg?", {}), ("?", {}), ("3 kg", {"accepts_unreadable": True})]
)
def test_an_unreadable_answer_can_be_confirmed(paper, student, enter, typed, said):
    assert enter(paper, RIGHT | {"1.v": typed}, **said).points == 5
    assert verdicts(student)["v"] == "unreadable"
    assert enter(paper, {"2.D": "100"}, replaces=1).points == 6


def test_an_answer_that_can_be_read_is_never_taken_for_unreadable(paper, enter):
    with pytest.raises(NotEntered, match=r"can be read as 3\.35"):
        enter(paper, {"1.v": "3.35?"}, accepts_unreadable=True)


def test_options_go_by_letter_or_by_text(paper, student, enter):
    thrust = slot(paper, "2.thrust")
    letter = {text: key for key, text in option_letters(thrust.step, thrust.attempt.seed).items()}
    forms = [letter["Bevel"] + letter["Helical"].lower(), "helical, Bevel", "Bevel; Helical"]
    for version, typed in enumerate(forms):
        assert enter(paper, {"2.thrust": typed, "2.1": "involute"}, replaces=version).points == 2
    assert read_cell(thrust, "Z").fault.startswith("Give one or more of A, B, C, D")


def test_an_option_that_is_a_letter_means_itself(course, student, enter):
    section = {"ask": "Section", "formula": "'B'", "options": list("EDCBA")}
    [paper] = ensure_papers(exam(course, stored_problem({"s": section}), kind=Kind.PAPER_EXAM))
    assert enter(paper, {"1.1": "b"}).points == 1
    assert enter(paper, {"1.1": "D"}, replaces=1).points == 0


def test_a_written_answer_awaits_its_rubric_and_keeps_it(paper, student, instructor, enter):
    assert enter(paper, {}).points_pending == 4
    [waiting] = waiting_in(Attempt.objects.all())
    attempt = Attempt.objects.get(pk=waiting.attempt)
    why = attempt.variant.problem.asked["why"]
    mark_written(
        attempt, why, instructor, answer=f"Written on paper {paper.code}.", criteria_met=[1]
    )
    corrected = enter(paper, {"2.D": "100"}, replaces=1)
    assert (corrected.points, corrected.points_pending) == (4, 0)


def test_a_written_answer_takes_points_or_a_dash(paper, enter):
    expected = {"2,5": (2.5, 0), "3/4": (3, 0), "": (0, 4), "0": (0, 0), "-": (0, 0)}
    for version, (typed, points) in enumerate(expected.items()):
        entered = enter(paper, {"2.why": typed}, replaces=version)
        assert (entered.points, entered.points_pending) == points
        assert len(waiting_in(Attempt.objects.all())) == (typed == "")


def test_a_paper_is_read_in_the_notation_that_it_was_printed_in(course, student, winch, enter):
    change(course, decimal_comma=True)
    [paper] = ensure_papers(exam(course, winch, kind=Kind.PAPER_EXAM))
    change(course, decimal_comma=False)
    assert enter(paper, {"1.v": "3,351"}).points == 1


@pytest.mark.parametrize(
    ("options", "typed", "meant"),
    [
        (["I", "II", "III", "IV"], "I; III", ["I", "III"]),
        (["I", "II", "III", "IV"], "ii, iii", ["II", "III"]),
        (["I", "II", "III", "IV"], "III C", ["III", "IV"]),
        (["AC", "DC", "air", "oil"], "AC; DC", ["AC", "DC"]),
        (["A + B", "B + C", "A + C"], "A + B; B + C", ["A + B", "B + C"]),
    ],
)
def test_options_spelt_with_the_letters_are_not_read_as_letters(
    course, student, enter, options, typed, meant
):
    step = {"ask": "Which?", "options": options, "answer": meant, "shuffle": False}
    [paper] = ensure_papers(exam(course, stored_problem({"x": step}), kind=Kind.PAPER_EXAM))
    assert enter(paper, {"1.1": typed}).points == 1


def test_a_word_that_is_both_an_option_and_letters_is_not_guessed(course, student, enter):
    step = {"ask": "Which?", "options": ["air", "AC", "DC"], "answer": ["air", "DC"]}
    version = stored_problem({"x": step | {"shuffle": False}})
    [paper] = ensure_papers(exam(course, version, kind=Kind.PAPER_EXAM))
    with pytest.raises(NotEntered, match="Type B for the option “AC”, or A, C for letters"):
        enter(paper, {"1.1": "ac"})
    assert enter(paper, {"1.1": "A, C"}).points == 1
