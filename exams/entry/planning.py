"""What entering some papers would do, and every fault in the way. It saves nothing."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from accounts.models import User
from courses.errors import Refused
from courses.models import Assignment
from exams.codes import passes_check, read_code
from exams.entry.cells import Cell, read_cell, slots_on
from exams.entry.tying import overrides_in_the_way
from exams.entry.writers import Writers
from exams.models import Entry, Paper


@dataclass(frozen=True)
class PaperAnswers:
    code: str
    answers: Mapping[str, str]
    """By printed numbers (`2.4`), or by problem number and step name (`2.v`).

    A step that is left out keeps what was last entered for it. See `read_cell` for the texts.
    """
    student: str = ""
    """See `Writers.named`. Left out, it is whom the paper is entered for, or else printed for."""
    replaces: int = 0
    """The version that the sender saw. To change an entered paper, it must be the latest."""
    accepts_unreadable: bool = False
    """Confirms every answer that cannot be read as being what the student wrote."""


@dataclass(frozen=True)
class Fault:
    code: str
    message: str
    step: str = ""
    """The label of the box at fault, or the key that names none."""


@dataclass
class Planned:
    sent: PaperAnswers
    paper: Paper | None = None
    last: Entry | None = None
    student: User | None = None
    cells: list[Cell] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def version(self) -> int:
        return self.last.number if self.last else 0

    @property
    def answers(self) -> dict[str, str]:
        return {cell.slot.key: cell.typed for cell in self.cells if cell.typed}

    @property
    def change(self) -> str:
        """`new`, `correction` or `none`."""
        if not (self.paper and self.paper.written_by and self.last):
            return "new"
        is_same = (self.student, self.answers) == (self.paper.written_by, self.last.answers)
        return "none" if is_same else "correction"


def plan_papers(exam: Assignment, sent: Sequence[PaperAnswers]) -> list[Planned]:
    """One for each of `sent`, in order. They can be entered if none has faults."""
    codes = Counter(read_code(one.code) for one in sent)
    found = exam.papers.filter(code__in=codes).select_related("printed_for", "written_by")
    papers = {paper.code: paper for paper in found}
    entries = Entry.objects.filter(paper__in=papers.values()).select_related("entered_by")
    lasts = {entry.paper_id: entry for entry in entries}
    writers, plan = Writers(exam.course), [Planned(one) for one in sent]
    for one in plan:
        one.paper = paper = papers.get(read_code(one.sent.code))
        if paper is None:
            one.faults.append(Fault("unknown_code", unknown_code(one.sent.code)))
            continue
        one.last = lasts.get(paper.pk)
        if codes[paper.code] > 1:
            one.faults.append(Fault("duplicate", f"Paper {paper.code} is here more than once."))
        _find_student(one, paper, writers)
        _read_answers(one, paper)
        _check_version(one, paper)
    _check_ties(exam, plan)
    return plan


def unknown_code(text: str) -> str:
    code = read_code(text)
    if passes_check(code):
        return f"This exam has no paper {code}. It may belong to another exam."
    if not code:
        return "The paper's code is missing."
    return f"“{text.strip()[:40]}” is not a paper's code. Look for a slip in its six characters."


def _find_student(one: Planned, paper: Paper, writers: Writers) -> None:
    expected = paper.written_by or paper.printed_for
    if one.sent.student.strip():
        try:
            one.student = writers.named(one.sent.student.strip(), expected)
        except Refused as refusal:
            one.faults.append(Fault(refusal.code, str(refusal)))
    elif expected is None:
        one.faults.append(Fault("student_needed", f"{paper} is a spare. Say who wrote it."))
    elif writers.has(expected):
        one.student = expected
    else:
        one.faults.append(Fault("unknown_student", f"{expected} is no longer a student here."))


def _read_answers(one: Planned, paper: Paper) -> None:
    slots = slots_on(paper)
    named = {name: slot for slot in slots for name in (slot.key, slot.label)}
    texts: dict[str, str] = {}
    for name, text in one.sent.answers.items():
        if slot := named.get(name):
            if texts.setdefault(slot.key, text) != text:
                one.faults.append(Fault("duplicate", "This step is given twice.", slot.label))
        elif text.strip():
            one.faults.append(Fault("unknown_step", f"{paper} has no such step.", name[:60]))
    texts = (one.last.answers if one.last else {}) | texts
    for slot in slots:
        cell = read_cell(slot, texts.get(slot.key, ""))
        if cell.fault and cell.may_confirm and one.sent.accepts_unreadable:
            cell = cell.confirmed()
        if cell.fault:
            code = "unreadable" if cell.may_confirm else "invalid_answer"
            one.faults.append(Fault(code, cell.fault, slot.label))
        one.cells.append(cell)


def _check_version(one: Planned, paper: Paper) -> None:
    """Sending the same again, as after a lost reply, is no fault."""
    if one.last is None or one.change == "none" or one.sent.replaces == one.version:
        return
    who = one.last.entered_by or "Someone"
    if not one.last.is_withdrawal:
        said = f"{who} has already entered paper {paper.code}, and differently."
        one.faults.append(Fault("already_entered", said))
    elif one.sent.replaces:
        said = f"{who} has withdrawn the entry of paper {paper.code} since you opened it."
        one.faults.append(Fault("already_entered", said))


def _check_ties(exam: Assignment, plan: list[Planned]) -> None:
    """As things would stand afterwards, so that two papers can change hands together."""
    ties = {one.paper.code: one.student.pk for one in plan if one.paper and one.student}
    entered = exam.papers.filter(written_by__in=ties.values()).values_list("code", "written_by")
    held: dict[int, list[str]] = {}
    for code, student_id in (dict(entered) | ties).items():
        held.setdefault(student_id, []).append(code)
    blocked = overrides_in_the_way(
        exam, {one.student.pk: one.paper for one in plan if one.paper and one.student}
    )
    for one in plan:
        if not (one.paper and one.student):
            continue
        if others := [code for code in held.get(one.student.pk, ()) if code != one.paper.code]:
            said = f"Paper {others[0]} is also entered for {one.student}, who can have only one."
            one.faults.append(Fault("student_has_paper", said))
        elif one.student.pk in blocked:
            said = (
                f"Staff have overridden steps of another paper for {one.student}. "
                "Withdraw those overrides first."
            )
            one.faults.append(Fault("has_overrides", said))
