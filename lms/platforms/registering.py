"""What an administrator does to platforms."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import Count, QuerySet
from django.shortcuts import get_object_or_404

from accounts.administration import administrator
from accounts.models import User
from courses.errors import Refused
from lms.models import Identity, Platform

FIELDS = (
    "name",
    "issuer",
    "client_id",
    "deployment_ids",
    "login_url",
    "token_url",
    "key_set_url",
    "token_audience",
    "is_on",
)
MOST_DEPLOYMENTS = 1000
LONGEST_ID = 255


def platforms_for(user: User) -> QuerySet[Platform]:
    administrator(user)
    return Platform.objects.annotate(linked_courses=Count("course_links")).order_by("name", "pk")


def platform_for(user: User, platform_id: int) -> Platform:
    return get_object_or_404(platforms_for(user), pk=platform_id)


def save_platform(platform: Platform, **values: Any) -> None:
    is_moved = platform.pk and values.get("issuer", platform.issuer) != platform.issuer
    if is_moved and platform.course_links.exists():
        told = "Its people are known by this issuer, so it is fixed once a course is linked."
        raise ValidationError({"issuer": told})
    if values.get("key_set_url", platform.key_set_url) != platform.key_set_url:
        platform.keys, platform.keys_fetched_at = [], None
    for field, value in values.items():
        setattr(platform, field, value)
    ids = platform.deployment_ids = list(dict.fromkeys(platform.deployment_ids))
    if len(ids) > MOST_DEPLOYMENTS or any(len(one) > LONGEST_ID for one in ids):
        told = f"Give at most {MOST_DEPLOYMENTS:,}, each of at most {LONGEST_ID} characters."
        raise ValidationError({"deployment_ids": told})
    try:
        with transaction.atomic():
            platform.save()
    except IntegrityError:
        told = "This issuer and client ID are registered already."
        raise ValidationError({"client_id": told}) from None


def remove_platform(platform: Platform) -> None:
    if platform.course_links.exists():
        raise Refused("platform_in_use", "Courses are linked to it. Turn it off instead.")
    platform.delete()


def untie(by: User, user_id: int) -> None:
    """Their next launch is as a newcomer's."""
    administrator(by)
    Identity.objects.filter(user=get_object_or_404(User, pk=user_id)).delete()
