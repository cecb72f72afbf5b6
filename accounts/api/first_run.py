from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import (
    OpenView,
    RegistrationSerializer,
    SignedInSerializer,
    sent_as,
    token_reply,
)
from accounts.first_run import make_administrator, matching
from accounts.guessing import is_right_code


class FirstAdministrator(OpenView):
    @extend_schema(
        summary="Make the first administrator",
        request=RegistrationSerializer,
        responses={201: SignedInSerializer},
    )
    def post(self, request: Request) -> Response:
        """`code` is the end of the address that `pitchline serve` prints."""
        sent = sent_as(RegistrationSerializer, request)
        is_right_code(request, matching(sent["code"]).exists)
        return token_reply(make_administrator(**sent))
