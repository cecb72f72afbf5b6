"""Puts a checked upload into its bank, all at once or not at all."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from authoring.access import bank_to_edit
from authoring.banks.headings import skimmed
from authoring.banks.owning import own_bank
from authoring.banks.zips.layout import Record
from authoring.banks.zips.report import (
    Holdings,
    Outcome,
    Row,
    publishes_draft,
    record_of,
    report_of,
)
from authoring.drafts import listed_fields, lock, write_draft
from authoring.models import BankImport, ImportedFile
from courses.errors import Refused
from problems.catalogue import History
from problems.index import Summary
from problems.likeness import family_among, originals_of
from problems.models import Bank, Problem, ProblemDraft, ProblemVersion

_AT_ONCE = 200


def accept_import(upload: BankImport, *, publish: bool, replace: Mapping[int, int]) -> None:
    """`replace` has the revision that was seen of each problem to replace, by its number."""
    if not upload.is_ready:
        raise Refused("not_ready", "Its files are still being checked.")
    # On SQLite, students' answers wait while this writes. So all that can be done first is.
    files = upload.files.filter(left_out_because="").only("upload", "source", "heading")
    originals = {file.pk: originals_of(file.source, Summary(*file.heading)) for file in files}
    with transaction.atomic():
        bank = upload.bank or own_bank(upload.user, upload.title)
        lock(bank)
        bank_to_edit(upload.user, bank.pk)
        upload.refresh_from_db()
        if upload.accepted_at:
            return
        holdings = Holdings(bank)
        rows = report_of(upload, holdings)
        _refuse_unseen_changes(rows, replace)
        intake = _Intake(upload, bank, publish=publish)
        for row in rows:
            file = row.file
            file.is_published = publish and row.state == "published"
            file.outcome, file.left_out_because = row.outcome, row.because
            file.problem_id = row.problem_id
            if row.outcome is Outcome.DIFFERS and row.problem_id in replace:
                file.outcome = Outcome.REPLACED
            if file.outcome in (Outcome.NEW, Outcome.REPLACED):
                file.problem = intake.take(row, set(holdings.history[file.key]), originals[file.pk])
            file.source, file.record = "", None
        intake.store()
        told = ["outcome", "is_published", "left_out_because", "problem", "source", "record"]
        _update(ImportedFile.objects.all(), [row.file for row in rows], told)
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


def _update(table: QuerySet[Any], rows: Sequence[Any], fields: list[str]) -> None:
    """Several times as quick as `bulk_update`, which builds an expression for each cell."""
    table.bulk_create(
        rows, _AT_ONCE, update_conflicts=True, update_fields=fields, unique_fields=["pk"]
    )


class _Intake:
    """Gathers what comes in, and stores it in a few statements."""

    def __init__(self, upload: BankImport, bank: Bank, *, publish: bool) -> None:
        self.user, self.bank, self.publish = upload.user, bank, publish
        self.said = {"published_by": str(upload.user), "note": f"Imported from {upload}"}
        self.drafts: list[ProblemDraft] = []
        self.histories: list[tuple[History, ProblemVersion | None]] = []
        """Each with the version to offer."""

    def take(self, row: Row, known: set[str], originals: list[str]) -> Problem:
        file, heading, record = row.file, Summary(*row.file.heading), record_of(row.file)
        if row.held:
            if row.held.source != file.source:
                write_draft(row.held, self.user, file.source, heading)
            problem = row.held.problem
            history = History(problem, problem.last_version)
        else:
            problem = Problem(bank=self.bank, key=file.key, chapter=file.key.partition("/")[0])
            problem.family = record.family if record else problem.family
            draft = {"source": file.source, "saved_by": self.user, **listed_fields(heading)}
            self.drafts.append(ProblemDraft(problem=problem, **draft))
            history = History(problem, None)
        current = self._past(history, file, record, known) if record else problem.current
        problem.family = family_among(originals, problem.family, has_versions=bool(history.last))
        if self.publish and publishes_draft(file, record):
            current = history.holding(file.source, heading, **self.said)
        self.histories.append((history, current))
        return problem

    def _past(
        self, history: History, file: ImportedFile, record: Record, known: set[str]
    ) -> ProblemVersion | None:
        """Whatever the zip claims, only a version that has passed the check here is offered."""
        passed = Summary(*file.last_version) if file.last_version else None
        standing = None
        for number, version in enumerate(record.versions, start=1):
            if version.source in known:
                continue
            checked = passed if number == record.standing else None
            added = history.append(
                version.source,
                checked or skimmed(version.source, Summary(*file.heading)._replace(points=0)),
                published_by=version.published_by,
                created_at=version.published_at,
                note=version.note,
                is_imported=True,
                is_checked=bool(checked),
            )
            standing = added if checked else standing
        if not (self.publish and passed):
            return history.problem.current
        if not record.current:
            return None
        source = record.versions[record.standing - 1].source
        return standing or history.holding(source, passed, **self.said)

    def store(self) -> None:
        Problem.objects.bulk_create([draft.problem for draft in self.drafts], _AT_ONCE)
        ProblemDraft.objects.bulk_create(self.drafts, _AT_ONCE)
        versions = [version for history, _ in self.histories for version in history.added]
        ProblemVersion.objects.bulk_create(versions, _AT_ONCE)
        for history, current in self.histories:
            history.problem.current = current
        problems = [history.problem for history, _ in self.histories]
        _update(Problem.objects.all(), problems, ["current", "family"])
