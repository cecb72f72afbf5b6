"""Holds an uploaded sheet, and saves it once it is confirmed: all of it, or none."""

from collections.abc import Collection, Iterator, Sequence
from datetime import timedelta
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone

from accounts.models import User
from courses.errors import Refused
from courses.models import Assignment
from exams.entry.entering import Planned, enter_papers
from exams.entry.tying import attempts_of
from exams.models import AnswerSheet
from exams.sheets.previewing import Preview, preview_of, table_of
from grading.scripts import Marked, Scripts, mark_ahead
from jobs.models import Job
from jobs.running import JobFailed, start_job
from solver.sheets.inert import CONTROLS
from solver.sheets.sheet import MOST_BYTES

SAVE = "save-answer-sheet"
HELD_FOR = timedelta(days=7)
_AT_A_TIME = 50
_OUT_OF_DATE = "Nothing was saved, because what would be done has changed since the preview."


def hold(
    exam: Assignment, by: User, file: "UploadedFile[Any]", encoding: str = "", title: str = ""
) -> AnswerSheet:
    """Raises `SolverError` if the file cannot be opened."""
    if not exam.papers.exists():
        raise Refused("no_papers", "This exam has no papers yet. Print them first.")
    name, data = CONTROLS.sub(" ", file.name or "The file")[:255], file.read(MOST_BYTES + 1)
    sheet = AnswerSheet(
        assignment=exam, uploaded_by=by, name=name, data=data, encoding=encoding, title=title
    )
    table_of(sheet)
    old = AnswerSheet.objects.filter(created_at__lt=timezone.now() - HELD_FOR)
    old.exclude(job__status__in=[Job.Status.QUEUED, Job.Status.RUNNING]).delete()
    sheet.save()
    return sheet


def sheet_of(exam: Assignment, sheet_id: int) -> AnswerSheet:
    return get_object_or_404(exam.answer_sheets.select_related("job"), pk=sheet_id)


@transaction.atomic
def choose(sheet: AnswerSheet, leave_out: Collection[int], *, accepts_unreadable: bool) -> None:
    _lock(sheet)
    if sheet.state != "preview":
        raise Refused("confirmed", "This sheet has been confirmed, so it can no longer be changed.")
    sheet.leave_out, sheet.accepts_unreadable = sorted(set(leave_out)), accepts_unreadable
    sheet.job = None
    sheet.save(update_fields=["leave_out", "accepts_unreadable", "job"])


def confirm(sheet: AnswerSheet, by: User, digest: str) -> None:
    """Starts the job, unless it has been started. `digest` names the preview that was seen."""
    if sheet.state != "preview":
        return
    preview = preview_of(sheet)
    with transaction.atomic():
        _lock(sheet)
        if sheet.state == "preview":
            _check(preview, digest)
            arguments = {"sheet_id": sheet.pk, "by_id": by.pk, "digest": digest}
            sheet.job = start_job(SAVE, total=len(preview.rows), **arguments)
            sheet.save(update_fields=["job"])


def _lock(sheet: AnswerSheet) -> None:
    sheet.refresh_from_db(from_queryset=AnswerSheet.objects.select_for_update())


def _check(preview: Preview, digest: str) -> None:
    if digest != preview.digest:
        raise Refused("out_of_date", f"{_OUT_OF_DATE} Check it again.")
    if not preview.is_sound:
        told = (
            "Nothing was saved, because the sheet has faults. Mend them, or leave their rows out."
        )
        raise Refused("bad_sheet", told)
    if not preview.rows:
        raise Refused("no_answers", "Nothing was saved, because no row has answers.")


def saving_of(sheet_id: int, by_id: int, digest: str) -> Iterator[tuple[int, int]]:
    """The marking comes first, so that other writers wait only while the marks are stored."""
    sheet = AnswerSheet.objects.filter(pk=sheet_id, saved__isnull=True).first()
    if sheet is None:
        return
    preview = preview_of(sheet)
    plan, sent, counts = preview.plan, preview.sent, preview.counts
    ahead: dict[int, Marked] = {}
    for start in range(0, len(plan), _AT_A_TIME):
        yield start, len(plan)
        ahead |= mark_ahead(_scripts(sheet.assignment, plan[start : start + _AT_A_TIME]))
    yield len(plan), len(plan)
    try:
        with transaction.atomic():
            _lock(sheet)
            if sheet.saved is None:
                _check(preview, digest)
                enter_papers(sheet.assignment, sent, User.objects.get(pk=by_id), ahead)
                sheet.saved, sheet.data = counts, b""
                sheet.save(update_fields=["saved", "data"])
    except Refused as refusal:
        raise JobFailed(str(refusal)) from None


def _scripts(exam: Assignment, plan: Sequence[Planned]) -> Scripts:
    """Of those whose paper holds their own problems. A spare's are marked as it is entered."""
    whose = {one.student.pk: one for one in plan if one.student and one.change != "none"}
    own = {
        (who, attempt.item_id, attempt.seed): attempt.pk
        for who, attempts in attempts_of(exam, whose).items()
        for attempt in attempts
    }
    scripts: dict[int, dict[str, str]] = {}
    for who, one in whose.items():
        for cell in one.cells:
            if pk := own.get((who, cell.slot.attempt.item_id, cell.slot.attempt.seed)):
                scripts.setdefault(pk, {})[cell.slot.step.name] = cell.text
    return scripts
