"""Starts the jobs that send mail. Their work is in `courses.tasks`."""

from collections.abc import Sequence
from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from accounts.limits import Limit, spend
from courses.errors import Refused
from courses.models import Course, Invitation
from courses.people.ways_in import waiting_in
from jobs.models import Job
from jobs.running import start_job

MAIL_RESET = "mail.reset"
MAIL_WAYS_IN = "mail.ways_in"
MAIL_INVITATIONS = "mail.invitations"
RESETS = Limit("resets", 5, 300, "A link has been asked for too often. Look for an earlier email.")
RESETS_AT_ADDRESS = Limit(
    "resets at address", 1000, 1, "Too many links have been asked for from your network."
)


def mail_reset(email: str, network: str) -> None:
    """The job looks the address up, so that neither reply nor timing tells of an account."""
    if settings.SENDS_MAIL:
        spend(RESETS.on(email.casefold()), RESETS_AT_ADDRESS.on(network))
    _start(MAIL_RESET, email=email)


def mail_ways_in(course: Course) -> Job:
    """Safe for any account, since the link goes to its own address and to nobody else."""
    total = waiting_in(course).exclude(user__email="").count()
    return _start(MAIL_WAYS_IN, total=total, course_id=course.pk, since=timezone.now().isoformat())


def mail_invitations(course: Course, invitations: Sequence[Invitation]) -> Job:
    ids = [invitation.pk for invitation in invitations]
    return _start(MAIL_INVITATIONS, total=len(ids), course_id=course.pk, invitation_ids=ids)


def mailings_of(course: Course) -> QuerySet[Job]:
    """The latest first."""
    jobs = Job.objects.filter(kind__in=[MAIL_WAYS_IN, MAIL_INVITATIONS])
    return jobs.filter(arguments__course_id=course.pk).order_by("-pk")


def _start(kind: str, **arguments: Any) -> Job:
    if not settings.SENDS_MAIL:
        raise Refused("no_mail", "This site has no mail server set up.")
    return start_job(kind, **arguments)
