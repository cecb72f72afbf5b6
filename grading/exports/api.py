from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import FileView
from accounts.requests import signed_in
from courses import access
from grading.exports.export import XLSX, Export
from grading.exports.forms import ExportForm
from grading.exports.layouts import LAYOUTS

_QUERY = [
    OpenApiParameter(
        "layout",
        enum=[*LAYOUTS],
        required=True,
        description="Add `heading_ID` to give the platform's own heading for an assignment.",
    ),
    OpenApiParameter("assignment", int, many=True, description="Default: all that are published."),
]


class ExportWarningSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    subjects = serializers.ListField(child=serializers.CharField())


class ExportSerializer(serializers.Serializer[Export]):
    file_name = serializers.CharField()
    students = serializers.IntegerField(help_text="How many the file holds.")
    advice = serializers.CharField()
    warnings = ExportWarningSerializer(many=True)


def _export(request: Request, course_id: int) -> Export:
    member = access.membership_in(signed_in(request), course_id, access.STAFF)
    form = ExportForm(member, request.query_params or {"layout": ""})
    if not form.is_valid():
        raise serializers.ValidationError({name: [*told] for name, told in form.errors.items()})
    return form.export()


class ExportWarnings(APIView):
    @extend_schema(
        summary="Check an export of the gradebook", parameters=_QUERY, responses=ExportSerializer
    )
    def get(self, request: Request, course_id: int) -> Response:
        """For staff."""
        return Response(ExportSerializer(_export(request, course_id)).data)


class ExportFile(FileView):
    @extend_schema(
        summary="Download the gradebook",
        parameters=_QUERY,
        responses={(200, "text/csv"): OpenApiTypes.STR, (200, XLSX): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, course_id: int) -> HttpResponse:
        """For staff."""
        return _export(request, course_id).response()
