"""The share of each step's points that is left after wrong tries and lateness."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from courses.assignments.schedule import schedule_for
from courses.models import Assignment
from grading.marking import Verdict
from grading.marking.record import SLIPS
from grading.models import Attempt, StepMark
from solver.questions import Written

_ON_TIME_STANDS = "The answer that was given on time earned more, so its points stand."
_PART_STANDS = "That would leave less than an earlier try earned, so its points stand."


class Credit(NamedTuple):
    share: float
    deductions: tuple[str, ...] = ()

    def less(self, share: float, why: str) -> "Credit":
        return Credit(share, (*self.deductions, why)) if share < self.share else self


class Past(NamedTuple):
    """A step's mark as it stood after one check."""

    tries: int
    verdict: str
    credit: float
    value: object
    checked_at: datetime
    taken_in_by: int | None = None


Histories = Mapping[str, Sequence[Past]]
"""Each step's marks, from the first check to the latest."""


def standing_marks(attempt: Attempt) -> dict[str, Past]:
    if attempt.marking is None:
        return {}
    checked_at = attempt.marking.submission.created_at
    return {
        row.step: Past(row.tries, row.verdict, row.credit, row.value, checked_at)
        for row in attempt.marking.steps.all()
    }


def credits_of(
    attempt: Attempt, marks: Mapping[str, Past], histories: Histories | None = None
) -> dict[str, Credit]:
    """`marks` are those that count. The histories are read, unless they are given."""
    assignment = attempt.assignment
    if assignment is None or not marks:
        return {name: Credit(mark.credit) for name, mark in marks.items()}
    if assignment.is_exam:
        return {name: _after_tries(assignment, [mark]) for name, mark in marks.items()}
    checked_at = max(mark.checked_at for mark in marks.values())
    schedule = schedule_for(assignment, attempt.student_id)
    may_be_late = schedule.takes_late_work or assignment.late_penalty_percent
    is_late = may_be_late and checked_at > schedule.due_at
    is_retried = assignment.try_penalty_percent and any(one.tries > 1 for one in marks.values())
    if histories is None:
        histories = _histories(attempt) if is_late or is_retried else {}
    credits = {}
    for name, mark in marks.items():
        history = histories.get(name) or [mark]
        if isinstance(attempt.variant.problem.asked.get(name), Written):
            credit = Credit(mark.credit)
            is_on_time = not is_late or _was_written_by(schedule.due_at, attempt, name, history)
            on_time = credit if is_on_time else Credit(0.0)
        else:
            credit = on_time = _after_tries(assignment, history)
            if is_late:
                by_then = [one for one in history if one.checked_at <= schedule.due_at]
                on_time = _after_tries(assignment, by_then)
        credits[name] = _after_lateness(assignment, on_time, credit)
    return credits


def _histories(attempt: Attempt) -> Histories:
    rows = StepMark.objects.filter(
        marking__submission__attempt=attempt, marking__superseded_by=None
    ).order_by("marking")
    whose = ("marking__submission__created_at", "marking__submission__handed_in_by")
    histories: dict[str, list[Past]] = {}
    for step, *past in rows.values_list("step", "tries", "verdict", "credit", "value", *whose):
        histories.setdefault(step, []).append(Past(*past))
    return histories


def _after_tries(assignment: Assignment, history: Sequence[Past]) -> Credit:
    """Only a try that stayed wrong costs anything, so reworking what followed a slip is free."""
    if not history:
        return Credit(0.0)
    mark, credit = history[-1], Credit(history[-1].credit)
    if mark.verdict == Verdict.CARRIED and mark.credit < 1:
        told = f"Work that follows a slip earns {assignment.carried_percent} %."
        credit = Credit(mark.credit, (told,))
    verdicts = {one.tries: one.verdict for one in history if 0 < one.tries < mark.tries}
    wrong = sum(verdict in SLIPS for verdict in verdicts.values())
    percent = min(wrong * assignment.try_penalty_percent, 100)
    tries = "1 wrong try" if wrong == 1 else f"{wrong} wrong tries"
    share, told = credit.share * (1 - percent / 100), f"{percent} % off for {tries}."
    partly = [at for at, one in enumerate(history) if _is_bettered_part(one, mark)]
    if partly and percent:
        best = max(reversed(partly), key=lambda at: history[at].credit)
        if (before := _after_tries(assignment, history[: best + 1]).share) > share:
            share, told = before, f"{told} {_PART_STANDS}"
    return credit.less(share, told)


def _is_bettered_part(earlier: Past, mark: Past) -> bool:
    """To improve on part credit must not cost more than it gains."""
    is_earlier = earlier.verdict == Verdict.PARTIAL and earlier.tries < mark.tries
    return is_earlier and earlier.credit <= mark.credit


def _after_lateness(assignment: Assignment, on_time: Credit, latest: Credit) -> Credit:
    """The penalty falls on the gain alone, so late work never lowers what was earned on time."""
    if latest.share < on_time.share:
        return Credit(on_time.share, (*on_time.deductions, _ON_TIME_STANDS))
    percent = assignment.late_penalty_percent
    lost = (latest.share - on_time.share) * percent / 100
    return latest.less(latest.share - lost, f"{percent} % off what was gained after the due date.")


def _was_written_by(due_at: datetime, attempt: Attempt, step: str, history: Sequence[Past]) -> bool:
    """It is the text that must be on time, whenever staff mark it or take it in."""
    same_text = [one for one in history if one.tries and one.value == history[-1].value]
    if not same_text or same_text[0].checked_at <= due_at:
        return True
    saved_late = attempt.drafts.filter(step=step, saved_at__gt=due_at)
    return same_text[0].taken_in_by is not None and not saved_late.exists()
