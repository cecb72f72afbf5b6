from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils.cache import add_never_cache_headers

View = Callable[[HttpRequest], HttpResponse]


def never_stored(respond: View) -> View:
    """On a shared computer, Back must not show the last student's answers."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        add_never_cache_headers(response)
        return response

    return middleware
