"""What a platform's bad reply means, and how long to wait after it."""

import json
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import Any

from django.utils import timezone

from lms.models import Contact, Platform
from lms.outgoing import Reply
from lms.people import tidy

FIRST_WAIT = timedelta(seconds=30)
LONGEST_PAUSE = timedelta(minutes=15)
LONGEST_ASKED = timedelta(days=1)
_LONGEST_REASON = 300
_DOWN = (408, 429, 502, 503, 504)
_EXPLAINING = ("error_description", "message", "reason", "detail", "errors", "error")


class Fault(Exception):
    """The message is a sentence for staff."""


class Outage(Fault):
    """The whole platform is down or busy."""

    def __init__(self, message: str, asked_until: datetime | None = None) -> None:
        super().__init__(message)
        self.asked_until = asked_until


class Stumble(Fault):
    """The platform broke on this request, and may not on the next."""


class Refusal(Fault):
    """The platform will not take this request until something changes."""

    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__(message)
        self.status = status


class Barred(Refusal):
    """Nor will it take any like it."""


def fault_in(reply: Reply, doing: str = "The platform answered") -> Fault:
    said = _explanation(reply)
    message = f"{doing} {reply.status}" + (f": {said}" if said else ".")
    # Canvas throttles with a 403.
    is_throttled = reply.status == HTTPStatus.FORBIDDEN and "rate limit" in said.lower()
    is_broken = reply.status >= HTTPStatus.INTERNAL_SERVER_ERROR
    asked_until = _asked_until(reply)
    if reply.status in _DOWN or is_throttled or (is_broken and asked_until):
        return Outage(message, asked_until)
    if is_broken:
        return Stumble(message)
    return (Barred if reply.status == HTTPStatus.UNAUTHORIZED else Refusal)(message, reply.status)


def wait_after(failures: int, longest: timedelta) -> timedelta:
    return min(FIRST_WAIT * (1 << min(max(failures - 1, 0), 20)), longest)


def contact_with(platform: Platform) -> Contact:
    return Contact.objects.get_or_create(platform=platform)[0]


def pause(platform: Platform, outage: Outage) -> None:
    contact, now = contact_with(platform), timezone.now()
    contact.outages += 1
    contact.paused_until = max(
        now + wait_after(contact.outages, LONGEST_PAUSE), outage.asked_until or now
    )
    contact.asked_for_pause, contact.reason = outage.asked_until is not None, str(outage)
    contact.save(update_fields=["outages", "paused_until", "asked_for_pause", "reason"])


def end_pause(platform: Platform) -> None:
    """Staff may cut short a pause of our own, but not one that the platform asked for."""
    own = Contact.objects.filter(platform=platform, asked_for_pause=False)
    own.update(paused_until=timezone.now())


def note_success(platform: Platform) -> None:
    Contact.objects.filter(platform=platform, outages__gt=0).update(outages=0, reason="")


def _asked_until(reply: Reply) -> datetime | None:
    """`Retry-After` is a number of seconds, or a date."""
    text, now = reply.headers.get("Retry-After", "").strip(), timezone.now()
    try:
        if text.isdecimal():
            return now + timedelta(seconds=min(int(text), LONGEST_ASKED.total_seconds()))
        moment = parsedate_to_datetime(text)
        return min(moment.replace(tzinfo=moment.tzinfo or UTC), now + LONGEST_ASKED)
    except (ValueError, OverflowError):
        return None


def _explanation(reply: Reply) -> str:
    text = reply.body[:10_000].decode(errors="replace").strip()
    try:
        text = _words_in(json.loads(text)) or text
    except (ValueError, RecursionError):
        if text.startswith("<"):  # A web server's error page says no more than its status.
            return ""
    return tidy(text, _LONGEST_REASON)


def _words_in(told: Any) -> str:
    if isinstance(told, dict):
        told = [told[key] for key in _EXPLAINING if key in told]
    if isinstance(told, list):
        return next(filter(None, map(_words_in, told)), "")
    return told if isinstance(told, str) else ""
