from datetime import timedelta

import pytest
from django.utils import timezone

from courses.errors import Refused
from exams.grading import grade_finished
from exams.running.timing import reopen
from grading.answering import check
from grading.models import RegradeResult
from grading.regrades import catching_up, outcomes
from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from grading.scripts import hand_in
from jobs.running import run_job, sweep
from tests.factories import attempt_of, change, exam, homework, person, sitting_of
from tests.grading.regrades.shaft import (
    BY_THE_FAULTY_KEY,
    RIGHT,
    finish,
    fresh,
    points,
    set_points,
    shaft,
    worked,
)
from tests.together import at_once


@pytest.fixture
def work(course, faulty):
    return homework(course, faulty)


@pytest.fixture
def start(instructor):
    return lambda work, stamp="", **asked: apply(
        work.items.get(), Change(**asked), instructor, "The key was wrong.", stamp
    )


def test_a_check_made_before_the_job_gets_there_is_marked_rightly(work, mended, start):
    attempt = worked(work, "a", {"v": "10"})
    made = start(work, version=mended, never_lower=True)
    assert points(check(attempt, {"n": "9"})) == [2]
    finish(made)
    result = made.results.get()
    assert (result.points_before, result.points_after, points(attempt)) == (1, 1, [2])


def test_so_is_a_script_handed_in_again(course, faulty, mended, start):
    test = exam(course, faulty)
    attempt = worked(test, "a")
    hand_in({attempt.pk: {"v": "10"}})
    made = start(test, version=mended)
    hand_in({attempt.pk: RIGHT})
    finish(made)
    assert (made.results.get().points_after, points(attempt)) == (0, [3])


def test_a_page_can_be_read_before_the_job_gets_there(work, start, client_of, instructor):
    attempt = worked(work, "a", {"v": "16"})
    start(work, version=shaft(n=None))
    assert client_of(attempt.student).get(attempt.get_absolute_url()).status_code == 200


def test_regrades_in_quick_succession_apply_in_order(work, mended, start):
    attempt = worked(work, "a", BY_THE_FAULTY_KEY | {"n": "1"})
    first, second = start(work, void_steps=["n"]), start(work, version=mended, never_lower=True)
    with pytest.raises(Refused, match="yet to finish"):
        preview(work.items.get(), Change(void_problem=True))
    finish(second), finish(first)
    said = RegradeResult.objects.values_list("regrade", "points_before", "points_after")
    assert (list(said), points(attempt)) == ([(first.pk, 2, 3), (second.pk, 3, 3)], [3])


def test_a_job_that_dies_is_taken_up_where_it_stopped(work, mended, start, monkeypatch):
    attempts = [worked(work, name, RIGHT) for name in "abc"]
    made, rescore, batches = start(work, version=mended), catching_up.rescore_sets, []

    def dying(ids):
        batches.append(ids)
        if len(batches) == 2:
            raise MemoryError
        rescore(ids)

    monkeypatch.setattr(catching_up, "AT_A_TIME", 1)
    monkeypatch.setattr(catching_up, "rescore_sets", dying)
    run_job(made.job_id)
    assert points(*attempts) == [3, 2, 2]
    sweep(timedelta(0))
    finish(made)
    assert (points(*attempts), made.results.count(), made.job.done) == ([3, 3, 3], 3, 3)


def test_applying_again_restarts_a_job_that_gave_up(work, mended, start):
    attempt, made = worked(work, "a", RIGHT), start(work, version=mended)
    change(made.job, status="failed")
    assert start(work, version=mended) is None
    made.refresh_from_db()
    finish(made)
    assert points(attempt) == [3]


def test_work_that_cannot_be_marked_again_keeps_its_marks(work, mended, regrade, monkeypatch):
    stuck, other = worked(work, "a", RIGHT), worked(work, "b", RIGHT)
    replayed = outcomes.replayed
    monkeypatch.setattr(
        outcomes, "replayed", lambda one, record: 1 / 0 if one == stuck else replayed(one, record)
    )
    made = regrade(work, version=mended)
    assert (points(stuck, other), made.results.get(has_failed=True).attempt) == ([2, 3], stuck)


@pytest.mark.parametrize("meanwhile", ["check", "override"])
def test_work_that_changed_since_the_preview_is_regraded_and_told_of(
    work, mended, start, instructor, meanwhile
):
    attempt = worked(work, "a", {"v": "16"})
    stamp = preview(work.items.get(), Change(version=mended)).stamp
    check(attempt, {"n": "9"}) if meanwhile == "check" else set_points(attempt, instructor, "n", 1)
    made = start(work, stamp, version=mended)
    finish(made)
    assert (made.work_had_changed, points(attempt)) == (True, [2])


def test_a_preview_from_before_another_regrade_is_refused(work, mended, start):
    stamp = preview(work.items.get(), Change(version=mended)).stamp
    start(work, void_steps=["n"])
    with pytest.raises(Refused, match="regraded since your preview"):
        start(work, stamp, version=mended)


@pytest.mark.django_db(transaction=True)
def test_two_instructors_and_a_student_at_once(work, mended, start):
    attempt = worked(work, "a", {"v": "16"})

    def regrade():
        if made := start(work, version=mended):
            run_job(made.job_id)

    at_once(regrade, regrade, lambda: check(attempt, {"F": "48", "n": "9"}))
    assert (points(attempt), RegradeResult.objects.count()) == ([3], 1)
    assert fresh(attempt).awaits_regrade is None


def test_during_an_exam_after_it_and_once_it_is_reopened(
    course, instructor, faulty, mended, regrade
):
    test, student = exam(course, faulty), person("a", course)
    sitting, attempt = sitting_of(test, student, {"v": "10", "F": "30"}), attempt_of(test, student)

    def submitted(**answers):
        for step, text in answers.items():
            attempt.drafts.filter(step=step).update(text=text)
        change(sitting, submitted_at=timezone.now())
        grade_finished(test)
        return points(attempt)

    regrade(test, void_steps=["n"])
    assert (points(attempt), submitted()) == ([None], [3])
    regrade(test, version=mended, never_lower=True)
    reopen(test, student, 5, by=instructor, key="first")
    assert submitted(F="1") == [2]
    reopen(test, student, 5, by=instructor, key="second")
    regrade(test, tolerances={"F": "2%"})
    assert submitted(v="7") == [1]
