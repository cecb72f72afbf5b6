from functools import lru_cache
from zoneinfo import ZoneInfo

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from jobs.models import Job
from problems.models import ProblemVersion
from solver.tables import Table
from solver.tables.block import name_for
from solver.tables.build import build_table
from solver.tables.spec import TableSpec


class Course(models.Model):
    title = models.CharField(max_length=200)
    time_zone = models.CharField(max_length=64, default="UTC")
    decimal_comma = models.BooleanField(default=False)
    practice_chapters = models.JSONField(default=list, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Role(models.TextChoices):
    STUDENT = "student"
    ASSISTANT = "assistant", "Teaching assistant"
    INSTRUCTOR = "instructor"


class Membership(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=12, choices=Role)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_role_a_course")]

    def __str__(self) -> str:
        return f"{self.user} in {self.course}"

    @property
    def is_staff(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR


class FeedbackRelease(models.TextChoices):
    AT_ONCE = "at_once", "As soon as a step is checked"
    AFTER_DUE = "after_due", "After the due date"


class SolutionRelease(models.TextChoices):
    AFTER_DUE = "after_due", "After the due date"
    AFTER_FINISH = "after_finish", "When the student finishes the problem"
    NEVER = "never", "Never"


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    title = models.CharField(max_length=200)
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField()
    tries = models.PositiveSmallIntegerField(
        null=True, blank=True, default=3, validators=[MinValueValidator(1), MaxValueValidator(99)]
    )
    """For each step. None sets no limit."""
    carried_percent = models.PositiveSmallIntegerField(
        default=100, validators=[MaxValueValidator(100)]
    )
    require_unit = models.BooleanField(default=False)
    feedback_release = models.CharField(
        max_length=20, choices=FeedbackRelease, default=FeedbackRelease.AT_ONCE
    )
    solution_release = models.CharField(
        max_length=20, choices=SolutionRelease, default=SolutionRelease.AFTER_DUE
    )
    published_at = models.DateTimeField(null=True, editable=False)
    drawing = models.ForeignKey(Job, models.SET_NULL, null=True, editable=False, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["due_at", "id"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(due_at__gt=models.F("opens_at")),
                name="due_after_opening",
                violation_error_message="The due date must come after the opening date.",
            )
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.pk])

    def clean(self) -> None:
        if (
            self.feedback_release == FeedbackRelease.AFTER_DUE
            and self.solution_release == SolutionRelease.AFTER_FINISH
        ):
            raise ValidationError({"solution_release": "Solutions cannot come before the marks."})

    @property
    def state(self) -> str:
        """`draft`, `upcoming`, `open` or `closed`."""
        now = timezone.now()
        if self.published_at is None:
            return "draft"
        return "upcoming" if now < self.opens_at else "open" if now <= self.due_at else "closed"

    @property
    def out_of(self) -> float:
        return sum(item.version.points for item in self.items.all())

    @property
    def has_opened(self) -> bool:
        return self.state in ("open", "closed")

    @property
    def shows_marks(self) -> bool:
        return self.feedback_release == FeedbackRelease.AT_ONCE or self.state == "closed"

    @property
    def offers_solutions(self) -> bool:
        if self.solution_release == SolutionRelease.NEVER or not self.shows_marks:
            return False
        return self.solution_release == SolutionRelease.AFTER_FINISH or self.state == "closed"


class AssignmentItem(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    position = models.PositiveSmallIntegerField()
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "position"], name="one_item_a_position")
        ]

    def __str__(self) -> str:
        return f"Problem {self.position} of {self.assignment}"


class CourseTable(models.Model):
    """A table in one course's data book. No problem reads it, so changing it changes no mark."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="tables")
    title = models.CharField(max_length=200)
    source = models.TextField()
    """Its `TableSpec`, as JSON."""
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["title"]
        constraints = [
            models.UniqueConstraint(fields=["course", "title"], name="one_table_a_title")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("data-book", args=[self.course_id], query={"table": self.key})

    @property
    def key(self) -> str:
        return f"course-{self.pk}"

    @property
    def spec(self) -> TableSpec:
        return TableSpec.model_validate_json(self.source)

    @property
    def table(self) -> Table:
        return _built(self.source)


@lru_cache(maxsize=256)
def _built(source: str) -> Table:
    spec = TableSpec.model_validate_json(source)
    return build_table(name_for(spec.title), spec)
