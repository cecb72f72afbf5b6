from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from accounts.models import User

_LONGEST = 150


def register(username: str, password: str | None = None, **fields: object) -> User:
    """A new account. With no password, it waits for a sign-in link."""
    # Normalising can lengthen it, and SQLite would not object.
    if len(User.normalize_username(username)) > _LONGEST:
        raise ValidationError({"username": f"A username may have {_LONGEST} characters."})
    try:
        with transaction.atomic():
            return User.objects.create_user(username, password, **fields)
    except IntegrityError:
        raise ValidationError({"username": f"The username “{username}” is taken."}) from None
