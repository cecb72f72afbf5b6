import sqlite3
from datetime import timedelta
from types import SimpleNamespace

import psycopg
import pytest
from django.db import DataError, OperationalError

from exams.grading import NotGraded, grade_finished
from grading import scripts
from grading.models import Submission
from grading.recording import store_markings
from jobs import running, sweeper
from jobs.models import Job
from jobs.outages import will_pass
from jobs.running import MOST_RUNS, MOST_SETBACKS, run_job, start_job, sweep
from tests.factories import DAY, exam, person, sitting_of
from tests.samples import WINCH_ANSWERS

AT_ONCE = timedelta(0)


def caused_by(cause):
    error = OperationalError(str(cause))
    error.__cause__ = cause
    return error


OUTAGE = caused_by(psycopg.errors.AdminShutdown())
DEADLOCK = caused_by(psycopg.errors.DeadlockDetected())


@pytest.fixture
def queue(db, monkeypatch):
    messages = []
    monkeypatch.setattr(run_job, "apply_async", lambda args, **_: messages.append(args[0]))
    monkeypatch.setattr(running, "messages_waiting", messages.__len__)
    return messages


@pytest.fixture
def run_meeting(queue, monkeypatch):
    def run(errors):
        def work():
            yield 0, 1
            if errors:
                raise errors.pop()

        monkeypatch.setitem(running._kinds, "test", work)
        run_job(start_job("test").pk)
        return Job.objects.values_list("status", "runs").get()

    monkeypatch.setattr(running, "_SECONDS_BETWEEN_TRIES", 0)
    monkeypatch.setattr(running, "connection", SimpleNamespace(close=lambda: None))
    return run


def test_outages_and_deadlocks_use_none_of_a_jobs_runs(run_meeting):
    assert run_meeting([OUTAGE, DEADLOCK] * MOST_RUNS) == ("done", 1)


def test_a_job_that_always_brings_the_database_down_is_left_to_the_sweeper(run_meeting):
    assert run_meeting([OUTAGE] * (MOST_SETBACKS + 1)) == ("running", 1)


def test_a_busy_database_will_pass_and_a_bad_query_will_not(tmp_path):
    first, second = (sqlite3.connect(tmp_path / "db", timeout=0) for _ in range(2))
    first.execute("BEGIN IMMEDIATE")
    for statement, passes in (("BEGIN IMMEDIATE", True), ("SELECT * FROM nothing_", False)):
        with pytest.raises(sqlite3.OperationalError) as raised:
            second.execute(statement)
        assert will_pass(caused_by(raised.value)) == passes
    assert not will_pass(caused_by(psycopg.errors.StatementTooComplex()))
    first.close()
    second.close()


def test_a_long_queue_gathers_no_duplicates_but_a_lost_message_is_replaced(queue):
    jobs = [start_job("test").pk for _ in range(5)]
    for _ in range(10):
        sweep(AT_ONCE)
    assert queue == jobs
    queue.remove(jobs[2])
    for _ in range(10):
        sweep(AT_ONCE)
    assert jobs[2] in queue
    assert len(queue) < 2 * len(jobs)


def test_a_broken_chore_does_not_stop_the_next(queue, monkeypatch):
    done = []
    monkeypatch.setattr(running, "_chores", [lambda: 1 / 0, lambda: done.append(True)])
    sweep()
    assert done


def test_the_sweeper_outlasts_errors_and_blames_no_job_for_an_outage(monkeypatch):
    errors, judged = [ZeroDivisionError(), OUTAGE, ZeroDivisionError()], []

    def failing(judges_running):
        judged.append(judges_running)
        raise errors.pop()

    monkeypatch.setattr(running, "sweep", failing)
    monkeypatch.setattr(sweeper, "connections", SimpleNamespace(close_all=lambda: None))
    sweeper.keep_sweeping(SimpleNamespace(wait=lambda _: not errors))
    assert judged == [True, True, False]


def test_a_job_on_its_last_run_is_not_failed_just_after_an_outage(queue):
    Job.objects.create(kind="test", status="running", runs=MOST_RUNS)
    sweep(AT_ONCE, judges_running=False)
    assert Job.objects.get().status == "running"


def test_an_outage_while_marking_does_not_leave_the_script_to_staff(
    course, winch, student, monkeypatch
):
    def cut_off(*_):
        raise OUTAGE

    midterm = exam(course, winch)
    sitting_of(midterm, student, WINCH_ANSWERS, ends_at=midterm.opens_at - DAY)
    monkeypatch.setattr(scripts, "after_hand_in", cut_off)
    with pytest.raises(OperationalError):
        grade_finished(midterm)
    assert not Submission.objects.exists()


def test_a_script_that_cannot_be_stored_holds_up_no_other(course, winch, monkeypatch):
    def refusing_the_first(new):
        if any(one.attempt.student == students[0] for one in new):
            raise DataError
        return store_markings(new)

    midterm, students = exam(course, winch), [person(f"s{n}", course) for n in range(22)]
    for student in students:
        sitting_of(midterm, student, WINCH_ANSWERS, ends_at=midterm.opens_at - DAY)
    points = midterm.problem_sets.order_by("student").values_list("points", flat=True)
    with monkeypatch.context() as spoilt:
        spoilt.setattr(scripts, "store_markings", refusing_the_first)
        with pytest.raises(NotGraded) as raised:
            grade_finished(midterm)
    assert raised.value.student_ids == [students[0].pk]
    assert isinstance(raised.value.__cause__, DataError)
    assert list(points.all()) == [None] + [6] * 21
    grade_finished(midterm)
    assert (list(points.all()), Submission.objects.count()) == ([6] * 22, 22)
