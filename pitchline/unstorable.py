"""PostgreSQL turns down values that SQLite takes. One that no form caught is still bad input."""

import logging

from django.db import DataError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from pitchline.api.errors import bad_request, is_for_api, no_such_route

_NUL = "Text cannot hold a null character."
_BY_SQLSTATE = {"22001": "A text is too long.", "22003": "A number is too large.", "22P05": _NUL}
_log = logging.getLogger(__name__)


class RefuseUnstorable(MiddlewareMixin):
    def process_view(self, request: HttpRequest, *_: object) -> HttpResponse | None:
        if "\0" not in request.path:
            return None
        if is_for_api(request):
            return no_such_route(request)
        raise Http404

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, DataError):
            return None
        # The driver finds a NUL in text by itself, so that has no state from the server.
        state = getattr(error.__cause__, "sqlstate", None)
        told = _BY_SQLSTATE.get(state) if state else _NUL if "NUL" in str(error) else None
        if told is None:
            return None
        _log.warning("The database refused a value sent to %r: %s", request.path, told)
        if is_for_api(request):
            return bad_request(told)
        return render(request, "400.html", {"told": told}, status=400)
