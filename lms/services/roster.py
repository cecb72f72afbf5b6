"""Keeps a course's people as the platform lists them, through Names and Roles.

People are added as each page is read. Nobody is removed until the whole list has been read twice
without them, since a change on the platform between two pages can make it skip someone.
"""

import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.errors import Refused
from courses.models import Membership, Role
from courses.people.members import lock
from grading.lockout import lockout_of
from lms.models import CourseLink, RosterSync
from lms.people import Person, account_for, admit, role_from, tidy
from lms.services import faults
from lms.services.calling import TURN_SECONDS, Calls, call, json_in, next_page
from lms.services.faults import Barred, Fault, Outage, Refusal
from lms.services.leaving import remove_for_now

READ_ROSTER = "read-roster"
SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
EVERY = timedelta(hours=6)
MOST_TRIES = 10
FEW = 5
"""More people than this are not removed without a warning, if they are most of the course."""
_MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
_PROGRESS = (
    "pages",
    "is_second_reading",
    "has_unreadable",
    "listed",
    "added",
    "changed",
    "removed",
)
Status = RosterSync.Status


def read_for_a_turn(sync_id: int) -> Iterator[tuple[int, int]]:
    waiting = RosterSync.objects.filter(pk=sync_id, status=Status.WAITING)
    if (sync := waiting.select_related("link__platform", "link__course").first()) is None:
        return
    try:
        for _ in _read(sync):
            yield sync.listed, 0
    except Fault as fault:
        if isinstance(fault, Outage):
            faults.pause(sync.link.platform, fault)
        sync.tries += 1
        if isinstance(fault, Refusal) or sync.tries >= MOST_TRIES:
            finish(sync, Status.FAILED, f"{fault} Nobody was removed.")
        else:
            retry_at = timezone.now() + faults.wait_after(sync.tries, EVERY)
            waiting.update(reason=str(fault), tries=sync.tries, next_try_at=retry_at)


def finish(sync: RosterSync, status: Status, reason: str = "") -> None:
    now = timezone.now()
    RosterSync.objects.filter(pk=sync.pk).update(
        status=status, reason=reason, pages=[], finished_at=now, next_try_at=now + EVERY
    )


def unlisted(sync: RosterSync) -> QuerySet[Membership]:
    """Those in the course whom the latest reading has not found."""
    seen = sync.link.listings.filter(seen_at__gte=sync.started_at)
    members = Membership.objects.filter(course=sync.link.course_id)
    return members.exclude(user__in=seen.values("user")).select_related("user", "course")


def would_lose_most(sync: RosterSync) -> bool:
    is_whole = bool(sync.listed) and not sync.has_unreadable
    return is_whole and _leavers(sync).count() > max(FEW, sync.listed)


def _read(sync: RosterSync) -> Calls[None]:
    link, until = sync.link, time.monotonic() + TURN_SECONDS
    while sync.pages:
        reply = yield from call(link.platform, SCOPE, sync.pages[-1], _MEDIA_TYPE)
        faults.note_success(link.platform)
        is_whole = yield from _take_in(sync, _members_in(json_in(reply, dict), link))
        if is_whole:
            url = next_page(reply, sync.pages)
            sync.pages = [*sync.pages, url] if url else []
        if not (sync.pages or sync.is_second_reading) and _leavers(sync).exists():
            sync.pages, sync.is_second_reading = [link.memberships_url], True
        sync.save(update_fields=_PROGRESS)
        if sync.pages and time.monotonic() > until:
            return
    finish(sync, Status.DONE, (yield from _remove_leavers(sync)))


def _members_in(page: dict[str, Any], link: CourseLink) -> list[Any]:
    context, members = page.get("context"), page.get("members")
    if isinstance(context, dict) and str(context.get("id", link.context_id)) != link.context_id:
        raise Barred("The platform sent the list of another course.")
    if not isinstance(members, list):
        raise Barred("The platform’s reply has no list of members.")
    return members


