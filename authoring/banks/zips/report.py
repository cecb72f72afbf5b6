"""What an import would do to its bank as that is now, or what it did."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from enum import StrEnum

from authoring.banks.zips import layout
from authoring.drafts import draft_of
from authoring.models import BankImport, ImportedFile
from problems.catalogue import closed_to
from problems.models import Bank, Problem, ProblemDraft, ProblemVersion


class Outcome(StrEnum):
    DIFFERS = "differs"
    """The bank has another text under this id, which stays unless it is replaced by choice."""
    LEFT_OUT = "left_out"
    NEW = "new"
    REPLACED = "replaced"
    SAME = "same"


@dataclass(frozen=True)
class Row:
    file: ImportedFile
    outcome: Outcome
    because: str = ""
    held: ProblemDraft | None = None
    """What the bank has under the file's id."""
    is_unpublished: bool = False
    """Whether no version has the text of `held`, so that to replace it is to lose it."""

    @property
    def title(self) -> str:
        return str(self.file.heading[1]) if self.file.heading else ""

    @property
    def chapter(self) -> str:
        return self.file.key.partition("/")[0]

    @property
    def is_offered(self) -> bool:
        """Whether its text comes in, or may."""
        return self.outcome not in (Outcome.LEFT_OUT, Outcome.SAME)

    @property
    def notes(self) -> list[str]:
        return self.file.notes if self.is_offered else []

    @property
    def problem_id(self) -> int | None:
        return self.held.problem_id if self.held else self.file.problem_id

    @property
    def as_seen(self) -> str:
        return f"{self.held.problem_id} {self.held.revision}" if self.held else ""

    @property
    def state(self) -> str:
        """How it came in; or how it would, if those that pass are published."""
        file, record = self.file, record_of(self.file)
        if file.outcome:
            return (
                "published" if file.is_published else "withdrawn" if file.last_version else "draft"
            )
        if publishes_draft(file, record) or (record and record.current and file.last_version):
            return "published"
        return "withdrawn" if file.last_version else "draft"


class Holdings:
    """A bank's texts, by id."""

    def __init__(self, bank: Bank | None) -> None:
        problems = Problem.objects.filter(bank=bank).select_related("draft__saved_by")
        self.drafts = {it.key: getattr(it, "draft", None) or draft_of(it) for it in problems}
        self.history: dict[str, list[str]] = defaultdict(list)
        versions = ProblemVersion.objects.filter(problem__bank=bank).order_by("number")
        for key, source in versions.values_list("problem__key", "source"):
            self.history[key].append(source)

    def has(self, file: ImportedFile, record: layout.Record | None) -> bool:
        """Whether the file would add nothing."""
        held, history = self.drafts.get(file.key), set(self.history[file.key])
        versions = record.versions if record else []
        is_same = held is not None and held.source == file.source
        return is_same and all(version.source in history for version in versions)


def record_of(file: ImportedFile) -> layout.Record | None:
    return layout.Record.model_validate(file.record) if file.record else None


def publishes_draft(file: ImportedFile, record: layout.Record | None) -> bool:
    """A plain file that passes is published, as is a published one that was edited in the zip."""
    if not file.passes or file.heading[0] != file.key:
        return False
    return record is None or bool(record.current and layout.is_edited(record, file.source))


def target_of(upload: BankImport) -> Bank | None:
    return upload.bank or upload.user.banks.filter(title=upload.title).first()


def report_of(upload: BankImport, holdings: Holdings | None = None) -> list[Row]:
    """Those that need a look come first."""
    files = list(upload.files.all())
    if upload.accepted_at:
        rows = [Row(file, Outcome(file.outcome), file.left_out_because) for file in files]
    else:
        rows = _planned(upload, files, holdings or Holdings(target_of(upload)))
    shared = shared_notes(rows)

    def place(row: Row) -> tuple[int, bool]:
        needs_a_look = row.file.faults or any(note not in shared for note in row.notes)
        return list(Outcome).index(row.outcome), not needs_a_look

    return sorted(rows, key=place)


def shared_notes(rows: list[Row]) -> dict[str, int]:
    """Those on most of the problems, with on how many. On each row they would hide the rest."""
    counts = Counter(note for row in rows for note in row.notes)
    half = sum(row.is_offered for row in rows) / 2
    return {note: count for note, count in counts.items() if count > max(half, 2)}


def _planned(upload: BankImport, files: list[ImportedFile], holdings: Holdings) -> list[Row]:
    closed = set(closed_to(upload.user).values_list("pk", flat=True))
    clashes = _clashes([file for file in files if not file.left_out_because])
    rows = []
    for file in files:
        held = holdings.drafts.get(file.key)
        because = file.left_out_because or clashes.get(file.pk, "")
        if held and held.problem_id in closed:
            because = "The bank’s problem of this id is set in a course where you are a student."
        if because:
            rows.append(Row(file, Outcome.LEFT_OUT, because))
        elif held:
            outcome = Outcome.SAME if holdings.has(file, record_of(file)) else Outcome.DIFFERS
            rows.append(Row(file, outcome, "", held, held.source not in holdings.history[file.key]))
        else:
            rows.append(Row(file, Outcome.NEW))
    return rows


def _clashes(files: list[ImportedFile]) -> dict[int, str]:
    """Which of two texts with one id is meant could only be guessed, so neither comes in."""
    texts: dict[str, dict[str, ImportedFile]] = defaultdict(dict)
    for file in sorted(files, key=lambda it: not it.record):
        texts[file.key].setdefault(file.source, file)
    clashes = {}
    for file in files:
        others = (it for source, it in texts[file.key].items() if source != file.source)
        if other := next(others, None):
            clashes[file.pk] = f"{other} also has the id {file.key}. Remove one, or change its id."
        elif (first := texts[file.key][file.source]) is not file:
            clashes[file.pk] = f"It is the same as {first}."
    return clashes
