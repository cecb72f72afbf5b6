"""All that happened at each step of an attempt, from the markings on record."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from accounts.models import User
from grading.boxes import picked_in
from grading.gradebook.audit import said_by
from grading.insights.slips import NAMES
from grading.marking import Policy, Verdict
from grading.marking.reading import Unreadable
from grading.marking.record import SLIPS
from grading.marking.script import result_at
from grading.marking.tries import value_of
from grading.models import Attempt, Marking, StepMark
from grading.terms import terms_of
from problems.prompts import CriterionRow, Option, criterion_rows, prompt_of
from problems.rendering import Prose, Variant
from solver.problem import Asked, Step
from solver.questions import Choice, Written


@dataclass(frozen=True)
class Source:
    """An earlier answer that was wrong."""

    step: str
    number: int
    read_as: str


@dataclass(frozen=True)
class Event:
    kind: str
    """`try`, `unreadable`, `marked_again`, `rubric` or `regraded`."""
    at: datetime
    verdict: str
    feedback: Prose | str
    """What quotes a student, or comes from a marker, is plain text."""
    number: int | None = None
    """Of the try."""
    typed: str | None = None
    read_as: str | None = None
    by: User | None = None
    """The marker, or whoever handed the text in for the student."""
    slip: str = ""
    options: tuple[Option, ...] = ()
    """Those that were picked."""
    rubric: tuple[CriterionRow, ...] = ()
    earlier_slips: tuple[Source, ...] = ()
    own_value: str | None = None
    """What the step comes to from the student's own answers, if one of them was wrong."""

    @property
    def criteria_met(self) -> list[int]:
        return [one.number for one in self.rubric if one.is_met]

    @property
    def slip_name(self) -> str:
        return NAMES.get(self.slip, "A mistake that the problem’s author foresaw")


def events_of(attempt: Attempt) -> dict[str, list[Event]]:
    markings = (
        Marking.objects.filter(submission__attempt=attempt)
        .select_related("submission__handed_in_by", "marked_by")
        .prefetch_related("steps")
        .order_by("pk")
    )
    asked, policy = attempt.variant.asked, terms_of(attempt).policy
    events: dict[str, list[Event]] = {name: [] for name in asked}
    # A regrade may have changed which steps are asked.
    before = blank = {name: StepMark(tries=0, verdict=Verdict.BLANK) for name in asked}
    ends = {marking.regrade_id: marking for marking in markings}
    for marking in markings:
        if marking.regrade_id and marking != ends[marking.regrade_id]:
            continue
        marks = blank | {row.step: row for row in marking.steps.all() if row.step in asked}
        for name, step in asked.items():
            if marking.regrade_id:
                events[name] += _regraded(attempt.variant, marking, before[name], marks[name], step)
                continue
            events[name] += _change(attempt.variant, marking, before[name], marks, step)
            told = [event.typed for event in events[name] if event.typed][-1:]
            events[name] += [one for one in _unread(marking, step, policy) if one.typed not in told]
        before = marks
    return events


def read_as(variant: Variant, step: Asked, value: Any) -> str | None:
    if value is None or isinstance(step, Written):
        return None
    if isinstance(step, Step):
        return replace(variant.notation, figures=step.figures_for(value, 6)).text(value, step.unit)
    return "; ".join(picked_in(value)) if isinstance(step, Choice) else str(value)


def _change(
    variant: Variant, marking: Marking, old: StepMark, marks: Mapping[str, StepMark], step: Asked
) -> Iterator[Event]:
    new = marks[step.name]
    feedback = new.feedback if isinstance(step, Written) else Prose(new.feedback, variant)
    event = Event("marked_again", marking.created_at, new.verdict, feedback, slip=new.diagnosis)
    # In an exam, each script replaces the last, so a new answer is the first try again.
    if new.tries > old.tries or (new.tries and new.typed.strip() != old.typed.strip()):
        options = prompt_of(variant, step).options
        yield replace(
            _with_own_line(event, variant, marks, step),
            kind="try",
            at=marking.submission.created_at,
            number=new.tries,
            typed=new.typed,
            read_as=read_as(variant, step, new.value),
            options=tuple(one for one in options if one.value in picked_in(new.value)),
            by=marking.submission.handed_in_by,
        )
    elif old.tries and not new.typed.strip():
        yield event
    elif new.tries and said_by(old) != said_by(new):
        if isinstance(step, Written):
            rubric = tuple(criterion_rows(variant, step, new.criteria_met))
            yield replace(event, kind="rubric", by=marking.marked_by, rubric=rubric)
        elif old.verdict != new.verdict:
            yield _with_own_line(event, variant, marks, step)


def _regraded(
    variant: Variant, marking: Marking, old: StepMark, new: StepMark, step: Asked
) -> Iterator[Event]:
    if (old.verdict, old.typed) != (new.verdict, new.typed):
        yield Event(
            "regraded",
            marking.created_at,
            new.verdict,
            Prose(new.feedback, variant) if new.tries else new.feedback,
            typed=new.typed,
            read_as=read_as(variant, step, new.value),
            slip=new.diagnosis,
        )


def _unread(marking: Marking, step: Asked, policy: Policy) -> Iterator[Event]:
    """It used no try, so only the submission holds it."""
    typed = marking.submission.answers.get(step.name, "")
    if typed.strip():
        try:
            value_of(step, typed, policy)
        except Unreadable as cause:
            at = marking.submission.created_at
            yield Event("unreadable", at, Verdict.UNREADABLE, str(cause), typed=typed)


def _with_own_line(
    event: Event, variant: Variant, marks: Mapping[str, StepMark], step: Asked
) -> Event:
    problem = variant.problem
    if not isinstance(step, Step) or event.verdict == Verdict.CORRECT:
        return event
    earlier = [one for one in problem.steps.values() if one.name in problem.ancestors[step.name]]
    given = {name: row.value for name, row in marks.items() if row.tries}
    slips = tuple(
        Source(one.name, problem.numbers[one.name], read_as(variant, one, given[one.name]) or "")
        for one in earlier
        if one.name in given and marks[one.name].verdict in SLIPS
    )
    if not slips:
        return event
    own = dict(variant.givens)
    for one in earlier:
        own[one.name] = given[one.name] if one.name in given else result_at(one, own)
        if own[one.name] is None:
            return replace(event, earlier_slips=slips)
    result = None if step.accept else result_at(step, own)
    return replace(event, earlier_slips=slips, own_value=read_as(variant, step, result))
