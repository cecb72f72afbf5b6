"""An attempt as one person may see it.

Pages and the API show a sheet and nothing else, so what is not released is left out here, once.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from accounts.models import User
from courses.assignments.schedule import Schedule
from grading.answering import last_submission, same_problem, standing_answers
from grading.boxes import Box, boxes_of, picked_in
from grading.marking import Verdict
from grading.marking.record import SLIPS
from grading.marking.tries import Answer
from grading.models import Attempt, RegradeResult
from grading.retries import retries_left
from grading.rubrics import Markable, mark_version, markable_texts
from grading.scores import StepScore, step_scores, weight_of
from grading.terms import Terms, terms_of
from problems.display import GivenRow, SolutionStep, explanation_of, given_rows, solution_steps
from problems.figures import ShownFigure, shown_figures
from problems.prompts import CriterionRow, Option, Prompt, criterion_rows, prompt_of
from problems.rendering import Prose
from solver.problem import Asked
from solver.questions import Written


@dataclass(frozen=True)
class SheetStep(Prompt):
    box: Box
    answer: str | None
    value: float | str | list[str] | None
    tries_used: int
    tries_left: int | None
    is_locked: bool
    verdict: Verdict | None
    points: float | None
    deductions: tuple[str, ...]
    is_overridden: bool
    feedback: Prose | str
    """What quotes a student, or comes from a marker, is plain text."""
    rubric: list[CriterionRow] | None
    """Only with the solution."""
    markable_texts: list[Markable]
    mark_version: str
    """This and the texts are only for staff, on a written step."""
    unchecked_inputs: list[int]
    """Earlier steps that this one rests on, whose boxes have yet to be checked."""

    @property
    def shown_text(self) -> str:
        return (self.answer or "") if self.is_locked else self.box.text

    @property
    def picked(self) -> tuple[str, ...]:
        return picked_in(self.value) if self.is_locked and self.tries_used else self.box.picked

    @property
    def options_in_box(self) -> list[Option]:
        return [option for option in self.options if option.value in self.box.picked]

    @property
    def options_that_count(self) -> list[Option]:
        return [option for option in self.options if option.value in picked_in(self.value)]


@dataclass(frozen=True)
class AttemptRow:
    id: int
    points: float | None
    counts: bool


@dataclass(frozen=True)
class Sheet:
    id: int
    assignment_id: int | None
    problem: str
    title: str
    statement: Prose
    figures: list[ShownFigure]
    givens: list[GivenRow]
    varies: bool
    steps: list[SheetStep]
    decimal_comma: bool
    require_unit: bool
    last_submission: int
    points: float | None
    points_pending: float | None
    out_of: float
    is_own: bool
    is_exam: bool
    closed_because: str | None
    offers_solution: bool
    solution: list[SolutionStep] | None
    explanation: Prose | None
    """Only with the solution."""
    schedule: Schedule | None
    is_late: bool
    retries_left: int
    attempts: list[AttemptRow]
    """All of the student's at this problem, in order, once they have retried it."""
    regrades: list[RegradeResult]
    """Those that changed its marks. None is shown before the marks are."""

    @property
    def is_open(self) -> bool:
        return self.is_own and not self.closed_because

    @property
    def is_practice(self) -> bool:
        return self.assignment_id is None

    @property
    def unchecked(self) -> int:
        return sum(step.box.awaits_check and not step.is_locked for step in self.steps)

    @property
    def asks_for_numbers(self) -> bool:
        return any(step.kind == "number" for step in self.steps)


@dataclass(frozen=True)
class _View:
    terms: Terms
    is_own: bool
    shows_marks: bool
    shows_solution: bool
    scores: Mapping[str, StepScore]


