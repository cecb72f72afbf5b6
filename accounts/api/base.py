"""What the routes for accounts and people share."""

from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.exceptions import ValidationError
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.codes import LONGEST_CODE
from accounts.links import address_of
from accounts.models import SignInLink, User
from accounts.passwords import LONGEST_PASSWORD
from accounts.tokens import issue_token


def sent_as(shape: type[serializers.Serializer[Any]], request: Request, **options: Any) -> Any:
    sent = shape(data=request.data, **options)
    sent.is_valid(raise_exception=True)
    return sent.validated_data


def new_password_field() -> serializers.CharField:
    return serializers.CharField(
        max_length=LONGEST_PASSWORD, trim_whitespace=False, validators=[validate_password]
    )


class RuleView(APIView):
    # The rules name a faulty field as Django's forms expect it, which is then a 400.
    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, ValidationError):
            exc = serializers.ValidationError(serializers.as_serializer_error(exc))
        return super().handle_exception(exc)


class FileView(APIView):
    # A client that accepts only the file's type gets the file, and any refusal as JSON.
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)


class OpenView(RuleView):
    authentication_classes = []
    permission_classes = [AllowAny]


class NamedSerializer(serializers.Serializer[Any]):
    username = serializers.CharField(max_length=150, validators=[UnicodeUsernameValidator()])
    name = serializers.CharField(max_length=200)
    email = serializers.EmailField(max_length=254, allow_blank=True, default="")


class CodeSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(max_length=LONGEST_CODE)


class RegistrationSerializer(CodeSerializer, NamedSerializer):
    password = new_password_field()


class SignedInSerializer(serializers.Serializer[Any]):
    username = serializers.CharField()
    token = serializers.CharField(help_text="Send as `Authorization: Bearer …`.")


def token_reply(user: User) -> Response:
    return Response({"username": user.username, "token": issue_token(user)}, 201)


class AccountSerializer(serializers.ModelSerializer[User]):
    is_administrator = serializers.BooleanField(source="is_superuser", required=False)
    has_password = serializers.BooleanField(source="has_usable_password", read_only=True)

    class Meta:
        model = User
        fields = [
            "id",
            "username",
            "name",
            "email",
            "starts_courses",
            "is_administrator",
            "is_active",
            "has_password",
        ]
        read_only_fields = ["username"]


class SignInLinkSerializer(serializers.Serializer[Any]):
    username = serializers.CharField(source="user.username")
    name = serializers.CharField(source="user.name")
    code = serializers.CharField(help_text="It is not shown again.")
    link = serializers.SerializerMethodField()
    expires_at = serializers.DateTimeField()

    def get_link(self, link: SignInLink) -> str:
        return address_of(self.context["request"], "way-in", link.code)


def link_reply(request: Request, link: SignInLink) -> Response:
    return Response(SignInLinkSerializer(link, context={"request": request}).data, 201)
