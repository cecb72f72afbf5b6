"""What was read as it stands, but may not be what was meant."""

import re
from collections.abc import Callable, Iterator

from courses.rosters.reading.headings import meaning_of
from courses.rosters.reading.roster import KEYS, Field, Person, Platform, Roster

_GARBLED = re.compile("[?\ufffd]|[ÃÂÅÄ][\xa0-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™›œŸ]")
_GROUPED = re.compile(r"\d{1,3}([,. '’]\d{2,3})*[,. '’]\d{3}([.,]00)?")
_JOINED = re.compile(", | and ")
_MOST_NAMED = 8


def doubts(roster: Roster) -> Iterator[str]:
    yield from _unread_columns(roster)
    longest = max((len(_id(one)) for one in roster.people if _id(one).isdigit()), default=0)
    keeps_zeros = any(_id(one).startswith("0") for one in roster.people)
    has_keys = any(column.field in KEYS for column in roster.columns)
    numbered = sum(_has_digit(_id(one)) for one in roster.people)
    tests: dict[str, Callable[[Person], object]] = {
        "The student ID is shorter than others, so it may have lost leading zeros": lambda one: (
            _id(one).isdigit() and len(_id(one)) < longest > 3 and not keeps_zeros
        ),
        "The student ID ends in many zeros, so it may have been rounded": lambda one: re.fullmatch(
            r"\d{6,}0{6}", _id(one)
        ),
        "The student ID has no digits, so this may be no student": lambda one: (
            _id(one) and not _has_digit(_id(one)) and numbered >= len(roster.people) / 2
        ),
        "The section seems to be several, and is read as one of its own": lambda one: (
            roster.platform in (Platform.CANVAS, Platform.MOODLE)
            and _JOINED.search(one.said.get(Field.SECTION, ""))
        ),
        "The student ID has separators, like a number": lambda one: _GROUPED.fullmatch(_id(one)),
        "The name’s letters seem to have been garbled": lambda one: _GARBLED.search(one.name),
        "Only one of the first and last names is given": lambda one: (
            (Field.FIRST_NAME in one.said) != (Field.LAST_NAME in one.said)
        ),
        "There are too few cells, so some may be in the wrong columns": lambda one: one.is_short,
        "There is a name, but no ID, username or email": lambda one: has_keys and not one.keys,
    }
    for told, test in tests.items():
        if lines := [str(one.line) for one in roster.people if test(one)]:
            yield f"{told}: line{'s' * (len(lines) > 1)} {_some(lines)}."


def _id(person: Person) -> str:
    return person.said.get(Field.STUDENT_ID, "")


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _unread_columns(roster: Roster) -> Iterator[str]:
    """A platform's file has many, and they are known to be grades."""
    unread = [
        f"{column.letter} (“{column.heading[:40] or column.sample[:40]}”)"
        for column in roster.columns
        if column.field is Field.IGNORE
        and column.sample
        and (roster.platform is Platform.SPREADSHEET or meaning_of(column.heading))
    ]
    if unread:
        yield f"Not read: column{'s' * (len(unread) > 1)} {_some(unread)}."


def _some(things: list[str]) -> str:
    more = len(things) - _MOST_NAMED
    return ", ".join(things[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")
