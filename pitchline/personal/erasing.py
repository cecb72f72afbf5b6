"""Erases a person, in one transaction."""

from dataclasses import dataclass

from django.contrib.auth.hashers import make_password
from django.core.exceptions import PermissionDenied
from django.db import connection, transaction
from django.db.models import Q
from django.shortcuts import get_object_or_404
from django.utils import timezone

from accounts.first_run import administrators
from accounts.models import STAND_IN, User
from courses.errors import Refused
from courses.models import Course, Membership, Role
from courses.models.sittings import taking_answers
from exams.models import Paper
from grading.lockout import lockout_of
from jobs.models import Job
from pitchline.personal import traces
from pitchline.personal.holdings import DONE_FOR_OTHERS, THEIRS, done_for_others, rows_at


@dataclass(frozen=True)
class Records:
    what: str
    count: int


@dataclass(frozen=True)
class Preview:
    username: str
    goes: list[Records]
    """Besides the account."""
    stays: int
    """How many things they did as staff."""
    obstacles: list[Refused]


def preview_of(person: User, by: User | None) -> Preview:
    found = {what: rows_at(column, person) for column, what in THEIRS.items()} | {
        "Entered papers": Paper.objects.filter(written_by=person),
        "Classmates’ signs of copying that name them": traces.cases_with_source(person),
        "Whole class PDFs of papers and key (print them again)": traces.printings_naming(person),
        "Answer sheets not yet saved (upload them again)": traces.unsaved_sheets(person),
        "Invitations to their address": traces.invitations_to(person),
    }
    goes = [Records(what, count) for what, rows in found.items() if (count := rows.count())]
    stays = sum(done_for_others(person).values())
    return Preview(person.username, goes, stays, _obstacles(person, by))


def erase(person: User, typed_username: str, by: User | None) -> None:
    """`by` is an administrator, or None for whoever has the server's command line."""
    if User.normalize_username(typed_username.strip()).casefold() != person.username.casefold():
        raise Refused("wrong_username", "That is not this account’s username. Nothing was erased.")
    with transaction.atomic():
        person = _locked(person, by)
        if obstacles := _obstacles(person, by):
            raise obstacles[0]
        stand_in, _ = User.objects.get_or_create(
            username=STAND_IN, defaults={"is_active": False, "password": make_password(None)}
        )
        traces.remove_traces(person, stand_in)
        # Their work goes first, or the loss of an extension would set about scoring it again.
        person.attempts.all().delete()
        for column in DONE_FOR_OTHERS.values():
            rows_at(column, person).update(**{column.rpartition(".")[2]: stand_in})
        person.delete()
    if connection.vendor == "sqlite" and not connection.in_atomic_block:
        with connection.cursor() as cursor:  # The log still has the pages as they were.
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def _locked(person: User, by: User | None) -> User:
    """In the order that rosters, exams and marking take the same locks."""
    in_office = list(administrators().select_for_update(no_key=True).order_by("pk"))
    if by and by not in in_office:
        raise PermissionDenied("Only the site’s administrators can do this.")
    for rows in (
        Course.objects.filter(pk__in=person.memberships.values("course")),
        traces.assignments_of(person),
        person.sittings.all(),
        person.attempts.all(),
    ):
        list(rows.select_for_update(no_key=True).order_by("pk").values_list("pk"))
    return get_object_or_404(User.objects.select_for_update(), pk=person.pk)


def _obstacles(person: User, by: User | None) -> list[Refused]:
    found = []
    if list(administrators()) == [person]:
        told = "They are the site’s last administrator. Make someone else one first."
        found.append(Refused("last_administrator", told))
    elif person == by:
        found.append(
            Refused("own_account", "You cannot erase yourself. Another administrator can.")
        )
    places = list(person.memberships.select_related("course", "user"))
    if person.sittings.filter(taking_answers(timezone.now())) or any(map(lockout_of, places)):
        found.append(Refused("sitting_exam", "They are sitting an exam. Wait until it is over."))
    others = Membership.objects.filter(~Q(user=person), role=Role.INSTRUCTOR, user__is_active=True)
    for place in places:
        if place.is_instructor and not others.filter(course=place.course_id).exists():
            told = f"They are the only instructor of {place.course}. It needs another first."
            found.append(Refused("last_instructor", told))
    for bank in person.banks.order_by("pk"):
        told = f"They own the bank “{bank}”. They must delete it first, and can download it before."
        found.append(Refused("owns_bank", told))
    saving = [Job.Status.QUEUED, Job.Status.RUNNING]
    if traces.unsaved_sheets(person).filter(job__status__in=saving).exists():
        told = "An answer sheet of one of their exams is being saved. Try again in a minute."
        found.append(Refused("sheet_saving", told))
    return found
