from datetime import UTC, datetime, timedelta
from functools import cached_property

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from courses.assignments.amendments import amended
from courses.assignments.finals import finals_only
from courses.models.course import Course
from courses.models.people import Membership, Section
from jobs.models import Job
from problems.models import ProblemVersion
from solver.problem import Problem

STATES = ("draft", "upcoming", "open", "late", "closed")
MOST_MINUTES = 7 * 24 * 60


class Kind(models.TextChoices):
    HOMEWORK = "homework", "Homework"
    ONLINE_EXAM = "online_exam", "Online exam"
    PAPER_EXAM = "paper_exam", "Exam on paper"


class FeedbackRelease(models.TextChoices):
    AT_ONCE = "at_once", "As soon as a step is checked"
    AFTER_DUE = "after_due", "After the due date"


class SolutionRelease(models.TextChoices):
    AFTER_DUE = "after_due", "After the due date"
    AFTER_FINISH = "after_finish", "When the student finishes the problem"
    NEVER = "never", "Never"


class Assignment(models.Model):
    """Homework, or an exam. An exam's window is from `opens_at` to `due_at`."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    kind = models.CharField(max_length=12, choices=Kind, default=Kind.HOMEWORK)
    title = models.CharField(max_length=200)
    opens_at = models.DateTimeField()
    due_at = models.DateTimeField()
    late_until = models.DateTimeField(null=True, blank=True)
    """The cut-off for late work. With none, no late work is taken."""
    late_penalty_percent = models.PositiveSmallIntegerField(
        default=0, validators=[MaxValueValidator(100)]
    )
    tries = models.PositiveSmallIntegerField(
        null=True, blank=True, default=3, validators=[MinValueValidator(1), MaxValueValidator(99)]
    )
    """For each step. None sets no limit."""
    try_penalty_percent = models.PositiveSmallIntegerField(
        default=0, validators=[MaxValueValidator(100)]
    )
    """Off a step, for each wrong try before the one that counts."""
    retries = models.PositiveSmallIntegerField(default=0, validators=[MaxValueValidator(20)])
    """How often a student may start each problem again with new numbers."""
    final_answers_only = models.BooleanField(default=False)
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
    duration_minutes = models.PositiveSmallIntegerField(
        null=True, blank=True, validators=[MinValueValidator(1), MaxValueValidator(MOST_MINUTES)]
    )
    """This and the next four are an exam's alone."""
    access_code = models.CharField(max_length=40, blank=True, default="")
    added_minutes = models.PositiveSmallIntegerField(default=0, editable=False)
    """For the whole class. They lengthen the window too."""
    marks_released_at = models.DateTimeField(null=True, editable=False)
    solutions_released_at = models.DateTimeField(null=True, editable=False)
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
        return reverse("exam" if self.is_exam else "assignment", args=[self.pk])

    def clean(self) -> None:
        faults = {}
        if self.feedback_release == FeedbackRelease.AFTER_DUE:
            if self.solution_release == SolutionRelease.AFTER_FINISH:
                faults["solution_release"] = "Solutions cannot come before the marks."
            if self.retries:
                faults["retries"] = "Retries need marks that are shown at once."
        if self.late_until and self.due_at and self.late_until <= self.due_at:
            faults["late_until"] = "The cut-off for late work must come after the due date."
        if self.late_penalty_percent and not self.late_until:
            faults["late_until"] = "A late penalty needs a cut-off for late work."
        if self.is_exam:
            faults |= self._faults_as_an_exam()
        if faults:
            raise ValidationError(faults)

    def _faults_as_an_exam(self) -> dict[str, str]:
        faults = {}
        if self.is_on_paper and self.access_code:
            faults["access_code"] = "An exam on paper has no access code."
        if self.duration_minutes is None:
            faults["duration_minutes"] = "Say how many minutes the exam lasts."
        elif self.opens_at and self.due_at:
            window = self.due_at.astimezone(UTC) - self.opens_at.astimezone(UTC)
            if window <= timedelta(0):
                faults["due_at"] = "The window must close after it opens."
            elif window < self.duration:
                faults["duration_minutes"] = (
                    f"The window is only {window // timedelta(minutes=1):,} minutes long, so "
                    f"nobody could have {self.duration_minutes:,}. Shorten the exam, or widen "
                    "the window."
                )
        return faults

    @property
    def is_exam(self) -> bool:
        return self.kind != Kind.HOMEWORK

    @property
    def is_on_paper(self) -> bool:
        return self.kind == Kind.PAPER_EXAM

    @property
    def duration(self) -> timedelta:
        """As it was set, with no extra time."""
        return timedelta(minutes=self.duration_minutes or 0)

    @property
    def closes_at(self) -> datetime:
        added = timedelta(minutes=self.added_minutes)
        return max(self.due_at, self.late_until or self.due_at).astimezone(UTC) + added

    @property
    def state(self) -> str:
        """One of `STATES`, for the class. `schedule_for` gives a student's own."""
        due_at = self.closes_at if self.is_exam else self.due_at
        return state_at_present(self, due_at, self.closes_at)

    @property
    def holds_until_due(self) -> bool:
        """Whether its marks or its solutions wait for the due date."""
        releases = (self.feedback_release, self.solution_release)
        return not self.is_exam and FeedbackRelease.AFTER_DUE in releases

    @property
    def has_opened(self) -> bool:
        return self.state not in ("draft", "upcoming")

    @property
    def parts(self) -> list[list["AssignmentItem"]]:
        """In order, each fixed problem by itself and each pool's problems together."""
        parts: dict[int, list[AssignmentItem]] = {}
        for item in self.items.all():
            parts.setdefault(item.pool_id or -item.pk, []).append(item)
        return list(parts.values())

    @property
    def out_of(self) -> float:
        """The same for every student."""
        return round(sum(first.points * first.draw for first, *_ in self.parts), 6)


