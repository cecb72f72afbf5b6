from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from accounts.models import User


def register(username: str, password: str | None = None, **fields: object) -> User:
    """A new account. With no password, it waits for a sign-in link."""
    try:
        with transaction.atomic():
            return User.objects.create_user(username, password, **fields)
    except IntegrityError:
        raise ValidationError({"username": f"The username “{username}” is taken."}) from None
