"""Only a course's instructors regrade."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from accounts.models import User
from courses.access import INSTRUCTORS, assignment_for
from courses.models import Assignment, AssignmentItem, Membership
from grading.models import Regrade


def item_to_regrade(
    user: User, assignment_id: int, position: int
) -> tuple[Membership, AssignmentItem]:
    member, assignment = assignment_for(user, assignment_id, INSTRUCTORS)
    return member, get_object_or_404(items_of(assignment), position=position)


def items_of(assignment: Assignment) -> QuerySet[AssignmentItem]:
    items = AssignmentItem.objects.select_related("assignment", "version__problem__bank")
    return items.filter(assignment=assignment)


def regrades_of(assignment: Assignment) -> QuerySet[Regrade]:
    return _whole_regrades().filter(item__assignment=assignment).order_by("-pk")


def regrade_for(user: User, regrade_id: int) -> tuple[Membership, Regrade]:
    regrade = get_object_or_404(_whole_regrades(), pk=regrade_id)
    return assignment_for(user, regrade.item.assignment_id, INSTRUCTORS)[0], regrade


def _whole_regrades() -> QuerySet[Regrade]:
    related = ("item__assignment", "version__problem__bank", "version_before", "made_by", "job")
    return Regrade.objects.select_related(*related)
