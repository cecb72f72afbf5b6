"""The gradebook's rows as each platform wants them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from courses.models import Membership
from courses.rosters.listings import vouched
from courses.rosters.reading.roster import Field, Platform

Value = str | float | None
Rows = list[list[Value]]
NOT_ASSIGNMENTS = re.compile(r"(Final|Current|Override) (Score|Grade|Points)")
"""Canvas passes over a column whose title holds one of these."""


@dataclass(frozen=True)
class Item:
    title: str
    out_of: float
    heading: str = ""
    """The platform's own, if the user gave it."""


@dataclass(frozen=True)
class Student:
    member: Membership
    platform: Platform
    scores: list[float | None]
    keys: tuple[Field, ...]
    """What the platform finds them by."""

    def known(self, field: Field) -> str:
        listing: dict[str, str] = self.member.listed_as.get(self.platform, {})
        # A roll number from elsewhere could be someone else's ID on the platform.
        if field in self.keys and listing.keys() & set(self.keys):
            return listing.get(field, "")
        return next(iter(vouched(self.member, field, self.platform)), "")

    @property
    def last_and_first(self) -> tuple[str, str]:
        if last := self.known(Field.LAST_NAME):
            return last, self.known(Field.FIRST_NAME)
        first, _, last = (self.known(Field.NAME) or str(self.member.user)).rpartition(" ")
        return last, first

    @property
    def section(self) -> str:
        return self.member.section.name if self.member.section else ""


@dataclass(frozen=True)
class Layout:
    label: str
    platform: Platform
    rows: Callable[[Sequence[Item], Sequence[Student]], Rows]
    advice: str
    keys: tuple[Field, ...] = ()
    """The platform finds a student by any of these."""


def plain_number(number: float) -> str:
    return f"{number:.2f}".rstrip("0").rstrip(".")


def _spreadsheet(items: Sequence[Item], students: Sequence[Student]) -> Rows:
    titles = [it.heading or f"{it.title} (of {plain_number(it.out_of)})" for it in items]
    total = f"Total (of {plain_number(sum(item.out_of for item in items))})"
    rows: Rows = [["Name", "Student ID", "Username", "Email", "Section", *titles, total]]
    for one in students:
        user, earned = one.member.user, [score for score in one.scores if score is not None]
        email = user.email or one.known(Field.EMAIL)
        who = [user.name, one.member.student_id, user.username, email, one.section]
        rows.append([*who, *one.scores, sum(earned) if earned else None])
    return rows


def _canvas(items: Sequence[Item], students: Sequence[Student]) -> Rows:
    # Canvas would take a number in round brackets for one of its own assignments.
    titles = [
        it.heading or re.sub(r"\((\d+)\)", r"[\1]", NOT_ASSIGNMENTS.sub(r"\1-\2", it.title))
        for it in items
    ]
    rows: Rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles],
        ["    Points Possible", "", "", "", "", *(item.out_of for item in items)],
    ]
    for one in students:
        keys = [one.known(it) for it in (Field.CANVAS_ID, Field.STUDENT_ID, Field.USERNAME)]
        rows.append([", ".join(filter(None, one.last_and_first)), *keys, one.section, *one.scores])
    return rows


def _moodle(items: Sequence[Item], students: Sequence[Student]) -> Rows:
    keys = {Field.STUDENT_ID: "ID number", Field.USERNAME: "Username", Field.EMAIL: "Email address"}
    return [
        ["First name", "Last name", *keys.values(), *(it.heading or it.title for it in items)],
        *([*one.last_and_first[::-1], *map(one.known, keys), *one.scores] for one in students),
    ]


def _blackboard(items: Sequence[Item], students: Sequence[Student]) -> Rows:
    keys = {Field.USERNAME: "Username", Field.STUDENT_ID: "Student ID"}
    titles = [it.heading or it.title.replace("|", "/") for it in items]  # An id follows a bar.
    return [
        ["Last Name", "First Name", *keys.values(), *titles],
        *([*one.last_and_first, *map(one.known, keys), *one.scores] for one in students),
    ]


def _brightspace(items: Sequence[Item], students: Sequence[Student]) -> Rows:
    keys = {Field.STUDENT_ID: "OrgDefinedId", Field.USERNAME: "Username"}
    titles = [
        it.heading
        or f"{it.title.replace('<', '(').replace('>', ')')} Points Grade "
        f"<Numeric MaxPoints:{plain_number(it.out_of)}>"
        for it in items
    ]
    rows: Rows = [[*keys.values(), *titles, "End-of-Line Indicator"]]
    for one in students:
        rows.append([*(key and f"#{key}" for key in map(one.known, keys)), *one.scores, "#"])
    return rows


def _classroom(items: Sequence[Item], students: Sequence[Student]) -> Rows:
    return [
        ["Last Name", "First Name", "Email Address", *(it.heading or it.title for it in items)],
        ["Date", "", "", *("" for _ in items)],
        ["Points", "", "", *(item.out_of for item in items)],
        *([*one.last_and_first, one.known(Field.EMAIL), *one.scores] for one in students),
    ]


LAYOUTS = {
    "xlsx": Layout("Excel workbook", Platform.SPREADSHEET, _spreadsheet, ""),
    "csv": Layout(
        "CSV file",
        Platform.SPREADSHEET,
        _spreadsheet,
        "A spreadsheet program drops the leading zeros of IDs when it opens a CSV file. "
        "The Excel workbook keeps them.",
    ),
    "canvas": Layout(
        "Canvas",
        Platform.CANVAS,
        _canvas,
        "Import it in Canvas’s gradebook. A column goes to the assignment with the same title, "
        "and sets its points possible.",
        (Field.CANVAS_ID, Field.STUDENT_ID, Field.USERNAME),
    ),
    "moodle": Layout(
        "Moodle",
        Platform.MOODLE,
        _moodle,
        "Import it in Moodle’s grades as UTF-8 with commas, and map each score to a grade item.",
        (Field.EMAIL, Field.STUDENT_ID, Field.USERNAME),
    ),
    "blackboard": Layout(
        "Blackboard",
        Platform.BLACKBOARD,
        _blackboard,
        "Upload it to Blackboard’s gradebook.",
        (Field.USERNAME,),
    ),
    "brightspace": Layout(
        "Brightspace",
        Platform.BRIGHTSPACE,
        _brightspace,
        "Import it in Brightspace’s grades. A score above an item’s maximum there may be capped.",
        (Field.STUDENT_ID, Field.USERNAME),
    ),
    "classroom": Layout(
        "Google Classroom",
        Platform.CLASSROOM,
        _classroom,
        "This is laid out like Classroom’s own download, to copy from. "
        "Classroom is not known to import scores from a file.",
        (Field.EMAIL,),
    ),
}
