from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import STAFF, assignment_for, membership_in
from courses.models import Course
from grading.insights import serializers
from grading.insights.analysis import report_on
from grading.insights.cohort import Cohort
from grading.insights.overview import overview_of
from grading.insights.progress import progress_of
from grading.insights.simulated import simulation_of

_SECTION = OpenApiParameter("section", int, description="Count only this section's students.")


def _reply(kind: type[Serializer[Any]], found: object, course: Course) -> Response:
    return Response(kind({**vars(found), "simulation": simulation_of(course)}).data)


class CourseInsights(APIView):
    @extend_schema(
        summary="What to teach next",
        parameters=[_SECTION],
        responses=serializers.CourseInsightsSerializer,
    )
    def get(self, request: Request, course_id: int) -> Response:
        """For staff."""
        course = membership_in(signed_in(request), course_id, STAFF).course
        cohort = Cohort.chosen(course, request.query_params.get("section", ""))
        return _reply(serializers.CourseInsightsSerializer, overview_of(cohort), course)


class AssignmentInsights(APIView):
    @extend_schema(
        summary="How the class did on each problem",
        parameters=[_SECTION],
        responses=serializers.AssignmentInsightsSerializer,
    )
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff."""
        member, assignment = assignment_for(signed_in(request), assignment_id, STAFF)
        cohort = Cohort.chosen(member.course, request.query_params.get("section", ""))
        report = report_on(assignment, cohort)
        return _reply(serializers.AssignmentInsightsSerializer, report, member.course)


class OwnProgress(APIView):
    @extend_schema(
        summary="Your progress, and what to practise", responses=serializers.OwnProgressSerializer
    )
    def get(self, request: Request, course_id: int) -> Response:
        """It leaves out all work whose marks are not yet released to you."""
        member = membership_in(signed_in(request), course_id)
        return _reply(serializers.OwnProgressSerializer, progress_of(member), member.course)
