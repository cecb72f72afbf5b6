from django.db import models

from accounts.models import User
from grading.models.attempts import Attempt, ProblemSet


class Override(models.Model):
    """Points set by staff, for a step or, with no attempt, a whole set. The latest stands."""

    problem_set = models.ForeignKey(ProblemSet, models.CASCADE, related_name="overrides")
    attempt = models.ForeignKey(Attempt, models.CASCADE, null=True, related_name="overrides")
    step = models.CharField(max_length=40, blank=True)
    points = models.FloatField(null=True)
    """None withdraws the override before it."""
    reason = models.TextField()
    made_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Override of {self.step or self.problem_set}"
