"""The account and the place in a course of someone whom a platform names.

Launches and Names and Roles share this. Only the issuer and subject find an account: a name, an
email or a university ID never does.
"""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.utils.text import slugify

from accounts.models import User
from accounts.registering import register
from courses.assignments.clocks import retiming
from courses.errors import Refused
from courses.models import Membership, Role
from courses.people.members import change_member, exams_sat, lock
from lms.models import CourseLink, GivenRole, Identity

_CONTEXT_ROLES = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_OLD_CONTEXT_ROLES = "urn:lti:role:ims/lis/"
_ASSISTING = ("Instructor#TeachingAssistant", "Instructor#Grader", "TeachingAssistant")


@dataclass(frozen=True)
class Person:
    """As the platform gave them. Text that cannot be stored is tidied or dropped here."""

    subject: str
    role: Role
    name: str = ""
    email: str = ""
    student_id: str = ""


def role_from(roles: Iterable[str]) -> Role | None:
    """From roles in the course alone. Those in the institution or the system count for nothing."""
    held = list(map(_bare, roles))
    # Open edX calls a classmate who helps in its forum a learner and a teaching assistant.
    if "Learner" in held and "Instructor" not in held:
        return Role.STUDENT
    # An assistant is sent as an instructor too, since theirs is a sub-role.
    if any(role.startswith(_ASSISTING) for role in held):
        return Role.ASSISTANT
    principal = {role.partition("#")[0] for role in held}
    if "Instructor" in principal:
        return Role.INSTRUCTOR
    return Role.STUDENT if "Learner" in principal else None


def _bare(role: str) -> str:
    """Such as `Instructor#Grader`. Moodle's rosters send it so, and some platforms as LTI 1.1's."""
    if role.startswith(_OLD_CONTEXT_ROLES):
        return role.removeprefix(_OLD_CONTEXT_ROLES).replace("/", "#")
    return role.removeprefix(_CONTEXT_ROLES).lstrip("#/")


def known_account(issuer: str, subject: str) -> User | None:
    return User.objects.filter(identities__issuer=issuer, identities__subject=subject).first()


def account_for(issuer: str, person: Person) -> User:
    """A new one has no `Origin`, so no instructor can hand out a way into it."""
    if user := known_account(issuer, person.subject):
        _keep_details(user, person)
        return user
    stem = slugify(person.name)[:40] or "user"
    try:
        with transaction.atomic():
            # Many platforms let people type their own email, so it is no evidence of who they are.
            user = register(f"{stem}-{secrets.token_hex(4)}", chose_email=True, **_details(person))
            Identity.objects.create(issuer=issuer, subject=person.subject, user=user)
    except IntegrityError:  # Another launch, or the roster, has just made it.
        return Identity.objects.get(issuer=issuer, subject=person.subject).user
    return user


def admit(link: CourseLink, person: Person) -> Membership:
    """Follows a change in the platform's role. May refuse: `deactivated` or `last_instructor`."""
    course = link.course
    user = account_for(link.platform.issuer, person)
    require_active(user)
    unchanged = course.memberships.filter(user=user, given_role__role=person.role)
    if (member := unchanged.first()) and not _new_student_id(member, person):
        return member  # A hall that arrives together takes no lock.
    with transaction.atomic():
        lock(course)
        with retiming(exams_sat(course, user), [user.pk]):
            member, _ = course.memberships.get_or_create(user=user, defaults={"role": person.role})
        role = member.role if unchanged.exists() else person.role
        student_id = _new_student_id(member, person) or member.student_id
        if (member.role, member.student_id) != (role, student_id):
            change_member(member, user, role=role, student_id=student_id)
        GivenRole.objects.update_or_create(member=member, defaults={"role": person.role})
    return member


def require_active(user: User) -> None:
    if not user.is_active:
        told = "This Pitchline account is deactivated. An administrator can reactivate it."
        raise Refused("deactivated", told)


def tidy(text: str, longest: int) -> str:
    """One line that any database can store."""
    kept = "".join(one for one in text if one != "\0" and not "\ud800" <= one <= "\udfff")
    return " ".join(kept.split())[:longest]


def _new_student_id(member: Membership, person: Person) -> str:
    """One that staff have given, or that a classmate holds, is left as it is."""
    offered = tidy(person.student_id, 65)
    if member.student_id or not offered or len(offered) > 64:
        return ""
    is_taken = member.course.memberships.filter(student_id__iexact=offered).exists()
    return "" if is_taken else offered


def _details(person: Person) -> dict[str, str]:
    email = tidy(person.email, 254)
    try:
        validate_email(email)
    except ValidationError:
        email = ""
    details = {"name": tidy(person.name, 200), "email": email}
    return {field: value for field, value in details.items() if value}


def _keep_details(user: User, person: Person) -> None:
    """An account with a password has a life of its own, and keeps its name and email."""
    changes = {key: new for key, new in _details(person).items() if getattr(user, key) != new}
    if changes and not user.has_usable_password():
        User.objects.filter(pk=user.pk).update(**changes)
        user.refresh_from_db()
