"""Puts the one shape of error on every operation in the OpenAPI schema."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiResponse
from rest_framework import serializers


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
        error = OpenApiResponse(ErrorSerializer, "The request was refused, and changed nothing.")
        bodies: dict[str, Any] = super()._get_response_bodies(direction)
        refusal = self._get_response_for_code(error, "4XX")  # type: ignore[no-untyped-call]
        return {**bodies, "4XX": refusal}
