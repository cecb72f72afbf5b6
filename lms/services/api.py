from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import INSTRUCTORS, STAFF, assignment_for, membership_in
from courses.models import Assignment
from lms.models import CourseLink, Delivery, RosterSync
from lms.services import starting
from lms.services.status import columns_in, deliveries_in, link_of, outage_of


class PlatformColumnSerializer(serializers.Serializer[Any]):
    is_on = serializers.BooleanField(help_text="Whether its scores are sent.")
    sent = serializers.IntegerField(read_only=True)
    waiting = serializers.IntegerField(read_only=True)
    failed = serializers.IntegerField(read_only=True)
    unlinked = serializers.IntegerField(read_only=True)
    outage = serializers.CharField(read_only=True, help_text="Why the platform is out, if it is.")


class PlatformScoreSerializer(serializers.ModelSerializer[Delivery]):
    name = serializers.CharField(source="student")

    class Meta:
        model = Delivery
        fields = ["student", "name", "points", "out_of", "status", "reason"]
        fields += ["activity_progress", "grading_progress", "sent_at", "next_try_at"]


class SendAgainSerializer(serializers.Serializer[Any]):
    student = serializers.IntegerField(
        required=False, min_value=1, help_text="With none, the whole class."
    )


class PlatformRosterSerializer(serializers.ModelSerializer[RosterSync]):
    class Meta:
        model = RosterSync
        read_only_fields = ["status", "reason", "started_at", "finished_at"]
        read_only_fields += ["listed", "added", "changed", "removed"]
        fields = ["is_automatic", *read_only_fields]


def _linked(request: Request, assignment_id: int) -> tuple[CourseLink, Assignment]:
    roles = STAFF if request.method in ("GET", "HEAD") else INSTRUCTORS
    member, assignment = assignment_for(signed_in(request), assignment_id, roles)
    if assignment.published_at is None:
        raise Http404
    return link_of(member.course), assignment


def _column(link: CourseLink, assignment: Assignment, status: int = 200) -> Response:
    column = next(one for one in columns_in(link) if one.assignment == assignment)
    told = vars(column) | {"outage": outage.reason if (outage := outage_of(link)) else ""}
    return Response(PlatformColumnSerializer(told).data, status)


class PlatformColumn(APIView):
    @extend_schema(
        summary="How an assignment's scores stand on the learning platform",
        responses=PlatformColumnSerializer,
    )
    def get(self, request: Request, assignment_id: int) -> Response:
        """For staff, in a course that is linked to a platform."""
        return _column(*_linked(request, assignment_id))

    @extend_schema(
        summary="Start or stop sending an assignment's scores",
        request=PlatformColumnSerializer,
        responses=PlatformColumnSerializer,
    )
    def put(self, request: Request, assignment_id: int) -> Response:
        """For instructors. The platform keeps those that it has."""
        link, assignment = _linked(request, assignment_id)
        sent = PlatformColumnSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        starting.switch_column(link, assignment, **sent.validated_data)
        return _column(link, assignment)


class PlatformScores(ListAPIView[Delivery]):
    serializer_class = PlatformScoreSerializer

    def get_queryset(self) -> QuerySet[Delivery]:
        if getattr(self, "swagger_fake_view", False):
            return Delivery.objects.none()
        link, assignment = _linked(self.request, self.kwargs["assignment_id"])
        return deliveries_in(link).filter(column__assignment=assignment)

    @extend_schema(summary="Each score for the learning platform, and whether it is there")
    def get(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """For staff. `points` is null where a score is taken back."""
        return self.list(request)

    @extend_schema(
        summary="Send scores to the learning platform again",
        request=SendAgainSerializer,
        responses={202: PlatformColumnSerializer},
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """For instructors."""
        link, assignment = _linked(request, assignment_id)
        sent = SendAgainSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        starting.send_again(link, assignment, sent.validated_data.get("student"))
        return _column(link, assignment, 202)


class PlatformRoster(APIView):
    @extend_schema(
        summary="The latest update of the roster from the learning platform",
        responses=PlatformRosterSerializer,
    )
    def get(self, request: Request, course_id: int) -> Response:
        """For staff."""
        return _roster(link_of(membership_in(signed_in(request), course_id, STAFF).course))

    @extend_schema(
        summary="Update the roster from the learning platform",
        request=None,
        responses={202: PlatformRosterSerializer},
    )
    def post(self, request: Request, course_id: int) -> Response:
        """For instructors."""
        link = link_of(membership_in(signed_in(request), course_id, INSTRUCTORS).course)
        starting.update_roster(link)
        return _roster(link, 202)

    @extend_schema(
        summary="Turn automatic updates of the roster on or off",
        request=PlatformRosterSerializer,
        responses=PlatformRosterSerializer,
    )
    def patch(self, request: Request, course_id: int) -> Response:
        """For instructors."""
        link = link_of(membership_in(signed_in(request), course_id, INSTRUCTORS).course)
        sent = PlatformRosterSerializer(data=request.data, partial=True)
        sent.is_valid(raise_exception=True)
        if sent.validated_data:
            starting.keep_roster(link, **sent.validated_data)
        return _roster(link)


def _roster(link: CourseLink, status: int = 200) -> Response:
    return Response(PlatformRosterSerializer(starting.sync_of(link)).data, status)
