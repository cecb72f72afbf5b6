from contextlib import suppress

from django.http import HttpRequest

from accounts.guessing import is_right_code
from courses.errors import Refused
from courses.people.joining import offer_for
from courses.people.ways_in import usable_link


def count_if_wrong(request: HttpRequest, code: str) -> None:
    """Comes before any use of a code, and outside the transaction that a bad one rolls back."""
    is_right_code(request, lambda: _is_live(code))


def _is_live(code: str) -> bool:
    for find in (offer_for, usable_link):
        with suppress(Refused):
            return bool(find(code))
    return False
