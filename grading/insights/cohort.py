"""Whose work counts, and the score that counts for each of them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import Http404

from courses.models import Assignment, Course, Membership, Role, Section
from grading.models import Attempt, ProblemSet


class Score(NamedTuple):
    """Of a student's best attempt at a problem."""

    points: float | None
    is_pending: bool


@dataclass(frozen=True)
class Cohort:
    """The students now in a course, or in one of its sections."""

    course: Course
    section: Section | None = None

    @classmethod
    def chosen(cls, course: Course, section_id: str) -> "Cohort":
        sections = {str(one.pk): one for one in course.sections.all()} if section_id else {}
        if section_id and section_id not in sections:
            raise Http404
        return cls(course, sections.get(section_id))

    @property
    def members(self) -> QuerySet[Membership]:
        students = self.course.memberships.filter(role=Role.STUDENT)
        return students.filter(section=self.section) if self.section else students

    def sets(self, assignments: Sequence[Assignment]) -> QuerySet[ProblemSet]:
        students = self.members.values("user")
        return ProblemSet.objects.filter(assignment__in=assignments, student__in=students)

    def attempts(self, assignments: Sequence[Assignment]) -> QuerySet[Attempt]:
        """Practice belongs to no set, so staff never see it."""
        return Attempt.objects.filter(problem_set__in=self.sets(assignments).values("pk"))

    def best_attempts(self, assignments: Sequence[Assignment]) -> QuerySet[Attempt]:
        """One for each student and item: that with the most points, and of equals the first."""
        others = Attempt.objects.filter(problem_set=OuterRef("problem_set"), item=OuterRef("item"))
        better = others.filter(
            Q(points__gt=OuterRef("points"))
            | Q(points=OuterRef("points"), retry__lt=OuterRef("retry"))
        )
        # A retry that has no score yet is neither better nor worse than the attempt before it.
        attempts = self.attempts(assignments).exclude(points=None, retry__gt=0)
        return attempts.filter(Q(retry=0, is_replaced=False) | ~Exists(better))

    def scores(self, assignment: Assignment) -> defaultdict[int, dict[int, Score]]:
        """By item, and then by each set that holds it."""
        best, found = self.best_attempts([assignment]), defaultdict[int, dict[int, Score]](dict)
        rows = best.values_list("problem_set", "item", "points", "points_pending")
        for problem_set, item, points, pending in rows:
            found[item][problem_set] = Score(points, pending > 0)
        return found
