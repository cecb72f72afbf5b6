"""Reads the addresses of the site and its servers. A fault is a sentence for the operator."""

from contextlib import suppress
from email.utils import parseaddr
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

_DATABASES = ("postgres", "postgresql", "psql", "pgsql", "sqlite")
_MAIL_PORTS = {"smtp": 25, "smtp+tls": 587, "smtp+ssl": 465}
_SECONDS_TO_ANSWER = 10
"""Well within the silence after which a job is given up for dead."""


def site_url(text: str) -> str:
    if not text:
        return ""
    url = _server(text)
    if not url or url.scheme not in ("http", "https") or url.username:
        raise ImproperlyConfigured(
            "PITCHLINE_SITE_URL must be like https://homework.example.edu, with no path."
        )
    usual_port = ":443" if url.scheme == "https" else ":80"  # A browser's Origin leaves it out.
    return f"{url.scheme}://{url.netloc.lower().removesuffix(usual_port)}"


def database_settings(text: str) -> dict[str, Any]:
    """The library's own complaints would quote the password."""
    text = text.strip()
    if text.partition("://")[0] in _DATABASES:
        with suppress(ValueError):
            return dict(environ.Env.db_url_config(text))
    raise ImproperlyConfigured(
        "DATABASE_URL must be like postgres://USER:PASSWORD@db.example.edu/pitchline. "
        "In a password, percent-encode / ? and #."
    )


def mail_settings(text: str, sender: str, site: str) -> dict[str, Any]:
    url = _server(text)
    if not url or url.scheme not in _MAIL_PORTS:
        raise ImproperlyConfigured(
            "PITCHLINE_MAIL_URL must be like smtp+tls://USER:PASSWORD@mail.example.edu:587. It "
            "may also start with smtp+ssl or smtp. In a password, percent-encode / ? and #."
        )
    if "@" not in parseaddr(sender)[1]:
        raise ImproperlyConfigured("To send mail, set PITCHLINE_MAIL_FROM to the sender's address.")
    if not site:
        raise ImproperlyConfigured(
            "To send mail, set PITCHLINE_SITE_URL to the address at which people reach the site."
        )
    return {
        "EMAIL_HOST": url.hostname,
        "EMAIL_PORT": url.port or _MAIL_PORTS[url.scheme],
        "EMAIL_HOST_USER": unquote(url.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(url.password or ""),
        "EMAIL_USE_TLS": url.scheme == "smtp+tls",
        "EMAIL_USE_SSL": url.scheme == "smtp+ssl",
        "EMAIL_TIMEOUT": _SECONDS_TO_ANSWER,
        "DEFAULT_FROM_EMAIL": sender,
    }


def _server(text: str) -> SplitResult | None:
    """The address, if it names a server and nothing on it."""
    try:
        url = urlsplit(text.strip())
        is_sound = url.hostname and url.port != 0
    except ValueError:
        return None
    return url if is_sound and not (url.path.strip("/") or url.query or url.fragment) else None
