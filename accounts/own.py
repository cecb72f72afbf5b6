"""What people change in their own accounts."""

from django.core.exceptions import ValidationError

from accounts.guessing import is_current_password
from accounts.models import User


def change_details(
    user: User, name: str | None = None, email: str | None = None, current_password: str = ""
) -> None:
    if email is not None and email != user.email:
        # Whoever sets the email can reset the password, so a computer left signed in is not enough.
        _prove(user, current_password, "To change your email, give your current password.")
        user.email, user.chose_email = email, True
    user.name = name or user.name
    user.save(update_fields=["name", "email", "chose_email"])


def change_password(user: User, current_password: str, password: str) -> None:
    _prove(user, current_password, "That is not your current password.")
    user.set_password(password)
    user.save(update_fields=["password"])


def _prove(user: User, password: str, otherwise: str) -> None:
    if not is_current_password(user, password):
        raise ValidationError({"current_password": otherwise})
