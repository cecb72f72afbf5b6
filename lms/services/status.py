"""How a course's scores and roster stand on its platform, for the page and the API."""

from collections import Counter
from dataclasses import dataclass

from django.db.models import Count, QuerySet
from django.db.models.functions import Lower
from django.http import Http404

from courses.models import Assignment, Course, Role
from lms.models import Contact, CourseLink, Delivery

Status = Delivery.Status


@dataclass(frozen=True)
class ColumnStatus:
    assignment: Assignment
    is_on: bool
    sent: int
    waiting: int
    failed: int
    unlinked: int

    @property
    def has_scores(self) -> bool:
        return any((self.sent, self.waiting, self.failed, self.unlinked))


def link_of(course: Course) -> CourseLink:
    links = CourseLink.objects.select_related("platform", "course")
    if (link := links.filter(course=course).first()) is None:
        raise Http404
    return link


def outage_of(link: CourseLink) -> Contact | None:
    return Contact.objects.filter(platform=link.platform_id, outages__gt=0).first()


def deliveries_in(link: CourseLink) -> QuerySet[Delivery]:
    """Of those who are its students now."""
    students = link.course.memberships.filter(role=Role.STUDENT).values("user")
    found = Delivery.objects.filter(column__link=link, student__in=students)
    return found.select_related("student", "column__assignment").order_by(
        "column__assignment", Lower("student__name"), "student__username"
    )


def columns_in(link: CourseLink) -> list[ColumnStatus]:
    """One for each published assignment, whether or not its scores are sent."""
    rows = deliveries_in(link).order_by().values_list("column__assignment", "status")
    counts = Counter({(pk, status): n for pk, status, n in rows.annotate(Count("pk"))})
    on = set(link.columns.filter(is_on=True).values_list("assignment", flat=True))
    return [
        ColumnStatus(one, one.pk in on, **{name: counts[one.pk, name] for name in Status.values})
        for one in link.course.assignments.exclude(published_at=None)
    ]
