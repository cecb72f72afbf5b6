"""What `verify` finds in an author's text, with the key and line of each finding."""

from dataclasses import dataclass

from authoring.bounded import bounded
from courses.errors import Refused
from solver.document import Document
from solver.errors import Key, Place, ProblemError
from solver.loading import load_document
from solver.verify import LEAST_VARIANTS, findings


@dataclass(frozen=True)
class Finding:
    message: str
    is_fault: bool = True
    """Otherwise it is a warning."""
    line: int = 1
    path: tuple[Key, ...] = ()
    """Keys and list indexes. It may end in a key that is missing. Empty for the whole file."""
    part: str = ""
    """Such as `step v`."""


@dataclass(frozen=True)
class Report:
    findings: tuple[Finding, ...]
    """The faults, then the warnings, each in the order of the file."""

    @property
    def passes(self) -> bool:
        return not any(finding.is_fault for finding in self.findings)


def check(source: str) -> Report:
    """Runs within `bounded`. Raises `Refused` only if the site is busy."""
    try:
        return bounded(_report, source)
    except Refused as refusal:
        if refusal.code == "busy":
            raise
        return Report((Finding(str(refusal)),))


def _report(source: str) -> Report:
    try:
        document = Document(source, "problem")
        found = findings(load_document(document), LEAST_VARIANTS)
    except ProblemError as error:
        return Report(tuple(_at(fault.place, fault.message) for fault in error.placed))
    return Report(
        tuple(
            _at(document.within(one.place, one.key), one.message, is_fault=one.is_fault)
            for one in found
        )
    )


def _at(place: Place, message: str, *, is_fault: bool = True) -> Finding:
    return Finding(message, is_fault, place.line, place.path, place.part)
