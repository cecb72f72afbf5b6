from functools import cached_property

from django.db import models
from django.urls import reverse

from accounts.models import User
from courses.models import Assignment, AssignmentItem, Course
from problems.models import ProblemVersion
from problems.rendering import Variant
from solver.notation import Notation
from solver.variants import kept_givens


class ProblemSet(models.Model):
    """One student's own copy of an assignment."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="problem_sets")
    student = models.ForeignKey(User, models.CASCADE, related_name="problem_sets")
    points = models.FloatField(null=True)
    """Kept by `scores.rescore`. None until something is checked or overridden."""
    points_pending = models.FloatField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "student"], name="one_set_a_student")
        ]

    def __str__(self) -> str:
        return f"{self.assignment} for {self.student}"


class Attempt(models.Model):
    """One student's work on one variant. With no problem set, it is practice."""

    SAMPLE = 0
    """The id of one that is drawn for a preview and never saved. No row has it, so no work."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="attempts")
    student = models.ForeignKey(User, models.CASCADE, related_name="attempts")
    problem_set = models.ForeignKey(ProblemSet, models.CASCADE, null=True, related_name="attempts")
    item = models.ForeignKey(AssignmentItem, models.PROTECT, null=True, related_name="attempts")
    retry = models.PositiveSmallIntegerField(default=0)
    """How many attempts at this item the student made before it."""
    is_replaced = models.BooleanField(default=False)
    """Whether a retry has followed it. It still counts if it is the best."""
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    seed = models.BigIntegerField()
    givens = models.JSONField()
    fingerprint = models.CharField(max_length=32, db_index=True)
    """Of the problem and the givens, to find the same variant drawn twice."""
    decimal_comma = models.BooleanField()
    """Fixed at the draw, so that a change to the course never rereads what was typed."""
    marking = models.OneToOneField("Marking", models.SET_NULL, null=True, related_name="+")
    """The one that counts."""
    points = models.FloatField(null=True)
    """Kept by `scores.rescore`. None until something is checked or overridden."""
    points_pending = models.FloatField(default=0)
    awaits_regrade = models.ForeignKey("Regrade", models.PROTECT, null=True, related_name="waiting")
    """The first regrade of its item that has yet to reach it."""
    least_points = models.FloatField(null=True)
    """What “never lower a score” has held it at. No later regrade takes it below this."""
    kept_points = models.JSONField(default=dict)
    """By step, the least that it earns, so as to come to that."""
    solution_seen_at = models.DateTimeField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=models.Q(problem_set=None, item=None)
                | models.Q(problem_set__isnull=False, item__isnull=False),
                name="homework_or_practice",
            ),
            models.UniqueConstraint(
                fields=["problem_set", "item", "retry"], name="one_number_a_retry"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.version} by {self.student}"

    def get_absolute_url(self) -> str:
        return reverse("attempt", args=[self.pk])

    @property
    def assignment(self) -> Assignment | None:
        return self.item.assignment if self.item else None

    @property
    def out_of(self) -> float:
        return self.item.points if self.item else self.version.points

    @cached_property
    def variant(self) -> Variant:
        problem = self.item.definition if self.item else self.version.definition
        givens = kept_givens(problem, self.givens)
        return Variant(problem, givens, Notation(self.decimal_comma), self.seed)


class Draft(models.Model):
    """What is in a box. It counts for nothing until it is checked."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="drafts")
    step = models.CharField(max_length=40)
    text = models.TextField(blank=True)
    typed_at = models.DateTimeField()
    saved_at = models.DateTimeField(null=True)
    """When the server got this text. Unlike `typed_at`, its sender has no say in it."""
    earlier_texts = models.JSONField(default=list)
    """Writing that lost its place in the box to a text which was not edited from it."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["attempt", "step"], name="one_draft_a_step")]

    def __str__(self) -> str:
        return f"Draft of {self.step}"
