from math import isnan
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import NamedSerializer
from courses.models import Membership, Role
from courses.models.people import MOST_TIME_FACTOR
from courses.people import members
from courses.people.api.base import CourseRowField, InstructorView, section_field
from courses.people.forms import FinderForm

MOST_MOVED = 1000


class MemberSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(help_text="Of their place in this course.")
    user = serializers.IntegerField(source="user_id", help_text="The id of their account.")
    username = serializers.CharField(source="user.username")
    name = serializers.CharField(source="user.name")
    email = serializers.CharField(source="user.email")
    role = serializers.ChoiceField(Role.choices)
    section = serializers.IntegerField(source="section_id", allow_null=True)
    student_id = serializers.CharField()
    time_factor = serializers.FloatField(help_text="It multiplies their time in every exam.")
    has_password = serializers.BooleanField(source="user.has_usable_password")
    is_self_registered = serializers.BooleanField(source="user.chose_username")


class AddedMemberSerializer(MemberSerializer):
    password = serializers.SerializerMethodField(help_text="Of a new account. It is shown once.")

    def get_password(self, member: Membership) -> str | None:
        password: str | None = self.context["password"]
        return password


class MemberChangeSerializer(serializers.Serializer[Any]):
    role = serializers.ChoiceField(Role.choices, default=Role.STUDENT.value)
    section = section_field(required=False)
    student_id = serializers.CharField(max_length=64, allow_blank=True, required=False)
    name = serializers.CharField(max_length=200, required=False)
    email = serializers.EmailField(max_length=254, allow_blank=True, required=False)
    time_factor = serializers.FloatField(min_value=1, max_value=MOST_TIME_FACTOR, required=False)

    def validate_time_factor(self, factor: float) -> float:
        if isnan(factor):
            raise serializers.ValidationError("A valid number is required.")
        return factor


class NewMemberSerializer(MemberChangeSerializer, NamedSerializer):
    is_recognised = serializers.BooleanField(
        default=False, help_text="You know that a self-registered account is the person you mean."
    )


class MoveSerializer(serializers.Serializer[Any]):
    members = serializers.ListField(child=CourseRowField("memberships"), max_length=MOST_MOVED)
    section = section_field()

    def to_internal_value(self, data: Any) -> Any:
        # The field itself would look every id up before it counted them.
        ids = data.get("members") if isinstance(data, dict) else None
        if isinstance(ids, list) and len(ids) > MOST_MOVED:
            raise serializers.ValidationError(
                {"members": [f"Move at most {MOST_MOVED:,} at once."]}
            )
        return super().to_internal_value(data)


@extend_schema_view(
    get=extend_schema(
        summary="The people in a course",
        parameters=[
            OpenApiParameter("q", description="Words of a name, username, email or student ID."),
            OpenApiParameter("role", enum=Role.values),
            OpenApiParameter("section", description="A section's id, or `none`."),
        ],
    )
)
class Members(InstructorView, ListAPIView[Membership]):
    serializer_class = MemberSerializer

    def get_queryset(self) -> QuerySet[Membership]:
        finder = FinderForm(self.course, self.request.query_params)
        if not finder.is_valid():
            raise serializers.ValidationError({**finder.errors})
        return finder.found()

    @extend_schema(
        summary="Add a person", request=NewMemberSerializer, responses={201: AddedMemberSerializer}
    )
    def post(self, request: Request, course_id: int) -> Response:
        added, password = members.enrol(self.course, **self.sent(NewMemberSerializer))
        return Response(AddedMemberSerializer(added, context={"password": password}).data, 201)


class OneMember(InstructorView):
    @extend_schema(summary="A person in a course", responses=MemberSerializer)
    def get(self, request: Request, course_id: int, membership_id: int) -> Response:
        return Response(MemberSerializer(members.person_in(self.course, membership_id)).data)

    @extend_schema(
        summary="Change a person's role, section, student ID or time factor",
        request=MemberChangeSerializer,
        responses=MemberSerializer,
    )
    def patch(self, request: Request, course_id: int, membership_id: int) -> Response:
        """Also the name and email of an account made for your course, until it is first used."""
        person = members.person_in(self.course, membership_id)
        changes = self.sent(MemberChangeSerializer, partial=True)
        members.change_member(person, self.member.user, **changes)
        return Response(MemberSerializer(person).data)

    @extend_schema(summary="Remove a person", responses={204: None})
    def delete(self, request: Request, course_id: int, membership_id: int) -> Response:
        members.remove(members.person_in(self.course, membership_id), by=self.member)
        return Response(status=204)


class Moves(InstructorView):
    @extend_schema(
        summary="Move people to a section", request=MoveSerializer, responses={204: None}
    )
    def post(self, request: Request, course_id: int) -> Response:
        members.move(**self.sent(MoveSerializer))
        return Response(status=204)
