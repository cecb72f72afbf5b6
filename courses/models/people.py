from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from accounts.models import OneTimeCode, User
from courses.models.course import Course

MOST_TIME_FACTOR = 5


class Role(models.TextChoices):
    STUDENT = "student"
    ASSISTANT = "assistant", "Teaching assistant"
    INSTRUCTOR = "instructor"


class Section(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="sections")
    name = models.CharField(max_length=100)

    class Meta:
        ordering = ["name"]
        constraints = [
            models.UniqueConstraint(fields=["course", "name"], name="one_section_a_name")
        ]

    def __str__(self) -> str:
        return self.name


class Membership(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=12, choices=Role)
    section = models.ForeignKey(
        Section, models.SET_NULL, null=True, blank=True, related_name="memberships"
    )
    student_id = models.CharField(max_length=64, blank=True, default="")
    """The university's, as text, since it may start with zeros."""
    listed_as = models.JSONField(default=dict, blank=True)
    """What else a roster said of them that its platform wants back with their scores."""
    time_factor = models.FloatField(
        default=1, validators=[MinValueValidator(1), MaxValueValidator(MOST_TIME_FACTOR)]
    )
    """Extra time in every exam of the course: 1.25 gives a quarter more."""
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


class Origin(models.Model):
    """The course that an account was made for. Only its instructors can hand out a way in."""

    user = models.OneToOneField(User, models.CASCADE, related_name="origin")
    course = models.ForeignKey(Course, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.user} from {self.course}"


class JoinCode(models.Model):
    """Lets in any number of people, and only ever as students."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="join_codes")
    section = models.ForeignKey(Section, models.CASCADE, null=True, related_name="join_codes")
    code = models.CharField(max_length=20, unique=True)
    is_on = models.BooleanField(default=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Join code of {self.section or self.course}"


class Invitation(OneTimeCode):
    course = models.ForeignKey(Course, models.CASCADE, related_name="invitations")
    role = models.CharField(max_length=12, choices=Role)
    section = models.ForeignKey(Section, models.SET_NULL, null=True, related_name="invitations")
    email = models.EmailField(blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Invitation to {self.course}"
