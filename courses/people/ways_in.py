"""Getting into an account that has no password, or a forgotten one."""

from django.db import transaction
from django.db.models import F, QuerySet
from django.db.models.functions import Lower

from accounts.codes import DEAD_CODE
from accounts.links import issue_links, live_link
from accounts.models import SignInLink, User
from courses.errors import Refused
from courses.models import Course, Membership
from courses.people.trust import UNCLAIMED, accounts_in_care_of, may_let_in

NOT_IN_YOUR_CARE = (
    "This account was not made for your course, or it has a role beyond being your student. "
    "They can get a link by email if the site sends mail, or from an administrator."
)


def waiting_in(course: Course) -> QuerySet[Membership]:
    """Those who have no password yet and no learning platform to let them in, by section."""
    locked_out = User.objects.filter(UNCLAIMED, is_active=True, identities=None)
    waiting = course.memberships.filter(user__in=locked_out)
    return waiting.select_related("user", "section").order_by(
        F("section__name").asc(nulls_last=True), Lower("user__name"), "user__username"
    )


def link_for(member: Membership, by: User) -> SignInLink:
    if not may_let_in(by, member.user):
        raise Refused("not_your_account", NOT_IN_YOUR_CARE)
    return issue_links([member.user], by)[0]


def links_for_all(course: Course, by: User) -> dict[Membership, SignInLink]:
    members = list(waiting_in(course).filter(user__in=accounts_in_care_of(by)))
    return dict(zip(members, issue_links((one.user for one in members), by), strict=True))


def handed_out(course: Course) -> QuerySet[SignInLink]:
    """By the course's own staff, to its people."""
    people = course.memberships.values("user")
    return SignInLink.objects.filter(user__in=people, issued_by__in=people)


def usable_link(code: str) -> SignInLink:
    link = live_link(code)
    # Asked again now, since the account may have gained a role or its issuer lost one.
    if link is None or (link.issued_by and not may_let_in(link.issued_by, link.user)):
        raise Refused("bad_code", DEAD_CODE)
    return link


@transaction.atomic
def choose_password(code: str, password: str) -> User:
    user = User.objects.select_for_update().get(pk=usable_link(code).user_id)
    was_mailed = usable_link(code).issued_by is None  # Read again, now that we hold the lock.
    user.set_password(password)
    user.chose_email = user.chose_email and not was_mailed
    user.save(update_fields=["password", "chose_email"])
    user.sign_in_links.all().delete()
    return user
