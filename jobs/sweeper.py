"""Sweeps from inside each worker, so that a site needs no scheduler process."""

from typing import Any

from celery import bootsteps
from django.db import close_old_connections

_SECONDS_APART = 10.0


class Sweeper(bootsteps.StartStopStep):
    requires = ("celery.worker.components:Timer",)

    def start(self, parent: Any) -> None:
        parent.timer.call_repeatedly(_SECONDS_APART, _sweep)


def _sweep() -> None:
    from jobs.running import sweep  # Celery loads this module before Django's models are ready.

    close_old_connections()
    sweep()
