"""A bank as a zip. One that is too large to import whole goes out as a zip of several that fit."""

import zlib
from collections.abc import Iterable, Iterator
from io import BytesIO
from operator import add, gt
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from django.db.models import Prefetch
from django.http import FileResponse
from django.utils.text import slugify

from accounts.models import User
from authoring.access import problems_to_read
from authoring.banks.zips import layout, reading
from problems.models import Bank, Problem, ProblemDraft, ProblemVersion

_OVERHEAD = 1000
"""More than a zip spends on the name and headers of a file, or a manifest on its own lines."""


class _Entry(NamedTuple):
    record: layout.Record
    files: dict[str, bytes]


def zip_reply(bank: Bank, user: User) -> FileResponse:
    name = f"{slugify(bank.title, allow_unicode=True) or 'bank'}.zip"
    packed = BytesIO(zip_of(bank, user))
    return FileResponse(packed, as_attachment=True, filename=name, content_type="application/zip")


def zip_of(bank: Bank, user: User) -> bytes:
    """All of the bank that `user` may read."""
    problems = (
        problems_to_read(user)
        .filter(bank=bank)
        .select_related("draft")
        .prefetch_related(Prefetch("versions", ProblemVersion.objects.order_by("number")))
        .order_by("key")
    )
    entries = map(_entry, problems.iterator(chunk_size=20))
    parts = [_zip_of_part(bank, part) for part in _parts(entries)]
    if len(parts) == 1:
        return parts[0]
    names = (f"part-{number}-of-{len(parts)}.zip" for number in range(1, len(parts) + 1))
    return _zipped(dict(zip(names, parts, strict=True)))


def _parts(entries: Iterable[_Entry]) -> Iterator[list[_Entry]]:
    limits = (
        reading.MOST_PROBLEMS,
        reading.MOST_FILES - 1,
        reading.MOST_IN_MANIFEST - _OVERHEAD,
        reading.MOST_UNPACKED - _OVERHEAD,
        reading.MOST_UPLOADED - _OVERHEAD,
    )
    part: list[_Entry] = []
    used = [0] * len(limits)
    for entry in entries:
        needs = _needs(entry)
        used = list(map(add, used, needs))
        if part and any(map(gt, used, limits)):
            yield part
            part, used = [], needs
        part.append(entry)
    yield part


def _needs(entry: _Entry) -> list[int]:
    """The most that it takes of each limit, in their order."""
    listed = len(entry.record.model_dump_json(indent=4).encode())
    unpacked = sum(len(data) + _OVERHEAD for data in entry.files.values())
    packed = sum(len(zlib.compress(data)) + _OVERHEAD for data in entry.files.values())
    return [1, len(entry.files), listed, listed + unpacked, listed + packed]


def _zip_of_part(bank: Bank, part: list[_Entry]) -> bytes:
    manifest = layout.Manifest(format=1, title=bank.title, problems=[it.record for it in part])
    files = {path: data for entry in part for path, data in entry.files.items()}
    files[layout.MANIFEST] = manifest.model_dump_json(indent=1, exclude_defaults=True).encode()
    return _zipped(files)


def _zipped(files: dict[str, bytes]) -> bytes:
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        for path, data in files.items():
            archive.writestr(path, data)
    return packed.getvalue()


def _entry(problem: Problem) -> _Entry:
    files: dict[str, bytes] = {}

    def write(path: str, source: str) -> str:
        files[path] = source.encode()
        return layout.digest_of(files[path])

    versions = list(problem.versions.all())
    draft: ProblemDraft | ProblemVersion = getattr(problem, "draft", None) or versions[-1]
    record = layout.Record.model_validate(
        {
            "id": problem.key,
            "family": problem.family,
            "title": draft.title,
            "kind": draft.kind,
            "difficulty": draft.difficulty,
            "tags": draft.tags,
            "digest": write(layout.draft_path(problem.key), draft.source),
            "current": next((it.number for it in versions if it.pk == problem.current_id), None),
            "versions": [
                layout.Version(
                    published_by=it.published_by,
                    published_at=it.created_at,
                    note=it.note,
                    digest=write(layout.version_path(problem.key, it.number), it.source),
                )
                for it in versions
            ],
        }
    )
    return _Entry(record, files)
