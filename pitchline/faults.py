"""What a request does when the database lets it down."""

import logging
import sys
from collections.abc import Callable

from django.db import OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin
from django.views import defaults

from jobs.outages import is_deadlock, will_pass

_MOST_RETRIES = 3
_log = logging.getLogger(__name__)


def server_error(request: HttpRequest) -> HttpResponse:
    """A handler, not middleware, since reading who is signed in fails before any view runs."""
    if not will_pass(sys.exception()):
        return defaults.server_error(request)
    return HttpResponse(render_to_string("503.html"), status=503, headers={"Retry-After": "5"})


class RetryDeadlocks(MiddlewareMixin):
    """PostgreSQL ends a deadlock by undoing one transaction. Its view is then run again."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not is_deadlock(error) or (match := request.resolver_match) is None:
            return None
        view: Callable[..., HttpResponse] = match.func
        for _ in range(_MOST_RETRIES):
            _log.warning("A deadlock undid a request for %s, which is run again", match.view_name)
            if request.content_type == "multipart/form-data":
                for _, uploads in request.FILES.lists():
                    for upload in uploads:
                        upload.seek(0)
            try:
                return view(request, *match.args, **match.kwargs)
            except OperationalError as again:
                if not is_deadlock(again):
                    raise
        return None
