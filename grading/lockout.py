"""While a student sits an exam, all their other work is closed, in every course.

All of it, since closing only what would help would tell them which problems a classmate has.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.core.exceptions import PermissionDenied
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from courses.assignments.schedule import ExamSchedule, exam_schedule_for
from courses.models import Assignment, Kind, Membership, Role, Sitting
from courses.models.sittings import GRACE, unsubmitted_until
from database.compiled import compiled

LONGEST_IN_A_HALL = timedelta(hours=6)
"""A longer exam is taken home. Online it closes only its own course, and on paper nothing."""


@dataclass(frozen=True)
class Lockout:
    schedule: ExamSchedule

    def __str__(self) -> str:
        exam, sitting = self.schedule.assignment, self.schedule.sitting
        if sitting and sitting.ends_at:
            until = f"you submit it, or {exam.course.time_text(sitting.ends_at)}"
        else:
            end = min(self.schedule.closes_at, exam.opens_at + LONGEST_IN_A_HALL)
            until = exam.course.time_text(end)
        return (
            f"You are sitting “{exam}” in {exam.course}. "
            f"Practice, homework and marked work are closed until {until}."
        )


def lockout_of(member: Membership) -> Lockout | None:
    """What closes their work in this course, if anything does."""
    now = timezone.now()
    exams = _under_way(member.user_id, member.course_id, now, now - GRACE, now - LONGEST_IN_A_HALL)
    schedules = (exam_schedule_for(exam, member.user_id) for exam in exams)
    return next((Lockout(one) for one in schedules if one.state == "open"), None)


@compiled
def _under_way(
    user_id: int, course_id: int, now: datetime, ending_from: datetime, opened_from: datetime
) -> QuerySet[Assignment]:
    running = Sitting.objects.filter(unsubmitted_until(ending_from), student=user_id)
    online = Q(pk__in=running.values("assignment")) & (
        Q(course=course_id) | Q(duration_minutes__lte=LONGEST_IN_A_HALL // timedelta(minutes=1))
    )
    # It has no clock, so its window stands for the sitting.
    on_paper = Q(
        kind=Kind.PAPER_EXAM,
        opens_at__range=(opened_from, now),
        due_at__lte=F("opens_at") + LONGEST_IN_A_HALL,
    )
    courses = Membership.objects.filter(user=user_id, role=Role.STUDENT).values("course")
    return Assignment.objects.filter(online | on_paper, course__in=courses)


def require_no_exam(member: Membership) -> None:
    if lockout := lockout_of(member):
        raise PermissionDenied(str(lockout))
