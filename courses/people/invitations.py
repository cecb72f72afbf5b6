from collections.abc import Sequence
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Lower
from django.utils import timezone

from courses.models import Course, Invitation, Membership, Section
from courses.people import mailing

MOST_AT_ONCE = 200
USUAL_DAYS = 14
MOST_DAYS = 90


def invitations_of(course: Course) -> QuerySet[Invitation]:
    return course.invitations.select_related("section")


@transaction.atomic
def invite(
    by: Membership,
    role: str,
    emails: Sequence[str] = (),
    section: Section | None = None,
    days: int = USUAL_DAYS,
    by_mail: bool = False,
) -> list[Invitation]:
    """One for each address, or a single one for none. Those that go by mail have no `code`."""
    addresses = {email.lower(): email for email in emails}
    if by_mail and not addresses:
        raise ValidationError({"emails": "Give an address to send it to."})
    _check_are_new(by.course, list(addresses))
    earlier = by.course.invitations.alias(address=Lower("email"))
    earlier.filter(address__in=addresses).delete()
    expires_at = timezone.now() + timedelta(days=days)
    terms = {"course": by.course, "role": role, "section": section, "expires_at": expires_at}
    made = [Invitation(issued_by=by.user, email=to, **terms) for to in addresses.values() or [""]]
    for invitation in made:
        invitation.draw_code()
    Invitation.objects.bulk_create(made)
    if by_mail:
        mailing.mail_invitations(by.course, made)
        for invitation in made:
            invitation.code = ""  # The job draws its own, so that no secret waits in its row.
    return made


def _check_are_new(course: Course, addresses: list[str]) -> None:
    members = course.memberships.filter(user__chose_email=False).annotate(
        address=Lower("user__email")
    )
    if known := sorted(members.filter(address__in=addresses).values_list("address", flat=True)):
        raise ValidationError({"emails": f"Already in this course: {', '.join(known)}."})
