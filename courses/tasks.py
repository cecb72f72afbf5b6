"""The jobs that send mail. Each notes what it has sent, so that a second run sends only the rest.

A code is drawn just before its letter goes, and is stored nowhere.
"""

import logging
import smtplib
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from accounts.links import issue_links
from accounts.models import OneTimeCode, SignInLink, User
from courses.models import Course, Invitation
from courses.people.mailing import MAIL_INVITATIONS, MAIL_RESET, MAIL_WAYS_IN
from courses.people.ways_in import waiting_in
from jobs.running import JobFailed, job_kind

MAILED_RESET = timedelta(hours=1)
BETWEEN_RESETS = timedelta(minutes=5)
_MOST_ACCOUNTS_AN_ADDRESS = 5
_MOST_NAMED = 20

Progress = Iterator[tuple[int, int]]
Letter = tuple[OneTimeCode, EmailMessage]
_Row = TypeVar("_Row")

_log = logging.getLogger(__name__)


@job_kind(MAIL_RESET)
def send_reset(email: str) -> Progress:
    def write(user: User) -> Letter:
        (link,) = issue_links([user], None, MAILED_RESET)
        return _letter(link, user.email, "Choose a new Pitchline password", "reset", "way-in")

    accounts = User.objects.filter(email__iexact=email, is_active=True)
    likeliest = accounts.order_by("chose_email", "pk")[:_MOST_ACCOUNTS_AN_ADDRESS]
    just_mailed = _mailed_since(timezone.now() - BETWEEN_RESETS)
    return _send(list(accounts.filter(pk__in=likeliest).exclude(pk__in=just_mailed)), write)


@job_kind(MAIL_WAYS_IN)
def send_ways_in(course_id: int, since: str) -> Progress:
    def write(user: User) -> Letter:
        (link,) = issue_links([user], None)
        subject = f"Your homework account for {course}"
        return _letter(link, user.email, subject, "way_in", "way-in", course=course)

    course = Course.objects.get(pk=course_id)
    members = waiting_in(course).exclude(user__email="")
    unsent = members.exclude(user__in=_mailed_since(datetime.fromisoformat(since)))
    return _send([member.user for member in unsent], write, total=members.count())


@job_kind(MAIL_INVITATIONS)
def send_invitations(course_id: int, invitation_ids: list[int]) -> Progress:
    def write(invitation: Invitation) -> Letter:
        invitation.draw_code()
        unsent.filter(pk=invitation.pk).update(digest=invitation.digest)
        subject = f"An invitation to {invitation.course}"
        return _letter(invitation, invitation.email, subject, "invitation", "join")

    unsent = Invitation.objects.filter(course=course_id, pk__in=invitation_ids, mailed_at=None)
    return _send(list(unsent.order_by("pk")), write, total=len(invitation_ids))


def _mailed_since(moment: datetime) -> QuerySet[SignInLink, Any]:
    return SignInLink.objects.filter(mailed_at__gte=moment).values("user")


def _letter(
    secret: OneTimeCode, to: str, subject: str, template: str, route: str, **context: Any
) -> Letter:
    address = settings.SITE_URL + reverse(route, args=[secret.code])
    body = render_to_string(f"mail/{template}.txt", context | {"secret": secret, "link": address})
    return secret, EmailMessage(" ".join(subject.split()), body, to=[to])


def _send(rows: Sequence[_Row], write: Callable[[_Row], Letter], total: int = 0) -> Progress:
    """A server that is down or busy raises, and the job is run again."""
    total = total or len(rows)
    done, refused = total - len(rows), []
    yield done, total
    if not rows:
        return
    try:
        with get_connection() as server:
            for secret, message in map(write, rows):
                if _is_taken(server, message):
                    type(secret)._default_manager.filter(pk=secret.pk).update(
                        mailed_at=timezone.now()
                    )
                    done += 1
                else:
                    refused += message.to
                yield done, total
    except smtplib.SMTPResponseException as error:
        if error.smtp_code < 500:
            raise
        _log.error("The mail server refused: %s", error)
        raise JobFailed(
            f"The mail server refused (code {error.smtp_code}). "
            "Ask an administrator to check the mail settings."
        ) from error
    if refused:
        more = f" and {len(refused) - _MOST_NAMED} more" if len(refused) > _MOST_NAMED else ""
        raise JobFailed(f"The mail server refused {', '.join(refused[:_MOST_NAMED])}{more}.")


def _is_taken(server: Any, message: EmailMessage) -> bool:
    """False for a bad address, which must not hold up the rest."""
    try:
        server.send_messages([message])
    except smtplib.SMTPRecipientsRefused as error:
        if any(code < 500 for code, _ in error.recipients.values()):
            raise
        return False
    except ValueError:
        return False
    return True
