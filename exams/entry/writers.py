"""Finds the student whom staff name as a paper's writer."""

from collections import defaultdict
from functools import cached_property

from accounts.models import User
from courses.errors import Refused
from courses.models import Course, Role


def label_of(student: User) -> str:
    """It names one student only."""
    return f"{student.name} ({student.username})" if student.name else student.username


class Writers:
    def __init__(self, course: Course) -> None:
        self._members = course.memberships.filter(role=Role.STUDENT)

    def has(self, student: User) -> bool:
        return student.pk in self._ids

    def named(self, text: str, expected: User | None) -> User:
        """By username, student ID, email, name or label. `expected` settles a tie."""
        found = self._by_words.get(_plain(text), set())
        if expected and expected in found:
            return expected
        if not found:
            raise Refused("unknown_student", f"No student of this course is “{text[:80]}”.")
        if len(found) > 1:
            labels = " or ".join(sorted(map(label_of, found)))
            raise Refused("unknown_student", f"“{text}” could be {labels}. Write one of those.")
        return next(iter(found))

    @cached_property
    def _ids(self) -> set[int]:
        return set(self._members.values_list("user", flat=True))

    @cached_property
    def _by_words(self) -> dict[str, set[User]]:
        found = defaultdict(set)
        for member in self._members.select_related("user"):
            user = member.user
            for words in (user.username, member.student_id, user.email, user.name, label_of(user)):
                found[_plain(words)].add(user)
        return found


def _plain(text: str) -> str:
    return " ".join(User.normalize_username(text).split()).casefold()
