"""Checks for a load balancer and a monitor. They tell nothing but yes or no."""

import logging
import time
from collections.abc import Callable
from datetime import timedelta
from functools import lru_cache

from django.db import DatabaseError, InterfaceError
from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed, JsonResponse
from django.utils import timezone

from pitchline.celery import app
from pitchline.middleware import View
from pitchline.models import ONLY_ROW, Pulse
from pitchline.site.readiness import is_migrated

_WORKER_SILENCE = timedelta(seconds=60)
_SECONDS_BETWEEN_BROKER_CALLS = 5
_log = logging.getLogger(__name__)


def record_pulse() -> None:
    pulse = Pulse(pk=ONLY_ROW, heard_at=timezone.now())
    Pulse.objects.bulk_create(
        [pulse], update_conflicts=True, unique_fields=["pk"], update_fields=["heard_at"]
    )


def _worker_is_heard() -> bool:
    return Pulse.objects.filter(heard_at__gt=timezone.now() - _WORKER_SILENCE).exists()


def _broker_answers() -> bool:
    return _broker_answered_in(int(time.monotonic() / _SECONDS_BETWEEN_BROKER_CALLS))


@lru_cache(maxsize=1)
def _broker_answered_in(_period: int) -> bool:
    try:
        with app.connection_for_write(connect_timeout=2) as broker:
            broker.ensure_connection(max_retries=0)
    except Exception as error:  # Each broker has its own errors.
        _log.warning("The broker does not answer: %s", error)
        return False
    return True


_CHECKS: dict[str, dict[str, Callable[[], bool]]] = {
    "/health/alive": {},
    "/health/ready": {"database": is_migrated},
    "/health/jobs": {"broker": _broker_answers, "worker": _worker_is_heard},
}


def _passes(check: Callable[[], bool]) -> bool:
    try:
        return check()
    except (DatabaseError, InterfaceError):
        return False


def health_checks(respond: View) -> View:
    """The first middleware, so that a check needs no host name, TLS or session."""

    def middleware(request: HttpRequest) -> HttpResponse:
        checks = _CHECKS.get(request.path_info.removesuffix("/"))
        if checks is None:
            return respond(request)
        if request.method not in ("GET", "HEAD"):
            return HttpResponseNotAllowed(["GET", "HEAD"])
        found = {name: _passes(check) for name, check in checks.items()}
        is_ok = all(found.values())
        headers = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}
        return JsonResponse({"ok": is_ok, **found}, status=200 if is_ok else 503, headers=headers)

    return middleware
