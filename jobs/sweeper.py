"""Sweeps from inside each worker, so that a site needs no scheduler process."""

import logging
import time
from threading import Event, Thread
from typing import Any

from celery import bootsteps
from django.db import connections

from jobs.outages import will_pass

_SECONDS_APART = 5.0
_log = logging.getLogger(__name__)


class Sweeper(bootsteps.StartStopStep):
    """It has a thread, since Celery's own timer can stand still during a job or with no broker."""

    requires = ("celery.worker.components:Pool",)

    def __init__(self, parent: Any, **options: Any) -> None:
        super().__init__(parent, **options)
        self._stopped = Event()

    def start(self, parent: Any) -> None:
        Thread(target=keep_sweeping, args=[self._stopped], daemon=True).start()

    def stop(self, parent: Any) -> None:
        self._stopped.set()


def keep_sweeping(stopped: Event) -> None:
    from jobs import running  # Celery loads this module before Django's models are ready.

    trusted_from = 0.0
    while not stopped.wait(_SECONDS_APART):
        try:
            running.sweep(judges_running=time.monotonic() >= trusted_from)
        except Exception as error:
            if is_outage := will_pass(error):
                # No job could report meanwhile, so its silence proves nothing yet.
                trusted_from = time.monotonic() + running.SILENCE.total_seconds()
            _log.error("A sweep failed: %s", error, exc_info=not is_outage)
        connections.close_all()
