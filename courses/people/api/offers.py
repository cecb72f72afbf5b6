from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.links import address_of
from courses.models import Invitation, JoinCode, Role
from courses.people import invitations, join_codes
from courses.people.api.base import InstructorView, section_field
from courses.people.joining import Offer


class OfferSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    section = serializers.IntegerField(source="section_id", allow_null=True)
    code = serializers.CharField(help_text="An invitation's is shown once, unless it is mailed.")
    link = serializers.SerializerMethodField()

    def get_link(self, offer: Offer) -> str:
        return offer.code and address_of(self.context["request"], "join", offer.code)


class JoinCodeSerializer(OfferSerializer):
    is_on = serializers.BooleanField()


class NewJoinCodeSerializer(serializers.Serializer[Any]):
    section = section_field(required=False)


class JoinCodeChangeSerializer(serializers.Serializer[Any]):
    is_on = serializers.BooleanField()
    replace = serializers.BooleanField(help_text="Draws a new code. The old one stops working.")


class InvitationSerializer(OfferSerializer):
    email = serializers.CharField()
    role = serializers.ChoiceField(Role.choices)
    expires_at = serializers.DateTimeField()
    mailed_at = serializers.DateTimeField(allow_null=True)


class NewInvitationsSerializer(serializers.Serializer[Any]):
    role = serializers.ChoiceField(Role.choices)
    emails = serializers.ListField(
        child=serializers.EmailField(max_length=254),
        max_length=invitations.MOST_AT_ONCE,
        required=False,
        help_text="An invitation is made for each, or a single one if there are none.",
    )
    section = section_field(required=False)
    days = serializers.IntegerField(
        min_value=1, max_value=invitations.MOST_DAYS, default=invitations.USUAL_DAYS
    )
    by_mail = serializers.BooleanField(default=False)


class MadeInvitationsSerializer(serializers.Serializer[Any]):
    invitations = InvitationSerializer(many=True)


@extend_schema_view(get=extend_schema(summary="The join codes of a course"))
class JoinCodes(InstructorView, ListAPIView[JoinCode]):
    serializer_class = JoinCodeSerializer

    def get_queryset(self) -> QuerySet[JoinCode]:
        return join_codes.join_codes_of(self.course)

    @extend_schema(
        summary="Make a join code",
        request=NewJoinCodeSerializer,
        responses={201: JoinCodeSerializer},
    )
    def post(self, request: Request, course_id: int) -> Response:
        made = join_codes.add_join_code(self.course, **self.sent(NewJoinCodeSerializer))
        return Response(self.get_serializer(made).data, 201)


class OneJoinCode(InstructorView):
    @extend_schema(
        summary="Switch a join code on or off, or replace it",
        request=JoinCodeChangeSerializer,
        responses=JoinCodeSerializer,
    )
    def patch(self, request: Request, course_id: int, join_code_id: int) -> Response:
        join_code = join_codes.join_code_in(self.course, join_code_id)
        sent = self.sent(JoinCodeChangeSerializer, partial=True)
        if sent.get("replace"):
            join_codes.replace(join_code)
        if "is_on" in sent:
            join_codes.switch(join_code, is_on=sent["is_on"])
        return Response(JoinCodeSerializer(join_code, context={"request": request}).data)


@extend_schema_view(get=extend_schema(summary="The invitations that have not been used"))
class Invitations(InstructorView, ListAPIView[Invitation]):
    serializer_class = InvitationSerializer

    def get_queryset(self) -> QuerySet[Invitation]:
        return invitations.invitations_of(self.course)

    @extend_schema(
        summary="Invite people",
        request=NewInvitationsSerializer,
        responses={201: MadeInvitationsSerializer},
    )
    def post(self, request: Request, course_id: int) -> Response:
        made = invitations.invite(self.member, **self.sent(NewInvitationsSerializer))
        return Response({"invitations": self.get_serializer(made, many=True).data}, 201)


class OneInvitation(InstructorView):
    @extend_schema(summary="Cancel an invitation", responses={204: None})
    def delete(self, request: Request, course_id: int, invitation_id: int) -> Response:
        get_object_or_404(self.course.invitations, pk=invitation_id).delete()
        return Response(status=204)
