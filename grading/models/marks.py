from django.db import models

from accounts.models import User
from grading.marking import Verdict
from grading.models.attempts import Attempt
from problems.models import ProblemVersion


class Submission(models.Model):
    """One check: the steps sent, as typed."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="submissions")
    number = models.PositiveIntegerField()
    answers = models.JSONField()
    handed_in_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """Set where a marker took in writing that the student had only saved."""
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["attempt", "number"], name="one_number_a_submission")
        ]

    def __str__(self) -> str:
        return f"Submission {self.number}"


class CheckKey(models.Model):
    """The `Idempotency-Key` of a check that was taken, whether or not it made a submission."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="check_keys")
    key = models.CharField(max_length=64)
    digest = models.CharField(max_length=64)
    """Of the answers, to tell a retry from another request with the same key."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["attempt", "key"], name="one_check_a_key")]

    def __str__(self) -> str:
        return self.key


class Marking(models.Model):
    """The marks of a whole attempt after a submission. Marking again adds a row."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="markings")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    points = models.FloatField()
    points_pending = models.FloatField(default=0)
    """What the written answers that await marking are worth."""
    marked_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """Set where a person's marking of a written answer added this row."""
    regrade = models.ForeignKey("Regrade", models.PROTECT, null=True, related_name="+")
    """Set where a regrade's replay added this row."""
    superseded_by = models.ForeignKey("Regrade", models.PROTECT, null=True, related_name="+")
    """Once set, it is only a record of what the student was told."""
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Marking of {self.submission}"


class StepMark(models.Model):
    marking = models.ForeignKey(Marking, models.CASCADE, related_name="steps")
    step = models.CharField(max_length=40)
    typed = models.TextField(blank=True)
    tries = models.PositiveIntegerField()
    verdict = models.CharField(max_length=12, choices=[(v.value, v.value) for v in Verdict])
    credit = models.FloatField()
    value = models.JSONField(null=True)
    feedback = models.TextField(blank=True)
    diagnosis = models.CharField(max_length=40, blank=True)
    criteria_met = models.JSONField(default=list)
    """Of a written answer's rubric, numbered from 1."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["marking", "step"], name="one_mark_a_step")]

    def __str__(self) -> str:
        return f"{self.step}: {self.verdict}"