def _take_in(sync: RosterSync, entries: list[Any]) -> Calls[bool]:
    """False if the turn ran out. The next one reads the page again, and skips those done."""
    link, until = sync.link, time.monotonic() + TURN_SECONDS
    issuer = link.platform.issuer
    seen = link.listings.filter(seen_at__gte=sync.started_at, user__identities__issuer=issuer)
    done = set(seen.values_list("user__identities__subject", flat=True))
    for entry in entries:
        subject = _subject_of(entry)
        if subject is None:
            sync.has_unreadable = True
        elif subject not in done and (person := _active_person(subject, entry)):
            _admit(sync, person)
            done.add(subject)
            yield
            if time.monotonic() > until:
                return False
    return True


def _subject_of(entry: Any) -> str | None:
    """None unless the entry says plainly who they are and how they stand."""
    if not isinstance(entry, dict):
        return None
    subject, roles = entry.get("user_id"), entry.get("roles")
    subject = str(subject) if type(subject) is int else subject
    has_roles = isinstance(roles, list) and all(isinstance(role, str) for role in roles)
    is_clear = _status_of(entry) in ("inactive", "deleted") or (
        _status_of(entry) == "active" and has_roles
    )
    is_storable = isinstance(subject, str) and subject and tidy(subject, 255) == subject
    return subject if is_clear and is_storable else None


def _status_of(entry: dict[str, Any]) -> str:
    return str(entry.get("status") or "Active").lower()


def _active_person(subject: str, entry: dict[str, Any]) -> Person | None:
    def text(key: str) -> str:
        return value if isinstance(value := entry.get(key), str) else ""

    if _status_of(entry) != "active" or (role := role_from(entry["roles"])) is None:
        return None
    name = text("name") or f"{text('given_name')} {text('family_name')}"
    return Person(subject, role, name, text("email"), text("lis_person_sourcedid"))


@transaction.atomic
def _admit(sync: RosterSync, person: Person) -> None:
    link = sync.link
    lock(link.course)
    user = account_for(link.platform.issuer, person)
    before = user.memberships.filter(course=link.course_id).first()
    # A deactivated account stays out, and the last instructor stays one.
    with suppress(Refused, ValidationError):
        member = admit(link, person)
        sync.added += before is None
        sync.changed += before is not None and before.role != member.role
    link.listings.update_or_create(user=user, defaults={"seen_at": timezone.now()})
    sync.listed += 1
    sync.save(update_fields=_PROGRESS)


def _leavers(sync: RosterSync) -> QuerySet[Membership]:
    """Only those whom the platform put here. One who launched during the reading may be unread."""
    return unlisted(sync).filter(
        given_role__isnull=False,
        user__identities__issuer=sync.link.platform.issuer,
        created_at__lt=sync.started_at,
    )


def _remove_leavers(sync: RosterSync) -> Calls[str]:
    """Returns why any were left in."""
    if not sync.listed:
        return "The platform listed nobody, so nobody was removed."
    if sync.has_unreadable:
        return "Part of the platform’s list could not be read, so nobody was removed."
    leavers, kept = list(_leavers(sync)), set()
    if would_lose_most(sync) and not sync.may_remove_most:
        return (
            f"The platform no longer lists {len(leavers)} people, who are most of the course, so "
            "nobody was removed. If that is right, choose Update now."
        )
    for member in leavers:
        if member.role == Role.STUDENT and lockout_of(member):
            kept.add("Anyone who is sitting an exam stays until the next update.")
            continue
        try:
            _remove(sync, member)
        except Refused:
            kept.add("The last instructor stays, though the platform no longer lists them.")
        yield
    return " ".join(sorted(kept))


@transaction.atomic
def _remove(sync: RosterSync, member: Membership) -> None:
    remove_for_now(sync.link, member)
    sync.removed += 1
    sync.save(update_fields=["removed"])
