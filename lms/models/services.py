from django.db import models
from django.utils import timezone

from accounts.models import User
from courses.models import Assignment, Section
from jobs.models import Job
from lms.models.links import CourseLink, Identity
from lms.models.platforms import Platform
from lms.outgoing import LONGEST_URL


class Contact(models.Model):
    """How calls to one platform are going. While it is down, none of its courses calls it."""

    platform = models.OneToOneField(Platform, models.CASCADE, related_name="contact")
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")
    """The latest that sent it scores. There is one at a time."""
    outages = models.PositiveIntegerField(default=0)
    """In a row."""
    paused_until = models.DateTimeField(default=timezone.now)
    asked_for_pause = models.BooleanField(default=False)
    reason = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Contact with {self.platform}"

    @property
    def is_paused(self) -> bool:
        return self.paused_until > timezone.now()


class Column(models.Model):
    """Where one assignment's scores go in the platform's gradebook."""

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="columns")
    assignment = models.OneToOneField(Assignment, models.CASCADE, related_name="platform_column")
    is_on = models.BooleanField(default=True)
    url = models.CharField(max_length=LONGEST_URL, blank=True)
    """Of its line item, once that is known."""
    gone_urls = models.JSONField(default=list)
    """Line items that were deleted on the platform."""
    may_create = models.BooleanField(default=True)
    """Not once it has had a line item, or the platform is to make one, until staff ask."""
    compare_at = models.DateTimeField(default=timezone.now, db_index=True)
    served_at = models.DateTimeField(default=timezone.now)
    """Columns take turns."""

    def __str__(self) -> str:
        return f"Column of {self.assignment}"


class Delivery(models.Model):
    """The score that the platform should hold for one student, and whether it does."""

    class Status(models.TextChoices):
        SENT = "sent"
        WAITING = "waiting"
        FAILED = "failed"
        UNLINKED = "unlinked", "Not on the platform"

    column = models.ForeignKey(Column, models.CASCADE, related_name="deliveries")
    student = models.ForeignKey(User, models.CASCADE, related_name="deliveries")
    identity = models.ForeignKey(Identity, models.SET_NULL, null=True, related_name="+")
    points = models.FloatField(null=True)
    """None takes back a score that was sent."""
    out_of = models.FloatField()
    activity_progress = models.CharField(max_length=20)
    grading_progress = models.CharField(max_length=20)
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    reason = models.TextField(blank=True)
    tries = models.PositiveIntegerField(default=0)
    next_try_at = models.DateTimeField(null=True, db_index=True)
    timestamp = models.DateTimeField(null=True)
    """The last that was put on a score. It is stored first, since a reply can be lost."""
    sent_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["column", "student"], name="one_delivery_a_student")
        ]

    def __str__(self) -> str:
        return f"Score of {self.student}"


class RosterSync(models.Model):
    """The latest reading of a course's list of members, which may take several jobs."""

    class Status(models.TextChoices):
        NEVER = "never"
        WAITING = "waiting"
        DONE = "done"
        FAILED = "failed"

    link = models.OneToOneField(CourseLink, models.CASCADE, related_name="roster_sync")
    is_automatic = models.BooleanField(default=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.NEVER)
    reason = models.TextField(blank=True)
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")
    next_try_at = models.DateTimeField(null=True, db_index=True)
    tries = models.PositiveIntegerField(default=0)
    may_remove_most = models.BooleanField(default=False)
    """An instructor asked for it, after one that had warned of that."""
    started_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    pages = models.JSONField(default=list)
    """The addresses of those read so far, and last the one to read next."""
    is_second_reading = models.BooleanField(default=False)
    has_unreadable = models.BooleanField(default=False)
    listed = models.PositiveIntegerField(default=0)
    added = models.PositiveIntegerField(default=0)
    changed = models.PositiveIntegerField(default=0)
    removed = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"Roster of {self.link}"


class Listing(models.Model):
    """One person whom the platform has had in one course."""

    link = models.ForeignKey(CourseLink, models.CASCADE, related_name="listings")
    user = models.ForeignKey(User, models.CASCADE, related_name="listings")
    seen_at = models.DateTimeField(null=True)
    """When they were last listed as active."""
    section = models.ForeignKey(Section, models.SET_NULL, null=True, related_name="+")
    terms = models.JSONField(default=dict)
    """These and their section are held here while they are out of the course."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["link", "user"], name="one_listing_a_user")]

    def __str__(self) -> str:
        return f"{self.user} in {self.link}"
