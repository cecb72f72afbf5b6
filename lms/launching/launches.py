"""Accepts a launch once, and holds it for the browser that began it.

The platform's POST is cross-site, so it brings none of our cookies. It is answered with a redirect
that carries a new ticket, and that request does bring them. It takes both to get in: the cookie
shows who began the login, and the ticket who was given the token.
"""

import secrets
from datetime import timedelta
from typing import Any

import jwt
from django.db import IntegrityError, transaction
from django.utils import timezone

from accounts.codes import digest_of
from courses.errors import Refused
from lms.addresses import Addresses
from lms.launching.logins import LAUNCH_LASTS, Login, platform_in_use, require_target
from lms.launching.messages import LTI, Message, read_message
from lms.launching.signatures import require_signature
from lms.models import Launch, Platform

_CLOCK_SLACK = timedelta(minutes=1)
_USED = "This launch has been used already, or has expired."


def accept(login: Login, token: str, ours: Addresses) -> tuple[Launch, Message]:
    platform = login.platform
    require_signature(token, platform)
    claims = _claims(token, platform)
    if claims.get("nonce") != login.nonce:
        raise Refused("wrong_nonce", "The launch belongs to another login.")
    message = read_message(claims)
    if message.deployment_id not in platform.deployment_ids:
        raise Refused(
            "unknown_deployment",
            f"The deployment ID “{message.deployment_id}” is not registered for {platform}. "
            "Pitchline’s administrator can add it.",
        )
    target = claims.get(f"{LTI}target_link_uri")
    if message.deep_linking is None:
        require_target(target or "", ours.launch_url)
    elif target is not None:  # Deep linking need not have one.
        require_target(target, ours.deep_linking_url, ours.launch_url)
    try:
        with transaction.atomic():
            until = timezone.now() + LAUNCH_LASTS
            launch = Launch.objects.create(nonce=login.nonce, platform=platform, expires_at=until)
    except IntegrityError:
        raise Refused("replayed", _USED) from None
    return launch, message


def hold(launch: Launch, message: Message) -> str:
    """The ticket."""
    ticket = secrets.token_urlsafe(32)
    launch.ticket_digest = digest_of(ticket)
    launch.message = message.model_dump(exclude_defaults=True)
    launch.save(update_fields=["ticket_digest", "message"])
    return ticket


def held_for(ticket: str) -> tuple[Launch, Message]:
    live = Launch.objects.filter(expires_at__gt=timezone.now())
    launch = live.filter(ticket_digest=digest_of(ticket)).first()
    if launch is None:
        raise Refused("replayed", _USED)
    launch.platform = platform_in_use(launch.platform_id)
    return launch, Message.model_validate(launch.message, by_alias=False, by_name=True)


def use_up(launch: Launch) -> None:
    unused = Launch.objects.filter(pk=launch.pk).exclude(ticket_digest="")
    if not unused.update(ticket_digest="", message={}):
        raise Refused("replayed", _USED)


def prune_launches() -> None:
    Launch.objects.filter(expires_at__lte=timezone.now()).delete()


def _claims(token: str, platform: Platform) -> dict[str, Any]:
    """Of a token whose signature has been checked."""
    checks: Any = {f"verify_{claim}": True for claim in ("exp", "iat", "nbf")}
    options = checks | {"verify_signature": False, "require": ["exp", "iat"]}
    try:
        claims = jwt.decode(token, options=options, leeway=_CLOCK_SLACK)
    except jwt.ExpiredSignatureError:
        raise Refused("expired", "This launch has expired.") from None
    except jwt.ImmatureSignatureError:
        told = "The launch is dated in the future. The platform’s clock or Pitchline’s is wrong."
        raise Refused("not_yet_valid", told) from None
    except (jwt.PyJWTError, TypeError, OverflowError):
        raise Refused("malformed", "The launch does not say when it was made and ends.") from None
    if claims.get("iss") != platform.issuer:
        raise Refused("wrong_issuer", f"The launch’s issuer is not that of {platform}.")
    audience = claims.get("aud")
    audiences = audience if isinstance(audience, list) else [audience]
    party = claims.get("azp") or (audiences[0] if len(audiences) == 1 else None)
    if platform.client_id not in audiences or party != platform.client_id:
        raise Refused("wrong_audience", "The launch is addressed to another tool’s client ID.")
    return claims
