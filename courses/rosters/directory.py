"""Finds members by what is known of them."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator

from courses.models import Membership
from courses.rosters.listings import names_of, vouched
from courses.rosters.reading.names import could_be_one, name_key, words_of
from courses.rosters.reading.roster import KEYS, Field, Person

_SIGN_INS = (Field.USERNAME, Field.EMAIL)


class Directory:
    def __init__(self, members: Iterable[Membership]) -> None:
        self._under: dict[Hashable, list[Membership]] = defaultdict(list)
        for member in members:
            for label in set(_labels(member)):
                self._under[label].append(member)

    def _find(self, *labels: Hashable) -> list[Membership]:
        return list(dict.fromkeys(one for label in labels for one in self._under.get(label, ())))

    def sharing_keys(self, person: Person) -> dict[Membership, list[Field]]:
        shared = defaultdict(list)
        for field, key in person.keys.items():
            found = self._find(_label(field, key))
            if field is Field.STUDENT_ID:  # Staff may have corrected what an old roster said.
                found = [it for it in found if it.student_id.casefold() == key] or found
            if not found and field is Field.STUDENT_ID:
                found = [it for it in self._find(("digits", key.lstrip("0"))) if fits(person, it)]
            for member in found:
                shared[member].append(field)
        return shared

    def sharing_mailbox(self, person: Person) -> list[Membership]:
        """One platform knows amuller, and another amuller@example.edu."""
        username, email = (person.keys.get(field, "") for field in _SIGN_INS)
        return self._find(("sign-in", _mailbox(email)), ("mailbox", username))

    def claiming(self, person: Person) -> list[Membership]:
        """By the username or email of their account, which they may have chosen themselves."""
        return self._find(*(("account", key) for key in person.keys.values()))

    def named(self, name: str) -> list[Membership]:
        return self._find(name_key(name)) if name else []

    def named_like(self, name: str) -> list[Membership]:
        return self._find(name_key(name), _ends(name)) if name else []


def fits(person: Person, member: Membership) -> bool:
    return any(could_be_one(person.name, name) for name in names_of(member) or [""])


def has_other_id(person: Person, member: Membership) -> bool:
    for field in (Field.STUDENT_ID, Field.CANVAS_ID):
        known = {text.casefold().lstrip("0") for text in vouched(member, field)}
        if known and field in person.keys and person.keys[field].lstrip("0") not in known:
            return True
    return False


def _label(field: Field, key: str) -> tuple[str, str]:
    """One platform's username is often another's email."""
    return "sign-in" if field in _SIGN_INS else field, key.casefold()


def _labels(member: Membership) -> Iterator[Hashable]:
    for field in KEYS:
        for key in vouched(member, field):
            yield _label(field, key)
            if field is Field.STUDENT_ID and key.isdigit():
                yield "digits", key.lstrip("0")
            elif field is Field.EMAIL:
                yield "mailbox", _mailbox(key)
    # Staff chose it. One that a roster's account was given may have been made up.
    if not member.user.chose_username and not member.listed_as:
        yield _label(Field.USERNAME, member.user.username)
    for key in (member.user.username, member.user.email):
        yield "account", key.casefold()
    for name in names_of(member):
        yield from (name_key(name), _ends(name))


def _mailbox(email: str) -> str:
    return email.casefold().partition("@")[0]


def _ends(name: str) -> frozenset[str]:
    words = words_of(name)
    return frozenset(words[:1] + words[-1:])
