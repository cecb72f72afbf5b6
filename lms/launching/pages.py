"""The few pages that a platform may put in a frame.

They use no session, so a hostile frame gains nothing from them. Any site may frame them, because
a platform's pages are often not at its issuer's address.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from courses.errors import Refused

View = Callable[..., HttpResponse]
_FRAMES = ("iframe", "frame", "embed", "object")
_STATUSES = dict.fromkeys(("no_role", "deactivated", "last_instructor"), 403) | {"no_keys": 502}
_LASTING = ("no_role", "deactivated", "last_instructor", "platform_off", "no_links_here")
_ANY_SITE = ["*"]


def is_in_frame(request: HttpRequest) -> bool:
    return request.headers.get("Sec-Fetch-Dest") in _FRAMES


def frameable(
    request: HttpRequest, name: str, context: dict[str, Any], *, posts_away: bool = False
) -> HttpResponse:
    page = render(request, f"lms/launching/{name}.html", context)
    # Browsers hold the platform's own redirects to `form-action` too, and those may go anywhere.
    policy = {"frame-ancestors": _ANY_SITE} | ({"form-action": _ANY_SITE} if posts_away else {})
    vars(page).update(xframe_options_exempt=True, _csp_replace=policy)
    if posts_away:
        page["Referrer-Policy"] = "strict-origin"  # Or its `Origin` would be null.
    return page


def from_platform(view: View) -> View:
    """Open to those who are not signed in. A refusal gets a page that says why."""

    @wraps(view)
    def respond(request: HttpRequest) -> HttpResponse:
        try:
            response = view(request)
        except Refused as refusal:
            context = {"refusal": refusal, "may_pass": refusal.code not in _LASTING}
            response = frameable(request, "refused", context)
            response.status_code = _STATUSES.get(refusal.code, 400)
        # A platform that opens its content picker in a pop-up must not lose hold of it.
        response["Cross-Origin-Opener-Policy"] = "unsafe-none"
        return response

    return login_not_required(respond)