def sheet_for(attempt: Attempt, viewer: User, unsaved: Mapping[str, str] | None = None) -> Sheet:
    """`viewer` is its student, or staff. `unsaved` is text to keep in the boxes after a refusal."""
    variant, terms, answers = attempt.variant, terms_of(attempt), standing_answers(attempt)
    is_own = viewer.pk == attempt.student_id
    if terms.is_exam and is_own and not terms.shows_marks:
        # A sitting that is reopened has been graded, and is to look as if it never had been.
        answers = dict.fromkeys(answers, Answer())
    has_asked = terms.is_exam or attempt.solution_seen_at is not None
    view = _View(
        terms,
        is_own,
        shows_marks=terms.shows_marks or not is_own,
        shows_solution=not is_own or (terms.offers_solution and has_asked),
        scores=step_scores(attempt),
    )
    boxes = boxes_of(attempt, answers, unsaved)
    choices = {
        name: answer.mark.value
        for name, answer in answers.items()
        if answer.mark.verdict is Verdict.CORRECT and answer.mark.value is not None
    }
    solution = solution_steps(variant, choices) if view.shows_solution else []
    return Sheet(
        id=attempt.pk,
        assignment_id=attempt.item.assignment_id if attempt.item else None,
        problem=variant.problem.id,
        title=variant.problem.title,
        statement=Prose(variant.problem.statement, variant),
        figures=shown_figures(variant),
        givens=given_rows(variant),
        varies=variant.problem.varies,
        steps=[
            _step(attempt, view, step, answers[name], boxes) for name, step in variant.asked.items()
        ],
        decimal_comma=attempt.decimal_comma,
        require_unit=terms.policy.require_unit,
        last_submission=last_submission(attempt),
        points=(attempt.points or 0.0) if view.shows_marks else None,
        points_pending=attempt.points_pending if view.shows_marks else None,
        out_of=attempt.out_of,
        is_own=is_own,
        is_exam=terms.is_exam,
        closed_because=terms.closed_because,
        offers_solution=terms.offers_solution,
        solution=[replace(one, rubric=_weighed(attempt, one.rubric)) for one in solution] or None,
        explanation=explanation_of(variant) if view.shows_solution else None,
        schedule=terms.schedule,
        is_late=terms.is_late,
        retries_left=retries_left(attempt),
        attempts=_attempt_rows(attempt, view),
        regrades=_regrades(attempt) if view.shows_marks else [],
    )


def _regrades(attempt: Attempt) -> list[RegradeResult]:
    results = RegradeResult.objects.filter(attempt=attempt.pk).select_related("regrade__made_by")
    return list(results)


def _weighed(attempt: Attempt, rubric: list[CriterionRow]) -> list[CriterionRow]:
    return [replace(one, points=one.points * weight_of(attempt)) for one in rubric]


def _attempt_rows(attempt: Attempt, view: _View) -> list[AttemptRow]:
    if not (attempt.retry or attempt.is_replaced):
        return []
    found = same_problem(attempt).order_by("retry").values_list("pk", "points")
    earned = {pk: points if view.shows_marks else None for pk, points in found}
    marked = {pk: points for pk, points in earned.items() if points is not None}
    best = max(reversed(marked), key=marked.__getitem__, default=None)
    return [AttemptRow(pk, points, counts=pk == best) for pk, points in earned.items()]


def _step(
    attempt: Attempt, view: _View, step: Asked, answer: Answer, boxes: Mapping[str, Box]
) -> SheetStep:
    variant, mark, terms = attempt.variant, answer.mark, view.terms
    # Blank and unreadable say nothing about the key, and the student must hear of them in time.
    shows_verdict = view.shows_marks or not answer.tries
    feedback = mark.feedback if shows_verdict else ""
    hides_unit = terms.policy.require_unit and not answer.tries
    rubric = None
    if isinstance(step, Written) and view.shows_solution:
        is_marked = answer.tries and mark.verdict is not Verdict.PENDING
        met = answer.criteria_met if is_marked else None
        rubric = _weighed(attempt, criterion_rows(variant, step, met))
    is_to_mark = isinstance(step, Written) and not view.is_own
    score = view.scores[step.name]
    return SheetStep(
        **vars(replace(prompt_of(variant, step, hides_unit=hides_unit), out_of=score.out_of)),
        box=boxes[step.name],
        answer=answer.typed if answer.tries else None,
        value=mark.value,
        tries_used=answer.tries,
        tries_left=terms.tries_left(step, answer),
        is_locked=not (view.is_own and terms.takes_answer(step, answer)),
        verdict=mark.verdict if shows_verdict else None,
        points=score.points if view.shows_marks else None,
        deductions=score.deductions if view.shows_marks and score.override is None else (),
        is_overridden=view.shows_marks and score.override is not None,
        feedback=Prose(feedback, variant)
        if answer.tries and not isinstance(step, Written)
        else feedback,
        rubric=rubric,
        markable_texts=markable_texts(terms, answer, boxes[step.name]) if is_to_mark else [],
        mark_version=mark_version(answer) if is_to_mark else "",
        unchecked_inputs=[
            number
            for name, number in variant.problem.numbers.items()
            if name in variant.problem.ancestors.get(step.name, ()) and boxes[name].awaits_check
        ]
        if shows_verdict and mark.verdict in SLIPS
        else [],
    )
