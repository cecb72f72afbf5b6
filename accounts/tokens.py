"""Bearer tokens for the API."""

import secrets

from django.db.models import QuerySet
from django.utils.crypto import constant_time_compare
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from accounts.codes import digest_of
from accounts.models import ApiToken, User

LONGEST_NAME = 100


def issue_token(user: User, name: str = "") -> str:
    token = secrets.token_urlsafe(32)
    user.api_tokens.create(
        name=name, digest=digest_of(token), password_hash_digest=digest_of(user.password)
    )
    return token


def tokens_of(user: User) -> QuerySet[ApiToken]:
    """Those that still work, the latest first."""
    return user.api_tokens.filter(password_hash_digest=digest_of(user.password)).order_by("-pk")


class BearerAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        tokens = ApiToken.objects.select_related("user").filter(user__is_active=True)
        token = tokens.filter(digest=digest_of(key)).first()
        if token is None or not constant_time_compare(
            token.password_hash_digest, digest_of(token.user.password)
        ):
            raise AuthenticationFailed("This token is not known, or has been revoked.")
        return token.user, token
