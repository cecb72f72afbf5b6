"""Static files, under a folder that is named for their contents.

A browser keeps them for good, and an upgrade changes the folder. Scripts import one another by
relative address, so there is nothing to rewrite or collect.
"""

import re
from collections.abc import Iterable
from contextlib import closing
from functools import cache
from hashlib import sha256
from typing import Any, cast
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.contrib.staticfiles.finders import get_finders
from django.contrib.staticfiles.storage import StaticFilesStorage
from django.http import HttpRequest, HttpResponseBase
from whitenoise.middleware import WhiteNoiseMiddleware

_LENGTH = 12
_IN_EDITION = re.compile(rf"/static/([0-9a-f]{{{_LENGTH}}})/(.+)")
_FOR_GOOD = "public, max-age=31536000, immutable"


@cache
def edition() -> str:
    found = [pair for finder in get_finders() for pair in finder.list(None)]
    whole = sha256()
    for name, storage in sorted(found, key=lambda pair: pair[0]):
        with storage.open(name) as file:
            whole.update(name.encode() + sha256(file.read()).digest())
    return whole.hexdigest()[:_LENGTH]


class EditionStorage(StaticFilesStorage):
    def url(self, name: str | None) -> str:
        return super().url(f"{edition()}/{name}")


class StaticFiles(WhiteNoiseMiddleware):  # type: ignore[misc]
    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if not (asked := _IN_EDITION.fullmatch(request.path_info)):
            return cast(HttpResponseBase, super().__call__(request))
        request.path_info = f"/static/{asked[2]}"
        response: HttpResponseBase = super().__call__(request)
        # During an upgrade, a page from another host may ask for an edition that is not ours.
        is_ours = asked[1] == edition() and response.status_code in (200, 206, 304)
        response["Cache-Control"] = _FOR_GOOD if is_ours else "no-store"
        return response


def remembering(application: WSGIApplication) -> WSGIApplication:
    """Sends a file again from memory. Django takes longer to start a request than that."""
    replies: dict[str, tuple[list[tuple[str, str]], bytes]] = {}

    def respond(request: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        path = request.get("PATH_INFO", "")
        if not _IN_EDITION.fullmatch(path) or not _is_plain(request):
            return application(request, start)
        if path in replies:
            headers, body = replies[path]
            start("200 OK", list(headers))
            return [body]
        told: list[Any] = []
        note = cast(StartResponse, lambda *said: told.extend(said))
        with closing(cast(Any, application(request, note))) as parts:
            body = b"".join(parts)
        status, headers = told[:2]
        if status == "200 OK" and ("Cache-Control", _FOR_GOOD) in headers:
            replies[path] = headers, body
        start(status, list(headers))
        return [body]

    return respond


def _is_plain(request: WSGIEnvironment) -> bool:
    has_conditions = any(name.startswith(("HTTP_IF_", "HTTP_RANGE")) for name in request)
    return request["REQUEST_METHOD"] == "GET" and not has_conditions
