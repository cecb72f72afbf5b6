"""Puts the one shape of error on every operation in the OpenAPI schema."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiResponse
from rest_framework import serializers

_ERRORS = {
    "4XX": "Refused: 400, 401, 403, 404, 405, 406, 409, 413, 415, or 429 with `Retry-After`.",
    "5XX": "500 is a fault in Pitchline. After a 503, try again shortly.",
}


class CauseSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="A stable name, such as `no_tries_left`.")
    message = serializers.CharField(help_text="A sentence for the user.")
    details = serializers.DictField(
        child=serializers.ListField(child=serializers.CharField()),
        help_text="What is wrong with each field of the request.",
    )


class ErrorSerializer(serializers.Serializer[Any]):
    error = CauseSerializer()


class Schema(AutoSchema):
    def _get_response_bodies(self, direction: Any = "response") -> dict[str, Any]:
        bodies: dict[str, Any] = super()._get_response_bodies(direction)
        for status, description in _ERRORS.items():
            error = OpenApiResponse(ErrorSerializer, description)
            bodies[status] = self._get_response_for_code(error, status, ["application/json"])  # type: ignore[no-untyped-call]
        return bodies
