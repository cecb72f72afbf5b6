"""What staff set for someone outlasts their removal by the roster, however they come back.

A day's suspension must not cost a student their extra time, nor undo a demotion.
"""

from typing import Any

from django.db.models import QuerySet
from django.db.models.signals import post_save, pre_save
from django.dispatch import receiver

from courses.models import Membership
from courses.people.members import remove
from lms.models import CourseLink, GivenRole, Listing


def remove_for_now(link: CourseLink, member: Membership) -> None:
    """Call it in a transaction."""
    terms = {
        "time_factor": member.time_factor,
        "student_id": member.student_id,
        "listed_as": member.listed_as,
        "role": member.role,
        "given_role": member.given_role.role,
    }
    remove(member, by=None)
    held = {"section_id": member.section_id, "terms": terms}
    link.listings.update_or_create(user=member.user, defaults=held)


def _held_for(member: Membership) -> QuerySet[Listing]:
    theirs = Listing.objects.filter(link__course=member.course_id, user=member.user_id)
    return theirs.exclude(terms={})


@receiver(pre_save, sender=Membership)
def _give_back_their_terms(instance: Membership, **_: Any) -> None:
    if instance.pk is not None or (held := _held_for(instance).first()) is None:
        return
    instance.section_id = instance.section_id or held.section_id
    instance.time_factor = max(instance.time_factor, held.terms["time_factor"])
    instance.listed_as = instance.listed_as or held.terms["listed_as"]
    student_id = held.terms["student_id"]
    if not instance.course.memberships.filter(student_id__iexact=student_id).exists():
        instance.student_id = instance.student_id or student_id


@receiver(post_save, sender=GivenRole)
def _give_back_their_role(instance: GivenRole, **_: Any) -> None:
    """The platform has them again. As for anyone, a change in its own role wins."""
    member = instance.member
    if (held := _held_for(member).first()) is None:
        return
    if held.terms["given_role"] == instance.role:
        member.role = held.terms["role"]
        member.save(update_fields=["role"])
    _held_for(member).update(section=None, terms={})
