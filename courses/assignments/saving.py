"""Changing an assignment. Once it is published, what students are marked on stays fixed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.dispatch import Signal

from courses.errors import Refused
from courses.models import Assignment, AssignmentItem
from problems.models import ProblemVersion

MOST_PROBLEMS, MOST_POOLS = 100, 26
LEAST_POINTS, MOST_POINTS = 0.01, 1000
FIXED_BY_PUBLISHING = ("carried_percent", "require_unit", "final_answers_only")
_SCORED_BY = ("due_at", "late_until", "late_penalty_percent", "try_penalty_percent")
SETTINGS = (
    "title",
    "opens_at",
    *_SCORED_BY,
    "tries",
    "retries",
    "feedback_release",
    "solution_release",
    *FIXED_BY_PUBLISHING,
)

terms_changed = Signal()
"""Sent inside the transaction, with the `assignment` and the same as it was `before`."""


@dataclass(frozen=True)
class Part:
    """One problem for everyone or, with `draw`, a pool."""

    versions: Sequence[ProblemVersion]
    draw: int | None = None
    points: float | None = None
    """For each problem. The default is its own points, or the most of any in the pool."""

    def fault(self) -> str | None:
        count = len(self.versions)
        if self.draw is None:
            return None if count == 1 else "Say how many of these problems each student gets."
        if not 1 <= self.draw <= count:
            has = "1 problem" if count == 1 else f"{count} problems"
            return f"This pool has {has}, so a student cannot get {self.draw} of them."
        return None


def fault_in_choice(parts: Sequence[Part]) -> str | None:
    versions = [version for part in parts for version in part.versions]
    if len(versions) > MOST_PROBLEMS or sum(bool(part.draw) for part in parts) > MOST_POOLS:
        return f"An assignment may have {MOST_PROBLEMS} problems and {MOST_POOLS} pools."
    seen = Counter(version.problem_id for version in versions)
    twice = next((version for version in versions if seen[version.problem_id] > 1), None)
    return f"“{twice}” is in the assignment twice." if twice else None


def locked(assignment: Assignment) -> Assignment:
    """The stored row, which nobody else can change until this transaction ends."""
    return Assignment.objects.select_for_update().get(pk=assignment.pk)


@transaction.atomic
def save_draft(assignment: Assignment, versions: Sequence[ProblemVersion | Part]) -> None:
    parts = [one if isinstance(one, Part) else Part([one]) for one in versions]
    if fault := next(filter(None, (part.fault() for part in parts)), None):
        raise Refused("invalid_pool", fault)
    if assignment.pk and locked(assignment).published_at:
        raise Refused("published", "It has just been published, so its problems are fixed.")
    assignment.save()
    assignment.items.all().delete()
    assignment.pools.all().delete()
    items: list[AssignmentItem] = []
    for part in parts:
        pool = assignment.pools.create(draw=part.draw) if part.draw else None
        points = part.points or max(version.points for version in part.versions)
        items += [
            AssignmentItem(
                assignment=assignment, position=position, version=version, points=points, pool=pool
            )
            for position, version in enumerate(part.versions, start=len(items) + 1)
        ]
    AssignmentItem.objects.bulk_create(items)


@transaction.atomic
def save_published(assignment: Assignment) -> None:
    before = locked(assignment)
    assignment.save(update_fields=[name for name in SETTINGS if name not in FIXED_BY_PUBLISHING])
    if any(getattr(before, name) != getattr(assignment, name) for name in _SCORED_BY):
        terms_changed.send(Assignment, assignment=assignment, before=before)


@transaction.atomic
def delete_draft(assignment: Assignment) -> None:
    if locked(assignment).published_at:
        raise Refused("published", "A published assignment holds students' work, so it stays.")
    assignment.delete()
