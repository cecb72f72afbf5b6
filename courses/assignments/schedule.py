"""An assignment's dates as they fall for one student, and what they release."""

from dataclasses import dataclass, replace
from datetime import datetime

from django.db.models import prefetch_related_objects

from courses.models.assignments import (
    Assignment,
    Extension,
    FeedbackRelease,
    SolutionRelease,
    state_at_present,
)


@dataclass(frozen=True)
class Schedule:
    assignment: Assignment
    state: str
    due_at: datetime
    closes_at: datetime
    """The cut-off for late work, or else the due date."""
    release_at: datetime
    """When what is held until after the due date is shown. Never before `closes_at`."""
    is_released: bool

    @property
    def is_extended(self) -> bool:
        return (self.due_at, self.closes_at) != (self.assignment.due_at, self.assignment.closes_at)

    @property
    def takes_late_work(self) -> bool:
        return self.closes_at > self.due_at

    @property
    def shows_marks(self) -> bool:
        return self.assignment.feedback_release == FeedbackRelease.AT_ONCE or self.is_released

    @property
    def offers_solutions(self) -> bool:
        release = self.assignment.solution_release
        if release == SolutionRelease.NEVER or not self.shows_marks:
            return False
        return release == SolutionRelease.AFTER_FINISH or self.is_released

    def as_if_open(self) -> "Schedule":
        return replace(self, state="open", is_released=False)


def schedule_for(assignment: Assignment, student_id: int | None) -> Schedule:
    """With no student, the class's own. The extensions are read once for each `assignment`."""
    prefetch_related_objects([assignment], "extensions")
    extensions = assignment.extensions.all()
    # A student's own extension wins over their section's, even if it is the shorter.
    own = next((one for one in extensions if student_id and one.student_id == student_id), None)
    own = own or next((one for one in extensions if student_id in one.section_students), None)
    due_at, closes_at = dates_under(assignment, own)
    # A classmate's marks or solution would be a key for those who can still answer.
    others = (dates_under(assignment, one)[1] for one in extensions if one.holds_release)
    release_at = max([closes_at, *others])
    return Schedule(
        assignment,
        state_at_present(assignment, due_at, closes_at),
        due_at,
        closes_at,
        release_at,
        is_released=state_at_present(assignment, release_at, release_at) == "closed",
    )


def is_closed_to_all(assignment: Assignment) -> bool:
    """Whether nobody can answer any more, even under an extension."""
    last = max(dates_under(assignment, one)[1] for one in (None, *assignment.extensions.all()))
    return state_at_present(assignment, last, last) == "closed"


def dates_under(assignment: Assignment, extension: Extension | None) -> tuple[datetime, datetime]:
    """The due date and the cut-off. An extension never gives less time than the class has."""
    if extension is None:
        return assignment.due_at, assignment.closes_at
    due_at = max(assignment.due_at, extension.due_at)
    return due_at, max(due_at, assignment.closes_at, extension.late_until or due_at)
