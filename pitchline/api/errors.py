"""One shape of error."""

from collections.abc import Iterator
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied, RequestDataTooBig
from django.http import Http404, HttpRequest, JsonResponse
from rest_framework import exceptions
from rest_framework.response import Response

from accounts.limits import TooOften
from courses.errors import Refused


def error_reply(error: Exception, context: dict[str, Any]) -> Response | None:
    match error:
        case Refused():
            return Response(error_body(error.code, str(error), error.details), 409)
        case TooOften():
            return Response(error_body(error.code, str(error)), 429, headers=error.headers)
        case Http404():
            return Response(_NOT_FOUND, 404)
        case PermissionDenied():
            return Response(error_body("permission_denied", str(error)), 403)
        case RequestDataTooBig():
            limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
            return Response(error_body("too_large", f"A request may have {limit:,} bytes."), 413)
        case exceptions.ValidationError():
            details = dict(_by_field(error.detail))
            message = " ".join(f"{field}: {told[0]}" for field, told in details.items())
            return Response(error_body("invalid", message, details), 400)
        case exceptions.APIException():
            challenge = getattr(error, "auth_header", None)
            headers = {"WWW-Authenticate": challenge} if challenge else {}
            body = error_body(error.default_code, str(error.detail))
            return Response(body, error.status_code, headers=headers)
    return None


def is_for_api(request: HttpRequest) -> bool:
    """The schema and its page are beside the API, and fail as pages do."""
    return request.path_info.startswith("/api/v1/")


def bad_request(message: str) -> JsonResponse:
    return JsonResponse(error_body("invalid", message), status=400)


def no_such_route(request: HttpRequest) -> JsonResponse:
    return JsonResponse(_NOT_FOUND, status=404)


def error_body(
    code: str, message: str, details: dict[str, list[str]] | None = None
) -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "details": details or {}}}


def _by_field(detail: Any, path: str = "") -> Iterator[tuple[str, list[str]]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _by_field(inner, f"{path}.{key}" if path else str(key))
    else:
        yield path, [str(told) for told in (detail if isinstance(detail, list) else [detail])]


_NOT_FOUND = error_body("not_found", "There is nothing here, or it is not yours to see.")
