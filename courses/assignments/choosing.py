"""Which problems an instructor may put in an assignment."""

from accounts.models import User
from courses.assignments.saving import Part
from courses.models import Assignment, AssignmentItem
from problems.catalogue import versions_open_to
from problems.models import ProblemVersion


def versions_to_choose(user: User, assignment: Assignment) -> list[ProblemVersion]:
    """Those open to the user, and those that the assignment has from a bank which is not."""
    versions = list(versions_open_to(user))
    if assignment.pk:
        held = ProblemVersion.objects.filter(pk__in=assignment.items.values("version"))
        others = held.exclude(problem__in=[version.problem_id for version in versions])
        versions += others.select_related("problem__bank").defer("source")
    return sorted(versions, key=lambda version: version.problem.chapter)


def outdated_items(user: User, assignment: Assignment) -> list[AssignmentItem]:
    """Those that would move on to a newer version if the user saved the form."""
    current = dict(versions_open_to(user).values_list("problem", "pk"))
    return [
        item
        for item in assignment.items.all()
        if current.get(item.version.problem_id, item.version_id) != item.version_id
    ]


def parts_of(assignment: Assignment) -> list[Part]:
    return [
        Part(
            [item.version for item in items],
            items[0].draw if items[0].pool_id else None,
            items[0].points,
        )
        for items in (assignment.parts if assignment.pk else ())
    ]
