"""Starts, runs and revives jobs. A job may run more than once, so its work must be idempotent."""

import logging
from collections.abc import Callable, Iterator
from datetime import timedelta
from functools import partial
from typing import Any

from celery import shared_task
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from jobs.models import Job

MOST_RUNS = 5
SILENCE = timedelta(seconds=30)
"""A job that is not heard from for this long has lost its message or its worker."""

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


def _send(job_id: int) -> None:
    try:
        run_job.apply_async((job_id,), retry=False)
    except Exception as error:  # Each broker has its own errors, and the sweeper covers them all.
        _log.warning("Job %s will be sent again: the broker said %r", job_id, error)


@shared_task(name="jobs.run")
def run_job(job_id: int) -> None:
    job = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED).first()
    if job is None:
        return
    unclaimed = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED, runs=job.runs)
    if not _report(unclaimed, status=Job.Status.RUNNING, runs=F("runs") + 1):
        return
    mine = Job.objects.filter(pk=job_id, runs=job.runs + 1)
    try:
        for done, total in _kinds[job.kind](**job.arguments):
            if not _report(mine, status=Job.Status.RUNNING, done=done, total=total):
                return  # Given up for dead, and another worker has it now.
    except JobFailed as failure:
        _report(mine, status=Job.Status.FAILED, error=str(failure))
    except Exception:
        _log.exception("Job %s failed, and is left to the sweeper", job_id)
    else:
        _report(mine, status=Job.Status.DONE)


def _report(job: QuerySet[Job], **changes: Any) -> bool:
    return bool(job.update(heard_at=timezone.now(), **changes))


def sweep(silence: timedelta = SILENCE) -> None:
    """Sends every silent job again, or fails it once it has had its runs. Then the chores."""
    silent = Job.objects.filter(
        status__in=[Job.Status.QUEUED, Job.Status.RUNNING], heard_at__lte=timezone.now() - silence
    )
    for job in silent.order_by("pk"):
        unchanged = silent.filter(pk=job.pk, runs=job.runs)
        if job.runs >= MOST_RUNS:
            error = f"It stopped {MOST_RUNS} times without finishing. The server's log says why."
            _report(unchanged, status=Job.Status.FAILED, error=error)
        elif _report(unchanged, status=Job.Status.QUEUED):
            _send(job.pk)
    for chore in _chores:
        chore()
