"""Sittings are graded from their saved answers, once, however they ended."""

from datetime import timedelta
from unittest import mock

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from exams import grading
from grading import rubrics, scripts
from grading.access import whole_attempts
from grading.models import Marking, Submission
from jobs.models import Job
from jobs.running import run_job, sweep
from solver.errors import TooCostly
from tests.factories import MINUTE, attempt_of, change, exam, person, sitting_of, stored
from tests.samples import QUIZ, WINCH_ANSWERS, WINCH_SLIP
from tests.together import at_once


@pytest.fixture
def midterm(course, winch):
    return exam(course, winch)


def submitted(exam, student, answers):
    return sitting_of(exam, student, answers, submitted_at=timezone.now())


def ended(seconds):
    return {"ends_at": timezone.now() - timedelta(seconds=seconds)}


def verdicts(exam, student):
    return dict(attempt_of(exam, student).marking.steps.values_list("step", "verdict"))


def points(exam, student):
    return exam.problem_sets.get(student=student).points


def answer_again(sitting, **texts):
    for step, text in texts.items():
        attempt_of(sitting.assignment, sitting.student).drafts.filter(step=step).update(text=text)
    change(sitting, graded_at=None)
    grading.grade_finished(sitting.assignment)


def test_one_slip_costs_one_step(midterm, student):
    sitting = submitted(midterm, student, WINCH_SLIP)
    grading.grade_finished(midterm)
    assert list(verdicts(midterm, student).values()).count("wrong") == 1
    assert verdicts(midterm, student)["R"] == "carried"
    assert points(midterm, student) == 5
    sitting.refresh_from_db()
    assert sitting.graded_at


def test_only_those_who_are_past_the_grace_are_graded(midterm, course):
    writing, in_grace, out_of_time, absent = (person(name, course) for name in "abcd")
    sitting_of(midterm, writing, WINCH_ANSWERS)
    sitting_of(midterm, in_grace, WINCH_ANSWERS, **ended(5))
    sitting_of(midterm, out_of_time, WINCH_ANSWERS, **ended(31))
    attempt_of(midterm, absent)
    midterm.sittings.create(student=absent, added_minutes=10)
    grading.grade_finished(midterm)
    scores = [points(midterm, one) for one in (writing, in_grace, out_of_time, absent)]
    assert scores == [None, None, 6, None]


def test_an_empty_script_scores_nothing_which_is_not_absence(midterm, student):
    submitted(midterm, student, {})
    grading.grade_finished(midterm)
    assert points(midterm, student) == 0


def test_a_worker_that_was_down_at_the_end_grades_when_it_is_back(midterm, student):
    sitting_of(midterm, student, WINCH_ANSWERS, **ended(3600))
    sweep()
    sweep()
    run_job(Job.objects.get(kind=grading.GRADE).pk)
    assert points(midterm, student) == 6
    sweep()
    assert Job.objects.filter(kind=grading.GRADE).count() == 1


def test_a_reopened_script_is_marked_as_it_now_stands(midterm, student):
    sitting = submitted(midterm, student, WINCH_ANSWERS)
    grading.grade_finished(midterm)
    answer_again(sitting)
    assert Submission.objects.count() == 1
    answer_again(sitting, m_min="", R="4 kg")
    assert (verdicts(midterm, student)["m_min"], points(midterm, student)) == ("blank", 4)
    assert [one.points for one in Marking.objects.order_by("pk")] == [6, 4]


def test_a_persons_mark_lasts_as_long_as_the_writing(course, student, instructor):
    quiz = exam(course, stored(QUIZ))
    sitting = submitted(quiz, student, {"D": "1", "why": "It wears less."})
    grading.grade_finished(quiz)
    attempt = whole_attempts().get()
    step = attempt.variant.problem.asked["why"]
    met = range(1, len(step.rubric) + 1)
    rubrics.mark_written(attempt, step, instructor, answer="It wears less.", criteria_met=met)
    answer_again(sitting, D="100")
    assert verdicts(quiz, student)["why"] == "correct"
    answer_again(sitting, why="It wears more.")
    assert verdicts(quiz, student)["why"] == "pending"


@pytest.mark.parametrize("meanwhile", ["reopened", "changed"])
def test_marks_that_were_worked_out_on_older_answers_are_not_stored(midterm, student, meanwhile):
    sitting = submitted(midterm, student, WINCH_ANSWERS)

    def mark_then_change(texts):
        marked = scripts.mark_ahead(texts)
        attempt_of(midterm, student).drafts.filter(step="R").update(text="1")
        if meanwhile == "reopened":
            change(sitting, submitted_at=None, ends_at=timezone.now() + 10 * MINUTE)
        return marked

    with mock.patch.object(grading, "mark_ahead", mark_then_change):
        grading.grade_finished(midterm)
    assert points(midterm, student) == {"reopened": None, "changed": 5}[meanwhile]


def test_two_workers_grade_once(transactional_db, midterm, course):
    for number in range(30):
        submitted(midterm, person(f"s{number}", course), WINCH_ANSWERS)
    at_once(*[lambda: grading.grade_finished(midterm)] * 2)
    assert (Submission.objects.count(), Marking.objects.count()) == (30, 30)


def test_a_script_that_stops_the_marker_goes_to_staff(
    midterm, course, student, instructor, client_of
):
    submitted(midterm, student, {"v": "3.35"})
    with mock.patch("grading.marking.tries.mark_script", side_effect=TooCostly("Too long.")):
        grading.grade_finished(midterm)
    assert (verdicts(midterm, student)["v"], verdicts(midterm, student)["W"]) == (
        "pending",
        "blank",
    )
    staff, link = client_of(instructor), f"/attempts/{attempt_of(midterm, student).pk}/"
    queue = staff.get(f"/courses/{course.pk}/marking-queue/").text
    page = staff.get(link + queue.partition(f'href="{link}')[2].partition('"')[0], follow=True)
    assert "could not be marked automatically" in page.text
    assert 'name="points"' in page.text


def test_a_batch_takes_no_more_queries_than_one_script(course, winch):
    counts = []
    for size in (1, 8):
        paper = exam(course, winch)
        for number in range(size):
            submitted(paper, person(f"s{size}-{number}", course), WINCH_ANSWERS)
        with CaptureQueriesContext(connection) as queries:
            grading.grade_finished(paper)
        counts.append(len(queries))
    assert counts[0] == counts[1]
