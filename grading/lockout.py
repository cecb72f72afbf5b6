"""While a student sits an exam, all their other work is closed, in every course.

All of it, since closing only what would help would tell them which problems a classmate has.
"""

from datetime import timedelta

from django.core.exceptions import PermissionDenied
from django.db.models import F, Q
from django.utils import timezone

from accounts.models import User
from courses.assignments.schedule import schedule_for
from courses.models import Assignment, Kind, Role
from courses.models.sittings import taking_answers

LONGEST_IN_A_HALL = timedelta(hours=6)
"""A paper exam has no clock, so its window stands for the sitting, unless it is longer."""


def exam_being_sat(user: User) -> Assignment | None:
    now = timezone.now()
    online = Q(pk__in=user.sittings.filter(taking_answers(now)).values("assignment"))
    on_paper = Q(
        kind=Kind.PAPER_EXAM,
        course__in=user.memberships.filter(role=Role.STUDENT).values("course"),
        opens_at__range=(now - LONGEST_IN_A_HALL, now),
        due_at__lte=F("opens_at") + LONGEST_IN_A_HALL,
    )
    exams = Assignment.objects.filter(online | on_paper)
    return next((one for one in exams if schedule_for(one, user.pk).state == "open"), None)


def require_no_exam(user: User) -> None:
    if exam_being_sat(user):
        raise PermissionDenied(
            "Practice, homework and marked work are closed during an exam. "
            "They open again when it is over."
        )
