"""`pitchline convert`"""

import json
import sys
from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from authoring.review import review
from problems.importing.files import MOST_BYTES
from problems.importing.naming import Ids
from problems.importing.records import MARKS_DIFFER
from problems.importing.report import Entry, Report, convert
from solver.decoding import read_bytes
from solver.errors import SolverError

_MOST_NAMED = 5


def run(options: Namespace) -> int:
    folder = Path(options.out)
    if folder.exists() and not folder.is_dir():
        raise SolverError(f"{folder} is a file. Give --out a folder.")
    ids = Ids()
    reports = {
        file: convert(read_bytes(Path(file), most_bytes=MOST_BYTES), file, review, ids)
        for file in dict.fromkeys(options.files)
    }
    report = Report(tuple(entry for one in reports.values() for entry in one.entries))
    sources = {entry.id: file for file, one in reports.items() for entry in one.entries}
    try:
        _write(report, folder, overwrite=options.overwrite)
    except OSError as error:
        where = error.filename or folder
        raise SolverError(f"{where} cannot be written: {error.strerror}.") from None
    if options.json:
        print(json.dumps(_as_json(report, folder, sources), indent=2))
    else:
        sys.stdout.writelines(f"{_printable(line)}\n" for line in _lines(report, folder, sources))
    if not report.converted:
        raise SolverError(f"No question in {_some(options.files)} could be converted.")
    return 0


def _path(entry: Entry, folder: Path) -> Path:
    return folder / f"{entry.id}.yaml"


def _write(report: Report, folder: Path, *, overwrite: bool) -> None:
    files = {_path(entry, folder): entry.text.encode() for entry in report.converted}
    changed = [
        path for path, data in files.items() if not path.exists() or path.read_bytes() != data
    ]
    if not overwrite and (in_the_way := [str(path) for path in changed if path.exists()]):
        raise SolverError(
            "Nothing was written, because other text would be lost from "
            f"{_some(in_the_way)}. If it came from another export, name both in one command. "
            "Otherwise choose another folder, or add --overwrite."
        )
    # Each is whole before any takes its name, so a full disk leaves the old files as they were.
    parts = {path: path.with_name(f".{path.name}.part") for path in changed}
    try:
        for path, part in parts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            part.write_bytes(files[path])
        for path, part in parts.items():
            part.replace(path)
    finally:
        for part in filter(Path.exists, parts.values()):
            part.unlink()


def _as_json(report: Report, folder: Path, sources: dict[str, str]) -> dict[str, object]:
    def source(entry: Entry) -> dict[str, object]:
        return {
            "name": entry.name,
            "category": entry.category,
            "type": entry.kind,
            "source": sources[entry.id],
            "line": entry.line,
        }

    return {
        "converted": [
            source(entry)
            | {"id": entry.id, "file": str(_path(entry, folder)), "notes": entry.notes}
            for entry in report.converted
        ],
        "left_out": [source(entry) | {"reason": entry.reason} for entry in report.left_out],
    }


def _lines(report: Report, folder: Path, sources: dict[str, str]) -> Iterator[str]:
    for heading, is_grave in ((MARKS_DIFFER.rstrip(". "), True), ("Notes", False)):
        noted = defaultdict(list)
        for entry in report.converted:
            for note in entry.notes:
                if note.startswith(MARKS_DIFFER) == is_grave:
                    noted[note.removeprefix(MARKS_DIFFER)].append(entry.id)
        if noted:
            yield heading
            for note, ids in noted.items():
                yield from (f"  {note}", f"    {', '.join(ids) if is_grave else _some(ids)}")
            yield ""
    if report.left_out:
        yield "Left out"
        for entry in report.left_out:
            about = ", ".join(filter(None, (entry.kind, f"{sources[entry.id]} line {entry.line}")))
            yield from (f"  {entry.name} ({about})", f"    {entry.reason}")
        yield ""
    if report.converted:
        yield "Students see each question's name as its title, which Moodle hides."
    where = f" into {folder}" if report.converted else ""
    yield f"Converted {len(report.converted)} of {len(report.entries)} questions{where}."


def _some(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def _printable(line: str) -> str:
    """A question's name must not steer the terminal."""
    return "".join(" " if letter < " " or "\x7f" <= letter <= "\x9f" else letter for letter in line)
