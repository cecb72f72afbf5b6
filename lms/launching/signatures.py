"""Checks a token against its platform's keys, which are kept between launches."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

import jwt
from django.utils import timezone

from accounts.limits import Limit, TooOften, spend
from courses.errors import Refused
from lms.models import Platform
from lms.outgoing import Unreachable, origin_of, send

FETCHES = Limit("platform keys", 20, 10)
"""Anyone can send a token with a key that we have not seen."""
_ALGORITHMS = ("RS256", "RS384", "RS512")
_FRESH_FOR = timedelta(hours=1)
_USABLE_FOR = timedelta(days=1)
"""While the platform's key set cannot be fetched."""
_MOST_BYTES = 200_000
_FEWEST_BITS = 2048


def require_signature(token: str, platform: Platform) -> None:
    try:
        header = jwt.get_unverified_header(token)
    except (jwt.PyJWTError, ValueError, RecursionError):
        raise Refused("malformed", "The platform sent no ID token that can be read.") from None
    if header.get("alg") not in _ALGORITHMS:
        raise Refused("bad_signature", "The launch is not signed with RS256, RS384 or RS512.")
    if _is_signed(token, header, platform, _FRESH_FOR):
        return
    told = "The launch is not signed with any of the platform’s keys."
    refusal = Refused("bad_signature", told)
    try:
        spend(FETCHES.on(platform.pk))
        fetch_keys(platform)
    except TooOften:
        platform.refresh_from_db()  # Another launch may have just fetched them.
    except Unreachable as fault:
        refusal = Refused("no_keys", f"The platform’s keys could not be fetched. {fault}")
    if not _is_signed(token, header, platform, _USABLE_FOR):
        raise refusal


def fetch_keys(platform: Platform) -> None:
    url = platform.key_set_url
    reply = send("GET", url, headers={"Accept": "application/json"}, most_bytes=_MOST_BYTES)
    if not reply.is_ok:
        raise Unreachable(f"{origin_of(url)} answered with status {reply.status}.")
    key_set = reply.json()
    listed = key_set.get("keys") if isinstance(key_set, dict) else None
    keys = list(filter(None, map(_usable, listed))) if isinstance(listed, list) else []
    if not keys:
        raise Unreachable(f"Its key set has no RSA key of {_FEWEST_BITS} bits or more.")
    platform.keys, platform.keys_fetched_at = keys, timezone.now()
    unchanged = Platform.objects.filter(pk=platform.pk, key_set_url=url)
    unchanged.update(keys=keys, keys_fetched_at=platform.keys_fetched_at)


def _usable(listed: Any) -> dict[str, str] | None:
    with suppress(jwt.PyJWTError, ValueError, TypeError, KeyError):
        key = {part: listed[part] for part in ("kty", "n", "e")} | {"kid": listed.get("kid") or ""}
        is_text = all(map(str.isprintable, key.values()))
        is_for_signing = listed.get("use", "sig") == "sig"
        if is_text and is_for_signing and jwt.PyJWK(key, "RS256").key.key_size >= _FEWEST_BITS:
            return key
    return None


def _is_signed(token: str, header: dict[str, Any], platform: Platform, age: timedelta) -> bool:
    if platform.keys_fetched_at is None or platform.keys_fetched_at < timezone.now() - age:
        return False
    for key in platform.keys:
        if header.get("kid") in (None, key["kid"]) or not key["kid"]:
            with suppress(jwt.PyJWTError):
                jwt.PyJWS().decode(token, jwt.PyJWK(key, "RS256").key, _ALGORITHMS)
                return True
    return False
