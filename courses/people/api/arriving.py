from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import (
    CodeSerializer,
    OpenView,
    RegistrationSerializer,
    RuleView,
    SignedInSerializer,
    new_password_field,
    sent_as,
    token_reply,
)
from accounts.limits import network_of
from accounts.requests import signed_in
from courses.api import CourseSerializer
from courses.people import joining, mailing, ways_in
from courses.people.codes import count_if_wrong


class ChosenPasswordSerializer(CodeSerializer):
    password = new_password_field()


class PasswordResetSerializer(serializers.Serializer[Any]):
    email = serializers.EmailField(max_length=254)


def _with_code(shape: type[CodeSerializer], request: Request) -> Any:
    sent = sent_as(shape, request)
    count_if_wrong(request, sent["code"])
    return sent


class Joins(RuleView):
    @extend_schema(
        summary="Join a course", request=CodeSerializer, responses={201: CourseSerializer}
    )
    def post(self, request: Request) -> Response:
        """With a join code, or the code at the end of an invitation."""
        member = joining.join(user=signed_in(request), **_with_code(CodeSerializer, request))
        return Response(CourseSerializer(member).data, 201)


class Registrations(OpenView):
    @extend_schema(
        summary="Make an account and join a course",
        request=RegistrationSerializer,
        responses={201: SignedInSerializer},
    )
    def post(self, request: Request) -> Response:
        """With a join code, or the code at the end of an invitation."""
        member = joining.join_as_newcomer(**_with_code(RegistrationSerializer, request))
        return token_reply(member.user)


class Passwords(OpenView):
    @extend_schema(
        summary="Choose a password with a sign-in code",
        request=ChosenPasswordSerializer,
        responses={201: SignedInSerializer},
    )
    def post(self, request: Request) -> Response:
        return token_reply(ways_in.choose_password(**_with_code(ChosenPasswordSerializer, request)))


class PasswordResets(OpenView):
    @extend_schema(
        summary="Ask for a sign-in link by email",
        request=PasswordResetSerializer,
        responses={202: None},
    )
    def post(self, request: Request) -> Response:
        """The reply is the same whether or not an account has that address."""
        mailing.mail_reset(sent_as(PasswordResetSerializer, request)["email"], network_of(request))
        return Response(status=202)
