"""Whose account someone may hand out a way into.

An instructor can add any account to their course, so being in it proves nothing. What counts is
that the account was made for a course of theirs, and holds nothing that is not theirs to give.
"""

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db.models import Q, QuerySet

from accounts.models import User
from courses.models import Membership, Role
from problems.models import Bank, BankShare

UNCLAIMED = Q(password__startswith=UNUSABLE_PASSWORD_PREFIX, last_login=None)
"""`User.is_unclaimed`, as a query."""


def accounts_in_care_of(issuer: User) -> QuerySet[User]:
    active = User.objects.filter(is_active=True)
    if not issuer.is_active:
        return active.none()
    if issuer.is_superuser:
        return active
    taught = issuer.memberships.filter(role=Role.INSTRUCTOR).values("course")
    elsewhere, as_staff = ~Q(course__in=taught), ~Q(role=Role.STUDENT)
    has_banks = Q(pk__in=Bank.objects.exclude(owner=None).values("owner")) | Q(
        pk__in=BankShare.objects.values("user")
    )
    ours = active.filter(origin__course__in=taught, is_superuser=False, starts_courses=False)
    # A newcomer is often on two class lists, and one of the two must be able to let them in.
    return ours.exclude(has_banks).filter(
        (UNCLAIMED & ~_has_place(elsewhere & as_staff)) | ~_has_place(elsewhere | as_staff)
    )


def _has_place(which: Q) -> Q:
    return Q(pk__in=Membership.objects.filter(which).values("user"))


def may_let_in(issuer: User, user: User) -> bool:
    return accounts_in_care_of(issuer).filter(pk=user.pk).exists()


def may_correct(issuer: User, user: User) -> bool:
    """Their name and email, which a class list may have got wrong."""
    return user.is_unclaimed and may_let_in(issuer, user)
