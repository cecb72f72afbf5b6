from django.db import models

from accounts.models import User
from courses.models import Assignment
from jobs.models import Job


class CopyingReport(models.Model):
    """The latest search of an assignment for copying. It is for instructors alone."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="+")
    job = models.ForeignKey(Job, models.PROTECT, related_name="+")
    checked_at = models.DateTimeField(null=True)
    """When the scripts were read. None until a search has finished."""
    scripts = models.PositiveIntegerField(default=0)
    stamp = models.CharField(max_length=32, blank=True)
    """Of the answers and marks that it read, to tell when they have changed."""

    def __str__(self) -> str:
        return f"Copying in {self.assignment}"


class CopyingCase(models.Model):
    """A script that the search reported."""

    report = models.ForeignKey(CopyingReport, models.CASCADE, related_name="cases")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    by_chance = models.FloatField()
    """How many matches as strong an honest class of this size would be expected to have."""
    evidence = models.JSONField()
    """As it stood then. `copying.serializers` gives its shape."""

    class Meta:
        ordering = ["by_chance", "pk"]

    def __str__(self) -> str:
        return f"{self.student} in {self.report}"

    @property
    def source_ids(self) -> set[int]:
        """The classmates whom it names."""
        return {source["student_id"] for source in self.evidence["sources"]} - {None}
