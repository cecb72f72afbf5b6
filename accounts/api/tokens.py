from typing import Any

from django.contrib.auth import authenticate
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import OpenView, sent_as
from accounts.models import ApiToken, User
from accounts.passwords import LONGEST_PASSWORD
from accounts.tokens import BearerAuthentication, issue_token


class TokenSerializer(serializers.Serializer[Any]):
    username = serializers.CharField(write_only=True, max_length=254, help_text="Or an email.")
    password = serializers.CharField(
        write_only=True, max_length=LONGEST_PASSWORD, trim_whitespace=False
    )
    token = serializers.CharField(read_only=True, help_text="Send as `Authorization: Bearer …`.")


class Tokens(OpenView):
    def get_authenticate_header(self, request: Request) -> str:
        return BearerAuthentication.keyword

    @extend_schema(summary="Get a token", request=TokenSerializer, responses={201: TokenSerializer})
    def post(self, request: Request) -> Response:
        """It lasts until it is revoked or the password changes."""
        user = authenticate(request, **sent_as(TokenSerializer, request))
        if not isinstance(user, User):
            raise AuthenticationFailed("The username or the password is wrong.")
        return Response({"token": issue_token(user)}, 201)


class CurrentToken(APIView):
    authentication_classes = [BearerAuthentication]

    @extend_schema(summary="Revoke the token sent", responses={204: None})
    def delete(self, request: Request) -> Response:
        if isinstance(request.auth, ApiToken):
            request.auth.delete()
        return Response(status=204)
