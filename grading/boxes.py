"""The text in each step's box, and how it is read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from grading.marking.reading import MOST_CHARACTERS, Unreadable, read_answer
from grading.marking.tries import Answer
from grading.models import Attempt, Draft
from solver.notation import Notation
from solver.numbers import same
from solver.problem import Step

MOST_KEPT = 4 * MOST_CHARACTERS
"""Text is cut here, far past the length at which it is unreadable."""


@dataclass(frozen=True)
class Box:
    """Nothing here tells whether the text is right."""

    text: str
    typed_at: datetime | None
    read_as: str | None = None
    unreadable: str | None = None
    is_checked: bool = False
    """Whether it has the value of the answer that stands."""

    @property
    def awaits_check(self) -> bool:
        return bool(self.text.strip()) and not self.is_checked


def storable(text: str) -> str:
    """No database takes a NUL or half a surrogate pair. What replaces them is unreadable."""
    return re.sub("[\0\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text[:MOST_KEPT])


def boxes_of(
    attempt: Attempt, answers: Mapping[str, Answer], unsaved: Mapping[str, str] | None = None
) -> dict[str, Box]:
    """The box of each step in `answers`."""
    drafts = {draft.step: draft for draft in attempt.drafts.all()}
    boxes = {}
    for name, answer in answers.items():
        step = attempt.variant.problem.asked[name]
        draft = drafts.get(name) or Draft(text=answer.typed)
        text = storable((unsaved or {}).get(name, draft.text))
        boxes[name] = _box(step, text, draft.typed_at, answer, attempt.variant.notation)  # type: ignore[arg-type]
    return boxes


def _box(
    step: Step, text: str, typed_at: datetime | None, answer: Answer, notation: Notation
) -> Box:
    if not text.strip():
        return Box(text, typed_at)
    try:
        value = read_answer(step, text, decimal_comma=notation.decimal_comma).value
    except Unreadable as cause:
        return Box(text, typed_at, unreadable=str(cause))
    read_as = notation.text(value, step.unit)
    return Box(text, typed_at, read_as, is_checked=same(value, answer.mark.value))
