"""Changing an assignment. Once it is published, what students are marked on stays fixed."""

from collections import Counter
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass

from django.db import transaction
from django.dispatch import Signal

from accounts.models import User
from courses.assignments.clocks import as_query, retiming
from courses.errors import Refused
from courses.models import Assignment, AssignmentItem, Deed
from problems.models import ProblemVersion

MOST_PROBLEMS, MOST_POOLS = 100, 26
LEAST_POINTS, MOST_POINTS = 0.01, 1000
FIXED_BY_PUBLISHING = ("kind", "carried_percent", "require_unit", "final_answers_only")
_SCORED_BY = ("due_at", "late_until", "late_penalty_percent", "try_penalty_percent")
_TIMED_BY = ("opens_at", "due_at", "duration_minutes")
HOMEWORK_ONLY = (
    *("late_until", "late_penalty_percent", "tries", "try_penalty_percent", "retries"),
    *("feedback_release", "solution_release"),
)
EXAM_ONLY = ("duration_minutes", "access_code")
SETTINGS = ("title", "opens_at", "due_at", *HOMEWORK_ONLY, *EXAM_ONLY, *FIXED_BY_PUBLISHING)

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
    # Not its key, or it would deadlock with a student whose new sitting refers to it.
    return Assignment.objects.select_for_update(no_key=True).get(pk=assignment.pk)


def foreign_to(assignment: Assignment) -> tuple[str, ...]:
    """The settings that its kind does not have."""
    return HOMEWORK_ONLY if assignment.is_exam else EXAM_ONLY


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
def save_published(
    assignment: Assignment, by: User | None = None, *, confirm: bool = False
) -> None:
    """`confirm` is as for `retiming`."""
    before = locked(assignment)
    free = set(SETTINGS) - {*FIXED_BY_PUBLISHING, *foreign_to(before)}
    changed = {name for name in free if getattr(before, name) != getattr(assignment, name)}
    is_retimed = before.is_exam and not changed.isdisjoint(_TIMED_BY)
    with retiming(as_query(before), confirm=confirm) if is_retimed else nullcontext():
        assignment.save(update_fields=changed)
    if is_retimed:
        what = f"Changed the times from {_times_of(before)} to {_times_of(assignment)}"
        assignment.acts.create(deed=Deed.TIMES_CHANGED, what=what, by=by)
    if not changed.isdisjoint(_SCORED_BY):
        terms_changed.send(Assignment, assignment=assignment, before=before)


def _times_of(exam: Assignment) -> str:
    opens, closes = (exam.course.time_text(at, "j M H:i") for at in (exam.opens_at, exam.due_at))
    return f"{exam.duration_minutes} minutes between {opens} and {closes}"


@transaction.atomic
def delete_draft(assignment: Assignment) -> None:
    if locked(assignment).published_at:
        raise Refused("published", "A published assignment holds students' work, so it stays.")
    assignment.delete()
