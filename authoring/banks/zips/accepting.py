"""Puts a checked upload into its bank, all at once or not at all."""

from collections.abc import Mapping

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from authoring.access import bank_to_edit
from authoring.banks.headings import skimmed
from authoring.banks.owning import own_bank
from authoring.banks.zips.report import (
    Holdings,
    Outcome,
    Row,
    publishes_draft,
    record_of,
    report_of,
)
from authoring.drafts import bundled_family, listed_fields, lock, write_draft
from authoring.models import BankImport, ImportedFile
from courses.errors import Refused
from problems.catalogue import append_version, offer
from problems.index import Summary
from problems.models import Bank, Problem, ProblemDraft


@transaction.atomic
def accept_import(upload: BankImport, *, publish: bool, replace: Mapping[int, int]) -> None:
    """`replace` has the revision that was seen of each problem to replace, by its number."""
    if not upload.is_ready:
        raise Refused("not_ready", "Its files are still being checked.")
    bank = upload.bank or own_bank(upload.user, upload.title)
    lock(bank)
    bank_to_edit(upload.user, bank.pk)
    upload.refresh_from_db()
    if upload.accepted_at:
        return
    holdings = Holdings(bank)
    rows = report_of(upload, holdings)
    _refuse_unseen_changes(rows, replace)
    for row in rows:
        file = row.file
        file.is_published = publish and row.state == "published"
        file.outcome, file.left_out_because = row.outcome, row.because
        file.problem_id = row.problem_id
        if row.outcome is Outcome.DIFFERS and row.problem_id in replace:
            file.outcome = Outcome.REPLACED
        if file.outcome in (Outcome.NEW, Outcome.REPLACED):
            file.problem = _with_draft(bank, upload.user, row)
            _add_history(file.problem, file, set(holdings.history[file.key]), publish=publish)
            if publish and publishes_draft(file, record_of(file)):
                said = {"published_by": str(upload.user), "note": f"Imported from {upload}"}
                offer(file.problem, file.source, Summary(*file.heading), **said)
        file.save(update_fields=["outcome", "is_published", "left_out_because", "problem"])
    upload.files.update(source="", record=None)
    upload.bank, upload.accepted_at = bank, timezone.now()
    upload.save(update_fields=["bank", "accepted_at"])


def _refuse_unseen_changes(rows: list[Row], replace: Mapping[int, int]) -> None:
    held = {row.held.problem_id: row.held for row in rows if row.held}
    for problem_id, revision in replace.items():
        draft = held.get(problem_id)
        if draft is None or draft.revision != revision:
            what = f"“{draft}”" if draft else "A problem that you chose to replace"
            raise Refused(
                "out_of_date", f"{what} has changed since you saw the report. Nothing was imported."
            )


def _with_draft(bank: Bank, user: User, row: Row) -> Problem:
    file, heading = row.file, Summary(*row.file.heading)
    if row.held:
        if row.held.source != file.source:
            write_draft(row.held, user, file.source, heading)
        problem = row.held.problem
    else:
        problem = Problem(bank=bank, key=file.key, chapter=file.key.partition("/")[0])
        problem.family = file.record["family"] if file.record else problem.family
    problem.family = bundled_family(problem, heading)
    problem.save()
    if not row.held:
        ProblemDraft.objects.create(
            problem=problem, source=file.source, saved_by=user, **listed_fields(heading)
        )
    return problem


def _add_history(problem: Problem, file: ImportedFile, known: set[str], *, publish: bool) -> None:
    """Whatever the zip claims, only a version that has passed the check here is ever offered."""
    if (record := record_of(file)) is None:
        return
    passed = Summary(*file.last_version) if file.last_version else None
    standing = None
    for number, version in enumerate(record.versions, start=1):
        if version.source in known:
            continue
        checked = passed if number == record.standing else None
        added = append_version(
            problem,
            version.source,
            checked or skimmed(version.source, Summary(*file.heading)._replace(points=0)),
            published_by=version.published_by,
            created_at=version.published_at,
            note=version.note,
            is_imported=True,
            is_checked=bool(checked),
        )
        standing = added if checked else standing
    if not (publish and passed):
        return
    if standing or not record.current:
        problem.current = standing if record.current else None
        problem.save(update_fields=["current"])
    else:
        said = {"published_by": str(file.upload.user), "note": f"Imported from {file.upload}"}
        offer(problem, record.versions[record.standing - 1].source, passed, **said)
