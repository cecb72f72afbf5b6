from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import (
    AccountSerializer,
    RuleView,
    SignedInSerializer,
    new_password_field,
    sent_as,
    token_reply,
)
from accounts.own import change_details, change_password
from accounts.passwords import LONGEST_PASSWORD
from accounts.requests import signed_in


class ProofSerializer(serializers.Serializer[Any]):
    current_password = serializers.CharField(max_length=LONGEST_PASSWORD, trim_whitespace=False)


class OwnDetailsSerializer(ProofSerializer):
    name = serializers.CharField(max_length=200)
    email = serializers.EmailField(max_length=254, allow_blank=True)


class PasswordChangeSerializer(ProofSerializer):
    password = new_password_field()


class OwnAccount(RuleView):
    @extend_schema(summary="Your account", responses=AccountSerializer)
    def get(self, request: Request) -> Response:
        return Response(AccountSerializer(signed_in(request)).data)

    @extend_schema(
        summary="Change your name or email",
        request=OwnDetailsSerializer,
        responses=AccountSerializer,
    )
    def patch(self, request: Request) -> Response:
        """A new email needs `current_password`."""
        change_details(signed_in(request), **sent_as(OwnDetailsSerializer, request, partial=True))
        return self.get(request)


class OwnPassword(RuleView):
    @extend_schema(
        summary="Change your password",
        request=PasswordChangeSerializer,
        responses={201: SignedInSerializer},
    )
    def post(self, request: Request) -> Response:
        """It ends your sessions and tokens, so the reply has a new token."""
        user = signed_in(request)
        change_password(user, **sent_as(PasswordChangeSerializer, request))
        return token_reply(user)
