"""Where each student is in an exam, in a fixed number of queries."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from math import ceil

from django.db import models
from django.shortcuts import get_object_or_404
from django.utils import timezone

from courses.assignments.schedule import ExamSchedule, exam_schedules
from courses.models import Assignment, Membership, Sitting
from exams.models import LateText
from exams.online.late import late_counts, latest_missed
from grading.gradebook.rows import class_of
from grading.models import Attempt, Draft


class Status(models.TextChoices):
    NOT_STARTED = "not_started", "Not started"
    SITTING = "sitting", "Sitting"
    SUBMITTED = "submitted", "Submitted"
    RAN_OUT = "ran_out", "Ran out of time"
    ABSENT = "absent", "Did not sit"


LATE = "late"
"""No status, but it is searched for as one."""


@dataclass
class Seat:
    member: Membership
    schedule: ExamSchedule
    sitting: Sitting
    """Blank and unsaved, if they have none."""
    late: int = 0
    """Boxes whose text came too late to count."""
    answered: int = 0
    boxes: int = 0
    """This and `answered` are filled in by `count_answers`."""

    @property
    def status(self) -> Status:
        is_over = self.schedule.state == "closed"
        if not self.sitting.started_at:
            return Status.ABSENT if is_over else Status.NOT_STARTED
        if self.sitting.submitted_at:
            return Status.SUBMITTED
        return Status.RAN_OUT if is_over else Status.SITTING

    @property
    def seconds_left(self) -> int | None:
        if self.status != Status.SITTING or not self.sitting.ends_at:
            return None
        return max(0, ceil((self.sitting.ends_at - timezone.now()).total_seconds()))

    @property
    def minutes_left(self) -> int:
        return ceil((self.seconds_left or 0) / 60)

    @property
    def minutes_allowed(self) -> float:
        return round(self.schedule.duration.total_seconds() / 60, 2)

    @property
    def finished_at(self) -> datetime | None:
        ran_out_at = self.sitting.ends_at if self.status == Status.RAN_OUT else None
        return self.sitting.submitted_at or ran_out_at


def seats_in(exam: Assignment, members: Iterable[Membership] | None = None) -> list[Seat]:
    schedules = exam_schedules(exam, class_of(exam.course) if members is None else members)
    nothing, late = Sitting(), late_counts(exam)
    return [
        Seat(member, one, one.sitting or nothing, late[member.user_id]) for member, one in schedules
    ]


def seat_of(exam: Assignment, student_id: int) -> Seat:
    seats = seats_in(exam, [get_object_or_404(class_of(exam.course), user__pk=student_id)])
    count_answers(exam, seats)
    return seats[0]


def tally(seats: Sequence[Seat]) -> dict[Status, int]:
    counts = Counter(seat.status for seat in seats)
    return {status: counts[status] for status in Status}


def late_answers(exam: Assignment, student_id: int) -> list[tuple[Attempt, int, LateText]]:
    """Each with its step's number."""
    missed = latest_missed(exam.pk, student_id).values()
    found = [
        (one.attempt, one.attempt.variant.problem.numbers.get(one.step, 0), one) for one in missed
    ]
    return sorted(found, key=lambda row: (row[0].pk, row[1]))


def count_answers(exam: Assignment, seats: Iterable[Seat]) -> None:
    by_student = {seat.member.user_id: seat for seat in seats}
    asked = {item.pk: len(item.definition.asked) for item in exam.items.all()}
    attempts = Attempt.objects.filter(problem_set__assignment=exam, student__in=by_student)
    for student, item in attempts.values_list("student", "item"):
        by_student[student].boxes += asked[item]
    typed = Draft.objects.filter(attempt__in=attempts, text__regex=r"\S")
    for student in typed.values_list("attempt__student", flat=True):
        by_student[student].answered += 1
