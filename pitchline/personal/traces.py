"""Where a person is named in files, text and JSON, with no column that refers to them."""

import re
from importlib import import_module
from typing import Any

from django.conf import settings
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.db.models import Q, QuerySet

from accounts.guessing import CODES, CURRENT_PASSWORD, NAME, folded
from accounts.models import STAND_IN, Tally, User
from authoring.access import colleagues
from authoring.models import ImportedFile
from courses.models import Assignment, Invitation
from courses.people.mailing import MAIL_RESET, RESETS
from courses.rosters.views import KEPT as ROSTER
from exams.models import AnswerSheet, CopyingCase, CopyingReport, Entry, Paper, Printing
from grading.answering import CHECKS
from jobs.models import Job
from lms.models import Launch
from problems.models import Bank, ProblemVersion

_SHORTEST_WORD = 3
"""A username or ID of fewer characters would match ordinary words and numbers."""


def assignments_of(person: User) -> QuerySet[Assignment]:
    """Of their courses, and any in which they left work behind."""
    return Assignment.objects.filter(
        Q(course__in=person.memberships.values("course"))
        | Q(pk__in=person.problem_sets.values("assignment"))
    )


def printings_naming(person: User) -> QuerySet[Printing]:
    own = dict(Paper.objects.filter(printed_for=person).values_list("assignment", "pk"))
    printings = Printing.objects.filter(assignment__in=own)
    ids = [one.pk for one in printings if own[one.assignment_id] in (one.paper_ids or ())]
    return Printing.objects.filter(pk__in=ids)


def unsaved_sheets(person: User) -> QuerySet[AnswerSheet]:
    """A row may hold their answers under nothing but a paper's code, so none is spared."""
    near = Q(assignment__in=assignments_of(person)) | Q(uploaded_by=person)
    return AnswerSheet.objects.filter(near, saved__isnull=True)


def cases_with_source(person: User) -> QuerySet[CopyingCase]:
    cases = CopyingCase.objects.filter(report__assignment__in=assignments_of(person))
    return CopyingCase.objects.filter(pk__in=[it.pk for it in cases if person.pk in it.source_ids])


def invitations_to(person: User) -> QuerySet[Invitation]:
    return Invitation.objects.exclude(email="").filter(email__iexact=person.email)


def remove_traces(person: User, stand_in: User) -> None:
    """Before their own rows go, since those say where to look."""
    # Writing the reports first makes a search that is about to store its cases wait.
    CopyingReport.objects.filter(assignment__in=assignments_of(person)).update(stamp="")
    for found in (cases_with_source, printings_naming, unsaved_sheets, invitations_to):
        found(person).delete()
    _clear_papers(person, stand_in)
    _clear_tallies(person)
    for identity in person.identities.all():
        held = Launch.objects.filter(platform__issuer=identity.issuer)
        held.filter(message__subject=identity.subject).update(ticket_digest="", message={})
    words = _pattern_for(person)
    _clear_sessions(person, words)
    _clear_jobs(person, stand_in, words)
    sheets = AnswerSheet.objects.filter(assignment__in=assignments_of(person))
    _blot(sheets, words, "name", "title")
    # These hold only a name, so a colleague of the same name must not lose theirs.
    if not colleagues().exclude(pk=person.pk).filter(name=str(person)).exists():
        _clear_signatures(str(person))


def _clear_signatures(name: str) -> None:
    ProblemVersion.objects.filter(published_by=name).update(published_by=STAND_IN)
    Bank.objects.filter(owner=None, title__startswith=f"{name[:150]}’s ").update(title=STAND_IN)
    marker = re.compile(rf"(?<= points from ){re.escape(name)}(?=, )")
    _blot(Entry.objects.exclude(set_aside=[]), marker, "set_aside")
    for file in ImportedFile.objects.only("record").iterator():
        if (record := _unsigned(file.record, name)) != file.record:
            ImportedFile.objects.filter(pk=file.pk).update(record=record)


def _clear_papers(person: User, stand_in: User) -> None:
    """Their papers become spares: a classmate may have written on one, entered or not."""
    Entry.objects.filter(paper__written_by=person).delete()
    # In another paper's history, each entry keeps its number.
    Entry.objects.filter(student=person).update(student=stand_in, answers={}, set_aside=[])
    Paper.objects.filter(written_by=person).update(written_by=None)
    Paper.objects.filter(printed_for=person).update(printed_for=None)


def _clear_tallies(person: User) -> None:
    """Those hashed with an address cannot be found. They soon run out, and are pruned."""
    counts = [limit.on(person.pk) for limit in (CODES, CURRENT_PASSWORD, CHECKS)]
    counts += [NAME.on(folded(name)) for name in (person.username, person.email)]
    counts.append(RESETS.on(person.email.casefold()))
    Tally.objects.filter(digest__in=[count.digest for count in counts]).delete()


def _clear_sessions(person: User, words: re.Pattern[str]) -> None:
    """Any roster that awaits confirming may list them, in whatever course and format."""
    store = import_module(settings.SESSION_ENGINE).SessionStore()
    for key, encoded in Session.objects.values_list("pk", "session_data"):
        held, row = store.decode(encoded), Session.objects.filter(pk=key)
        if held.get(SESSION_KEY) == str(person.pk):
            row.delete()
        elif ROSTER in held or words.search(held.get("_messages", "")):
            kept = {name: held[name] for name in held.keys() - {ROSTER, "_messages"}}
            row.update(session_data=store.encode(kept))


def _clear_jobs(person: User, stand_in: User, words: re.Pattern[str]) -> None:
    for job in Job.objects.filter(kind=MAIL_RESET):
        if words.fullmatch(job.arguments["email"]):
            job.delete()
    for job in Job.objects.filter(arguments__by_id=person.pk):
        Job.objects.filter(pk=job.pk).update(arguments=job.arguments | {"by_id": stand_in.pk})
    _blot(Job.objects.exclude(error=""), words, "error")


def _pattern_for(person: User) -> re.Pattern[str]:
    ids = person.memberships.values_list("student_id", flat=True)
    words = {word for word in (person.username, *ids) if len(word) >= _SHORTEST_WORD}
    words |= {str(person), person.email} - {""}
    either = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    return re.compile(rf"(?<![^\W_])(?:{either})(?![^\W_])", re.IGNORECASE)


def _blot(rows: QuerySet[Any], words: re.Pattern[str], *fields: str) -> None:
    """Each field is text, or a list of texts."""
    for field in fields:
        longest = rows.model._meta.get_field(field).max_length
        for pk, old in rows.values_list("pk", field):
            if isinstance(old, list):
                new: object = [words.sub(STAND_IN, text) for text in old]
            else:
                new = words.sub(STAND_IN, old)[:longest]
            if new != old:
                rows.filter(pk=pk).update(**{field: new})


def _unsigned(record: Any, name: str) -> Any:
    """A problem's history, as a zip file told it."""
    if isinstance(record, list):
        return [_unsigned(part, name) for part in record]
    if not isinstance(record, dict):
        return record
    signed = {"published_by": STAND_IN} if record.get("published_by") == name else {}
    return {key: _unsigned(part, name) for key, part in record.items()} | signed