def state_at_present(assignment: Assignment, due_at: datetime, closes_at: datetime) -> str:
    now = timezone.now()
    if assignment.published_at is None:
        return "draft"
    if now < assignment.opens_at:
        return "upcoming"
    return "open" if now <= due_at else "late" if now <= closes_at else "closed"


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
    tolerances = models.JSONField(default=dict, editable=False)
    """By step, those that regrades have widened, as a problem file writes them."""
    voided = models.JSONField(default=list, editable=False)
    """The steps that regrades have voided."""

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "position"], name="one_item_a_position")
        ]

    def __str__(self) -> str:
        return f"Problem {self.position} of {self.assignment}"

    @property
    def draw(self) -> int:
        """How many problems each student gets from the part that this one is in."""
        return self.pool.draw if self.pool else 1

    @property
    def definition(self) -> Problem:
        """The problem as it is asked here."""
        problem = self.version.definition
        asked = finals_only(problem) if self.assignment.final_answers_only else problem
        return amended(asked, self.tolerances, self.voided)


class Extension(models.Model):
    """Later dates for one student, or for one section."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    student = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    section = models.ForeignKey(Section, models.CASCADE, null=True, related_name="+")
    due_at = models.DateTimeField()
    late_until = models.DateTimeField(null=True, blank=True)
    """With none, the class's cut-off holds, if that is later than `due_at`."""
    holds_release = models.BooleanField(default=True)
    """Whether the whole class waits for it to end, for what is held until after the due date."""
    reason = models.CharField(max_length=200, blank=True)
    """For staff alone."""
    granted_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    granted_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(student=None) ^ models.Q(section=None),
                name="for_a_student_or_a_section",
            ),
            models.UniqueConstraint(
                fields=["assignment", "student"], name="one_extension_a_student"
            ),
            models.UniqueConstraint(
                fields=["assignment", "section"], name="one_extension_a_section"
            ),
        ]

    def __str__(self) -> str:
        return f"Extension for {self.student or self.section}"

    @cached_property
    def section_students(self) -> frozenset[int]:
        if self.section_id is None:
            return frozenset()
        members = Membership.objects.filter(section=self.section_id)
        return frozenset(members.values_list("user", flat=True))
