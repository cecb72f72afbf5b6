"""Who is in a course."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import Case, QuerySet, When
from django.db.models.functions import Lower
from django.shortcuts import get_object_or_404

from accounts.finding import having_words
from accounts.models import User
from accounts.passwords import new_password
from accounts.registering import register
from courses import access
from courses.assignments.clocks import keep_time_of, retiming
from courses.errors import Refused
from courses.models import Assignment, Course, Membership, Origin, Role, Section
from courses.people.trust import may_correct

_SEARCHED = ("user__name", "user__username", "user__email", "student_id")


def students_of(course: Course) -> QuerySet[User]:
    enrolled = User.objects.filter(memberships__course=course, memberships__role=Role.STUDENT)
    return enrolled.order_by(Lower("name"), "username")


def people_of(course: Course, words: str = "") -> QuerySet[Membership]:
    """Staff first."""
    found = course.memberships.filter(having_words(words, *_SEARCHED))
    staff_first = Case(When(role=Role.STUDENT, then=1), default=0)
    return found.select_related("user", "section").order_by(
        staff_first, Lower("user__name"), "user__username"
    )


def person_in(course: Course, membership_id: int) -> Membership:
    return get_object_or_404(people_of(course), pk=membership_id)


def founder(user: User) -> User:
    if not access.may_create_courses(user):
        raise PermissionDenied("To start a course, ask an administrator to let you.")
    return user


@transaction.atomic
def found_course(course: Course, instructor: User) -> None:
    course.save()
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)


def lock(course: Course) -> None:
    """Until the transaction ends, nobody else changes who is in it."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


def account_made_for(course: Course, username: str, password: str | None, **fields: Any) -> User:
    user = register(username, password, **fields)
    Origin.objects.create(user=user, course=course)
    return user


@transaction.atomic
def enrol(
    course: Course,
    username: str,
    role: str,
    name: str = "",
    email: str = "",
    *,
    section: Section | None = None,
    student_id: str = "",
    time_factor: float = 1,
    is_recognised: bool = False,
) -> tuple[Membership, str | None]:
    """The membership, and the starting password if the account is new."""
    lock(course)
    username = User.normalize_username(username)
    user, password = User.objects.filter(username__iexact=username).first(), None
    if user is None:
        if not name:
            raise Refused("name_needed", f"“{username}” has no account yet, so give a name too.")
        password = new_password()
        user = account_made_for(course, username, password, name=name, email=email)
    else:
        _check_is_meant(course, user, name, is_recognised)
    member = Membership(course=course, user=user, role=role, section=section, student_id=student_id)
    member.time_factor = time_factor
    _check_student_id(member)
    with retiming(exams_sat(course, user), [user.pk]):
        member.save()
    return member, password


def exams_sat(course: Course, user: User) -> QuerySet[Assignment]:
    """A newcomer has none, but someone who is added again may."""
    return course.assignments.filter(sittings__student=user)


def _check_is_meant(course: Course, user: User, name: str, is_recognised: bool) -> None:
    if course.memberships.filter(user=user).exists():
        raise Refused("already_enrolled", f"{user} is already in this course.")
    if name and user.name and name.casefold() != user.name.casefold():
        raise Refused(
            "username_taken",
            f"“{user.username}” belongs to an account with another name. Choose another username, "
            "or leave the name empty to add that account.",
        )
    if user.chose_username and not is_recognised:
        raise Refused(
            "self_registered",
            f"Someone chose the username “{user.username}” for themselves, so it may not be the "
            "person you mean. Ask them whether it is theirs, or send them an invitation.",
        )


def _check_student_id(member: Membership) -> None:
    others = member.course.memberships.exclude(user=member.user).select_related("user")
    holder = member.student_id and others.filter(student_id__iexact=member.student_id).first()
    if holder:
        raise ValidationError({"student_id": f"{holder.user} already has this student ID."})


@transaction.atomic
def change_member(member: Membership, by: User, **changes: Any) -> None:
    """Any of `role`, `section`, `student_id`, `time_factor`, and the account's `name`, `email`."""
    lock(member.course)
    member.refresh_from_db()
    details: dict[str, str] = {key: changes.pop(key) for key in ("name", "email") if key in changes}
    _correct(member.user, by, details)
    if changes.get("role", member.role) != member.role:
        _leave_role(member)
    student_id, timed_by = member.student_id, (member.section_id, member.time_factor)
    for field, value in changes.items():
        setattr(member, field, value)
    if member.student_id != student_id:
        _check_student_id(member)
    is_retimed = (member.section_id, member.time_factor) != timed_by
    exams = member.course.assignments
    with retiming(exams.all() if is_retimed else exams.none(), [member.user_id]):
        member.save()


def _correct(user: User, by: User, details: dict[str, str]) -> None:
    if all(getattr(user, field) == value for field, value in details.items()):
        return
    if not may_correct(by, user):
        raise Refused(
            "not_your_account", f"Only {user} or an administrator can change their name or email."
        )
    User.objects.filter(pk=user.pk).update(**details)
    user.refresh_from_db()


@transaction.atomic
def move(members: Sequence[Membership], section: Section | None) -> None:
    if not members:
        return
    lock(course := members[0].course)
    with retiming(course.assignments.all(), [member.user_id for member in members]):
        # One at a time: saving rescores late work, since a section may have an extension.
        for member in members:
            member.section = section
            member.save(update_fields=["section"])


@transaction.atomic
def remove(member: Membership, by: Membership | None) -> None:
    """Their work is kept, and comes back if they are added again."""
    if member == by:
        raise Refused("own_membership", "You cannot remove yourself. Another instructor can.")
    lock(member.course)
    for current in member.course.memberships.filter(pk=member.pk):
        _leave_role(current)
        keep_time_of(current)
        current.delete()


def _leave_role(member: Membership) -> None:
    instructors = member.course.memberships.filter(role=Role.INSTRUCTOR, user__is_active=True)
    if member.is_instructor and not instructors.exclude(pk=member.pk).exists():
        raise Refused(
            "last_instructor", "A course needs an instructor. Make someone else one first."
        )
    member.course.invitations.filter(issued_by=member.user).delete()
    if member.is_staff and not member.user.is_unclaimed:
        # Or to make a colleague a student for a moment would be a way into their account.
        Origin.objects.filter(user=member.user).delete()
