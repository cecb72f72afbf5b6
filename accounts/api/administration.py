from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import administration
from accounts.api.base import (
    AccountSerializer,
    NamedSerializer,
    RuleView,
    SignInLinkSerializer,
    link_reply,
    sent_as,
)
from accounts.models import User
from accounts.registering import register
from accounts.requests import signed_in


class NewAccountSerializer(NamedSerializer):
    starts_courses = serializers.BooleanField(default=False)


@extend_schema_view(
    get=extend_schema(
        summary="Find accounts",
        description="For administrators.",
        parameters=[OpenApiParameter("q", description="Words of a name, username or email.")],
    )
)
class Accounts(RuleView, ListAPIView[User]):
    serializer_class = AccountSerializer

    def get_queryset(self) -> QuerySet[User]:
        words = self.request.query_params.get("q", "")
        return administration.accounts_for(signed_in(self.request), words)

    @extend_schema(
        summary="Make an account", request=NewAccountSerializer, responses={201: AccountSerializer}
    )
    def post(self, request: Request) -> Response:
        """For administrators. It has no password until a sign-in link is used."""
        administration.administrator(signed_in(request))
        account = register(**sent_as(NewAccountSerializer, request))
        return Response(AccountSerializer(account).data, 201)


class OneAccount(RuleView):
    serializer_class = AccountSerializer

    @extend_schema(summary="An account")
    def get(self, request: Request, user_id: int) -> Response:
        """For administrators."""
        account = administration.account_for(signed_in(request), user_id)
        return Response(AccountSerializer(account).data)

    @extend_schema(summary="Change an account")
    def patch(self, request: Request, user_id: int) -> Response:
        """For administrators."""
        user = signed_in(request)
        account = administration.account_for(user, user_id)
        changes = sent_as(AccountSerializer, request, partial=True)
        administration.change_account(account, user, **changes)
        return Response(AccountSerializer(account).data)


class AccountLinks(RuleView):
    @extend_schema(
        summary="Make a one-time sign-in link", request=None, responses={201: SignInLinkSerializer}
    )
    def post(self, request: Request, user_id: int) -> Response:
        """For administrators."""
        user = signed_in(request)
        account = administration.account_for(user, user_id)
        return link_reply(request, administration.link_for(account, user))
