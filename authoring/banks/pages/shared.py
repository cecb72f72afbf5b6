"""What the bank pages have in common."""

from datetime import UTC, tzinfo

from accounts.models import User


def whole_number(text: str | None, otherwise: int = 0) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else otherwise


def zone_of(user: User) -> tzinfo:
    """A bank has no time zone, so times are in that of the reader's latest course."""
    member = user.memberships.select_related("course").order_by("pk").last()
    return member.course.zone if member else UTC
