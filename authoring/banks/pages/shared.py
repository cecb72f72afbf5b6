"""What the bank pages have in common."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, tzinfo

from django.forms import BaseForm

from accounts.models import User
from courses.errors import Refused


@contextmanager
def refusal_on(form: BaseForm, field: str | None = None) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        form.add_error(field, str(refusal))


def whole_number(text: str | None, otherwise: int = 0) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else otherwise


def zone_of(user: User) -> tzinfo:
    """A bank has no time zone, so times are in that of the reader's latest course."""
    member = user.memberships.select_related("course").order_by("pk").last()
    return member.course.zone if member else UTC
