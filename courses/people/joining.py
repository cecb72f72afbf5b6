"""Coming into a course with a join code or an invitation."""

from django.core.exceptions import ValidationError
from django.db import transaction

from accounts.codes import DEAD_CODE, digest_of, tidied
from accounts.models import User
from courses.assignments.clocks import retiming
from courses.errors import Refused
from courses.models import Invitation, JoinCode, Membership, Role
from courses.people.members import account_made_for, exams_sat, lock

Offer = JoinCode | Invitation


def offer_for(code: str) -> Offer:
    code = tidied(code)
    if join_code := JoinCode.objects.filter(code=code, is_on=True).first():
        return join_code
    invitation = Invitation.objects.filter(digest=digest_of(code)).first()
    if invitation is None or not is_usable(invitation):
        raise Refused("bad_code", DEAD_CODE)
    return invitation


def is_usable(invitation: Invitation) -> bool:
    """An instructor who has left cannot come back by an invitation of their own."""
    issuer = invitation.course.memberships.filter(user=invitation.issued_by_id)
    still_teaches = issuer.filter(role=Role.INSTRUCTOR, user__is_active=True)
    return not invitation.has_expired and still_teaches.exists()


def role_of(offer: Offer) -> Role:
    return Role(offer.role) if isinstance(offer, Invitation) else Role.STUDENT


@transaction.atomic
def join(code: str, user: User) -> Membership:
    lock(offer_for(code).course)
    offer = offer_for(code)  # Read again, now that we hold the lock.
    with retiming(exams_sat(offer.course, user), [user.pk]):
        member, is_new = offer.course.memberships.get_or_create(
            user=user, defaults={"role": role_of(offer), "section": offer.section}
        )
    if not is_new:
        if Role.values.index(role_of(offer)) <= Role.values.index(member.role):
            raise Refused("already_enrolled", "You are already in this course.")
        member.role = role_of(offer)
        member.save(update_fields=["role"])
    if isinstance(offer, Invitation):
        offer.delete()
    return member


@transaction.atomic
def join_as_newcomer(code: str, username: str, password: str, name: str, email: str) -> Membership:
    offer = offer_for(code)
    if "@" in User.normalize_username(username):
        raise ValidationError({"username": "Choose a username that is not an email address."})
    listed = offer.course.memberships.filter(user__email__iexact=email, user__chose_email=False)
    if email and listed.exists():
        raise ValidationError(
            {"email": "This course already has an account with this email. Sign in to that one."}
        )
    is_invited = isinstance(offer, Invitation) and offer.email.lower() == email.lower()
    chosen = {"chose_username": True, "chose_email": not is_invited}
    user = account_made_for(offer.course, username, password, name=name, email=email, **chosen)
    return join(code, user)
