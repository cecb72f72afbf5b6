"""From a file of questions to problem files, and an account of every question."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from problems.importing.files import questions_in
from problems.importing.naming import Ids
from problems.importing.records import BadFile
from problems.importing.writing import problem_text
from solver.verify import Finding

Review: TypeAlias = Callable[[str], Sequence[Finding]]
"""What `verify` finds in a problem's text. The caller chooses which process that runs in."""


@dataclass(frozen=True)
class Entry:
    """One question: a problem file's `text`, or the `reason` that it is left out."""

    name: str
    category: tuple[str, ...]
    kind: str
    line: int
    id: str
    text: str = ""
    notes: tuple[str, ...] = ()
    reason: str = ""


@dataclass(frozen=True)
class Report:
    entries: tuple[Entry, ...]

    @property
    def converted(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.reason]

    @property
    def left_out(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.reason]


def convert(data: bytes, file: str, review: Review, ids: Ids | None = None) -> Report:
    """Raises `BadFile` if nothing in it can be read. Files that share `ids` get no id twice."""
    return Report(tuple(verified(entry, review) for entry in unverified(data, file, ids)))


def unverified(data: bytes, file: str, ids: Ids | None = None) -> Iterator[Entry]:
    """For a caller that verifies a few at a time."""
    ids, is_empty = ids or Ids(), True
    for question in questions_in(data, file):
        is_empty = False
        # One that is left out takes an id too, so that mending it moves no other's.
        identifier = ids.new(question.category, question.name)
        yield Entry(
            question.name,
            question.category,
            question.kind,
            question.line,
            identifier,
            problem_text(identifier, question.document) if question.document else "",
            question.notes,
            question.reason,
        )
    if is_empty:
        raise BadFile(f"{file} holds no questions.")


def verified(entry: Entry, review: Review) -> Entry:
    if entry.reason:
        return entry
    faults = [finding.message for finding in review(entry.text) if finding.is_fault]
    if not faults:
        return entry
    return replace(entry, text="", notes=(), reason=f"It does not pass verify: {faults[0]}")
