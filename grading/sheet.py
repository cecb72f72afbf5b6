"""An attempt as one person may see it.

Pages and the API show a sheet and nothing else, so what is not released is left out here, once.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from accounts.models import User
from grading.answering import last_submission, standing_answers
from grading.boxes import Box, boxes_of
from grading.marking import Verdict
from grading.marking.tries import Answer
from grading.models import Attempt
from grading.terms import Terms, terms_of
from problems.display import GivenRow, Maths, SolutionStep, given_rows, solution_steps
from problems.rendering import Prose
from solver.problem import Step


@dataclass(frozen=True)
class SheetStep:
    name: str
    number: int
    ask: Prose
    symbol: Maths
    unit: str | None
    unit_shown: str
    options: tuple[str, ...]
    out_of: float
    box: Box
    answer: str | None
    value: float | str | None
    tries_used: int
    tries_left: int | None
    is_locked: bool
    verdict: Verdict | None
    points: float | None
    feedback: Prose | str
    unchecked_inputs: list[int]
    """Earlier steps that this one rests on, whose boxes have yet to be checked."""

    @property
    def shown_text(self) -> str:
        return (self.answer or "") if self.is_locked else self.box.text

    @property
    def picked(self) -> object:
        return self.value if self.is_locked else self.box.read_as


@dataclass(frozen=True)
class Sheet:
    id: int
    assignment_id: int | None
    problem: str
    title: str
    statement: Prose
    givens: list[GivenRow]
    steps: list[SheetStep]
    decimal_comma: bool
    last_submission: int
    points: float | None
    out_of: float
    is_own: bool
    closed_because: str | None
    offers_solution: bool
    solution: list[SolutionStep] | None

    @property
    def is_open(self) -> bool:
        return self.is_own and not self.closed_because

    @property
    def unchecked(self) -> int:
        return sum(step.box.awaits_check and not step.is_locked for step in self.steps)


def sheet_for(attempt: Attempt, viewer: User, unsaved: Mapping[str, str] | None = None) -> Sheet:
    """`viewer` is its student, or staff. `unsaved` is text to keep in the boxes after a refusal."""
    variant, terms, answers = attempt.variant, terms_of(attempt), standing_answers(attempt)
    is_own = viewer.pk == attempt.student_id
    shows_marks = terms.shows_marks or not is_own
    shows_solution = not is_own or (terms.offers_solution and attempt.solution_seen_at)
    boxes = boxes_of(attempt, answers, unsaved)
    choices = {
        name: answer.mark.value
        for name, answer in answers.items()
        if answer.mark.verdict is Verdict.CORRECT and answer.mark.value is not None
    }
    return Sheet(
        id=attempt.pk,
        assignment_id=attempt.item.assignment_id if attempt.item else None,
        problem=variant.problem.id,
        title=variant.problem.title,
        statement=Prose(variant.problem.statement, variant),
        givens=given_rows(variant),
        steps=[
            _step(attempt, terms, step, answers[name], boxes, is_own, shows_marks)  # type: ignore[arg-type]
            for name, step in variant.problem.asked.items()
        ],
        decimal_comma=attempt.decimal_comma,
        last_submission=last_submission(attempt),
        points=(attempt.marking.points if attempt.marking else 0.0) if shows_marks else None,
        out_of=attempt.version.points,
        is_own=is_own,
        closed_because=terms.closed_because,
        offers_solution=terms.offers_solution,
        solution=solution_steps(variant, choices) if shows_solution else None,
    )


def _step(
    attempt: Attempt,
    terms: Terms,
    step: Step,
    answer: Answer,
    boxes: Mapping[str, Box],
    is_own: bool,
    shows_marks: bool,
) -> SheetStep:
    variant, mark = attempt.variant, answer.mark
    # Blank and unreadable say nothing about the key, and the student must hear of them in time.
    shows_verdict = shows_marks or not answer.tries
    feedback = mark.feedback if shows_verdict else ""
    return SheetStep(
        name=step.name,
        number=variant.problem.numbers[step.name],
        ask=Prose(step.ask or "", variant),
        symbol=Maths(step.symbol),
        unit=step.unit.text if step.unit else None,
        unit_shown=step.unit.shown if step.unit else "",
        options=step.options,
        out_of=step.points,
        box=boxes[step.name],
        answer=answer.typed if answer.tries else None,
        value=mark.value,  # type: ignore[arg-type]
        tries_used=answer.tries,
        tries_left=terms.tries_left(step, answer),
        is_locked=not (is_own and terms.takes_answer(step, answer)),
        verdict=mark.verdict if shows_verdict else None,
        points=step.points * mark.credit if shows_marks else None,
        # The cause of an unreadable answer quotes what was typed, so it is never Markdown.
        feedback=Prose(feedback, variant) if answer.tries else feedback,
        unchecked_inputs=[
            number
            for name, number in variant.problem.numbers.items()
            if name in variant.problem.ancestors[step.name] and boxes[name].awaits_check
        ]
        if shows_verdict and mark.verdict is Verdict.WRONG
        else [],
    )
