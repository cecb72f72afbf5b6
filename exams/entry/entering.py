"""Enters the answers of papers, all or none, and withdraws an entry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import cast

from django.db import transaction

from accounts.models import User
from courses.errors import Refused
from courses.models import Assignment
from exams.codes import read_code
from exams.entry.cells import Cell, read_cell
from exams.entry.planning import Fault, PaperAnswers, Planned, plan_papers, unknown_code
from exams.entry.tying import MARKED_ON_PAPER, attempts_of, overridden, tie, untie
from exams.entry.writers import label_of
from exams.models import Entry, Paper
from grading.gradebook.overriding import override
from grading.gradebook.standing import standing_of
from grading.gradebook.targets import Target
from grading.models import Attempt
from grading.scripts import Marked, hand_in

__all__ = [
    "Entered",
    "Fault",
    "NotEntered",
    "PaperAnswers",
    "Planned",
    "enter_papers",
    "exchange",
    "plan_papers",
    "try_papers",
    "withdraw",
]

Ahead = Mapping[int, Marked] | None
"""From `mark_ahead`, so that a large entry holds its locks for less long."""


class NotEntered(Refused):
    def __init__(self, plan: list[Planned]) -> None:
        self.plan = plan
        first, *others = (fault for one in plan for fault in one.faults)
        where = f"Step {first.step}: " if first.step else ""
        more = f" There are {len(others) + 1:,} faults in all." if others else ""
        super().__init__("not_entered", f"Nothing was saved. {where}{first.message}{more}")
        for index, one in enumerate(plan):
            for fault in one.faults:
                place = f"papers.{index}" + (f".answers.{fault.step}" if fault.step else "")
                self.details.setdefault(place, []).append(fault.message)


@dataclass(frozen=True)
class Entered:
    paper: Paper
    student: User
    change: str
    """`new`, `correction` or `none`."""
    version: int
    points: float
    points_pending: float


@transaction.atomic
def enter_papers(
    exam: Assignment, sent: Sequence[PaperAnswers], by: User, ahead: Ahead = None
) -> list[Entered]:
    """One for each of `sent`, in order. Raises `NotEntered`, whose `plan` lists every fault."""
    exam = _locked(exam)
    plan = plan_papers(exam, sent)
    if any(one.faults for one in plan):
        raise NotEntered(plan)
    whose = {cast(User, one.student).pk: one for one in plan}
    changes = {who: one.change for who, one in whose.items()}
    _enter(exam, {who: one for who, one in whose.items() if changes[who] != "none"}, by, ahead)
    sets = {one.student_id: one for one in exam.problem_sets.filter(student__in=whose)}
    return [
        Entered(
            cast(Paper, one.paper),
            cast(User, one.student),
            changes[who],
            one.version + (changes[who] != "none"),
            sets[who].points or 0,
            sets[who].points_pending,
        )
        for who, one in whose.items()
    ]


def try_papers(exam: Assignment, sent: Sequence[PaperAnswers], by: User) -> list[Entered]:
    """What `enter_papers` would give. Nothing is kept."""
    with transaction.atomic():
        entered = enter_papers(exam, sent, by)
        transaction.set_rollback(True)
    return entered


def exchange(paper: Paper, other_code: str, by: User, replaces: int) -> None:
    """Each of two entered papers goes to the other's student, with its marks."""
    other = paper.assignment.papers.filter(code=read_code(other_code)).first()
    if other is None:
        raise Refused("unknown_code", unknown_code(other_code))
    if not (paper.written_by and other.written_by) or other == paper:
        raise Refused("nothing_entered", "Only two papers that are both entered can change hands.")
    sent = [
        PaperAnswers(paper.code, {}, label_of(other.written_by), replaces),
        PaperAnswers(other.code, {}, label_of(paper.written_by), other.version),
    ]
    enter_papers(paper.assignment, sent, by)


@transaction.atomic
def withdraw(paper: Paper, by: User, replaces: int) -> None:
    """The paper is no longer entered for anyone. What was entered stays in its history."""
    exam = _locked(paper.assignment)
    paper = exam.papers.get(pk=paper.pk)
    student_id, last = paper.written_by_id, paper.entries.last()
    if student_id is None or last is None:
        raise Refused("nothing_entered", f"{paper} has no entry to withdraw.")
    if replaces != last.number:
        said = f"Nothing was withdrawn: {last.entered_by} has changed this entry. Read it first."
        raise Refused("out_of_date", said)
    if overridden(attempts_of(exam, [student_id])[student_id]):
        raise Refused(
            "has_overrides",
            "Nothing was withdrawn: staff have overridden steps of this paper. Withdraw those "
            "overrides first, or enter it for the student who wrote it, and they go with it.",
        )
    paper.entries.create(
        number=last.number + 1,
        student_id=student_id,
        is_withdrawal=True,
        set_aside=untie(exam, paper, student_id),
        entered_by=by,
    )


def _locked(exam: Assignment) -> Assignment:
    """Entries to one exam take turns, with each other and with regrades."""
    exam = Assignment.objects.select_for_update(no_key=True).get(pk=exam.pk)
    list(exam.items.select_for_update(no_key=True).values_list("pk"))
    return exam


def _enter(exam: Assignment, whose: dict[int, Planned], by: User, ahead: Ahead) -> None:
    set_aside = tie(exam, {who: cast(Paper, one.paper) for who, one in whose.items()})
    attempts = attempts_of(exam, whose)
    boxes = [
        (one, attempts[who][cell.slot.problem - 1], cell)
        for who, one in whose.items()
        for cell in one.cells
    ]
    scripts: dict[int, dict[str, str]] = {}
    for _, attempt, cell in boxes:
        scripts.setdefault(attempt.pk, {})[cell.slot.step.name] = cell.text
    hand_in(scripts, by, ahead)
    for one, attempt, cell in boxes:
        before = one.last.answers.get(cell.slot.key, "") if one.last else ""
        if cell.points != (read_cell(cell.slot, before).points if before else None):
            _give_points(exam, attempt, cell, by)
    Entry.objects.bulk_create(
        Entry(
            paper=cast(Paper, one.paper),
            number=one.version + 1,
            student_id=who,
            answers=one.answers,
            set_aside=set_aside.get(who, []),
            entered_by=by,
        )
        for who, one in whose.items()
    )


def _give_points(exam: Assignment, attempt: Attempt, cell: Cell, by: User) -> None:
    """With none, it takes back those that were entered, but not an override made since."""
    target = Target(exam, attempt.student, attempt.problem_set, attempt, cell.slot.step.name)
    target = target.locked()
    now = standing_of(target)
    if cell.points is not None:
        override(target, by, points=cell.points, reason=MARKED_ON_PAPER, replaces=now.version)
    elif now.override and now.override.reason == MARKED_ON_PAPER:
        override(target, by, points=None, reason="The entry was corrected.", replaces=now.version)
