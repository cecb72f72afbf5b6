"""What lists show of a text that may be unsound. No Django."""

import re
from contextlib import suppress

from problems.index import Summary, loaded_summary
from solver.errors import SolverError

ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}/[a-z0-9][a-z0-9_-]{0,99}")


def heading_of(source: str, before: Summary) -> Summary:
    """Run it bounded. What cannot be read stays as it was `before`."""
    with suppress(SolverError):
        return loaded_summary(source)
    return skimmed(source, before)


def skimmed(source: str, before: Summary) -> Summary:
    """Takes the id and title from their lines, and loads nothing."""
    key = _line("id", source)
    title = _line("title", source) or before.title
    return before._replace(id=key if ID.fullmatch(key) else before.id, title=title)


def _line(key: str, source: str) -> str:
    found = re.search(rf'^(?:{key}| {{0,4}}"{key}"):[ \t]+(\S.{{0,199}})', source, re.MULTILINE)
    value = found[1] if found else ""
    if quoted := re.match(r"""(["'])(.*)\1""", value):
        return quoted[2]
    return value.partition(" #")[0].strip().lstrip("|>")
