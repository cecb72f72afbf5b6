"""The terms that an attempt is worked on, at this moment."""

from dataclasses import dataclass

from courses.assignments.schedule import Schedule, schedule_for
from grading.marking import Policy
from grading.marking.tries import Answer
from grading.models import Attempt
from solver.problem import Asked, Step
from solver.questions import Choice, Written

_FINISHED = "You have opened the solution, so your answers to this problem are final."
_REPLACED = "You have started this problem again with new numbers, so these answers are final."
_NOT_OPEN = {
    "upcoming": "This assignment has not opened yet.",
    "closed": "The due date has passed, so your answers are final.",
}
_EXAM_NOT_OPEN = {
    "upcoming": "This exam has not opened yet.",
    "closed": "The exam is over, so your answers are final.",
}


@dataclass(frozen=True)
class Terms:
    policy: Policy
    closed_because: str | None
    tries: int | None = None
    shows_marks: bool = True
    offers_solution: bool = True
    is_over: bool = False
    """Closed by the date, the solution or a retry, and not merely yet to open."""
    schedule: Schedule | None = None
    """None in practice."""

    @property
    def is_exam(self) -> bool:
        return bool(self.schedule and self.schedule.assignment.is_exam)

    @property
    def is_late(self) -> bool:
        """Whether a check made now would be taken as late work."""
        return not self.closed_because and bool(self.schedule and self.schedule.state == "late")

    def tries_left(self, step: Asked, standing: Answer) -> int | None:
        # Nobody would mark a text that a late one had replaced, and its points would be lost.
        if isinstance(step, Written) and self.is_late:
            return 0 if standing.tries else 1
        # Handing a written answer in tells the student nothing, so they may revise it freely.
        if self.tries is None or isinstance(step, Written):
            return None
        # Trying each option of a pick in turn must not be sure to succeed.
        options = step.options if isinstance(step, Step | Choice) else ()
        most = len(options) - 1 if options and self.shows_marks else self.tries
        return max(min(self.tries, most) - standing.tries, 0)

    def takes_answer(self, step: Asked, standing: Answer) -> bool:
        return not self.closed_because and self.tries_left(step, standing) != 0


def policy_of(attempt: Attempt) -> Policy:
    assignment = attempt.assignment
    if assignment is None:
        return Policy(decimal_comma=attempt.decimal_comma)
    return Policy(assignment.carried_percent / 100, attempt.decimal_comma, assignment.require_unit)


def terms_of(attempt: Attempt) -> Terms:
    assignment = attempt.assignment
    finished = _FINISHED if attempt.solution_seen_at else None
    if assignment is None:
        return Terms(policy_of(attempt), finished, is_over=bool(finished))
    schedule = schedule_for(assignment, attempt.student_id)
    if attempt.pk == Attempt.SAMPLE:
        schedule = schedule.as_if_open()
    is_over = schedule.state == "closed" or bool(finished)
    ended = _REPLACED if attempt.is_replaced else finished
    return Terms(
        policy_of(attempt),
        closed_because=(_EXAM_NOT_OPEN if assignment.is_exam else _NOT_OPEN).get(
            schedule.state, ended
        ),
        tries=None if assignment.is_exam else assignment.tries,
        shows_marks=schedule.shows_marks,
        # Its solution would show the method for the retry that is still being worked.
        offers_solution=schedule.offers_solutions and (is_over or not attempt.is_replaced),
        is_over=is_over or attempt.is_replaced,
        schedule=schedule,
    )
