"""Bearer tokens for the API."""

import secrets
from hashlib import sha256

from django.utils.crypto import constant_time_compare
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from accounts.models import ApiToken, User


def issue_token(user: User) -> str:
    token = secrets.token_urlsafe(32)
    user.api_tokens.create(digest=_digest(token), password_hash_digest=_digest(user.password))
    return token


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()


class BearerAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        tokens = ApiToken.objects.select_related("user").filter(user__is_active=True)
        token = tokens.filter(digest=_digest(key)).first()
        if token is None or not constant_time_compare(
            token.password_hash_digest, _digest(token.user.password)
        ):
            raise AuthenticationFailed("This token is not known, or has been revoked.")
        return token.user, token
