"""Who may see what. Pages and API routes start here, and work on what they are handed.

To an outsider a course does not exist (404). A member in the wrong role is told so (403).
"""

from collections.abc import Collection

from django.core.exceptions import PermissionDenied
from django.db.models import Prefetch, Q, QuerySet
from django.shortcuts import get_object_or_404

from accounts.models import User
from courses.models import Assignment, AssignmentItem, Membership, Role
from problems.catalogue import versions_open_to
from problems.models import ProblemVersion

ANYONE = frozenset(Role)
STAFF = frozenset({Role.ASSISTANT, Role.INSTRUCTOR})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})


def memberships_of(user: User) -> QuerySet[Membership]:
    return user.memberships.select_related("course", "user").order_by("course__title", "pk")


def membership_in(user: User, course_id: int, roles: Collection[Role] = ANYONE) -> Membership:
    return _in_role(get_object_or_404(memberships_of(user), course__pk=course_id), roles)


def _in_role(member: Membership, roles: Collection[Role]) -> Membership:
    if member.role not in roles:
        who = "staff" if Role.ASSISTANT in roles else "instructors"
        raise PermissionDenied(f"Only the course's {who} can do this.")
    return member


def assignments_for(member: Membership) -> QuerySet[Assignment]:
    items = AssignmentItem.objects.select_related("version", "pool").defer("version__source")
    assignments = member.course.assignments.prefetch_related(Prefetch("items", items))
    return assignments if member.is_staff else assignments.exclude(published_at=None)


def assignment_for(
    user: User, assignment_id: int, roles: Collection[Role] = ANYONE
) -> tuple[Membership, Assignment]:
    found = get_object_or_404(memberships_of(user), course__assignments__pk=assignment_id)
    member = _in_role(found, roles)
    return member, get_object_or_404(assignments_for(member), pk=assignment_id)


def versions_for(member: Membership) -> QuerySet[ProblemVersion]:
    """Those open to the member, and any other that the course has set."""
    items = AssignmentItem.objects.filter(assignment__course=member.course)
    return ProblemVersion.objects.filter(
        Q(pk__in=versions_open_to(member.user).values("pk")) | Q(pk__in=items.values("version"))
    )


def may_create_courses(user: User) -> bool:
    is_let = user.is_superuser or user.starts_courses
    return is_let or user.memberships.filter(role=Role.INSTRUCTOR).exists()
