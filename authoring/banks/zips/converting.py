"""Turns an uploaded file of Moodle XML or GIFT into problem files that wait to be checked."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import islice

from django.db import transaction

from authoring.banks.headings import NOT_TEXT
from authoring.banks.zips.reading import MOST_PROBLEMS
from authoring.bounded import Late, Limits, bounded
from authoring.models import ImportedFile
from courses.errors import Refused
from jobs.running import JobFailed
from problems.importing.records import BadFile
from problems.importing.report import Entry, unverified

LIMITS = Limits(cpu_seconds=120, wall_seconds=600, megabytes=512)
_SECONDS_BETWEEN_SIGNS = 5
_SPLIT = "Export one category at a time, or split the file."


def convert_upload(sent: ImportedFile) -> Iterator[None]:
    """Puts a row for each question in its place. It pauses often, so that the job is heard from."""
    with ThreadPoolExecutor(1) as thread:
        work = thread.submit(bounded, _entries, bytes(sent.data or b""), sent.name, limits=LIMITS)
        while not wait([work], _SECONDS_BETWEEN_SIGNS).done:
            yield
    try:
        entries = work.result()
    except Refused as refusal:
        if isinstance(refusal, Late) or refusal.code == "busy":
            raise  # The job is run again.
        ImportedFile.objects.filter(pk=sent.pk).update(data=b"")
        raise JobFailed(_told(refusal, sent.name)) from None
    with transaction.atomic():
        # It is gone if it was discarded, or if another run of the job came first.
        if ImportedFile.objects.filter(pk=sent.pk).only("pk").delete()[0]:
            ImportedFile.objects.bulk_create((_staged(sent, it) for it in entries), 200)


def _entries(data: bytes, name: str) -> list[Entry]:
    entries = list(islice(unverified(data, name), MOST_PROBLEMS + 1))
    if len(entries) > MOST_PROBLEMS:
        raise BadFile(f"{name} has over {MOST_PROBLEMS:,} questions. {_SPLIT}")
    return entries


def _told(refusal: Refused, name: str) -> str:
    if refusal.code == "too_costly":
        return f"{name} takes more time or memory to convert than one upload may have. {_SPLIT}"
    if refusal.code == "failed":
        return f"Pitchline could not read {name}. The fault is its own, and is in the site’s log."
    return NOT_TEXT.sub("", str(refusal))


def _staged(sent: ImportedFile, entry: Entry) -> ImportedFile:
    return ImportedFile(
        upload_id=sent.upload_id,
        name=NOT_TEXT.sub("", entry.name)[:300],
        line=entry.line,
        key=entry.id,
        source=entry.text,
        notes=[NOT_TEXT.sub("", note) for note in entry.notes],
        left_out_because=NOT_TEXT.sub("", entry.reason),
        is_examined=bool(entry.reason),
    )
