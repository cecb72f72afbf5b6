"""Which course and assignment a launch is for."""

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from accounts.models import User
from courses.errors import Refused
from courses.models import Assignment, Course, Role
from lms.launching.messages import WHOLE_COURSE, Message
from lms.models import AssignmentLink, CourseLink, Platform


def course_link_for(platform: Platform, message: Message) -> CourseLink | None:
    links = platform.course_links.select_related("course")
    link = links.filter(deployment_id=message.deployment_id, context_id=message.context_id).first()
    if link:
        _store(link, **_services(message))
    return link


def courses_taught(user: User, are_linked: bool) -> QuerySet[Course]:
    taught = user.memberships.filter(role=Role.INSTRUCTOR).values("course")
    courses = Course.objects.filter(pk__in=taught, platform_link__isnull=not are_linked)
    return courses.order_by("-pk")


def link_course(platform: Platform, message: Message, course: Course) -> CourseLink:
    try:
        with transaction.atomic():
            return platform.course_links.create(
                deployment_id=message.deployment_id,
                context_id=message.context_id,
                course=course,
                **_services(message),
            )
    except IntegrityError:
        raise Refused("already_linked", "Another instructor has just linked this course.") from None


def assignment_for(link: CourseLink, message: Message) -> Assignment | None:
    """None is the whole course. It is never one of another course, whatever the link names."""
    recorded = link.assignment_links.filter(resource_link_id=message.resource_link_id)
    if message.assignment == WHOLE_COURSE:
        recorded.delete()
        return None
    own = link.course.assignments
    is_number = message.assignment.isascii() and message.assignment.isdigit()
    named = int(message.assignment[:18]) if is_number else 0
    assignment = (
        own.filter(pk=named).first()
        or own.filter(platform_links__in=recorded).first()
        or _namesake(link.course, named)
    )
    if assignment:
        _record(link, message, assignment)
    elif message.assignment:
        raise Refused(
            "no_assignment",
            "That link is for an assignment that is not in this course. "
            "An instructor can edit the link on the platform, and choose its content again.",
        )
    return assignment


def _namesake(course: Course, named: int) -> Assignment | None:
    """A course that was copied on the platform has links to the assignments of the one before."""
    if not (original := Assignment.objects.filter(pk=named).first()):
        return None
    found = course.assignments.filter(title=original.title, kind=original.kind)
    return found[0] if len(found) == 1 else None


def _record(link: CourseLink, message: Message, assignment: Assignment) -> None:
    column = {"line_item_url": message.line_item_url} if message.line_item_url else {}
    row, is_new = link.assignment_links.get_or_create(
        resource_link_id=message.resource_link_id, defaults={"assignment": assignment, **column}
    )
    if row.assignment_id != assignment.pk:  # What was sent for the other one must not count.
        row.delete()
        _record(link, message, assignment)
    elif not is_new:
        _store(row, **column)


def _services(message: Message) -> dict[str, object]:
    """Platforms leave services out of some launches, which does not withdraw them."""
    said = {
        "context_title": message.context_title[:200],
        "memberships_url": message.memberships_url,
        "line_items_url": message.line_items_url,
        "scopes": sorted(message.scopes),
    }
    return {field: value for field, value in said.items() if value}


def _store(row: CourseLink | AssignmentLink, **values: object) -> None:
    """Writes only what has changed, so that a hall's launches do not queue for one row."""
    changed = [field for field, value in values.items() if getattr(row, field) != value]
    for field in changed:
        setattr(row, field, values[field])
    row.save(update_fields=changed)
