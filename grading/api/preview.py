from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for
from grading import preview
from grading.api.serializers import AttemptSerializer, ProblemSetSerializer
from grading.sheet import sheet_for


class WhomToPreviewSerializer(s.Serializer[Any]):
    student = s.IntegerField(default=None, help_text="A user's id. With none, you get a sample.")
    seed = s.IntegerField(default=1, min_value=0, help_text="Which sample.")


class PreviewedSet(APIView):
    @extend_schema(
        summary="A problem set as a student gets it",
        parameters=[WhomToPreviewSerializer],
        responses=ProblemSetSerializer,
    )
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff. A draft always gives a sample, in which each `attempt` is 0."""
        member, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
        asked = WhomToPreviewSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        student, progress = preview.previewed_progress(member, assignment, **asked.validated_data)
        return Response(
            ProblemSetSerializer(progress, context={"student_id": student.user_id}).data
        )


class PreviewedAttempt(APIView):
    @extend_schema(summary="A problem as its student gets it", responses=AttemptSerializer)
    def get(self, request: Request, attempt_id: int) -> Response:
        """For staff."""
        *_, attempt = preview.attempt_to_preview(signed_in(request), attempt_id)
        return Response(AttemptSerializer(sheet_for(attempt, attempt.student)).data)


class SampleProblem(APIView):
    @extend_schema(
        summary="A problem of a sample set",
        operation_id="assignments_sample_retrieve",
        responses=AttemptSerializer,
    )
    def get(self, request: Request, assignment_id: int, seed: int, number: int) -> Response:
        """For staff."""
        member, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
        attempt = preview.numbered(preview.sample_set(member, assignment, seed), number)
        return Response(AttemptSerializer(sheet_for(attempt, member.user)).data)
