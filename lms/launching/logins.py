"""The OpenID Connect login that comes before a launch.

Its state is signed, so a login stores nothing. The launch spends its nonce in the database.
"""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any
from urllib.parse import urlencode, urlsplit

from django.conf import settings
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import constant_time_compare, salted_hmac

from courses.errors import Refused
from lms.addresses import Addresses, is_same_page
from lms.models import Platform
from lms.people import tidy

PARAMETERS = (
    "iss",
    "client_id",
    "lti_deployment_id",
    "login_hint",
    "lti_message_hint",
    "target_link_uri",
)
LOGIN_LASTS = timedelta(minutes=10)
LAUNCH_LASTS = timedelta(minutes=30)
"""Longer than a login, since the launch's row is what stops a replay."""
_SALT = "lti login"
_COOKIE_PATH = "/lti/"


@dataclass(frozen=True)
class Login:
    platform: Platform
    nonce: str = field(default_factory=lambda: secrets.token_hex(24))


def begin(asked: Mapping[str, str], ours: Addresses) -> Login:
    for name in ("iss", "login_hint"):
        if not asked.get(name):
            raise Refused("malformed", f"The platform’s login request has no “{name}”.")
    target = asked.get("target_link_uri") or ours.launch_url
    require_target(target, ours.launch_url, ours.deep_linking_url)
    issuer, client_id = (tidy(asked.get(name, ""), 300) for name in ("iss", "client_id"))
    registered = Platform.objects.filter(issuer=issuer)
    found = list(registered.filter(client_id=client_id) if client_id else registered)
    found = [one for one in found if one.is_on] or found
    if len(found) > 1:
        found = [one for one in found if asked.get("lti_deployment_id") in one.deployment_ids]
    if len(found) != 1:
        raise Refused(
            "unknown_platform",
            f"No platform is registered here with the issuer “{issuer}” and the client ID "
            f"“{client_id}”. Pitchline’s administrator can register it.",
        )
    return Login(platform_in_use(found[0].pk))


def authorisation_url(login: Login, asked: Mapping[str, str], ours: Addresses) -> str:
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": login.platform.client_id,
        "redirect_uri": ours.launch_url,
        "state": signing.dumps([login.platform.pk, login.nonce], salt=_SALT),
        "nonce": login.nonce,
    } | {hint: asked[hint] for hint in ("login_hint", "lti_message_hint") if hint in asked}
    url = urlsplit(login.platform.login_url)
    return url._replace(query="&".join(filter(None, (url.query, urlencode(query))))).geturl()


def login_of(state: str) -> Login:
    try:
        platform_id, nonce = signing.loads(state, salt=_SALT, max_age=LOGIN_LASTS)
    except signing.SignatureExpired:
        raise Refused("expired", "This launch took too long, and has expired.") from None
    except signing.BadSignature:
        raise Refused("bad_state", "This launch did not begin with a login here.") from None
    return Login(platform_in_use(platform_id), nonce)


def platform_in_use(platform_id: int) -> Platform:
    if platform := Platform.objects.filter(pk=platform_id, is_on=True).first():
        return platform
    raise Refused("platform_off", "Pitchline’s administrator has turned this platform off.")


def require_target(url: Any, *ours: str) -> None:
    if not (isinstance(url, str) and any(is_same_page(url, one) for one in ours)):
        raise Refused(
            "wrong_target",
            f"The link on the platform is for “{tidy(str(url), 200)}”. It must be for {ours[0]}.",
        )


def bind(response: HttpResponse, nonce: str) -> None:
    """One cookie for each login, so that launches in two tabs do not spoil each other."""
    response.set_cookie(
        _cookie_name(nonce),
        _proof(nonce),
        max_age=LOGIN_LASTS + LAUNCH_LASTS,
        path=_COOKIE_PATH,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )


def is_bound(request: HttpRequest, nonce: str) -> bool:
    return constant_time_compare(request.COOKIES.get(_cookie_name(nonce), ""), _proof(nonce))


def unbind(response: HttpResponse, nonce: str) -> None:
    response.delete_cookie(_cookie_name(nonce), path=_COOKIE_PATH, samesite="Lax")


def _cookie_name(nonce: str) -> str:
    return f"pitchline_login_{nonce[:12]}"


def _proof(nonce: str) -> str:
    return salted_hmac("lti browser", nonce, algorithm="sha256").hexdigest()[:32]
