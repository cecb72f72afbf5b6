"""Whose account each line of a roster is. Where the evidence falls short, the user is asked.

Evidence is an ID, username or email that staff or a roster gave, with a name that fits. A name
alone is none, nor is anything that a person typed for themselves.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from django.db.models import Exists, OuterRef

from accounts.models import User
from courses.models import Course, Membership, Role
from courses.rosters.directory import Directory, fits, has_other_id
from courses.rosters.listings import named, names_of
from courses.rosters.reading.names import could_be_one
from courses.rosters.reading.roster import KEYS, Field, Person


@dataclass(frozen=True)
class Match:
    users: Sequence[User] = ()
    """None for a newcomer, and several only with a doubt."""
    doubt: str = ""
    fault: str = ""
    if_different: str = ""
    """The fault, should the user say that this is someone else."""


def match_people(
    people: Sequence[Person], course: Course, members: Sequence[Membership], by: Collection[User]
) -> list[Match]:
    here = Directory(members)
    matches = [_by_keys(person, here) for person in people]
    if all(matches):
        return [match for match in matches if match]
    placed = {match.users[0] for match in matches if match and match.users and not match.doubt}
    taught = Membership.objects.filter(user__in=by, role=Role.INSTRUCTOR).values("course")
    outside = Membership.objects.filter(course__in=taught).exclude(user__memberships__course=course)
    elsewhere = Directory(outside.filter(user__is_active=True).select_related("user"))
    strangers = _strangers(course)
    return [
        match
        or _by_likeness(person, here, placed)
        or _from_another_course(person, elsewhere)
        or _from_the_site(person, strangers)
        or Match()
        for person, match in zip(people, matches, strict=True)
    ]


def _by_keys(person: Person, here: Directory) -> Match | None:
    shared = here.sharing_keys(person)
    if len(shared) > 1:
        whose = [f"the {keys[0].label} is that of {named(it.user)}" for it, keys in shared.items()]
        return Match(fault=f"It mixes people up: {', and '.join(whose[:3])}.")
    if not shared:
        return _by_bare_name(person, here) if not person.keys else _by_mailbox(person, here)
    ((member, keys),) = shared.items()
    told = f"The {keys[0].label} “{person.said[keys[0]]}” is that of {named(member.user)}"
    namesakes = here.named(person.name)
    if namesakes and member not in namesakes:
        return Match(fault=f"{told}, but the name is that of {named(namesakes[0].user)}.")
    taken = f"{told}. Correct the file, or remove that person from the course."
    if has_other_id(person, member):
        return Match([member.user], f"{told}, who has another ID.", if_different=taken)
    if not fits(person, member):
        return Match([member.user], f"{told}, who has another name.", if_different=taken)
    return Match([member.user])


def _by_bare_name(person: Person, here: Directory) -> Match | None:
    """A list of bare names finds again those whom such a list added, and nobody else."""
    users = [
        member.user
        for member in here.named(person.name)
        if any(not said.keys() & set(KEYS) for said in member.listed_as.values())
    ]
    return Match(users) if len(users) == 1 else None


def _by_mailbox(person: Person, here: Directory) -> Match | None:
    alike = set(here.sharing_mailbox(person)).intersection(here.named(person.name))
    users = [member.user for member in alike if not has_other_id(person, member)]
    return Match(users) if len(users) == 1 else None


def _by_likeness(person: Person, here: Directory, placed: Collection[User]) -> Match | None:
    for found, told in (
        (here.claiming(person), "has this username or email, but no roster has confirmed it"),
        (here.sharing_mailbox(person), "has a like username or email"),
        (
            here.named_like(person.name),
            "has this name or one like it, but no ID, username or email in common",
        ),
    ):
        free = [it for it in found if it.user not in placed and not has_other_id(person, it)]
        if users := [member.user for member in free if fits(person, member)]:
            return Match(users, f"In this course, {_either(users)} {told}.")
    return None


def _from_another_course(person: Person, elsewhere: Directory) -> Match | None:
    """Roll numbers start again in each class, so a number needs the very same name."""
    namesakes = elsewhere.named(person.name)
    found = [
        member
        for member, keys in elsewhere.sharing_keys(person).items()
        if member in namesakes
        or ({Field.USERNAME, Field.EMAIL} & set(keys) and fits(person, member))
    ]
    users = list(dict.fromkeys(member.user for member in found))
    is_sure = len(users) == 1 and any(
        not has_other_id(person, it) and bool(names_of(it)) == bool(person.name) for it in found
    )
    if not users:
        return None
    told = f"In another course of yours, {_either(users)} has some of these details."
    return Match(users, "" if is_sure else told)


def _strangers(course: Course) -> dict[tuple[Field, str], list[User]]:
    """Other accounts, by what staff said of them. A name counts only for one who was removed."""
    worked_here = Course.objects.filter(pk=course.pk, attempts__student=OuterRef("pk"))
    made_here = User.objects.filter(pk=OuterRef("pk"), origin__course=course)
    others = User.objects.filter(is_active=True, is_superuser=False)
    others = others.exclude(memberships__course=course).annotate(
        was_here=Exists(worked_here) | Exists(made_here)
    )
    found: dict[tuple[Field, str], list[User]] = defaultdict(list)
    for user in others.only("username", "name", "email", "chose_username", "chose_email"):
        username = user.username.casefold()
        if user.was_here or not user.chose_username:
            found[Field.USERNAME, username].append(user)
        if user.was_here or not user.chose_email:
            found[Field.EMAIL, user.email.casefold()].append(user)
        if user.was_here:
            found[Field.NAME, user.name.casefold()].append(user)
    return found


def _from_the_site(person: Person, strangers: dict[tuple[Field, str], list[User]]) -> Match | None:
    for field in (Field.USERNAME, Field.EMAIL, Field.NAME):
        found = (
            strangers.get((field, person.said[field].casefold()), [])
            if field in person.said
            else []
        )
        if users := [user for user in found if could_be_one(person.name, user.name)]:
            where = "Once in this course" if field is Field.NAME else "Outside this course"
            return Match(users, f"{where}, {_either(users)} has this {field.label}.")
    return None


def _either(users: Sequence[User]) -> str:
    return " or ".join(map(named, users[:3]))
