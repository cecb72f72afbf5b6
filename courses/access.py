"""Who may see what. Pages and API routes start here, and work on what they are handed.

To an outsider a course does not exist (404). A member in the wrong role is told so (403).
"""

from collections.abc import Collection

from django.core.exceptions import PermissionDenied
from django.db.models import Prefetch, Q, QuerySet
from django.http import Http404

from accounts.models import User
from courses.models import Assignment, AssignmentItem, Membership, Role
from database.compiled import compiled, prefetch
from problems.catalogue import versions_open_to
from problems.models import ProblemVersion

ANYONE = frozenset(Role)
STAFF = frozenset({Role.ASSISTANT, Role.INSTRUCTOR})
INSTRUCTORS = frozenset({Role.INSTRUCTOR})


def _memberships(user_id: int) -> QuerySet[Membership]:
    own = Membership.objects.filter(user=user_id)
    return own.select_related("course", "user").order_by("course__title", "pk")


def _items() -> QuerySet[AssignmentItem]:
    return AssignmentItem.objects.select_related("version", "pool").defer("version__source")


_all_memberships = compiled(_memberships)
_in_course = compiled(lambda user, course: _memberships(user).filter(course__pk=course))
_with_assignment = compiled(lambda user, pk: _memberships(user).filter(course__assignments__pk=pk))
_assignment = compiled(lambda pk: Assignment.objects.filter(pk=pk))
_assignments = compiled(lambda course: Assignment.objects.filter(course=course))
_items_of = compiled(lambda assignments: _items().filter(assignment__in=assignments))


def memberships_of(user: User) -> QuerySet[Membership]:
    return _memberships(user.pk)


def listed_memberships(user: User) -> list[Membership]:
    return _all_memberships(user.pk)


def membership_in(user: User, course_id: int, roles: Collection[Role] = ANYONE) -> Membership:
    return _in_role(_in_course.first(user.pk, course_id), roles)


def _in_role(member: Membership | None, roles: Collection[Role]) -> Membership:
    if member is None:
        raise Http404
    if member.role not in roles:
        who = "staff" if Role.ASSISTANT in roles else "instructors"
        raise PermissionDenied(f"Only the course's {who} can do this.")
    return member


def assignments_for(member: Membership) -> QuerySet[Assignment]:
    assignments = member.course.assignments.prefetch_related(Prefetch("items", _items()))
    return assignments if member.is_staff else assignments.exclude(published_at=None)


def listed_assignments(member: Membership) -> list[Assignment]:
    """`assignments_for`, read at once."""
    return _shown_to(member, _assignments(member.course_id))


def assignment_for(
    user: User, assignment_id: int, roles: Collection[Role] = ANYONE
) -> tuple[Membership, Assignment]:
    member = _in_role(_with_assignment.first(user.pk, assignment_id), roles)
    if not (shown := _shown_to(member, _assignment(assignment_id))):
        raise Http404
    return member, shown[0]


def _shown_to(member: Membership, assignments: list[Assignment]) -> list[Assignment]:
    shown = [one for one in assignments if member.is_staff or one.published_at]
    for one in shown:
        one.course = member.course
    prefetch(shown, "items", _items_of)
    return shown


def versions_for(member: Membership) -> QuerySet[ProblemVersion]:
    """Those open to the member, and any other that the course has set."""
    items = AssignmentItem.objects.filter(assignment__course=member.course)
    return ProblemVersion.objects.filter(
        Q(pk__in=versions_open_to(member.user).values("pk")) | Q(pk__in=items.values("version"))
    )


def may_create_courses(user: User) -> bool:
    is_let = user.is_superuser or user.starts_courses
    return is_let or any(one.is_instructor for one in listed_memberships(user))
