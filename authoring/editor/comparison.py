"""How an author's text differs from one that someone else has saved meanwhile."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from authoring.banks.diffs import Line, diff, stretches


@dataclass(frozen=True)
class Comparison:
    difference: list[Line]
    """From theirs to mine."""
    combined: str | None
    """With the changes of both. None if they touch the same lines."""


class _Change(NamedTuple):
    start: int
    end: int
    lines: tuple[str, ...]


def compare(mine: str, theirs: str, edited_from: str | None) -> Comparison:
    combined = None if edited_from is None else _combined(edited_from, mine, theirs)
    return Comparison(diff(theirs, mine), combined)


def _combined(original: str, *texts: str) -> str | None:
    lines = _lines(original)
    changes = sorted({change for text in texts for change in _changes(lines, _lines(text))})
    if any(later.start < one.end or later.start == one.start for one, later in pairwise(changes)):
        return None
    for change in reversed(changes):
        lines[change.start : change.end] = change.lines
    return "".join(f"{line}\n" for line in lines)


def _lines(text: str) -> list[str]:
    return text.replace("\r\n", "\n").removesuffix("\n").split("\n")


def _changes(before: list[str], after: list[str]) -> list[_Change]:
    return [
        _Change(olds.start, olds.stop, tuple(after[news.start : news.stop]))
        for is_same, olds, news in stretches(before, after)
        if not is_same
    ]
