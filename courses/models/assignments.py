from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from courses.models.course import Course
from jobs.models import Job
from problems.models import ProblemVersion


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
        return sum(item.points for item in self.items.all())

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


class Pool(models.Model):
    """Each student gets `draw` of its items, which are all worth the same."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="pools")
    draw = models.PositiveSmallIntegerField()

    def __str__(self) -> str:
        return f"Pool of {self.assignment}"


class AssignmentItem(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="items")
    position = models.PositiveSmallIntegerField()
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    points = models.FloatField()
    """What the problem is worth here. Its steps share this as they do its own points."""
    pool = models.ForeignKey(Pool, models.CASCADE, null=True, related_name="items")

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "position"], name="one_item_a_position")
        ]

    def __str__(self) -> str:
        return f"Problem {self.position} of {self.assignment}"
