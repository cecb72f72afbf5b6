"""A student's problems and boxes during an exam. Nothing here reads a mark or a key."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from django.db.models import QuerySet
from django.template.loader import render_to_string

from courses.models import Assignment, AssignmentItem
from database.compiled import compiled, prefetch
from exams.online.saving import Typed
from exams.online.stored import Place, source_of
from grading.boxes import Box, box_of
from grading.drafts import version_of
from grading.models import Attempt, Draft
from grading.scores import weight_of
from grading.terms import policy_of
from problems.display import GivenRow, given_rows
from problems.figures import ShownFigure, shown_figures
from problems.printed_tables import printed
from problems.prompts import Prompt, prompt_of
from problems.rendering import Prose
from solver.notation import Notation
from solver.problem import Asked
from solver.tables import Table


@dataclass(frozen=True)
class ExamStep(Prompt):
    """Its `name` is `field_name`, since the page holds the steps of every problem."""

    box: Box
    unsaved_over: str | None
    """The stored text, if the box shows another."""
    is_locked = False

    @property
    def shown_text(self) -> str:
        return self.box.text

    @property
    def picked(self) -> tuple[str, ...]:
        return self.box.picked

    @property
    def state(self) -> str:
        if not self.box.text.strip():
            return "blank"
        return "unreadable" if self.box.unreadable else "answered"


@dataclass(frozen=True)
class ExamSheet:
    id: int
    title: str
    statement: Prose
    figures: list[ShownFigure]
    givens: list[GivenRow]
    tables: list[str]
    """As HTML, so that they can be read with the network down."""
    steps: list[ExamStep]
    out_of: float
    require_unit: bool
    is_open = is_own = is_exam = True

    @property
    def answered(self) -> int:
        return sum(step.state == "answered" for step in self.steps)

    @property
    def state(self) -> str:
        states = {step.state for step in self.steps}
        return next((one for one in ("unreadable", "blank") if one in states), "answered")


def field_name(attempt_id: int, step: str) -> str:
    return f"{attempt_id}-{step}"


@compiled
def _attempts(exam_id: int, student_id: int) -> QuerySet[Attempt]:
    own = Attempt.objects.filter(problem_set__assignment=exam_id, problem_set__student=student_id)
    return own.order_by("item__position")


@compiled
def _drafts(attempt_ids: list[int]) -> QuerySet[Draft]:
    return Draft.objects.filter(attempt__in=attempt_ids)


def attempts_in(exam: Assignment, student_id: int) -> list[Attempt]:
    """In order, with their drafts."""
    attempts = _attempts(exam.pk, student_id)
    items: dict[int | None, AssignmentItem] = {item.pk: item for item in exam.items.all()}
    for attempt in attempts:
        attempt.item = item = items[attempt.item_id]
        item.version.source = source_of(item.version_id, exam.created_at)
    prefetch(attempts, "drafts", _drafts)
    return attempts


def exam_sheet(attempt: Attempt, unsaved: Mapping[Place, Typed]) -> ExamSheet:
    """`unsaved` goes in the boxes, unless what is stored was typed later."""
    variant = attempt.variant
    drafts = {draft.step: draft for draft in attempt.drafts.all()}
    return ExamSheet(
        id=attempt.pk,
        title=variant.problem.title,
        statement=Prose(variant.problem.statement, variant),
        figures=shown_figures(variant),
        givens=given_rows(variant),
        tables=[_table(one, variant.notation) for one in variant.problem.tables.values()],
        steps=[
            _step(attempt, step, drafts.get(name) or Draft(), unsaved.get((attempt.pk, name)))
            for name, step in variant.asked.items()
        ],
        out_of=attempt.out_of,
        require_unit=policy_of(attempt).require_unit,
    )


def _step(attempt: Attempt, step: Asked, draft: Draft, unsaved: Typed | None) -> ExamStep:
    policy = policy_of(attempt)
    prompt = prompt_of(attempt.variant, step, hides_unit=policy.require_unit)
    name, out_of = field_name(attempt.pk, step.name), step.points * weight_of(attempt)
    times = (draft.typed_at, unsaved.typed_at if unsaved else None)
    typed_at = max(filter(None, times), default=None)
    text = unsaved.text if unsaved and unsaved.typed_at in (None, typed_at) else None
    box = replace(box_of(step, draft, policy, unsaved=text), typed_at=typed_at)
    return ExamStep(
        **vars(replace(prompt, name=name, out_of=out_of)),
        # The student is shown what is stored, so saving the page as it is may replace that.
        box=replace(box, version=version_of(draft.text)),
        unsaved_over=None if box.text == draft.text else draft.text,
    )


@lru_cache(maxsize=256)
def _table(table: Table, notation: Notation) -> str:
    return render_to_string("book/table.html", {"table": printed(table, notation)})
