"""Starts the jobs that have fallen due, and those that staff ask for."""

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.errors import Refused
from courses.models import Assignment, Role
from jobs.models import Job
from jobs.running import start_job
from lms.models import AssignmentLink, Column, Contact, CourseLink, Platform, RosterSync
from lms.services import faults, roster
from lms.services.comparing import OLD_AFTER, queue_again
from lms.services.sending import SEND_SCORES, columns_in_use, due_deliveries

_UNDER_WAY = (Job.Status.QUEUED, Job.Status.RUNNING)
_WAITING = RosterSync.Status.WAITING


def start_sending() -> None:
    """Each sweep calls it. With nothing due, it makes three queries and reads no score."""
    linked = AssignmentLink.objects.filter(assignment__platform_column=None)
    for one in linked.exclude(course_link__scopes=[]):
        begin_column(one.course_link, one.assignment, may_create=True)
    now = timezone.now()
    to_compare = columns_in_use().filter(compare_at__lte=now).values_list("link__platform")
    to_send = due_deliveries().exclude(column__link__platform__contact__paused_until__gt=now)
    due = {*to_compare.distinct(), *to_send.values_list("column__link__platform").distinct()}
    for (platform_id,) in due:
        with transaction.atomic():
            contact, _ = Contact.objects.select_for_update().get_or_create(platform_id=platform_id)
            _start(contact, SEND_SCORES, platform_id=platform_id)


def begin_column(link: CourseLink, assignment: Assignment, *, may_create: bool) -> None:
    """For an assignment with a link on the platform. One that staff have stopped stays so."""
    if link.scopes:
        first = {"link": link, "may_create": may_create}
        Column.objects.get_or_create(assignment=assignment, defaults=first)


def start_reading() -> None:
    """Each sweep calls it. A platform is asked for one roster at a time."""
    for link in CourseLink.objects.filter(roster_sync=None).exclude(memberships_url=""):
        sync_of(link)
    now = timezone.now()
    syncs = RosterSync.objects.filter(link__platform__is_on=True)
    busy = syncs.filter(job__status__in=_UNDER_WAY).values("link__platform")
    paused = Contact.objects.filter(paused_until__gt=now).values("platform")
    due = syncs.filter(Q(is_automatic=True) | Q(status=_WAITING), next_try_at__lte=now)
    due = due.exclude(link__platform__in=busy).exclude(link__platform__in=paused)
    served = set()
    for pk, platform_id in due.order_by("next_try_at").values_list("pk", "link__platform"):
        if platform_id not in served and _carry_on(due.filter(pk=pk)):
            served.add(platform_id)


def sync_of(link: CourseLink) -> RosterSync:
    """It is not automatic where students have accounts already, since each would get a second."""
    if sync := RosterSync.objects.filter(link=link).first():
        return sync
    first = {"is_automatic": not students_without_identity(link), "next_try_at": timezone.now()}
    return RosterSync.objects.get_or_create(link=link, defaults=first)[0]


def students_without_identity(link: CourseLink) -> int:
    students = link.course.memberships.filter(role=Role.STUDENT)
    return students.exclude(user__identities__issuer=link.platform.issuer).count()


@transaction.atomic
def update_roster(link: CourseLink) -> None:
    """While a reading is under way, asking again only cuts short its wait."""
    _require_on(link.platform)
    if not link.memberships_url:
        raise Refused("no_roster", f"{link.platform} does not share this course’s roster.")
    sync = RosterSync.objects.select_for_update().get(pk=sync_of(link).pk)
    if sync.status != _WAITING:
        has_warned = sync.status == RosterSync.Status.DONE and roster.would_lose_most(sync)
        _begin(sync)
        sync.may_remove_most = has_warned
    sync.next_try_at = timezone.now()
    sync.save()
    faults.end_pause(link.platform)
    if not faults.contact_with(link.platform).is_paused:
        _start(sync, roster.READ_ROSTER, sync_id=sync.pk)


def keep_roster(link: CourseLink, *, is_automatic: bool) -> None:
    RosterSync.objects.filter(pk=sync_of(link).pk).update(is_automatic=is_automatic)


def switch_column(link: CourseLink, assignment: Assignment, *, is_on: bool) -> None:
    changes = {"link": link, "is_on": is_on, "compare_at": timezone.now()}
    Column.objects.update_or_create(assignment=assignment, defaults=changes)


@transaction.atomic
def send_again(link: CourseLink, assignment: Assignment, student_id: int | None = None) -> None:
    _require_on(link.platform)
    column = link.columns.filter(assignment=assignment, is_on=True).first()
    if column is None:
        raise Refused("not_sending", f"The scores of “{assignment}” are not being sent.")
    queue_again(column.deliveries.filter(Q(student__pk=student_id) if student_id else Q()))
    column.compare_at, column.may_create = timezone.now(), not column.url
    column.save(update_fields=["compare_at", "may_create"])
    faults.end_pause(link.platform)


def _require_on(platform: Platform) -> None:
    if not platform.is_on:
        raise Refused("platform_off", f"An administrator has turned {platform} off.")


@transaction.atomic
def _carry_on(due: QuerySet[RosterSync]) -> bool:
    """Whether it started a job."""
    if (sync := due.select_for_update(of=["self"]).first()) is None:
        return False
    if sync.status == _WAITING and sync.job and sync.job.status == Job.Status.FAILED:
        roster.finish(sync, RosterSync.Status.FAILED, sync.job.error)
        return False
    if sync.status != _WAITING:
        if not _is_current(sync.link):
            due.update(next_try_at=timezone.now() + roster.EVERY)
            return False
        _begin(sync)
        sync.save()
    _start(sync, roster.READ_ROSTER, sync_id=sync.pk)
    return True


def _is_current(link: CourseLink) -> bool:
    """A platform often empties a course that is over, whose gradebook here should stay whole."""
    since = timezone.now() - OLD_AFTER
    is_taught = link.created_at > since or link.course.assignments.filter(due_at__gt=since).exists()
    return is_taught and bool(link.memberships_url)


def _begin(sync: RosterSync) -> None:
    sync.status, sync.reason, sync.started_at = _WAITING, "", timezone.now()
    sync.pages = [sync.link.memberships_url]
    sync.may_remove_most = sync.is_second_reading = sync.has_unreadable = False
    sync.tries = sync.listed = sync.added = sync.changed = sync.removed = 0


def _start(owner: Contact | RosterSync, kind: str, **arguments: int) -> None:
    """The caller has locked `owner`. Its last job is deleted, or they would mount up for ever."""
    last = owner.job
    if last and not last.is_over:
        return
    owner.job = start_job(kind, total=0, **arguments)
    owner.save(update_fields=["job"])
    if last:
        last.delete()
