from django.db import models

from accounts.models import User
from courses.models import Assignment, Course, Membership, Role
from lms.models.platforms import Platform
from lms.outgoing import LONGEST_URL


class Identity(models.Model):
    """Who a platform says someone is. Nothing else ties a launch to an account."""

    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(User, models.CASCADE, related_name="identities")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="one_account_a_subject"),
            # Or a score would have two people to go to.
            models.UniqueConstraint(fields=["issuer", "user"], name="one_subject_an_account"),
        ]

    def __str__(self) -> str:
        return f"{self.user} at {self.issuer}"


class GivenRole(models.Model):
    """The role that the platform last gave. Until that changes, staff may set another here."""

    member = models.OneToOneField(Membership, models.CASCADE, related_name="given_role")
    role = models.CharField(max_length=12, choices=Role)

    def __str__(self) -> str:
        return f"Given role of {self.member}"


class CourseLink(models.Model):
    """Ties one course on a platform to one here. Its services are as the last launch gave them."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="course_links")
    deployment_id = models.CharField(max_length=255)
    context_id = models.CharField(max_length=255)
    context_title = models.CharField(max_length=200, blank=True)
    course = models.OneToOneField(Course, models.CASCADE, related_name="platform_link")
    memberships_url = models.CharField(max_length=LONGEST_URL, blank=True)
    line_items_url = models.CharField(max_length=LONGEST_URL, blank=True)
    scopes = models.JSONField(default=list, blank=True)
    """Of Assignment and Grade Services."""
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["platform", "deployment_id", "context_id"], name="one_course_a_context"
            )
        ]

    def __str__(self) -> str:
        return f"{self.course} on {self.platform}"


class AssignmentLink(models.Model):
    """A link on the platform that opens an assignment. One assignment may have several."""

    course_link = models.ForeignKey(CourseLink, models.CASCADE, related_name="assignment_links")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="platform_links")
    resource_link_id = models.CharField(max_length=255, blank=True)
    """Empty for a column of grades whose link nobody has launched."""
    line_item_url = models.CharField(max_length=LONGEST_URL, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course_link", "resource_link_id"],
                condition=~models.Q(resource_link_id=""),
                name="one_assignment_a_resource_link",
            )
        ]

    def __str__(self) -> str:
        return f"Link to {self.assignment}"


def resource_id_of(assignment: Assignment) -> str:
    """The `resourceId` of its line items, by which they are found before any launch."""
    return f"pitchline-assignment-{assignment.pk}"
