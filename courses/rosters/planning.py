"""What importing a roster would do. Nothing is saved here."""

import hashlib
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import count

from accounts.models import User
from courses.models import Course, Membership, Role
from courses.people.sections import MOST_SECTIONS
from courses.rosters.directory import Directory
from courses.rosters.listings import drops_zeros, named, with_listing
from courses.rosters.matching import Match, match_people
from courses.rosters.reading.names import words_of
from courses.rosters.reading.roster import Field, Person, Platform, Remark, Roster


class Outcome(StrEnum):
    NEW = "new"
    CHANGED = "changed"
    UNCHANGED = "unchanged"


@dataclass(frozen=True)
class Answers:
    """Whether people who only resemble an account are its owner."""

    doubtful: str = ""
    """`same`, `different`, or empty until the user has said."""
    exceptions: frozenset[int] = frozenset()

    def is_same(self, line: int) -> bool:
        return (self.doubtful == "same") != (line in self.exceptions)


@dataclass(frozen=True)
class Entry:
    person: Person
    outcome: Outcome
    member: Membership
    """As it will be, but for its section, which may not exist yet."""
    section: str
    notes: list[str]

    @property
    def username(self) -> str:
        return self.member.user.username


@dataclass
class Plan:
    roster: Roster
    skipped: list[Remark]
    faults: list[Remark]
    entries: list[Entry] = field(default_factory=list)
    doubts: list[Remark] = field(default_factory=list)
    is_answered: bool = True
    absent: list[Membership] = field(default_factory=list)
    """Students of the course whom the file does not list. They stay."""
    new_sections: list[str] = field(default_factory=list)

    def having(self, outcome: Outcome) -> list[Entry]:
        return [entry for entry in self.entries if entry.outcome is outcome]

    @property
    def obstacles(self) -> list[Remark]:
        ask = "Say whether this is the same person."
        asked = [Remark(one.line, f"{one.cause} {ask}") for one in self.doubts]
        return self.faults + ([] if self.is_answered else asked)

    @property
    def digest(self) -> str:
        """Changes with anything that the preview says will be done."""
        done = [
            (one.person, one.outcome, one.member.user.pk, one.username, one.section, one.notes)
            for one in self.entries
        ]
        return hashlib.sha256(ascii((self.roster.platform, done)).encode()).hexdigest()[:32]


def plan_import(course: Course, roster: Roster, by: Collection[User], answers: Answers) -> Plan:
    """People are also looked for in the other courses that `by` teach."""
    plan = Plan(roster, [*roster.skipped], [*roster.faults])
    members = list(course.memberships.select_related("user", "section").order_by("pk"))
    matches = match_people(roster.people, course, members, by)
    entries = _Entries(course, members, roster.platform)
    line_of: dict[User, int] = {}
    for person, match in zip(roster.people, matches, strict=True):
        if match.doubt:
            plan.doubts.append(Remark(person.line, match.doubt, str(person)))
            if not answers.doubtful:
                plan.is_answered = False
                continue
        user, fault = _settled(match, is_same=not match.doubt or answers.is_same(person.line))
        if user and line_of.setdefault(user, person.line) != person.line:
            fault = f"It is {user}, and so is line {line_of[user]}."
        if fault:
            plan.faults.append(Remark(person.line, fault, str(person)))
        elif user in entries.members and entries.members[user].is_staff:
            plan.skipped.append(Remark(person.line, "They are staff of this course.", str(person)))
        else:
            plan.entries.append(entries.entry(person, user))
    plan.new_sections = entries.new_sections
    if plan.new_sections and len(entries.sections) > MOST_SECTIONS:
        told = f"A course may have {MOST_SECTIONS} sections. Is the right column read as those?"
        plan.faults.append(Remark(None, told))
    if not plan.obstacles:
        plan.absent = [one for one in members if not one.is_staff and one.user not in line_of]
        _note_namesakes(plan)
    for remarks in (plan.skipped, plan.faults):
        remarks.sort(key=lambda remark: remark.line or 0)
    return plan


def _note_namesakes(plan: Plan) -> None:
    """An ID that was corrected in the file looks like a newcomer's."""
    absent = Directory(plan.absent)
    for entry in plan.having(Outcome.NEW):
        for member in absent.named(entry.person.name)[:1]:
            entry.notes.append(
                f"{named(member.user)} is in the course already. If this is the same person, "
                "correct their student ID under People first."
            )


def _settled(match: Match, *, is_same: bool) -> tuple[User | None, str]:
    if not is_same:
        return None, match.if_different
    if len(match.users) > 1:
        return None, "It could be any of several people. Give an ID that tells which."
    return next(iter(match.users), None), match.fault


class _Entries:
    def __init__(self, course: Course, members: list[Membership], platform: Platform) -> None:
        self.course, self.platform = course, platform
        self.members: dict[User | None, Membership] = {member.user: member for member in members}
        self.sections = {one.name.casefold(): one.name for one in course.sections.all()}
        self.new_sections: list[str] = []
        self.taken = {name.casefold() for name in User.objects.values_list("username", flat=True)}

    def entry(self, person: Person, user: User | None) -> Entry:
        member = self.members.get(user) or Membership(
            course=self.course, user=user or self._account(person), role=Role.STUDENT
        )
        was_in = member.section.name if member.section else ""
        section = self._section(person.said.get(Field.SECTION, was_in))
        student_id = person.said.get(Field.STUDENT_ID, member.student_id)
        if drops_zeros(student_id, member.student_id):
            student_id = member.student_id
        listed_as = with_listing(member, self.platform, person)
        changes = [
            f"{label}: {old} → {new}." if old else f"{label}: {new}."
            for label, old, new in (
                ("Student ID", member.student_id, student_id),
                ("Section", was_in, section),
            )
            if old != new
        ]
        if listed_as != member.listed_as and not changes:
            changes = ["The file’s details are kept for exports."]
        member.student_id, member.listed_as = student_id, listed_as
        if member.pk is None:
            return Entry(person, Outcome.NEW, member, section, _arrival(person, member.user))
        outcome = Outcome.CHANGED if changes else Outcome.UNCHANGED
        return Entry(person, outcome, member, section, changes)

    def _section(self, name: str) -> str:
        if name and name.casefold() not in self.sections:
            self.sections[name.casefold()] = name
            self.new_sections.append(name)
        return self.sections.get(name.casefold(), "")

    def _account(self, person: Person) -> User:
        stem = _wanted_username(person)
        tried = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        username = next(one for one in tried if one.casefold() not in self.taken)
        self.taken.add(username.casefold())
        return User(username=username, name=person.name, email=person.said.get(Field.EMAIL, ""))


def _wanted_username(person: Person) -> str:
    given = (person.said.get(one) for one in (Field.USERNAME, Field.EMAIL, Field.STUDENT_ID))
    text = next(filter(None, given), None) or ".".join(words_of(person.name))
    return re.sub(r"[^\w.@+-]+", "-", User.normalize_username(text))[:140] or "student"


def _arrival(person: Person, user: User) -> list[str]:
    if user.pk:
        return ["Already has an account."]
    wanted = _wanted_username(person)
    return [f"Another account is called {wanted}."] if user.username != wanted else []
