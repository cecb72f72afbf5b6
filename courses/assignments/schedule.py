"""An assignment's dates as they fall for one student, and what they release."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from courses.models import Membership, Role, Sitting
from courses.models.assignments import (
    Assignment,
    Extension,
    FeedbackRelease,
    SolutionRelease,
    state_at_present,
)
from database.compiled import compiled, prefetch

_extensions = compiled(lambda assignments: Extension.objects.filter(assignment__in=assignments))
_sittings = compiled(
    lambda student, exams: Sitting.objects.filter(student=student, assignment__in=exams)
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

    @property
    def shows_problems(self) -> bool:
        return self.state not in ("draft", "upcoming")

    @property
    def awaits_grading(self) -> bool:
        return False

    def as_if_open(self) -> "Schedule":
        return replace(self, state="open", is_released=False)


@dataclass(frozen=True)
class ExamSchedule(Schedule):
    """`due_at` and `closes_at` are the end of this student's window. The instructor releases."""

    sitting: Sitting | None
    duration: timedelta
    """This student's, with all their extra time."""

    @property
    def last_full_start(self) -> datetime:
        """Whoever starts later is stopped by the end of the window."""
        return self.closes_at - self.duration

    @property
    def takes_answers(self) -> bool:
        return bool(self.sitting and self.sitting.takes_answers)

    @property
    def minutes(self) -> int:
        return self.duration // timedelta(minutes=1)

    @property
    def has_started(self) -> bool:
        return bool(self.sitting and self.sitting.started_at)

    @property
    def is_extended(self) -> bool:
        return self.closes_at > self.assignment.closes_at

    @property
    def awaits_grading(self) -> bool:
        """From the start until the worker has been. Any marks are those of an earlier script."""
        return bool(self.sitting and self.sitting.started_at and not self.sitting.graded_at)

    @property
    def shows_marks(self) -> bool:
        return self.is_released and not self.awaits_grading

    @property
    def offers_solutions(self) -> bool:
        return self.shows_marks and self.assignment.solutions_released_at is not None

    @property
    def shows_problems(self) -> bool:
        """Not between finishing and the release, when others may still be sitting it."""
        return self.takes_answers or (self.has_started and self.shows_marks)

    def end_for(self, started_at: datetime) -> datetime:
        # In UTC, since a local time plus an hour may be no later, or two hours later.
        end = min(started_at.astimezone(UTC) + self.duration, self.closes_at)
        return max(end, (self.sitting and self.sitting.reopened_until) or end)


def schedule_for(assignment: Assignment, student_id: int | None) -> Schedule:
    """With no student, the class's own. The extensions are read once for each `assignment`."""
    if assignment.is_exam:
        return exam_schedule_for(assignment, student_id)
    due_at, closes_at = dates_under(assignment, _extension_of(assignment, student_id))
    extensions = assignment.extensions.all()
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


def schedules_of(member: Membership, assignments: Iterable[Assignment]) -> dict[int, Schedule]:
    """One person's, by the assignment's id, in as many queries however many are exams."""
    by_id = {one.pk: one for one in assignments}
    prefetch(by_id.values(), "extensions", _extensions)
    exams = [pk for pk, one in by_id.items() if one.is_exam]
    sittings = {sitting.assignment_id: sitting for sitting in _sittings(member.user_id, exams)}
    return {
        pk: exam_schedule(one, member, sittings.get(pk))
        if one.is_exam
        else schedule_for(one, member.user_id)
        for pk, one in by_id.items()
    }


def exam_schedule_for(exam: Assignment, student_id: int | None) -> ExamSchedule:
    if student_id is None:
        return exam_schedule(exam, None, None)
    member = Membership.objects.filter(course=exam.course_id, user=student_id).first()
    return exam_schedule(exam, member, sitting_at(exam, student_id))


def sitting_at(exam: Assignment, student_id: int) -> Sitting | None:
    if sitting := _sittings.first(student_id, [exam.pk]):
        sitting.assignment = exam
    return sitting


def exam_schedule(
    exam: Assignment, member: Membership | None, sitting: Sitting | None
) -> ExamSchedule:
    """From rows that the caller has, so that a whole class takes no more queries than one."""
    extra = exam.duration * (member.time_factor - 1 if member else 0)
    extra += timedelta(minutes=exam.added_minutes + (sitting.added_minutes if sitting else 0))
    due_at, _ = dates_under(exam, _make_up_of(exam, member))
    closes_at = due_at.astimezone(UTC) + extra
    state = state_at_present(exam, closes_at, closes_at)
    if sitting and sitting.started_at:
        state = "open" if sitting.takes_answers else "closed"
    return ExamSchedule(
        exam,
        state,
        due_at=closes_at,
        closes_at=closes_at,
        release_at=closes_at,
        is_released=exam.marks_released_at is not None and state == "closed",
        sitting=sitting,
        duration=exam.duration + extra,
    )


def exam_schedules(
    exam: Assignment, members: Iterable[Membership] | None = None
) -> list[tuple[Membership, ExamSchedule]]:
    """Of every student unless `members` narrows them, in a fixed number of queries."""
    if members is None:
        members = Membership.objects.filter(course=exam.course_id, role=Role.STUDENT)
    sittings = {one.student_id: one for one in exam.sittings.all()}
    return [(one, exam_schedule(exam, one, sittings.get(one.user_id))) for one in members]


def _make_up_of(exam: Assignment, member: Membership | None) -> Extension | None:
    """As `_extension_of`, with no query for a section's students."""
    if member is None:
        return None
    prefetch([exam], "extensions", _extensions)
    theirs = [
        one
        for one in exam.extensions.all()
        if one.student_id == member.user_id
        or (one.section_id and one.section_id == member.section_id)
    ]
    return min(theirs, key=lambda one: one.student_id is None, default=None)


def _extension_of(assignment: Assignment, student_id: int | None) -> Extension | None:
    """A student's own wins over their section's, even if it is the shorter."""
    prefetch([assignment], "extensions", _extensions)
    extensions = assignment.extensions.all()
    own = next((one for one in extensions if student_id and one.student_id == student_id), None)
    return own or next((one for one in extensions if student_id in one.section_students), None)


def is_closed_to_all(assignment: Assignment, members: Iterable[Membership] | None = None) -> bool:
    """Whether nobody can answer any more, even under an extension."""
    if assignment.is_exam:
        states = {schedule.state for _, schedule in exam_schedules(assignment, members)}
        return (states or {assignment.state}) == {"closed"}
    last = max(dates_under(assignment, one)[1] for one in (None, *assignment.extensions.all()))
    return state_at_present(assignment, last, last) == "closed"


def dates_under(assignment: Assignment, extension: Extension | None) -> tuple[datetime, datetime]:
    """The due date and the cut-off. An extension never gives less time than the class has."""
    if extension is None:
        return assignment.due_at, assignment.closes_at
    due_at = max(assignment.due_at, extension.due_at)
    return due_at, max(due_at, assignment.closes_at, extension.late_until or due_at)
