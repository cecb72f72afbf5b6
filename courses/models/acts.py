from django.db import models

from accounts.models import User
from courses.models.assignments import Assignment


class Deed(models.TextChoices):
    TIME_ADDED = "time_added"
    REOPENED = "reopened"
    MAKE_UP = "make_up"
    TIMES_CHANGED = "times_changed"
    MARKS_RELEASED = "marks_released"
    SOLUTIONS_RELEASED = "solutions_released"
    WITHDRAWN = "withdrawn"


class ExamAct(models.Model):
    """What an instructor did in running an exam. It is never changed."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="acts")
    deed = models.CharField(max_length=20, choices=Deed)
    student = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    minutes = models.PositiveSmallIntegerField(null=True)
    what = models.TextField()
    key = models.CharField(max_length=64, blank=True, default="")
    """Chosen by whoever asked, so that asking again does nothing more."""
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["assignment", "key"], condition=~models.Q(key=""), name="one_act_a_key"
            )
        ]

    def __str__(self) -> str:
        return self.what
