"""The routes on one student's marks. An override or a query is on a step, or on a whole score."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from grading.gradebook import overriding, queries
from grading.gradebook.api import serializers
from grading.gradebook.record import record_of
from grading.gradebook.standing import standing_of
from grading.gradebook.targets import target_for_staff, target_to_read


class StudentRecord(APIView):
    @extend_schema(
        summary="Why each step got its mark", responses=serializers.StudentRecordSerializer
    )
    def get(self, request: Request, **place: Any) -> Response:
        """For staff. It holds every try, and the right answers."""
        member, whole = target_for_staff(signed_in(request), **place)
        return Response(serializers.StudentRecordSerializer(record_of(whole, member.user)).data)


class Overrides(APIView):
    @extend_schema(summary="How a mark stands", responses=serializers.StandingMarkSerializer)
    def get(self, request: Request, **place: Any) -> Response:
        """For staff."""
        _, target = target_for_staff(signed_in(request), **place)
        return Response(serializers.StandingMarkSerializer(standing_of(target)).data)

    @extend_schema(
        summary="Override a mark, or withdraw its override",
        request=serializers.NewOverrideSerializer,
        responses=serializers.StandingMarkSerializer,
    )
    def post(self, request: Request, **place: Any) -> Response:
        """For staff. It is safe to send again."""
        member, target = target_for_staff(signed_in(request), **place)
        sent = serializers.NewOverrideSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        overriding.override(target, member.user, **sent.validated_data)
        return self.get(request, **place)


class Query(APIView):
    @extend_schema(summary="The query on a mark", responses=serializers.QueryThreadSerializer)
    def get(self, request: Request, **place: Any) -> Response:
        """When the student reads it, a reply is no longer new."""
        thread = queries.read_thread(*target_to_read(signed_in(request), **place))
        return Response(serializers.QueryThreadSerializer(thread).data)

    @extend_schema(
        summary="Query a mark, or reply",
        request=serializers.NewMessageSerializer,
        responses=serializers.QueryThreadSerializer,
    )
    def post(self, request: Request, **place: Any) -> Response:
        """It is safe to send again."""
        member, target = target_to_read(signed_in(request), **place)
        sent = serializers.NewMessageSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        queries.add_message(member, target, **sent.validated_data)
        return self.get(request, **place)
