from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import BaseForm
from django.http import HttpRequest

from accounts.requests import signed_in
from courses import access
from courses.errors import Refused
from courses.models import Membership


def instructor_of(request: HttpRequest, course_id: int) -> Membership:
    return access.membership_in(signed_in(request), course_id, access.INSTRUCTORS)


@contextmanager
def faults_on(form: BaseForm, field: str | None = None) -> Iterator[None]:
    """Ends the block at a refusal, and shows it in the form."""
    try:
        yield
    except Refused as refusal:
        form.add_error(field, ValidationError(str(refusal), refusal.code))
    except ValidationError as fault:
        form.add_error(None, fault)


@contextmanager
def refusal_told(request: HttpRequest) -> Iterator[None]:
    """Ends the block at a refusal, and shows it on the next page."""
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))
