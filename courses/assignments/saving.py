"""Changing an assignment. Once it is published, what students are marked on stays fixed."""

from collections.abc import Sequence

from django.db import transaction

from courses.errors import Refused
from courses.models import Assignment, AssignmentItem
from problems.models import ProblemVersion

_ALWAYS_OPEN_TO_CHANGE = (
    "title",
    "opens_at",
    "due_at",
    "tries",
    "feedback_release",
    "solution_release",
)


def locked(assignment: Assignment) -> Assignment:
    """The stored row, which nobody else can change until this transaction ends."""
    return Assignment.objects.select_for_update().get(pk=assignment.pk)


@transaction.atomic
def save_draft(assignment: Assignment, versions: Sequence[ProblemVersion]) -> None:
    if assignment.pk and locked(assignment).published_at:
        raise Refused("published", "It has just been published, so its problems are fixed.")
    assignment.save()
    assignment.items.all().delete()
    AssignmentItem.objects.bulk_create(
        AssignmentItem(
            assignment=assignment, position=position, version=version, points=version.points
        )
        for position, version in enumerate(versions, start=1)
    )


def save_published(assignment: Assignment) -> None:
    assignment.save(update_fields=_ALWAYS_OPEN_TO_CHANGE)


@transaction.atomic
def delete_draft(assignment: Assignment) -> None:
    if locked(assignment).published_at:
        raise Refused("published", "A published assignment holds students' work, so it stays.")
    assignment.delete()
