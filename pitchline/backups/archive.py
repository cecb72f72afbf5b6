"""The backup file: a ZIP of a manifest and, for each table, one JSON array to a line."""

import base64
import hashlib
import json
import os
import tempfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from pydantic import BaseModel

FORMAT = 1
_MANIFEST = "pitchline-backup.json"
_TABLES = "pitchline-tables/"
_FIRST_NAME_AT = 30
"""Where a ZIP names its first member, which tells a backup that has lost its end."""
_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OSError)


class BackupError(Exception):
    """The message is a sentence for the operator."""


class Table(BaseModel):
    columns: list[str]
    rows: int
    sha256: str
    last_id: int | None
    """The highest ever handed out, so that a deleted row's address is never another's."""


class Manifest(BaseModel):
    format: int = FORMAT
    release: str
    made_at: datetime
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())


@contextmanager
def writing(path: Path, *, overwrite: bool) -> Iterator[ZipFile]:
    """The file appears whole or not at all, and only its owner may read it."""
    taken = f"{path} already exists. Choose another name, or add --overwrite."
    if os.path.lexists(path):
        if not (path.is_file() and _starts_as_backup(path)):
            raise BackupError(f"{path} already exists, and is not a backup. Choose another name.")
        if not overwrite:
            raise BackupError(taken)
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".pitchline-", suffix=".part")
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                yield archive
            file.flush()
            os.fsync(descriptor)
        if not overwrite and os.path.lexists(path):
            raise BackupError(taken)
        draft.replace(path)
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
    finally:
        draft.unlink(missing_ok=True)


def write_rows(archive: ZipFile, table: str, rows: Iterable[Sequence[Any]]) -> tuple[int, str]:
    """Returns how many there were, and their checksum."""
    count, digest = 0, hashlib.sha256()
    encode = json.JSONEncoder(separators=(",", ":"), default=_as_text).encode
    with archive.open(_member(table), "w", force_zip64=True) as member:
        for row in rows:
            line = f"{encode(row)}\n".encode()
            member.write(line)
            digest.update(line)
            count += 1
    return count, digest.hexdigest()


def write_manifest(archive: ZipFile, manifest: Manifest) -> None:
    archive.writestr(_MANIFEST, manifest.model_dump_json(indent=1))


@contextmanager
def reading(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Every table has been held to its count and its checksum."""
    if not _starts_as_backup(path):
        raise BackupError(f"{path} is not a Pitchline backup.")
    damaged = f"{path} is damaged or cut short. Use another copy."
    try:
        archive = ZipFile(path)
    except _DAMAGE:
        raise BackupError(damaged) from None
    with archive:
        try:
            said = json.loads(archive.read(_MANIFEST))
            if said["format"] > FORMAT:
                raise from_newer_release(path)
            manifest = Manifest.model_validate(said)
            is_whole = all(_matches(archive, *table) for table in manifest.tables.items())
        except (*_DAMAGE, TypeError):
            is_whole = False
        if not is_whole:
            raise BackupError(damaged)
        yield archive, manifest


def lines_of(archive: ZipFile, table: str) -> Iterator[bytes]:
    with archive.open(_member(table)) as member:
        yield from member


def from_newer_release(path: Path) -> BackupError:
    return BackupError(f"{path} was made by a newer release of Pitchline. Upgrade this one first.")


def _matches(archive: ZipFile, name: str, table: Table) -> bool:
    count, digest = 0, hashlib.sha256()
    with archive.open(_member(name)) as member:
        while block := member.read(1 << 20):
            digest.update(block)
            count += block.count(b"\n")
    return (count, digest.hexdigest()) == (table.rows, table.sha256)


def _starts_as_backup(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(100)
    return start.startswith(b"PK") and start[_FIRST_NAME_AT:].startswith(b"pitchline-")


def _member(table: str) -> str:
    return f"{_TABLES}{table}.jsonl"


def _as_text(value: object) -> str:
    """In the form that a model's field reads back."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return str(value)
