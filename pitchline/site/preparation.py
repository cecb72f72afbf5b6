"""Gets the database and the embedded broker ready, before the site starts."""

import os
from datetime import timedelta
from pathlib import Path
from urllib.parse import urljoin

from django.conf import settings
from django.core.management import call_command
from django.db import DatabaseError, connections
from django.urls import reverse

from accounts import first_run
from jobs.running import sweep
from pitchline.site.demo import set_up_demo
from pitchline.site.folder import BROKER_FILE
from pitchline.site.processes import declare_embedded_queue
from pitchline.site.readiness import require_known_broker, unreachable


def prepare(folder: Path, address: str, *, is_demo: bool) -> list[str]:
    """Returns what the operator needs to know to sign in."""
    require_known_broker()
    try:
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    except DatabaseError as error:
        raise unreachable(error) from None
    if not os.environ.get("CELERY_BROKER_URL"):
        _renew_embedded_broker(folder)
    notes = set_up_demo(folder) if is_demo else _first_run_notes(address)
    connections.close_all()
    return notes


def _first_run_notes(address: str) -> list[str]:
    code = first_run.begin()
    if code is None:
        return []
    link = urljoin(settings.SITE_URL or address, reverse("first-run", query={"code": code}))
    return [
        "",
        "Open this address to make the first administrator. It works once:",
        f"  {link}",
        "",
    ]


def _renew_embedded_broker(folder: Path) -> None:
    """It never drops a message by itself, and the jobs' own rows say all that matters."""
    for stale in folder.glob(f"{BROKER_FILE}*"):
        stale.unlink()
    declare_embedded_queue()
    sweep(silence=timedelta(0))
