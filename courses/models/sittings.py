from datetime import datetime, timedelta

from django.db import models
from django.utils import timezone

from accounts.models import User
from courses.models.assignments import Assignment

GRACE = timedelta(seconds=30)
"""After a student's time is up, answers that are on their way are still taken for this long."""


class Sitting(models.Model):
    """One student's time in one exam. Whatever changes their answers or clock locks this first."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    student = models.ForeignKey(User, models.CASCADE, related_name="sittings")
    added_minutes = models.PositiveSmallIntegerField(default=0)
    """For this student alone. They can be given before the start."""
    wrong_codes = models.PositiveIntegerField(default=0)
    """How many wrong access codes they have tried."""
    wrong_code_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    reopened_until = models.DateTimeField(null=True)
    ends_at = models.DateTimeField(null=True)
    """`ExamSchedule.end_for` its start. It is stored, so that a save reads only this row."""
    saved_at = models.DateTimeField(null=True)
    submitted_at = models.DateTimeField(null=True)
    """None if the time ran out first."""
    graded_at = models.DateTimeField(null=True)
    """Cleared by whatever lets the answers change again."""

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "student"], name="one_sitting_a_student"),
            models.CheckConstraint(
                condition=~(models.Q(started_at=None) ^ models.Q(ends_at=None)),
                name="a_start_has_an_end",
            ),
        ]
        indexes = [
            models.Index(
                fields=["assignment"], condition=models.Q(graded_at=None), name="sittings_to_grade"
            )
        ]

    def __str__(self) -> str:
        return f"{self.student} at {self.assignment}"

    @property
    def takes_answers(self) -> bool:
        if self.ends_at is None or self.submitted_at:
            return False
        return timezone.now() <= self.ends_at + GRACE

    @property
    def is_finished(self) -> bool:
        return self.started_at is not None and not self.takes_answers


def taking_answers(now: datetime) -> models.Q:
    """`Sitting.takes_answers`, for a query."""
    return unsubmitted_until(now - GRACE)


def unsubmitted_until(moment: datetime) -> models.Q:
    """For a compiled query, which cannot take the grace off its argument."""
    return models.Q(submitted_at=None, ends_at__gte=moment)
