"""What `verify` finds in an author's text, with the key and line of each finding."""

from dataclasses import dataclass

from authoring.bounded import Late, bounded
from authoring.review import review
from courses.errors import Refused
from solver.errors import Key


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
    except Late as late:
        raise Refused("busy", str(late)) from None
    except Refused as refusal:
        if refusal.code == "busy":
            raise
        return Report((Finding(str(refusal)),))


def _report(source: str) -> Report:
    return Report(
        tuple(
            Finding(found.message, found.is_fault, place.line, place.path, place.part)
            for found in review(source)
            for place in [found.key_place or found.place]
        )
    )
