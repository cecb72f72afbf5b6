from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from accounts.limits import TooOften


class TooOftenMiddleware(MiddlewareMixin):
    """For the pages that have no better place to say it."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, TooOften):
            return None
        return delayed(render(request, "429.html", {"refusal": error}), error)


def delayed(page: HttpResponse, refusal: TooOften) -> HttpResponse:
    page.status_code = 429
    page["Retry-After"] = refusal.headers["Retry-After"]
    return page
