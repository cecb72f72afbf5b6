from django.db import models
from django.urls import reverse

from accounts.models import User
from courses.models import AssignmentItem
from grading.models.attempts import Attempt
from jobs.models import Job
from problems.models import ProblemVersion


class Regrade(models.Model):
    """A change to what one problem of an assignment is marked by."""

    item = models.ForeignKey(AssignmentItem, models.PROTECT, related_name="regrades")
    version_before = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    tolerances_before = models.JSONField()
    voided_before = models.JSONField()
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    tolerances = models.JSONField()
    voided = models.JSONField()
    never_lower = models.BooleanField()
    reason = models.TextField()
    """Students read it."""
    work_had_changed = models.BooleanField(default=False)
    """Between the preview and applying it."""
    made_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Regrade of {self.item}"

    def get_absolute_url(self) -> str:
        return reverse("regrade", args=[self.pk])


class RegradeResult(models.Model):
    """What a regrade did to one attempt. One that it left alone has none."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="results")
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="regrade_results")
    points_before = models.FloatField(null=True)
    points_after = models.FloatField(null=True)
    points_kept = models.FloatField(default=0)
    """The part of `points_after` that only “never lower a score” gives."""
    steps = models.JSONField()
    """Those whose verdict or points changed, each as a `regrades.outcomes.StepChange`."""
    has_failed = models.BooleanField(default=False)
    """Its answers could not be marked again, so their verdicts stay."""
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["regrade", "attempt"], name="one_result_a_regrade")
        ]

    def __str__(self) -> str:
        return f"{self.regrade} for {self.attempt}"
