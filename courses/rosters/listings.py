"""`Membership.listed_as`: for each platform, what its latest roster said of the person."""

from accounts.models import User
from courses.models import Membership
from courses.rosters.reading.roster import Field, Person, Platform


def with_listing(
    member: Membership, platform: Platform, person: Person
) -> dict[str, dict[str, str]]:
    """A column that this file lacks keeps what an earlier one said."""
    earlier = member.listed_as.get(platform, {})
    if person.name and person.name != earlier.get(Field.NAME):
        parts = (Field.FIRST_NAME, Field.LAST_NAME)
        earlier = {field: text for field, text in earlier.items() if field not in parts}
    said = {field.value: text for field, text in person.said.items()}
    if drops_zeros(said.get(Field.STUDENT_ID, ""), member.student_id):
        said[Field.STUDENT_ID] = member.student_id
    return {**member.listed_as, platform.value: earlier | said}


def drops_zeros(student_id: str, known: str) -> bool:
    return student_id.isdigit() and student_id.zfill(len(known)) == known != student_id


def vouched(member: Membership, field: Field, platform: Platform | None = None) -> list[str]:
    """What staff or a roster have said, with `platform` first. Never what the person chose."""
    listings = sorted(member.listed_as, key=lambda one: (one != platform, one))
    found = [member.listed_as[one].get(field) for one in listings]
    user = member.user
    if field is Field.STUDENT_ID:
        found.insert(1 if platform in listings else 0, member.student_id)
    elif field is Field.EMAIL and not user.chose_email:
        found.append(user.email)
    return [text for text in found if text]


def names_of(member: Membership) -> list[str]:
    return vouched(member, Field.NAME) or [*filter(None, [member.user.name])]


def named(user: User) -> str:
    return f"{user.name} ({user.username})" if user.name else user.username
