"""An upload's files as text. Nothing is written to disk, and no problem is loaded."""

import re
import unicodedata
import zlib
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from pydantic import ValidationError

from authoring.banks.headings import id_in
from authoring.banks.zips import layout
from solver.decoding import decode
from solver.errors import SolverError
from solver.loading import MOST_BYTES
from solver.yaml_reading import size_fault

MOST_UPLOADED = 10_000_000
MOST_UNPACKED = 40_000_000
MOST_FILES = 10_000
MOST_PROBLEMS = 1_000
MOST_IN_MANIFEST = 5_000_000

# Notepad adds .txt to a name that it does not know.
_PROBLEM_NAME = re.compile(r"\.(ya?ml|json)(\.txt)?$", re.IGNORECASE)
_QUESTIONS_NAME = re.compile(r"\.(xml|gift)(\.txt)?$", re.IGNORECASE)
# Moodle puts the time in an export's name, and a browser numbers a second download.
_STAMP = re.compile(r"(-\d{8}-\d{4})?( ?\(\d+\))?(\.(xml|gift))?(\.txt)?$", re.IGNORECASE)
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_NOT_ZIPPED = "Upload a file of Moodle XML or GIFT by itself, and not in a zip or a backup."
_IN_PARTS = "If it is a zip of other zips, unpack it and import each of them."
_DAMAGE = (BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OverflowError)


class Unreadable(Exception):
    """The whole upload is refused. The message is a sentence for the user."""


@dataclass
class File:
    name: str
    source: str = ""
    left_out_because: str = ""
    record: layout.Record | None = None
    questions: bytes | None = None
    """Moodle XML or GIFT, which is not yet converted."""


@dataclass
class Upload:
    title: str = ""
    """Empty for a single problem file."""
    files: list[File] = field(default_factory=list)


def read_upload(data: bytes, name: str) -> Upload:
    if len(data) > MOST_UPLOADED:
        raise Unreadable(
            f"A file may have {MOST_UPLOADED // 10**6} MB. Split it, or from Moodle export one "
            f"category at a time. {_IN_PARTS}"
        )
    if not (data.startswith((b"PK\3\4", b"PK\5\6")) or name.lower().endswith(".zip")):
        if not _is_a_problem_file(data, name):
            return Upload(_STAMP.sub("", name), [File(name, questions=data)])
        try:
            return Upload(files=[File(name, _text(data, name))])
        except SolverError as error:
            raise Unreadable(str(error)) from None
    try:
        with ZipFile(BytesIO(data)) as archive:
            return _Unpacker(archive).upload(PurePosixPath(name).stem)
    except _DAMAGE:
        raise Unreadable(f"{name} is damaged, or is not a zip. Make it again.") from None


def _is_a_problem_file(data: bytes, name: str) -> bool:
    if _PROBLEM_NAME.search(name) or _QUESTIONS_NAME.search(name):
        return bool(_PROBLEM_NAME.search(name))
    try:
        return bool(id_in(_text(data, name)))
    except SolverError:
        return False


def _text(data: bytes, name: str, digest: str = "") -> str:
    """A file that is as it was exported keeps even its line ends."""
    text = decode(data, name, most_bytes=MOST_BYTES)
    if digest == layout.digest_of(data):
        text = data.decode()
    if "\0" in text:
        raise SolverError(f"{name} is not a text file.")
    if fault := size_fault(text):
        raise SolverError(f"{name}: {fault}")
    return text


