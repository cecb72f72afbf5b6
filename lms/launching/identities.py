"""Ties a platform's subject to an account whose password its owner has just given."""

from django.db import IntegrityError, transaction
from django.db.models import Q

from accounts.models import User
from courses.errors import Refused
from courses.models import Membership, Origin
from courses.models.assignments import Extension
from courses.people.members import change_member, lock
from exams.models import Paper
from lms.models import Identity
from lms.people import known_account


def is_placeholder(user: User) -> bool:
    """A roster made it, and nobody has come in or recorded anything that only it holds."""
    if not (user.is_unclaimed and user.is_active) or user.is_superuser or user.starts_courses:
        return False
    held = (
        user.sittings.all(),
        user.problem_sets.filter(overrides__isnull=False),
        user.attempts.filter(submissions__isnull=False),
        Extension.objects.filter(student=user),
        Paper.objects.filter(Q(printed_for=user) | Q(written_by=user)),
    )
    return not any(rows.exists() for rows in held)


@transaction.atomic
def tie(issuer: str, subject: str, user: User) -> None:
    known = known_account(issuer, subject)
    if known == user:
        return
    if known and not is_placeholder(known):
        raise Refused("other_account", "The platform knows you by another Pitchline account.")
    try:
        with transaction.atomic():
            if known:
                known.identities.all().delete()
            Identity.objects.create(issuer=issuer, subject=subject, user=user)
    except IntegrityError:
        told = "That account is tied to someone else on the platform. Ask an administrator."
        raise Refused("account_tied", told) from None
    if known:
        for place in known.memberships.select_related("course").order_by("course"):
            _hand_over(place, user)
        known.attempts.all().delete()
        known.delete()
    # It now stands for them in all of the platform's courses, so it is no one instructor's.
    Origin.objects.filter(user=user).delete()


def _hand_over(place: Membership, user: User) -> None:
    """With the section and extra time that staff may have given the placeholder."""
    lock(place.course)
    own, _ = place.course.memberships.get_or_create(user=user, defaults={"role": place.role})
    place.delete()
    change_member(
        own,
        user,
        section=own.section or place.section,
        student_id=own.student_id or place.student_id,
        time_factor=max(own.time_factor, place.time_factor),
    )
