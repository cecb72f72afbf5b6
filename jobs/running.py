"""Starts, runs and revives jobs. A job may run more than once, so its work must be idempotent."""

import logging
import time
from collections.abc import Callable, Iterator
from datetime import timedelta
from functools import partial
from typing import Any

from celery import shared_task
from django.db import connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from jobs.models import Job
from jobs.outages import will_pass

MOST_RUNS = 5
SILENCE = timedelta(seconds=30)
"""A job that is not heard from for this long has lost its message or its worker."""
MOST_SETBACKS = 20
"""Outages and deadlocks that one run outlasts. More are taken for the job's own doing."""
_SECONDS_BETWEEN_TRIES = 1

Work = Callable[..., Iterator[tuple[int, int]]]
"""Yields how much is done and of what total, well within `SILENCE` each time."""

_log = logging.getLogger(__name__)
_kinds: dict[str, Work] = {}
_chores: list[Callable[[], None]] = []


class JobFailed(Exception):
    """Running again would not help. The message is shown to whoever started the job."""


def job_kind(kind: str) -> Callable[[Work], Work]:
    """Register work in an app's `tasks` module. The name is stored, so it never changes."""
    return lambda work: _kinds.setdefault(kind, work)


def on_each_sweep(chore: Callable[[], None]) -> None:
    """For work that falls due by the clock. A chore must be quick: it may start a job."""
    _chores.append(chore)


def start_job(kind: str, *, total: int = 0, **arguments: Any) -> Job:
    job = Job.objects.create(kind=kind, total=total, arguments=arguments)
    transaction.on_commit(partial(_send, job.pk))
    return job


def _send(job_id: int) -> bool:
    try:
        run_job.apply_async((job_id,), retry=False)
    except Exception as error:  # Each broker has its own errors, and the sweeper covers them all.
        _log.warning("Job %s will be sent again: the broker said %r", job_id, error)
        return False
    return True


@shared_task(name="jobs.run")
def run_job(job_id: int) -> None:
    job = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED).first()
    if job is None:
        return
    unclaimed = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED, runs=job.runs)
    if not _report(unclaimed, status=Job.Status.RUNNING, runs=F("runs") + 1):
        return
    mine = Job.objects.filter(pk=job_id, runs=job.runs + 1)
    for _ in range(MOST_SETBACKS):
        try:
            _work(job, mine)
            return
        except Exception as error:
            if not will_pass(error):
                _log.exception("Job %s failed, and is left to the sweeper", job_id)
                return
            _log.warning("Job %s will carry on when the database lets it: %s", job_id, error)
        if not _is_still(mine):
            return


def _work(job: Job, mine: QuerySet[Job]) -> None:
    try:
        for done, total in _kinds[job.kind](**job.arguments):
            if not _report(mine, status=Job.Status.RUNNING, done=done, total=total, error=""):
                return  # Given up for dead, and another worker has it now.
    except JobFailed as failure:
        _report(mine, status=Job.Status.FAILED, error=str(failure))
    else:
        _report(mine, status=Job.Status.DONE, error="")  # A slow last run is called failed.


def _is_still(mine: QuerySet[Job]) -> bool:
    """Waits for the database, however long that takes."""
    while True:
        time.sleep(_SECONDS_BETWEEN_TRIES)
        connection.close()
        try:
            return _report(
                mine.exclude(status=Job.Status.DONE), status=Job.Status.RUNNING, error=""
            )
        except Exception as error:
            if not will_pass(error):
                raise


def _report(job: QuerySet[Job], **changes: Any) -> bool:
    return bool(job.update(heard_at=timezone.now(), **changes))


def sweep(silence: timedelta = SILENCE, *, judges_running: bool = True) -> None:
    """Sends every silent job again, or fails it once it has had its runs. Then the chores."""
    silent = Job.objects.filter(heard_at__lte=timezone.now() - silence).order_by("pk")
    queued, stopped = (silent.filter(status=one) for one in (Job.Status.QUEUED, Job.Status.RUNNING))
    due = []
    if queued.exists() and _may_have_lost_messages():
        due += [pk for pk in queued.values_list("pk", flat=True) if _report(queued.filter(pk=pk))]
    for job in stopped if judges_running else ():
        unchanged = stopped.filter(pk=job.pk, runs=job.runs)
        if job.runs >= MOST_RUNS:
            error = f"It stopped {MOST_RUNS} times without finishing. The server's log says why."
            _report(unchanged, status=Job.Status.FAILED, error=error)
        elif _report(unchanged, status=Job.Status.QUEUED):
            due.append(job.pk)
    for job_id in due:
        if not _send(job_id):
            break  # Each of the rest would wait as long for the broker.
    for chore in _chores:
        try:
            chore()
        except Exception as error:
            if will_pass(error):
                raise
            _log.exception("A chore failed, and the next sweep will try it again")


def _may_have_lost_messages() -> bool:
    """While there is a message for each waiting job, more would only lengthen the queue."""
    jobs = Job.objects.filter(status=Job.Status.QUEUED).count()
    try:
        return messages_waiting() < jobs
    except Exception as error:
        _log.warning("Jobs are waiting for the broker, which said %r", error)
        return False


def messages_waiting() -> int:
    app = run_job.app
    with app.connection_for_write() as broker:
        queue = app.amqp.queues[app.conf.task_default_queue].bind(broker.default_channel)
        declared: Any = queue.queue_declare()
        return int(declared.message_count)
