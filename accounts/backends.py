from typing import Any

from django.contrib.auth.backends import BaseBackend
from django.db.models import Case, Q, QuerySet, When
from django.db.models.functions import Upper
from django.db.models.lookups import Exact
from django.http import HttpRequest

from accounts.guessing import owner_of
from accounts.models import User
from database.compiled import compiled

_MOST_CANDIDATES = 5
_active = compiled(lambda user_id: User.objects.filter(pk=user_id, is_active=True))


@compiled
def _candidates(name: str) -> QuerySet[User]:
    by_username, by_email = (Exact(Upper(field), Upper(name)) for field in ("username", "email"))
    # Addresses are not confirmed, so several accounts may give the same one.
    # Those that merely say so come last, and cannot crowd its owner out.
    likeliest = (Case(When(by_username, then=0), default=1), "chose_email", "id")
    named = User.objects.filter(Q(by_username) | Q(by_email), is_active=True)
    return named.order_by(*likeliest)[:_MOST_CANDIDATES]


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
        return owner_of(password, username, _candidates(username), request or HttpRequest())

    def get_user(self, user_id: Any) -> User | None:
        return _active.first(int(user_id))
