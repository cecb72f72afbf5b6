"""Holds an uploaded sheet, and saves it once it is confirmed, a few papers at a time."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict
from datetime import timedelta
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Count, F, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from accounts.models import User
from courses.errors import Refused
from courses.models import Assignment
from exams.codes import read_code
from exams.entry.entering import PaperAnswers, Planned, enter_papers, plan_papers
from exams.entry.tying import attempts_of
from exams.models import AnswerSheet
from exams.sheets.previewing import Preview, preview_of, table_of
from grading.scripts import Scripts, mark_ahead
from jobs.models import Job
from jobs.running import JobFailed, start_job
from solver.sheets.inert import CONTROLS
from solver.sheets.sheet import MOST_BYTES

SAVE = "save-answer-sheet"
HELD_FOR = timedelta(days=7)
AT_A_TIME = 20
"""Papers. On SQLite, the saves of an exam elsewhere on the site wait while a batch is stored."""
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
    batches = _batches(preview.plan)
    with transaction.atomic():
        _lock(sheet)
        if sheet.state == "preview":
            _check(preview, digest)
            sheet.batches = batches
            sheet.job = start_job(
                SAVE,
                total=sum(map(len, batches)),
                sheet_id=sheet.pk,
                by_id=by.pk,
                before=sheet.entered,
                counts=preview.counts,
            )
            sheet.save(update_fields=["batches", "job"])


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


def _batches(plan: Sequence[Planned]) -> list[list[dict[str, Any]]]:
    """Papers that change hands go first and together, since each may make room for another."""
    moving: list[dict[str, Any]] = []
    others: list[dict[str, Any]] = []
    for one in plan:
        if one.paper and one.change != "none":
            group = others if one.paper.written_by in (None, one.student) else moving
            group.append(asdict(one.sent) | {"replaces": one.version})
    batches = [others[at : at + AT_A_TIME] for at in range(0, len(others), AT_A_TIME)]
    return [moving, *batches] if moving else batches


def saving_of(
    sheet_id: int, by_id: int, before: int, counts: dict[str, int]
) -> Iterator[tuple[int, int]]:
    """The job. `before` is how many papers the sheet had entered when it was confirmed."""
    sheet = AnswerSheet.objects.filter(pk=sheet_id, saved__isnull=True).defer("data").first()
    if sheet is None:
        return
    mine, by = AnswerSheet.objects.filter(pk=sheet_id, job=sheet.job_id), User.objects.get(pk=by_id)
    done, total = 0, sum(map(len, sheet.batches))
    if sheet.entered == before and _is_overtaken(sheet):
        raise JobFailed(_OUT_OF_DATE)
    for batch in sheet.batches:
        if before + done >= sheet.entered:
            yield done, total
            try:
                _enter(sheet.assignment_id, batch, by, mine.filter(entered=before + done))
            except Refused as refusal:
                cause = str(refusal).removeprefix("Nothing was saved. ")
                raise JobFailed(f"It stopped after {done:,} of {total:,} papers. {cause}") from None
        done += len(batch)
    mine.update(saved=counts, data=b"", batches=[])
    yield total, total


def _is_overtaken(sheet: AnswerSheet) -> bool:
    """Whether any of its papers has been entered, changed or withdrawn since the preview."""
    versions = dict(sheet.assignment.papers.values_list("code").annotate(Count("entries")))
    papers = (one for batch in sheet.batches for one in batch)
    return any(versions.get(read_code(one["code"])) != one["replaces"] for one in papers)


def _enter(
    exam_id: int, batch: list[dict[str, Any]], by: User, sheet: QuerySet[AnswerSheet]
) -> None:
    """`sheet` finds nothing if another worker, given up for dead, has entered this batch."""
    exam, sent = Assignment.objects.get(pk=exam_id), [PaperAnswers(**one) for one in batch]
    # Marking comes first, so that other writers wait only while the marks are stored.
    ahead = mark_ahead(_scripts(exam, plan_papers(exam, sent)))
    with transaction.atomic():
        if sheet.update(entered=F("entered") + len(sent)):
            enter_papers(exam, sent, by, ahead)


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
