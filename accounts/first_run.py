"""The first administrator is whoever can read the terminal, not whoever reaches the port first."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet

from accounts.codes import digest_of, new_code, tidied
from accounts.models import FirstRun, User
from accounts.registering import register


def administrators() -> QuerySet[User]:
    return User.objects.filter(is_superuser=True, is_active=True)


@transaction.atomic
def begin() -> str | None:
    """A new secret in place of any earlier one, or None if the site has an administrator."""
    FirstRun.objects.all().delete()
    if administrators().exists():
        return None
    code = new_code(groups=6)
    FirstRun.objects.create(digest=digest_of(code))
    return code


def is_waiting() -> bool:
    return FirstRun.objects.exists() and not administrators().exists()


def matching(code: str) -> QuerySet[FirstRun]:
    return FirstRun.objects.filter(digest=digest_of(tidied(code)))


@transaction.atomic
def make_administrator(code: str, username: str, password: str, name: str, email: str) -> User:
    # Of two requests at once, only one can delete the row.
    deleted, _ = matching(code).delete()
    if not deleted or administrators().exists():
        raise PermissionDenied("The code is wrong, or this site already has an administrator.")
    return register(username, password, name=name, email=email, is_superuser=True)
