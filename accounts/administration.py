"""What an administrator does to accounts."""

from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import F, QuerySet
from django.db.models.functions import Lower
from django.shortcuts import get_object_or_404

from accounts.finding import having_words
from accounts.first_run import administrators
from accounts.links import issue_links
from accounts.models import STAND_IN, SignInLink, User

_NOT_YOURS = "Only the site’s administrators can do this."


def administrator(user: User) -> User:
    if not user.is_superuser:
        raise PermissionDenied(_NOT_YOURS)
    return user


def accounts_for(user: User, words: str = "") -> QuerySet[User]:
    administrator(user)
    people = User.objects.exclude(username=STAND_IN)
    found = people.filter(having_words(words, "name", "username", "email"))
    return found.order_by("-is_superuser", "-starts_courses", Lower("name"), "username")


def account_for(user: User, user_id: int) -> User:
    return get_object_or_404(accounts_for(user), pk=user_id)


@transaction.atomic
def change_account(account: User, by: User, **changes: Any) -> None:
    # Under the lock, two administrators cannot unmake each other and leave the site with none.
    if by not in administrators().select_for_update().order_by("pk"):
        raise PermissionDenied(_NOT_YOURS)
    if account == by and False in (changes.get("is_superuser"), changes.get("is_active")):
        raise ValidationError(
            "You cannot unmake or deactivate yourself. Another administrator can."
        )
    if changes.get("email", account.email) != account.email:
        changes["chose_email"] = False
    if changes.get("is_active") is False:
        changes["times_deactivated"] = F("times_deactivated") + 1
    User.objects.filter(pk=account.pk).update(**changes)
    account.refresh_from_db()
    if not account.is_active:
        account.api_tokens.all().delete()
        account.sign_in_links.all().delete()


def link_for(account: User, by: User) -> SignInLink:
    if not account.is_active:
        raise PermissionDenied("This account is deactivated, so a link would not work.")
    return issue_links([account], by)[0]
