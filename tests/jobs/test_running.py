from datetime import timedelta

import pytest

from jobs import running
from jobs.models import Job
from jobs.running import MOST_RUNS, JobFailed, run_job, start_job, sweep

pytestmark = pytest.mark.django_db
AT_ONCE = timedelta(0)


@pytest.fixture
def sent(monkeypatch):
    """The job ids that reach the broker."""
    messages = []
    monkeypatch.setattr(run_job, "apply_async", lambda args, **_: messages.append(args[0]))
    monkeypatch.setattr(running, "messages_waiting", messages.__len__)
    return messages


@pytest.fixture
def start(monkeypatch):
    def started(work):
        monkeypatch.setitem(running._kinds, "test", work)
        return start_job("test").pk

    return started


def state():
    return Job.objects.values_list("status", "done", "total").get()


def test_a_job_is_sent_on_commit_and_not_before(sent, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        job = start_job("test")
        assert sent == []
    assert sent == [job.pk]


def test_progress_is_stored_as_it_goes_and_a_second_message_does_nothing(start):
    seen = []

    def work():
        for done in (1, 2):
            yield done, 2
            seen.append(state())
            run_job(job)

    job = start(work)
    run_job(job)
    run_job(job)
    assert seen == [("running", 1, 2), ("running", 2, 2)]
    assert state() == ("done", 2, 2)


def test_with_the_broker_down_the_job_is_kept_and_sent_later(
    sent, monkeypatch, django_capture_on_commit_callbacks
):
    def refuse(*args, **kwargs):
        raise ConnectionRefusedError

    with monkeypatch.context() as down, django_capture_on_commit_callbacks(execute=True):
        down.setattr(run_job, "apply_async", refuse)
        job = start_job("test")
    sweep()
    assert sent == []
    sweep(AT_ONCE)
    assert sent == [job.pk]


def test_a_job_that_keeps_crashing_fails_in_the_end(start, sent):
    def work():
        yield 0, 1
        raise OSError

    job = start(work)
    for _ in range(MOST_RUNS + 2):
        run_job(job)
        sweep(AT_ONCE)
    assert Job.objects.values_list("status", "runs").get() == ("failed", MOST_RUNS)


def test_a_job_that_cannot_succeed_fails_at_once_with_its_reason(start):
    def work():
        yield 0, 1
        raise JobFailed("No variant.")

    run_job(start(work))
    assert Job.objects.values_list("status", "error").get() == ("failed", "No variant.")


def test_a_worker_given_up_for_dead_does_not_undo_its_successor(start, sent):
    def work():
        if not sent:
            sweep(AT_ONCE)
            run_job(job)
            yield 1, 9
        yield 9, 9

    job = start(work)
    run_job(job)
    assert state() == ("done", 9, 9)


def test_a_last_run_that_was_only_slow_ends_with_no_error(start, sent):
    def work():
        sweep(AT_ONCE)
        assert state()[0] == "failed"
        yield 1, 1

    job = start(work)
    Job.objects.update(runs=MOST_RUNS - 1)
    run_job(job)
    assert Job.objects.values_list("status", "error").get() == ("done", "")
