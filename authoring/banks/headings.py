"""What lists show of a text that may be unsound."""

import re
from contextlib import suppress

from django.utils.text import slugify

from problems.index import Summary, loaded_summary
from solver.errors import SolverError

NOT_TEXT = re.compile("[\0\ud800-\udfff]")
"""What a database cannot hold."""
_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}/[a-z0-9][a-z0-9_-]{0,99}")


def id_from(chapter: str, name: str) -> str:
    return f"{_slug(chapter, 60) or 'unsorted'}/{_slug(name, 90) or 'problem'}"


def _slug(words: str, most: int) -> str:
    return slugify(words)[:most].strip("_-")


def summarised(source: str) -> Summary:
    """Run it bounded. An escape in YAML can put in a title what is not text."""
    loaded = loaded_summary(source)
    tags = [NOT_TEXT.sub("", tag) for tag in loaded.tags]
    return loaded._replace(title=NOT_TEXT.sub("", loaded.title), tags=tags)


def heading_of(source: str, before: Summary) -> Summary:
    """Run it bounded. What cannot be read stays as it was `before`."""
    with suppress(SolverError):
        return summarised(source)
    return skimmed(source, before)


def skimmed(source: str, before: Summary) -> Summary:
    """Takes the id and title from their lines, and loads nothing."""
    title = _line("title", source) or before.title
    return before._replace(id=id_in(source) or before.id, title=title)


def id_in(source: str) -> str:
    key = _line("id", source)
    return key if _ID.fullmatch(key) else ""


def looks_like_a_problem(source: str) -> bool:
    keys = re.findall(r"\b(format|id|title|statement|given|steps)[\"']?:", source)
    return len(set(keys)) >= 3 or bool(id_in(source))


def _line(key: str, source: str) -> str:
    found = re.search(rf'^(?:{key}| {{0,4}}"{key}"):[ \t]+(\S.{{0,199}})', source, re.MULTILINE)
    value = found[1] if found else ""
    if quoted := re.match(r"""(["'])(.*)\1""", value):
        return quoted[2]
    return value.partition(" #")[0].strip().lstrip("|>")
