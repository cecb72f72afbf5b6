"""The one place that makes a request to a platform."""

import json
import socket
import threading
import time
from collections.abc import Mapping
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from http import HTTPStatus
from ipaddress import ip_address
from typing import Any
from urllib.parse import urljoin, urlsplit

import requests
import urllib3
from django.core.exceptions import ValidationError
from requests.adapters import HTTPAdapter

LONGEST_URL = 2000
SECONDS = 10
MOST_BYTES = 10_000_000
_MOST_REDIRECTS = 3
_SAME_REQUEST_AGAIN = (HTTPStatus.TEMPORARY_REDIRECT, HTTPStatus.PERMANENT_REDIRECT)


class Unreachable(Exception):
    """No usable reply came. The message is a sentence for staff, and holds no token."""


@dataclass(frozen=True)
class Reply:
    url: str
    status: int
    headers: Mapping[str, str]
    """Their names are in any case."""
    links: dict[str, str]
    """The `Link` header's addresses by `rel`, made absolute."""
    body: bytes

    @property
    def is_ok(self) -> bool:
        return self.status // 100 == 2

    def json(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise Unreachable(f"The reply from {origin_of(self.url)} is not JSON.") from None


def is_allowed(url: str, longest: int = LONGEST_URL) -> bool:
    """It is https, or plain http to this machine."""
    try:
        parts = urlsplit(url)
        host, _ = parts.hostname, parts.port
    except ValueError:
        return False
    # Parsers disagree about where the host ends in an address that has these.
    is_plain = url.isprintable() and not set(url) & set(" \\") and "@" not in parts.netloc
    if not (host and is_plain and len(url) <= longest):
        return False
    return parts.scheme == "https" or (parts.scheme == "http" and _is_loopback(host))


def validate_address(url: str) -> None:
    if not is_allowed(url):
        raise ValidationError("Give a whole address that starts with https://.", "invalid")


def origin_of(url: str) -> str:
    parts = urlsplit(url)
    usual_port = {"https": ":443", "http": ":80"}.get(parts.scheme, "")
    return f"{parts.scheme}://{parts.netloc.lower().removesuffix(usual_port)}"


def send(
    method: str,
    url: str,
    *,
    token: str = "",
    headers: Mapping[str, str] | None = None,
    data: bytes | Mapping[str, str] | None = None,
    most_bytes: int = MOST_BYTES,
) -> Reply:
    """A reply of any status, or `Unreachable`. A mapping as `data` is sent as a form."""
    deadline = time.monotonic() + SECONDS
    sent = {"User-Agent": "Pitchline", **(headers or {})}
    if token:
        sent["Authorization"] = f"Bearer {token}"
    for _ in range(_MOST_REDIRECTS + 1):
        reply = _send_once(method, url, sent, data, deadline, most_bytes)
        if reply.status // 100 != 3 or "Location" not in reply.headers:
            return reply
        onward = _resolved(url, reply.headers["Location"])
        is_public = "Authorization" not in sent and data is None and onward.startswith("https:")
        may_go = is_allowed(onward) and (is_public or origin_of(onward) == origin_of(url))
        if not may_go or (method != "GET" and reply.status not in _SAME_REQUEST_AGAIN):
            raise Unreachable(f"{origin_of(url)} redirected the request, which is not safe here.")
        url = onward
    raise Unreachable(f"{origin_of(url)} redirected the request too many times.")


def _send_once(
    method: str,
    url: str,
    headers: dict[str, str],
    data: bytes | Mapping[str, str] | None,
    deadline: float,
    most_bytes: int,
) -> Reply:
    if not is_allowed(url):
        raise Unreachable("The platform gave an address that does not start with https://.")
    where, body, fault = origin_of(url), bytearray(), ""
    is_local = _is_loopback(urlsplit(url).hostname or "")
    try:
        # A session would read the whole of a redirect's body, and add passwords from ~/.netrc.
        request = requests.Request(method, url, headers, data=data).prepare()
        with requests.Session() as session, closing(_CutOff(deadline)) as adapter:
            options = session.merge_environment_settings(url, {}, True, None, None)
            if is_local:
                options["proxies"] = {}
            patience = max(deadline - time.monotonic(), 0.1)
            with adapter.send(request, timeout=patience, **options) as response:
                while piece := response.raw.read1(65536, decode_content=True):
                    body += piece
                    if len(body) > most_bytes:
                        raise Unreachable(f"The reply from {where} is over {most_bytes:,} bytes.")
    except requests.exceptions.SSLError:
        fault = f"No secure connection to {where} could be made."
    except (requests.RequestException, urllib3.exceptions.HTTPError, ValueError):
        fault = f"{where} could not be reached."
    if time.monotonic() >= deadline:  # A reply that was cut off can look whole.
        fault = f"{where} did not answer within {SECONDS} seconds."
    if fault:
        raise Unreachable(fault)
    links = {rel: _resolved(url, link["url"]) for rel, link in response.links.items()}
    return Reply(url, response.status_code, response.headers, links, bytes(body))


class _CutOff(HTTPAdapter):
    """Hangs up at the deadline. A socket's own timeout starts again with each byte that comes."""

    def __init__(self, deadline: float) -> None:
        super().__init__()
        self._deadline, self._watches = deadline, ExitStack()

    def get_connection_with_tls_context(self, *args: Any, **options: Any) -> Any:
        pool: Any = super().get_connection_with_tls_context(*args, **options)
        watch = self._watch

        class Watched(pool.ConnectionCls):  # type: ignore[misc]
            def _new_conn(self) -> socket.socket:
                return watch(super()._new_conn())

        pool.ConnectionCls = Watched
        return pool

    def _watch(self, line: socket.socket) -> socket.socket:
        twin = self._watches.enter_context(line.dup())  # TLS takes the first one over.

        def hang_up() -> None:
            with suppress(OSError):
                twin.shutdown(socket.SHUT_RDWR)

        timer = threading.Timer(self._deadline - time.monotonic(), hang_up)
        timer.start()
        self._watches.callback(timer.join)
        self._watches.callback(timer.cancel)
        return line

    def close(self) -> None:
        self._watches.close()
        super().close()


def _resolved(base: str, reference: str) -> str:
    try:
        return urljoin(base, reference)
    except ValueError:
        raise Unreachable(f"{origin_of(base)} gave an address that cannot be read.") from None


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
