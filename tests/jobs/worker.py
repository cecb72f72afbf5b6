"""The real Celery app, with kinds of job for tests to steer, and a quicker sweeper."""

import os
import time
from pathlib import Path

import django
from celery.signals import task_postrun, worker_ready

from jobs import sweeper
from pitchline.celery import app

django.setup()

from jobs.running import JobFailed, job_kind  # noqa: E402 - it imports models

app.conf.broker_transport_options["global_keyprefix"] = os.environ["KEY_PREFIX"]
sweeper._SECONDS_APART = 0.5


def note(name, what):
    with Path(name).open("a") as notes:
        notes.write(f"{what}\n")


@worker_ready.connect
def note_readiness(**_):
    note("ready", os.getpgrp())


@task_postrun.connect
def note_the_message(args, **_):
    note(f"{args[0]}.messages", os.getpgrp())


@job_kind("steps")
def steps(name, count):
    """Each step waits for a file of its number."""
    note(f"{name}.runs", os.getpgrp())
    for step in range(1, count + 1):
        while not Path(f"{name}.{step}").exists():
            time.sleep(0.02)
        yield step, count


@job_kind("hopeless")
def hopeless():
    yield 1, 2
    raise JobFailed("No variant.")


@job_kind("crashes once")
def crashes_once():
    if not Path("crashed").exists():
        Path("crashed").touch()
        raise OSError("The disk is full.")
    yield 1, 1
