"""The text in each step's box, and how it is read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime

from grading.drafts import version_of
from grading.marking import Policy
from grading.marking.questions import MOST_WRITTEN
from grading.marking.reading import MOST_CHARACTERS, Unreadable
from grading.marking.tries import Answer, repeats, value_of
from grading.models import Attempt, Draft
from grading.terms import policy_of
from problems.display import expression_maths
from problems.rendering import Maths
from solver.algebra import expression_text
from solver.notation import Notation
from solver.problem import Asked, Step
from solver.questions import Choice, Symbolic, Written

MOST_KEPT = 4 * MOST_CHARACTERS
"""A one-line answer is cut here, far past the length at which it is unreadable."""
MOST_SAVED = 5 * MOST_WRITTEN
"""Other text is never cut. Past this, it is refused."""
_UNANSWERED = Answer()


@dataclass(frozen=True)
class EarlierText:
    text: str
    version: str


@dataclass(frozen=True)
class Box:
    """Nothing here tells whether the text is right."""

    text: str
    typed_at: datetime | None
    version: str
    """Names the stored text. Empty if the box shows another."""
    earlier_texts: tuple[EarlierText, ...]
    read_as: str | None = None
    typeset: Maths | None = None
    picked: tuple[str, ...] = ()
    unreadable: str | None = None
    is_checked: bool = False
    """Whether it has the value of the answer that stands."""

    @property
    def awaits_check(self) -> bool:
        return bool(self.text.strip()) and not self.is_checked


def storable(step: Asked, text: str) -> str:
    """No database takes a NUL or half a surrogate pair. What replaces them is unreadable.

    A form and a script send a line break differently, so all are made alike.
    """
    kept = text if isinstance(step, Choice | Written) else text[:MOST_KEPT]
    return re.sub("[\0\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", re.sub("\r\n?", "\n", kept))


def boxes_of(
    attempt: Attempt, answers: Mapping[str, Answer], unsaved: Mapping[str, str] | None = None
) -> dict[str, Box]:
    """The box of each step in `answers`."""
    drafts, policy = {draft.step: draft for draft in attempt.drafts.all()}, policy_of(attempt)
    return {
        name: box_of(
            attempt.variant.asked[name],
            drafts.get(name) or Draft(text=answer.typed),
            policy,
            answer,
            (unsaved or {}).get(name),
        )
        for name, answer in answers.items()
    }


def box_of(
    step: Asked,
    draft: Draft,
    policy: Policy,
    answer: Answer = _UNANSWERED,
    unsaved: str | None = None,
) -> Box:
    text = storable(step, draft.text if unsaved is None else unsaved)
    version = version_of(text) if text == draft.text else ""
    earlier = tuple(EarlierText(one, version_of(one)) for one in draft.earlier_texts)
    return _read(Box(text, draft.typed_at, version, earlier), step, answer, policy)


def picked_in(value: object) -> tuple[str, ...]:
    """The options in the value of a pick or a choice."""
    return (value,) if isinstance(value, str) else tuple(value) if isinstance(value, list) else ()


def _read(box: Box, step: Asked, answer: Answer, policy: Policy) -> Box:
    if not box.text.strip():
        return box
    try:
        value = value_of(step, box.text, policy)
    except Unreadable as cause:
        return replace(box, unreadable=str(cause))
    box = replace(box, is_checked=repeats(step, value, answer, policy))
    notation = Notation(policy.decimal_comma)
    if isinstance(step, Step):
        return replace(box, read_as=notation.text(value, step.unit), picked=picked_in(value))
    if isinstance(step, Symbolic):
        text = expression_text(value.tree).replace(".", "," if policy.decimal_comma else ".")
        return replace(box, read_as=text, typeset=expression_maths(value, notation))
    if isinstance(step, Choice):
        return replace(box, read_as="; ".join(picked_in(value)), picked=picked_in(value))
    return box
