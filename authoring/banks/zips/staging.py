"""Takes an upload in and checks its files. No bank changes here."""

from collections.abc import Iterator
from datetime import timedelta
from pathlib import PurePosixPath

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone

from accounts.models import User
from authoring.banks.headings import NOT_TEXT, id_from, looks_like_a_problem, skimmed, summarised
from authoring.banks.owning import first_title
from authoring.banks.zips import layout
from authoring.banks.zips.converting import convert_upload
from authoring.banks.zips.reading import MOST_UPLOADED, File, read_upload
from authoring.banks.zips.report import Holdings, record_of, target_of
from authoring.bounded import bounded
from authoring.checking import Finding, check
from authoring.drafts import fault_text, heading_in, read_heading
from authoring.models import BankImport, ImportedFile
from jobs.running import start_job
from problems.index import Summary
from problems.models import Bank

EXAMINE_IMPORT = "examine-import"
_KEPT_FOR = timedelta(days=7)
_MOST_KEPT = 5
_MOST_FAULTS = 5


def start_import(user: User, sent: "UploadedFile[bytes]", bank: Bank | None = None) -> BankImport:
    """Raises `Unreadable`. With no `bank`, it is for the user's own that the file names."""
    name = NOT_TEXT.sub("", sent.name or "upload")[-200:]
    read = read_upload(sent.read(MOST_UPLOADED + 1), name)
    with transaction.atomic():
        BankImport.objects.filter(created_at__lt=timezone.now() - _KEPT_FOR).delete()
        older = user.bank_imports.order_by("-pk").values_list("pk", flat=True)[_MOST_KEPT - 1 :]
        user.bank_imports.filter(pk__in=list(older)).delete()
        title = read.title.strip() or first_title(user)
        upload = user.bank_imports.create(name=name, bank=bank, title=title)
        ImportedFile.objects.bulk_create((_staged(upload, it) for it in read.files), 200)
        total = upload.files.filter(data=None).count()
        upload.job = start_job(EXAMINE_IMPORT, total=total, import_id=upload.pk)
        upload.save(update_fields=["job"])
    return upload


def _staged(upload: BankImport, file: File) -> ImportedFile:
    if file.questions is not None:
        return ImportedFile(upload=upload, name=file.name, data=file.questions)
    because = file.left_out_because
    if not (because or file.record or looks_like_a_problem(file.source)):
        because = "It is not a problem file, which has keys such as id, title and steps."
    return ImportedFile(
        upload=upload,
        name=file.name[-300:],
        left_out_because=because,
        source="" if because else file.source,
        record=file.record.model_dump(mode="json") if file.record else None,
        is_examined=bool(because),
    )


def examine_import(import_id: int) -> Iterator[tuple[int, int]]:
    """Each file's result is stored as it comes, so a second run takes up where one stopped."""
    upload = BankImport.objects.filter(pk=import_id).first()
    if upload is None:
        return
    if sent := upload.files.exclude(data=None).first():
        for _ in convert_upload(sent):
            yield 0, 0
    files = upload.files.all()
    total, waiting = files.count(), list(files.filter(is_examined=False).values_list("pk"))
    holdings = Holdings(target_of(upload))
    for done, (pk,) in enumerate(waiting, start=total - len(waiting)):
        if (file := files.filter(pk=pk).first()) is None:
            return  # It was discarded.
        for _ in _examine(file, holdings):
            yield done, total
        found = ("key", "heading", "passes", "last_version", "faults", "left_out_because")
        files.filter(pk=pk).update(is_examined=True, **{it: getattr(file, it) for it in found})
    yield total, total


def _examine(file: ImportedFile, holdings: Holdings) -> Iterator[None]:
    """Fills in what is found. It pauses before each slow part, so that the job is heard from."""
    record = record_of(file)
    guess = _guess(file, record)
    file.key = record.id if record else skimmed(file.source, guess).id
    if holdings.has(file, record):
        file.heading = heading_in(holdings.drafts[file.key])
        return
    yield
    found = _faults(file.source)
    if found and file.line:  # Converting gave a problem that would not mark as the question did.
        file.left_out_because = NOT_TEXT.sub("", f"It does not pass the check: {found[0].message}")
        return
    file.faults, file.passes = _told(found), not found
    yield
    source = file.source
    heading = bounded(summarised, source) if file.passes else read_heading(source, guess)
    file.heading = heading
    if not record or (not record.versions and layout.is_edited(record, source)):
        file.key = heading.id
    if not (record and record.standing):
        return
    last = record.versions[record.standing - 1].source
    if last == file.source:
        file.last_version = heading if file.passes and heading.id == file.key else None
        return
    yield
    faults = _told(_faults(last))
    file.faults += [f"Version {record.standing}. {fault}" for fault in faults]
    if not faults:
        yield
        summary = bounded(summarised, last)
        file.last_version = summary if summary.id == file.key else None


def _guess(file: ImportedFile, record: layout.Record | None) -> Summary:
    if record:
        return Summary(record.id, record.title, record.kind, record.difficulty, record.tags, 0)
    path = PurePosixPath(file.name)
    name = path.name.partition(".")[0]
    return Summary(id_from(path.parent.name, name), name[:200], "calculation", "", [], 0)


def _faults(source: str) -> list[Finding]:
    return [it for it in check(source).findings if it.is_fault]


def _told(faults: list[Finding]) -> list[str]:
    return [fault_text(it) for it in faults[:_MOST_FAULTS]]
