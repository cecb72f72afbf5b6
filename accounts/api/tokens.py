from typing import Any

from django.contrib.auth import authenticate
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import OpenView, sent_as
from accounts.models import ApiToken, User
from accounts.passwords import LONGEST_PASSWORD
from accounts.requests import signed_in
from accounts.tokens import LONGEST_NAME, BearerAuthentication, issue_token, tokens_of


class TokenSerializer(serializers.Serializer[Any]):
    username = serializers.CharField(write_only=True, max_length=254, help_text="Or an email.")
    password = serializers.CharField(
        write_only=True, max_length=LONGEST_PASSWORD, trim_whitespace=False
    )
    name = serializers.CharField(
        write_only=True, max_length=LONGEST_NAME, allow_blank=True, default="", help_text="Its use."
    )
    token = serializers.CharField(read_only=True, help_text="Send as `Authorization: Bearer …`.")


class ListedTokenSerializer(serializers.ModelSerializer[ApiToken]):
    is_current = serializers.SerializerMethodField(help_text="Whether this request sent it.")

    class Meta:
        model = ApiToken
        fields = ["id", "name", "created_at", "is_current"]
        read_only_fields = ["name"]

    def get_is_current(self, token: ApiToken) -> bool:
        return bool(token == self.context["request"].auth)


class Tokens(OpenView):
    def get_authenticate_header(self, request: Request) -> str:
        return BearerAuthentication.keyword

    @extend_schema(summary="Get a token", request=TokenSerializer, responses={201: TokenSerializer})
    def post(self, request: Request) -> Response:
        """It lasts until it is revoked or the password changes."""
        sent = sent_as(TokenSerializer, request)
        name = sent.pop("name")
        user = authenticate(request, **sent)
        if not isinstance(user, User):
            raise AuthenticationFailed("The username or the password is wrong.")
        return Response({"token": issue_token(user, name)}, 201)


@extend_schema(summary="Your tokens, the latest first")
class OwnTokens(ListAPIView[ApiToken]):
    serializer_class = ListedTokenSerializer

    def get_queryset(self) -> QuerySet[ApiToken]:
        return tokens_of(signed_in(self.request))


class OwnToken(APIView):
    @extend_schema(summary="Revoke one of your tokens", responses={204: None})
    def delete(self, request: Request, token_id: int) -> Response:
        get_object_or_404(tokens_of(signed_in(request)), pk=token_id).delete()
        return Response(status=204)


class CurrentToken(APIView):
    authentication_classes = [BearerAuthentication]

    @extend_schema(summary="Revoke the token sent", responses={204: None})
    def delete(self, request: Request) -> Response:
        if isinstance(request.auth, ApiToken):
            request.auth.delete()
        return Response(status=204)
