"""Gives the one shape to errors that no API view saw, such as a crash or a wrong host."""

import json

from django.http import HttpRequest, HttpResponse

from pitchline.api.errors import error_body, is_for_api
from pitchline.middleware import View

_JSON = "application/json"
_CAUSES = {
    400: ("bad_request", "The request could not be read."),
    403: ("permission_denied", "You may not do this."),
    404: ("not_found", "There is nothing here, or it is not yours to see."),
    413: ("too_large", "The request is too large."),
    429: ("too_often", "That was tried too often. Wait, then try again."),
    500: ("server_error", "The fault is Pitchline's, and is in the site's log."),
    503: ("unavailable", "The site cannot answer just now. Try again shortly."),
}


def one_shape_of_error(respond: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        reply = respond(request)
        is_api_error = is_for_api(request) and reply.status_code >= 400
        if is_api_error and reply.get("Content-Type") != _JSON:
            cause = _CAUSES.get(reply.status_code) or _CAUSES[reply.status_code // 100 * 100]
            reply.content = json.dumps(error_body(*cause))
            reply["Content-Type"], reply["Content-Length"] = _JSON, len(reply.content)
        return reply

    return middleware
