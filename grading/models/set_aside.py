from django.db import models

from accounts.models import User
from grading.models.attempts import ProblemSet


class SetAsideChange(models.Model):
    """A line of the audit trail whose work has since been taken off the student."""

    problem_set = models.ForeignKey(ProblemSet, models.CASCADE, related_name="+")
    title = models.TextField()
    """Of its step or problem."""
    told = models.JSONField()
    """The plain fields of its `audit.Change`."""
    regraded = models.JSONField(null=True)
    """The `steps` and `points_kept` of a regrade's result."""
    made_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField()
    """When the change was first made."""

    def __str__(self) -> str:
        return f"{self.title}, set aside"
