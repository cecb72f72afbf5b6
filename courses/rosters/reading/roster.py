"""What a roster says, and what its user may say of it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from solver.errors import SolverError
from solver.sheets.sheet import COLUMN_AT, column_letter


class Field(StrEnum):
    NAME = "name"
    FIRST_NAME = "first_name"
    MIDDLE_NAME = "middle_name"
    LAST_NAME = "last_name"
    SECOND_LAST_NAME = "second_last_name"
    EMAIL = "email"
    STUDENT_ID = "student_id"
    USERNAME = "username"
    SECTION = "section"
    ROLE = "role"
    STATUS = "status"
    CANVAS_ID = "canvas_id"
    IGNORE = "ignore"

    @property
    def label(self) -> str:
        return self.replace("_id", " ID").replace("_", " ").replace("canvas", "Canvas")


NAMES = (Field.NAME, Field.FIRST_NAME, Field.MIDDLE_NAME, Field.LAST_NAME, Field.SECOND_LAST_NAME)
KEYS = (Field.STUDENT_ID, Field.USERNAME, Field.EMAIL, Field.CANVAS_ID)
"""What tells one person from another. A name does not."""


class Platform(StrEnum):
    CANVAS = "canvas"
    MOODLE = "moodle"
    BLACKBOARD = "blackboard"
    BRIGHTSPACE = "brightspace"
    CLASSROOM = "classroom"
    SPREADSHEET = "spreadsheet"


@dataclass(frozen=True)
class Choices:
    """Corrections to what would be worked out from the file."""

    sheet: str = ""
    encoding: str = ""
    header_line: int | None = None
    """0 if there are no headings."""
    columns: Mapping[int, Field] = field(default_factory=dict)
    leave_out: frozenset[int] = frozenset()


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    field: Field
    sample: str

    @property
    def letter(self) -> str:
        return column_letter(self.index)


@dataclass(frozen=True)
class Person:
    line: int
    said: Mapping[Field, str]
    """No blanks. The name is whole, with the given name first."""
    is_short: bool = False
    """The line stops before a column that is read, where most lines go on."""

    def __str__(self) -> str:
        return next(self.said[one] for one in (Field.NAME, *KEYS) if one in self.said)

    @property
    def name(self) -> str:
        return self.said.get(Field.NAME, "")

    @property
    def keys(self) -> dict[Field, str]:
        return {key: self.said[key].casefold() for key in KEYS if key in self.said}

    @property
    def summary(self) -> dict[str, str | None]:
        told = (Field.NAME, Field.EMAIL, Field.STUDENT_ID, Field.USERNAME, Field.SECTION)
        return {one.value: self.said.get(one) for one in told}


@dataclass(frozen=True)
class Remark:
    line: int | None
    cause: str
    text: str = ""
    """How the line starts."""

    def __str__(self) -> str:
        return f"Line {self.line}: {self.cause}" if self.line else self.cause


@dataclass
class Roster:
    sheets: list[str]
    sheet: str
    header_line: int
    platform: Platform
    columns: list[Column]
    notices: list[str]
    people: list[Person] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)
    faults: list[Remark] = field(default_factory=list)
    """With any of these, nobody may be imported."""


def read_lines(text: str) -> frozenset[int]:
    words = text.replace(",", " ").split()
    if not all(re.fullmatch("[0-9]{1,8}", word) for word in words):
        raise SolverError("Give line numbers with commas between them, such as 4, 17.")
    return frozenset(map(int, words))


def read_columns(pairs: list[str]) -> dict[int, Field]:
    """From corrections such as `B=student_id`."""
    columns = {}
    for pair in pairs:
        letter, _, name = pair.partition("=")
        try:
            columns[COLUMN_AT[letter.strip().upper()]] = Field(name.strip().lower())
        except (KeyError, ValueError):
            told = f"Give a column’s letter, then “=” and one of {', '.join(Field)}."
            raise SolverError(f"“{pair}” does not name a column. {told}") from None
    return columns
