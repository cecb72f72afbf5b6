from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils.cache import add_never_cache_headers

from accounts.proxy import is_from_proxy

View = Callable[[HttpRequest], HttpResponse]


def never_stored(respond: View) -> View:
    """On a shared computer, Back must not show the last student's answers."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        add_never_cache_headers(response)
        return response

    return middleware


def only_the_proxy_vouches(respond: View) -> View:
    """Anyone else who says that a request came over TLS is not believed."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if not is_from_proxy(request):
            request.META.pop("HTTP_X_FORWARDED_PROTO", None)
        return respond(request)

    return middleware


def walled_off(respond: View) -> View:
    """No page needs a device, and no other site has a use for any reply."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        response["Permissions-Policy"] = (
            "camera=(), geolocation=(), microphone=(), payment=(), usb=()"
        )
        response["Cross-Origin-Resource-Policy"] = "same-origin"
        return response

    return middleware
