"""Which tables a reader has, and the search through them. Nothing here sees a student's numbers."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from django.http import Http404

from courses.models import Course, CourseTable
from problems.catalogue import chapter_title
from solver.problem import Problem
from solver.tables import Table, bundled_names, bundled_table

LONGEST_QUERY = 200


@dataclass(frozen=True)
class Listed:
    key: str
    """A bundled table's name. Other keys have a hyphen, which no name has."""
    section: str
    table: Table
    stored: CourseTable | None = None
    found_in: str = ""
    """Where a search found it, if not in its title."""


def tables_of_problem(problem: Problem) -> list[Listed]:
    return [
        Listed(name if _is_bundled(table) else f"problem-{name}", "For this problem", table)
        for name, table in problem.tables.items()
    ]


def _is_bundled(table: Table) -> bool:
    return table.name in bundled_names() and table is bundled_table(table.name)


def listed(stored: CourseTable) -> Listed:
    return Listed(stored.key, "This course’s tables", stored.table, stored)


def contents(course: Course, problem: Problem | None = None) -> list[Listed]:
    first = tables_of_problem(problem) if problem else []
    bundled = [
        Listed(name, chapter_title(chapter), bundled_table(name))
        for name, chapter in bundled_names().items()
        if all(name != one.key for one in first)
    ]
    bundled.sort(key=lambda one: (one.section, one.table.title))
    return [*first, *map(listed, course.tables.all()), *bundled]


def table_in(book: Iterable[Listed], key: str) -> Listed:
    for one in book:
        if one.key == key:
            return one
    raise Http404


def search(book: Iterable[Listed], query: str) -> list[Listed]:
    """The tables in which every word of `query` begins a word. Those named by it come first."""
    words = [f" {word}" for word in _searchable(query[:LONGEST_QUERY]).split()]
    found = []
    for one in book:
        title, *others = _parts(one.table)
        parts = [(title[0], f"{title[1]} {_searchable(one.section)}"), *others]
        places = [
            next((at for at, (_, text) in enumerate(parts) if word in text), None) for word in words
        ]
        if None not in places:
            last = max(filter(None, places), default=0)
            found.append((last, replace(one, found_in=parts[last][0])))
    return [one for _, one in sorted(found, key=lambda pair: pair[0])]


@lru_cache(maxsize=512)
def _parts(table: Table) -> list[tuple[str, str]]:
    headings = (
        f"{column.label} {column.name} {column.unit.shown if column.unit else ''} "
        + " ".join(map(str, column.across))
        for column in table.columns.values()
    )
    parts = {
        "": f"{table.title} {table.name}",
        "headings": " ".join(headings),
        "entries": " ".join(cell.text for line in table.printed for cell in line),
        "notes": f"{table.standard} {table.notes}",
    }
    return [(place, _searchable(text)) for place, text in parts.items()]


def _searchable(text: str) -> str:
    """Words with a space before each, and no case, accents or decimal commas."""
    letters = unicodedata.normalize("NFKD", re.sub(r"(?<=\d),(?=\d)", ".", text).casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return "".join(f" {word}" for word in re.findall(r"[^\W_]+(?:\.\d+)*", bare))