class _Unpacker:
    def __init__(self, archive: ZipFile) -> None:
        members = archive.infolist()
        if len(members) > MOST_FILES:
            raise Unreadable(f"A zip may hold {MOST_FILES:,} files, and this has {len(members):,}.")
        # No member is read past the size that it declares.
        if sum(max(it.file_size, it.compress_size) for it in members) > MOST_UNPACKED:
            raise Unreadable(f"A zip may unpack to {MOST_UNPACKED // 10**6} MB, and this is more.")
        self.archive = archive
        named = sorted(((_path(it), it) for it in members), key=lambda pair: pair[0])
        self.members = [(path, it) for path, it in named if path and not path.endswith("/")]
        self.by_path = dict(self.members)

    def upload(self, title: str) -> Upload:
        shown = [(path, it) for path, it in self.members if not _LITTER.search(path)]
        count = sum(bool(_PROBLEM_NAME.search(path)) for path, _ in shown)
        if count > MOST_PROBLEMS:
            raise Unreadable(f"A zip may hold {MOST_PROBLEMS:,} problems, and this has {count:,}.")
        manifests = {
            path.removesuffix(layout.MANIFEST): self.manifest(path)
            for path in self.by_path
            if f"/{path}".endswith(f"/{layout.MANIFEST}") and "__MACOSX/" not in path
        }
        if not count and not manifests:
            raise Unreadable(
                f"This zip holds no file whose name ends in .yaml, .yml or .json. {_NOT_ZIPPED} "
                f"{_IN_PARTS}"
            )
        records = {
            root + layout.draft_path(record.id): (root, record)
            for root, manifest in manifests.items()
            for record in manifest.problems
        }
        moved = {it[1].id: it for path, it in records.items() if path not in self.by_path}
        files = [self.file(path, it, records.pop(path, None), moved) for path, it in shown]
        titles = [manifest.title.strip() for manifest in manifests.values()]
        return Upload(titles[0] if len(titles) == 1 else title, files)

    def file(
        self,
        path: str,
        member: ZipInfo,
        placed: tuple[str, layout.Record] | None,
        moved: dict[str, tuple[str, layout.Record]],
    ) -> File:
        if _QUESTIONS_NAME.search(path):
            return File(path, left_out_because=_NOT_ZIPPED)
        if not _PROBLEM_NAME.search(path):
            return File(path, left_out_because="Its name does not end in .yaml, .yml or .json.")
        try:
            source = _text(self.read(member), path, placed[1].digest if placed else "")
            placed = placed or moved.pop(id_in(source), None)
            return File(path, source, record=self.with_history(*placed) if placed else None)
        except SolverError as error:
            return File(path, left_out_because=str(error))

    def with_history(self, root: str, record: layout.Record) -> layout.Record:
        for number, version in enumerate(record.versions, start=1):
            path = root + layout.version_path(record.id, number)
            # Each is taken once, or a manifest could unpack one file without end.
            if (member := self.by_path.pop(path, None)) is None:
                raise SolverError(f"Its history lacks {path}.")
            version.source = _text(self.read(member), path, version.digest)
        return record

    def manifest(self, path: str) -> layout.Manifest:
        try:
            data = self.read(self.by_path[path], MOST_IN_MANIFEST)
            text = decode(data, path, most_bytes=MOST_IN_MANIFEST)
            return layout.Manifest.model_validate_json(text)
        except (SolverError, ValidationError):
            raise Unreadable(
                f"{path}, which holds the bank’s history, is damaged or from a later Pitchline. "
                "Export the bank again, or remove that file to import the problems alone."
            ) from None

    def read(self, member: ZipInfo, most: int = MOST_BYTES) -> bytes:
        if member.flag_bits & 1:
            raise Unreadable("This zip has a password. Make it again without one.")
        # Other methods unpack in blocks that have no bound.
        if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise Unreadable("This zip is packed by an unusual method. Make it with Deflate.")
        with self.archive.open(member) as file:
            return file.read(most + 1)


def _path(member: ZipInfo) -> str:
    """Finder writes names in UTF-8 without saying so, and some Windows tools part them with \\."""
    name = member.filename
    if not member.flag_bits & 0x800:
        try:
            name = name.encode("cp437").decode()
        except UnicodeError:
            name = member.filename
    return unicodedata.normalize("NFC", name.replace("\\", "/"))
