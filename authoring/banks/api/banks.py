from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import FileView
from accounts.models import User
from accounts.requests import signed_in
from authoring import access
from authoring.banks import owning
from authoring.banks.api.serializers import BankSerializer, BankShareSerializer, valid
from authoring.banks.browsing import banks_of
from authoring.banks.zips.writing import zip_reply
from problems.models import Bank


def _reply(user: User, bank: Bank, status: int = 200) -> Response:
    return Response(BankSerializer(next(it for it in banks_of(user) if it == bank)).data, status)


@extend_schema_view(get=extend_schema(summary="The banks open to you"))
class Banks(ListAPIView[Any]):
    serializer_class = BankSerializer

    def get_queryset(self) -> Any:
        return banks_of(signed_in(self.request))

    @extend_schema(summary="Make a bank", responses={201: BankSerializer})
    def post(self, request: Request) -> Response:
        user = access.author(signed_in(request))
        bank = owning.save_bank(Bank(owner=user), **valid(BankSerializer, request.data))
        return _reply(user, bank, 201)


class OneBank(APIView):
    @extend_schema(summary="A bank", responses=BankSerializer)
    def get(self, request: Request, bank_id: int) -> Response:
        user = signed_in(request)
        return _reply(user, access.bank_to_read(user, bank_id))

    @extend_schema(summary="Rename a bank", request=BankSerializer, responses=BankSerializer)
    def put(self, request: Request, bank_id: int) -> Response:
        user = signed_in(request)
        bank = access.bank_to_manage(user, bank_id)
        return _reply(user, owning.save_bank(bank, **valid(BankSerializer, request.data)))

    @extend_schema(summary="Delete a bank", responses={204: None})
    def delete(self, request: Request, bank_id: int) -> Response:
        """Assignments keep the problems that they have."""
        owning.delete_bank(access.bank_to_manage(signed_in(request), bank_id))
        return Response(status=204)


@extend_schema_view(get=extend_schema(summary="With whom a bank is shared"))
class Shares(ListAPIView[Any]):
    serializer_class = BankShareSerializer

    def get_queryset(self) -> Any:
        bank = access.bank_to_manage(signed_in(self.request), self.kwargs["bank_id"])
        return bank.shares.select_related("user").order_by("pk")

    @extend_schema(summary="Share a bank, or change what a colleague may do")
    def post(self, request: Request, bank_id: int) -> Response:
        bank = access.bank_to_manage(signed_in(request), bank_id)
        share = owning.share(bank, **valid(BankShareSerializer, request.data))
        return Response(BankShareSerializer(share).data)


class OneShare(APIView):
    @extend_schema(summary="Stop sharing a bank", responses={204: None})
    def delete(self, request: Request, bank_id: int, share_id: int) -> Response:
        access.share_to_end(signed_in(request), bank_id, share_id).delete()
        return Response(status=204)


class Export(FileView):
    @extend_schema(
        summary="A bank as a zip", responses={(200, "application/zip"): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, bank_id: int) -> HttpResponseBase:
        user = signed_in(request)
        return zip_reply(access.bank_to_read(user, bank_id), user)
