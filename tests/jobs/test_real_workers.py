"""Two worker processes, on Redis and on whichever database the suite is using."""

import sys
from contextlib import ExitStack
from datetime import timedelta
from urllib.parse import quote

import pytest
from django.db import connection
from django.utils import timezone

from exams.grading import GRADE
from grading.models import Submission
from jobs.models import Job
from jobs.running import SILENCE
from pitchline.celery import app
from tests.factories import change, exam, person, sitting_of
from tests.samples import WINCH_ANSWERS
from tests.servers import CHECKOUT, Server
from tests.services import new_redis_prefix
from tests.sites import environment, wait_until


def url_of_test_database():
    known = {key: quote(str(value or "")) for key, value in connection.settings_dict.items()}
    if connection.vendor == "sqlite":
        return f"sqlite:///{known['NAME']}"
    return "postgres://{USER}:{PASSWORD}@{HOST}:{PORT}/{NAME}".format_map(known)


class Workers:
    def __init__(self, folder, broker):
        self.folder, self.broker = folder, broker

    def send(self, job):
        app.send_task("jobs.run", (job.pk,), connection=self.broker, ignore_result=True)

    def start(self, kind, **arguments):
        job = Job.objects.create(kind=kind, arguments=arguments)
        self.send(job)
        return job

    def allow(self, step):
        (self.folder / step).touch()

    def noted(self, name):
        """A worker's process id for each time."""
        notes = self.folder / name
        return notes.read_text().split() if notes.exists() else []


@pytest.fixture
def workers(transactional_db, tmp_path):
    command = [sys.executable, "-P", "-m", "celery", "-A", "tests.jobs.worker", "worker"]
    with ExitStack() as held:
        url, prefix = held.enter_context(new_redis_prefix())
        settings = environment(
            tmp_path / "data",
            DATABASE_URL=url_of_test_database(),
            CELERY_BROKER_URL=url,
            CELERY_SKIP_CHECKS="1",
            KEY_PREFIX=prefix,
            PYTHONPATH=str(CHECKOUT),
        )
        for number in (1, 2):
            log = tmp_path / f"worker-{number}.log"
            held.enter_context(Server([*command, "--pool=solo"], log, cwd=tmp_path, env=settings))
        broker = app.connection_for_write(url, transport_options={"global_keyprefix": prefix})
        workers = Workers(tmp_path, held.enter_context(broker))
        wait_until(lambda: len(workers.noted("ready")) == 2)
        yield workers


def state(job):
    return Job.objects.values_list("status", "done", "total", "runs").get(pk=job.pk)


def test_workers_share_jobs_report_progress_and_run_each_job_once(workers):
    jobs = {}
    for name in "ab":
        jobs[name] = workers.start("steps", name=name, count=2)
        workers.send(jobs[name])
        wait_until(lambda name=name: workers.noted(f"{name}.runs"))
    assert workers.noted("a.runs") != workers.noted("b.runs")

    workers.allow("a.1")
    wait_until(lambda: state(jobs["a"]) == ("running", 1, 2, 1))
    workers.allow("b.1")
    workers.allow("b.2")
    wait_until(lambda: state(jobs["b"]) == ("done", 2, 2, 1))

    # The idle worker hears of the job that the other is running.
    workers.send(jobs["a"])
    workers.send(jobs["a"])
    messages = f"{jobs['a'].pk}.messages"
    assert set(wait_until(lambda: workers.noted(messages))) == set(workers.noted("b.runs"))
    workers.allow("a.2")
    wait_until(lambda: len(workers.noted(messages)) >= 4)
    assert state(jobs["a"]) == ("done", 2, 2, 1)
    assert len(workers.noted("a.runs")) == len(workers.noted("b.runs")) == 1


def test_a_hopeless_job_fails_and_the_sweeper_revives_the_crashed_and_the_unsent(workers):
    hopeless, crashing = workers.start("hopeless"), workers.start("crashes once")
    wait_until(lambda: all(workers.noted(f"{job.pk}.messages") for job in (hopeless, crashing)))
    hopeless.refresh_from_db()
    assert (hopeless.status, hopeless.error) == ("failed", "No variant.")

    unsent = Job.objects.create(kind="steps", arguments={"name": "unsent", "count": 1})
    workers.allow("unsent.1")
    Job.objects.update(heard_at=timezone.now() - SILENCE)
    wait_until(lambda: state(crashing) == ("done", 1, 1, 2))
    wait_until(lambda: state(unsent) == ("done", 1, 1, 1))
    assert state(hopeless) == ("failed", 1, 2, 1)


def test_an_exam_is_graded_once_when_its_time_runs_out(workers, course, winch):
    test = exam(course, winch)
    over, writing = (sitting_of(test, person(name, course), WINCH_ANSWERS) for name in "ab")
    change(over, ends_at=timezone.now() - timedelta(minutes=5))

    wait_until(test.sittings.exclude(graded_at=None).exists)
    wait_until(lambda: not Job.objects.filter(kind=GRADE).exclude(status="done").exists())
    assert test.problem_sets.get(student=over.student).points == winch.points
    assert [one.attempt.student for one in Submission.objects.all()] == [over.student]
    assert test.sittings.get(graded_at=None) == writing
