from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import RuleView, sent_as
from accounts.requests import signed_in
from courses import access
from courses.copying import copy_course
from courses.forms import time_zones
from courses.models import Course, Membership
from courses.people import members
from courses.requests import instructor_of
from problems.catalogue import chapters


class CourseSerializer(serializers.ModelSerializer[Membership]):
    id = serializers.IntegerField(source="course.pk")
    title = serializers.CharField(source="course.title")
    time_zone = serializers.CharField(source="course.time_zone")
    decimal_comma = serializers.BooleanField(source="course.decimal_comma")
    practice_chapters = serializers.ListField(
        source="course.practice_chapters", child=serializers.CharField()
    )

    class Meta:
        model = Membership
        fields = ["id", "title", "time_zone", "decimal_comma", "practice_chapters", "role"]


class CourseSettingsSerializer(serializers.Serializer[Any]):
    title = serializers.CharField(max_length=200)
    time_zone = serializers.CharField(default="UTC", help_text="Such as `Asia/Kolkata`.")
    decimal_comma = serializers.BooleanField(default=False)
    practice_chapters = serializers.ListField(child=serializers.CharField(), required=False)

    def validate_time_zone(self, zone: str) -> str:
        if zone not in dict(time_zones()):
            raise serializers.ValidationError("Give a time zone such as Asia/Kolkata, or UTC.")
        return zone

    def validate_practice_chapters(self, chosen: list[str]) -> list[str]:
        known = chapters()
        if not set(chosen) <= set(known):
            raise serializers.ValidationError(f"The chapters are {', '.join(known)}.")
        return [chapter for chapter in known if chapter in chosen]


class CourseCopySerializer(serializers.Serializer[Any]):
    title = serializers.CharField(max_length=200)
    starts_on = serializers.DateField(
        required=False, help_text="When the first assignment will open. With none, no date moves."
    )


def _course_reply(request: Request, course_id: int, status: int = 200) -> Response:
    member = access.membership_in(signed_in(request), course_id)
    return Response(CourseSerializer(member).data, status)


@extend_schema_view(get=extend_schema(summary="Your courses"))
class Courses(ListAPIView[Membership]):
    serializer_class = CourseSerializer

    def get_queryset(self) -> QuerySet[Membership]:
        return access.memberships_of(signed_in(self.request))

    @extend_schema(
        summary="Start a course",
        request=CourseSettingsSerializer,
        responses={201: CourseSerializer},
    )
    def post(self, request: Request) -> Response:
        """You become its instructor."""
        user = members.founder(signed_in(request))
        course = Course(**sent_as(CourseSettingsSerializer, request))
        members.found_course(course, user)
        return _course_reply(request, course.pk, 201)


class OneCourse(RuleView):
    @extend_schema(summary="A course", responses=CourseSerializer)
    def get(self, request: Request, course_id: int) -> Response:
        return _course_reply(request, course_id)

    @extend_schema(
        summary="Change a course", request=CourseSettingsSerializer, responses=CourseSerializer
    )
    def patch(self, request: Request, course_id: int) -> Response:
        """For instructors."""
        course = instructor_of(request, course_id).course
        changes = sent_as(CourseSettingsSerializer, request, partial=True)
        Course.objects.filter(pk=course.pk).update(**changes)
        return _course_reply(request, course_id)


class CourseCopies(RuleView):
    @extend_schema(
        summary="Copy a course to a new term",
        request=CourseCopySerializer,
        responses={201: CourseSerializer},
    )
    def post(self, request: Request, course_id: int) -> Response:
        """For instructors. Assignments become drafts, and no people or work are copied."""
        member = instructor_of(request, course_id)
        copy = copy_course(member.course, member.user, **sent_as(CourseCopySerializer, request))
        return _course_reply(request, copy.pk, 201)
