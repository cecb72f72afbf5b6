"""Which bundled problems a text was taken from, whatever it now calls itself. No Django."""

import re
from collections import Counter
from functools import cache

from problems.bundled import bundled_sources
from problems.index import Summary, summary

_RUN = 5
"""Words in a row."""
_LEAST_SHARE = 0.3
"""Of the runs that one bundled problem alone has."""


def originals_of(source: str, heading: Summary) -> list[str]:
    """Their ids, the likest first. The text is only split into words, and is never loaded."""
    owners, sizes = _distinctive_runs()
    found = Counter(owners[run] for run in _runs(source) if run in owners)
    shares = sorted(((count / sizes[key], key) for key, count in found.items()), reverse=True)
    named = [it.id for it in _headings() if it.id == heading.id or it.title == heading.title]
    return [key for share, key in shares if share >= _LEAST_SHARE] + named


def family_among(originals: list[str], family: str, *, has_versions: bool) -> str:
    """A copy that may be homework already stays with its first original."""
    is_settled = family in originals or (has_versions and "/" in family)
    return family if is_settled or not originals else originals[0]


def _runs(source: str) -> set[int]:
    """Comments, layout and numbers are left out, since a copy may change all of them."""
    said = re.sub(r"(?m)^[ \t]*#.*|\\n", " ", source).replace("\\\\", "\\")
    words = re.findall(r"[a-z]\w*", said.lower())
    return {hash(tuple(words[at : at + _RUN])) for at in range(len(words) - _RUN + 1)}


@cache
def _distinctive_runs() -> tuple[dict[int, str], Counter[str]]:
    runs = {key: _runs(source) for key, source in bundled_sources().items()}
    uses = Counter(run for own in runs.values() for run in own)
    owners = {run: key for key, own in runs.items() for run in own if uses[run] == 1}
    return owners, Counter(owners.values())


@cache
def _headings() -> list[Summary]:
    return [summary(source, key) for key, source in bundled_sources().items()]
