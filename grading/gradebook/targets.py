"""What an override or a query is about: a step or a whole score, and who may see it."""

from dataclasses import dataclass, replace
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.models import User
from courses.access import STAFF, assignment_for, membership_in
from courses.assignments.schedule import schedule_for
from courses.models import Assignment, Membership
from grading.access import attempt_to_read
from grading.answering import locked
from grading.gradebook.rows import class_of
from grading.models import Attempt, MarkQuery, Override, ProblemSet

RELATED = (
    "problem_set__assignment",
    "problem_set__student",
    "attempt__version",
    "attempt__item__version",
    "attempt__item__assignment",
)
"""What to load with an override or a query, to name its target."""


@dataclass(frozen=True)
class Target:
    assignment: Assignment
    student: User
    problem_set: ProblemSet | None
    """None until the student's set is drawn."""
    attempt: Attempt | None = None
    step: str = ""

    @classmethod
    def of(cls, row: Override | MarkQuery) -> "Target":
        problem_set = row.problem_set
        return cls(problem_set.assignment, problem_set.student, problem_set, row.attempt, row.step)

    @property
    def key(self) -> dict[str, Any]:
        """The fields that tie an override or a query to it."""
        return {"problem_set": self.problem_set, "attempt": self.attempt, "step": self.step}

    @property
    def title(self) -> str:
        if self.attempt is None:
            return "The whole score"
        again = f", attempt {self.attempt.retry + 1}" if self.attempt.retry else ""
        step = f"Step {self.number} of " if self.step else ""
        return f"{step}“{self.attempt.version}”{again}"

    @property
    def number(self) -> int:
        """Of the step. A whole score's is 0."""
        return self.attempt.variant.problem.numbers[self.step] if self.attempt else 0

    @property
    def any_attempt(self) -> Attempt | None:
        """One student's attempts at an assignment share their dates, and so their release."""
        return self.attempt or (self.problem_set.attempts.first() if self.problem_set else None)

    @property
    def shows_marks(self) -> bool:
        """One who missed an exam may yet sit it, and a step's title names a problem."""
        schedule = schedule_for(self.assignment, self.student.pk)
        is_hidden = self.problem_set is None or (self.attempt and not schedule.shows_problems)
        return schedule.shows_marks and not is_hidden

    @property
    def record_url(self) -> str:
        place = f"#step-{self.attempt.pk}-{self.step}" if self.attempt and self.step else ""
        return reverse("student-record", args=[self.assignment.pk, self.student.pk]) + place

    @property
    def work_url(self) -> str:
        """Where the student sees the mark."""
        if self.attempt:
            return f"{self.attempt.get_absolute_url()}#step-{self.step}"
        return self.assignment.get_absolute_url()

    @property
    def override_url(self) -> str:
        return self._url("override")

    @property
    def query_url(self) -> str:
        return self._url("query")

    def _url(self, action: str) -> str:
        if self.attempt:
            return reverse(f"{action}-step", args=[self.attempt.pk, self.step])
        return reverse(f"{action}-score", args=[self.assignment.pk, self.student.pk])

    def locked(self) -> "Target":
        """As it is now. Like a check, this locks an attempt before rescoring locks its set."""
        if self.attempt:
            return replace(self, attempt=locked(self.attempt))
        sets = self.assignment.problem_sets.select_for_update()
        return replace(self, problem_set=sets.filter(student=self.student).first())


def target_to_read(user: User, **place: Any) -> tuple[Membership, Target]:
    """`place` is `attempt_id` and `step`, or `assignment_id` and `student_id`.

    Students read their own, and staff any student's.
    """
    if "attempt_id" in place:
        member, attempt = attempt_to_read(user, place["attempt_id"])
        assignment, student_id, step = attempt.assignment, attempt.student_id, place["step"]
        if assignment is None or step not in attempt.variant.problem.asked:
            raise Http404
        student = _student(member, student_id)
        return member, Target(assignment, student, attempt.problem_set, attempt, step)
    member, assignment = assignment_for(user, place["assignment_id"])
    if not assignment.published_at:
        raise Http404
    student = _student(member, place["student_id"])
    problem_set = assignment.problem_sets.filter(student=student).first()
    return member, Target(assignment, student, problem_set)


def target_for_staff(user: User, **place: Any) -> tuple[Membership, Target]:
    member, target = target_to_read(user, **place)
    return membership_in(user, member.course_id, STAFF), target


def _student(member: Membership, student_id: int) -> User:
    if member.is_staff and member.user_id == student_id:
        raise PermissionDenied("Your own work has no record here, and you cannot change its marks.")
    if not member.is_staff and member.user_id != student_id:
        raise Http404
    return get_object_or_404(class_of(member.course), user__pk=student_id).user
