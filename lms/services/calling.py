"""Calls a platform's services, with an access token.

A call may take four requests, and a job must not be silent for that long. So each function here
is a generator that yields before each request, and returns its result.
"""

import json
import re
import secrets
from collections.abc import Generator
from dataclasses import dataclass
from datetime import datetime, timedelta
from http import HTTPStatus
from typing import Any, TypeVar
from urllib.parse import urlsplit

from django.utils import timezone

from lms import keys, outgoing
from lms.models import Platform
from lms.outgoing import Reply, Unreachable
from lms.services.faults import Barred, Outage, Refusal, Stumble, fault_in

_T = TypeVar("_T")
Calls = Generator[None, None, _T]

TURN_SECONDS = 5.0
"""A site may have one worker. After this long, other jobs, such as grading, get their turn."""
MOST_PAGES = 1000
_ASSERTION_LASTS = timedelta(minutes=5)
_RENEWED_EARLY = timedelta(minutes=1)
_USUAL_SECONDS, _MOST_SECONDS = 3600, 86_400


@dataclass(frozen=True)
class _Token:
    text: str
    renew_at: datetime


_tokens: dict[tuple[object, ...], _Token] = {}
"""Each worker keeps its own, so that none is in the database or a backup."""


def call(
    platform: Platform, scope: str, url: str, media_type: str, body: object = None
) -> Calls[Reply]:
    """A GET, or a POST of `body`. Anything but success raises a `Fault`."""
    if not outgoing.is_allowed(url):
        raise Barred("The platform gave an address that does not start with https://.")
    if body is None:
        method, data, headers = "GET", None, {"Accept": media_type}
    else:
        method, data, headers = "POST", json.dumps(body).encode(), {"Content-Type": media_type}
    for _ in range(2):
        token = yield from token_for(platform, scope)
        reply = yield from _send(method, url, token=token, headers=headers, data=data)
        if reply.status != HTTPStatus.UNAUTHORIZED:
            break
        _tokens.pop(_key(platform, scope), None)
    if not reply.is_ok:
        raise fault_in(reply)
    if reply.body.lstrip().startswith(b"<"):
        raise Stumble("The platform answered with a web page, as if it were under maintenance.")
    return reply


def token_for(platform: Platform, scope: str) -> Calls[str]:
    asked_at, key = timezone.now(), _key(platform, scope)
    if (held := _tokens.get(key)) and asked_at < held.renew_at:
        return held.text
    reply = yield from _send("POST", platform.token_url, data=_grant(platform, scope))
    if not reply.is_ok:
        fault = fault_in(reply, "Asked for an access token, the platform answered")
        if isinstance(fault, Refusal):
            raise Barred(str(fault))
        raise fault if isinstance(fault, Outage) else Outage(str(fault))
    told = json_in(reply, dict)
    text = told.get("access_token")
    if not (isinstance(text, str) and re.fullmatch(r"[!-~]+", text)):
        raise Barred("Asked for an access token, the platform gave none.")
    life = _life_of(told.get("expires_in"))
    _tokens[key] = _Token(text, asked_at + life - min(_RENEWED_EARLY, life / 2))
    return text


def json_in(reply: Reply, shape: type[_T]) -> _T:
    try:
        told = reply.json()
    except Unreachable as error:
        raise Barred(str(error)) from None
    if not isinstance(told, shape):
        raise Barred("The platform’s reply is not in the form that the standard gives.")
    return told


def next_page(reply: Reply, read: list[str]) -> str | None:
    """`read` has the addresses of the pages so far."""
    url = next((to for rel, to in reply.links.items() if "next" in rel.lower().split()), None)
    if url is None:
        return None
    if url in read or len(read) >= MOST_PAGES:
        raise Barred("The platform’s list has no last page.")
    return beside(read[0], url)


def beside(trusted: str, url: str) -> str:
    """An address in a reply is sent our token, so it must be where the launch pointed."""
    if not outgoing.is_allowed(url) or outgoing.origin_of(url) != outgoing.origin_of(trusted):
        raise Barred(f"The platform gave an address outside {outgoing.origin_of(trusted)}.")
    return url


def extended(url: str, *, path: str = "", query: str = "") -> str:
    """Moodle's addresses have a query string, which must be kept."""
    parts = urlsplit(url)
    return parts._replace(
        path=parts.path.rstrip("/") + path if path else parts.path,
        query="&".join(filter(None, [parts.query, query])),
    ).geturl()


def _send(method: str, url: str, **request: Any) -> Calls[Reply]:
    yield
    try:
        return outgoing.send(method, url, **request)
    except Unreachable as error:
        raise Outage(str(error)) from None


def _key(platform: Platform, scope: str) -> tuple[object, ...]:
    return platform.pk, platform.client_id, platform.token_url, scope


def _grant(platform: Platform, scope: str) -> dict[str, str]:
    now = timezone.now()
    assertion = {
        "iss": platform.client_id,
        "sub": platform.client_id,
        "aud": platform.token_audience or platform.token_url,
        "iat": now - timedelta(seconds=5),  # Its clock may be a little behind.
        "exp": now + _ASSERTION_LASTS,
        "jti": secrets.token_urlsafe(24),
    }
    return {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": keys.sign(assertion),
        "scope": scope,
    }


def _life_of(expires_in: Any) -> timedelta:
    try:
        return timedelta(seconds=min(max(int(expires_in), 0), _MOST_SECONDS))
    except (TypeError, ValueError, OverflowError):
        return timedelta(seconds=_USUAL_SECONDS)
