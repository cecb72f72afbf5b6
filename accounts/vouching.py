"""What gives an account's owner tries of their own while someone else guesses at their name.

Neither a known browser nor a pass stands in for the password.
"""

import secrets
from collections.abc import Iterator
from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from accounts.codes import code_from, tidied
from accounts.models import User

_COOKIE = f"{settings.SESSION_COOKIE_NAME}_browser"
_REMEMBERED_FOR = timedelta(days=365)
_MOST_REMEMBERED = 20
_PASS_SECONDS = 30 * 60


def remember_browser(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """Each account has its own random mark, so a copy taken earlier shares nobody else's tries."""
    marks, own = _marks(request), str(request.user.pk)
    marks[own] = marks.pop(own, "") or secrets.token_hex(6)
    latest = list(marks.items())[-_MOST_REMEMBERED:]
    response.set_signed_cookie(
        _COOKIE,
        ".".join(f"{account}-{mark}" for account, mark in latest),
        max_age=_REMEMBERED_FOR,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def pass_for(user: User, periods_ago: int = 0) -> str:
    """For staff to read out. It changes each half hour, and is taken for one more."""
    period = int(timezone.now().timestamp()) // _PASS_SECONDS - periods_ago
    return code_from(salted_hmac("pass", f"{user.pk} {period}", algorithm="sha256").digest()[:8])


def vouchers_for(user: User, request: HttpRequest) -> Iterator[str]:
    if mark := _marks(request).get(str(user.pk)):
        yield mark
    typed = tidied(request.POST.get("staff_pass", ""))
    if any(constant_time_compare(typed, pass_for(user, ago)) for ago in (0, 1)):
        yield typed


def _marks(request: HttpRequest) -> dict[str, str]:
    held = request.get_signed_cookie(_COOKIE, default="", max_age=_REMEMBERED_FOR) or ""
    return dict(pair.split("-") for pair in held.split(".") if pair)
