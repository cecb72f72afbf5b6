from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.administration import account_for
from accounts.api.base import sent_as
from accounts.requests import signed_in
from pitchline.personal.erasing import erase, preview_of
from pitchline.personal.exporting import export_of


class PersonalDataSerializer(s.Serializer[Any]):
    """The manual's page on personal data describes each part."""

    format = s.IntegerField()
    exported_at = s.DateTimeField()
    is_complete = s.BooleanField(help_text="False in a person's own export.")
    held_back = s.ListField(child=s.CharField())
    account = s.DictField()
    courses = s.ListField(child=s.DictField())
    done_as_staff = s.DictField(child=s.IntegerField())


class ErasedRecordsSerializer(s.Serializer[Any]):
    what = s.CharField()
    count = s.IntegerField()


class ErasureObstacleSerializer(s.Serializer[Any]):
    code = s.CharField()
    message = s.SerializerMethodField()

    def get_message(self, obstacle: Exception) -> str:
        return str(obstacle)


class ErasureSerializer(s.Serializer[Any]):
    username = s.CharField(max_length=150, help_text="The account's, to confirm.")
    goes = ErasedRecordsSerializer(many=True, read_only=True)
    stays = s.IntegerField(read_only=True, help_text="How many things they did as staff.")
    obstacles = ErasureObstacleSerializer(many=True, read_only=True)


class OwnData(APIView):
    @extend_schema(summary="Export your data", responses=PersonalDataSerializer)
    def get(self, request: Request) -> Response:
        """Without what your pages hold back. It is closed while you sit an exam."""
        user = signed_in(request)
        return Response(export_of(user, user))


class AccountData(APIView):
    @extend_schema(summary="Export a person's data", responses=PersonalDataSerializer)
    def get(self, request: Request, user_id: int) -> Response:
        """For administrators. It holds unreleased marks."""
        user = signed_in(request)
        return Response(export_of(account_for(user, user_id), user))


class Erasure(APIView):
    serializer_class = ErasureSerializer

    @extend_schema(summary="What erasing a person would do")
    def get(self, request: Request, user_id: int) -> Response:
        """For administrators."""
        user = signed_in(request)
        return Response(ErasureSerializer(preview_of(account_for(user, user_id), user)).data)

    @extend_schema(summary="Erase a person", responses={204: None})
    def post(self, request: Request, user_id: int) -> Response:
        """For administrators. It cannot be undone."""
        user = signed_in(request)
        account = account_for(user, user_id)
        erase(account, sent_as(ErasureSerializer, request)["username"], user)
        return Response(status=204)
