from typing import Any

from django.contrib.auth.backends import BaseBackend
from django.db.models import Case, Q, When
from django.http import HttpRequest

from accounts.guessing import owner_of
from accounts.models import User

_MOST_CANDIDATES = 5


class UsernameOrEmailBackend(BaseBackend):
    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> User | None:
        if not username or not password:
            return None
        named = Q(username__iexact=username) | Q(email__iexact=username)
        # Addresses are not confirmed, so several accounts may give the same one.
        # Those that merely say so come last, and cannot crowd its owner out.
        likeliest = (Case(When(username__iexact=username, then=0), default=1), "chose_email", "id")
        accounts = User.objects.filter(named, is_active=True).order_by(*likeliest)
        candidates = list(accounts[:_MOST_CANDIDATES])
        return owner_of(password, username, candidates, request or HttpRequest())

    def get_user(self, user_id: Any) -> User | None:
        return User.objects.filter(pk=user_id, is_active=True).first()
