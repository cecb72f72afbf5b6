"""Who is in a course."""

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Lower

from accounts.models import User
from accounts.passwords import new_password
from courses.errors import Refused
from courses.models import Course, Membership, Role


def students_of(course: Course) -> QuerySet[User]:
    enrolled = User.objects.filter(memberships__course=course, memberships__role=Role.STUDENT)
    return enrolled.order_by(Lower("name"), "username")


@transaction.atomic
def found_course(course: Course, instructor: User) -> None:
    course.save()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)


@transaction.atomic
def enrol(
    course: Course, username: str, role: str, name: str = "", email: str = ""
) -> tuple[Membership, str | None]:
    """The membership, and the starting password if the account is new."""
    user, password = User.objects.filter(username__iexact=username).first(), None
    if user is None:
        if not name:
            raise Refused("name_needed", f"“{username}” has no account yet, so give a name too.")
        password = new_password()
        user = User.objects.create_user(username, password, name=name, email=email)
    elif name and user.name and name.casefold() != user.name.casefold():
        raise Refused(
            "username_taken",
            f"“{username}” belongs to an account with another name. Choose another username, "
            "or leave the name empty to add that account.",
        )
    member, is_new = course.memberships.get_or_create(user=user, defaults={"role": role})
    if not is_new:
        raise Refused("already_enrolled", f"{user} is already in this course.")
    return member, password


def remove(member: Membership, by: Membership) -> None:
    """Their work is kept, and comes back if they are added again."""
    if member == by:
        raise Refused("own_membership", "You cannot remove yourself. Another instructor can.")
    member.delete()
