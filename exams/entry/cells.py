"""A paper's boxes, and what staff type for each. Nothing here tells whether an answer is right."""

import json
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from exams.letters import option_letters, spelt_out
from exams.models import Paper
from exams.papers import attempts_on
from grading.boxes import MOST_KEPT, picked_in, storable
from grading.marking.questions import MOST_WRITTEN
from grading.marking.reading import Unreadable
from grading.marking.tries import value_of
from grading.models import Attempt
from grading.scores import weight_of
from grading.terms import policy_of
from problems.prompts import Option, Prompt, prompt_of
from solver.algebra import expression_text
from solver.problem import Asked, Step
from solver.questions import Choice, Symbolic, Written

_DASHES = frozenset("-\N{EN DASH}\N{EM DASH}\N{MINUS SIGN}")
_POINTS = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+))(?:\s*/\s*(\d+[.,]?\d*))?")


@dataclass(frozen=True)
class Slot:
    """One box on a paper."""

    code: str
    problem: int
    attempt: Attempt
    """Unsaved."""
    step: Asked

    @property
    def key(self) -> str:
        """Such as `2.v`."""
        return f"{self.problem}.{self.step.name}"

    @property
    def label(self) -> str:
        """Such as `2.4`, by the numbers that are printed."""
        return f"{self.problem}.{self.attempt.variant.problem.numbers[self.step.name]}"

    @property
    def out_of(self) -> float:
        return self.step.points * weight_of(self.attempt)

    @cached_property
    def prompt(self) -> Prompt:
        hides_unit = policy_of(self.attempt).require_unit
        return prompt_of(self.attempt.variant, self.step, hides_unit=hides_unit)

    @property
    def options(self) -> dict[str, Option]:
        """By letter, in the order printed."""
        letters = option_letters(self.step, self.attempt.seed)
        return dict(zip(letters, self.prompt.options, strict=True))


@dataclass(frozen=True)
class Cell:
    slot: Slot
    typed: str
    text: str = ""
    """What the marker is given."""
    read_as: str = ""
    points: float | None = None
    """Those that a written answer was given on the paper."""
    fault: str = ""
    may_confirm: bool = False
    """Whether the fault is only that the marker cannot read it."""

    def confirmed(self) -> "Cell":
        """As the student wrote it, though it cannot be read."""
        typed = self.typed.removesuffix("?") + "?"
        return replace(self, typed=typed, read_as="Unreadable as written", fault="")


def slots_on(paper: Paper) -> list[Slot]:
    return [
        Slot(paper.code, number, attempt, step)
        for number, attempt in enumerate(attempts_on(paper), start=1)
        for step in attempt.variant.asked.values()
    ]


def read_cell(slot: Slot, typed: str) -> Cell:
    """A dash is a blank. A final `?` confirms that the student's own answer is unreadable."""
    most = MOST_WRITTEN if isinstance(slot.step, Written | Choice) else MOST_KEPT
    if len(typed.strip()) > most:
        return Cell(slot, typed, fault=f"It has more than {most:,} characters.")
    typed = storable(slot.step, typed.strip())
    if isinstance(slot.step, Written):
        return _written(slot, typed)
    cell = _read(slot, typed)
    if not (cell.fault and typed.endswith("?")):
        return cell
    bare = _read(slot, typed[:-1].strip())
    if bare.fault:
        return bare.confirmed()
    if bare.text:
        return Cell(slot, typed, fault=f"Take off the “?”: it can be read as {bare.read_as}.")
    return cell.confirmed()


def _read(slot: Slot, typed: str) -> Cell:
    step, variant = slot.step, slot.attempt.variant
    if not typed:
        return Cell(slot, typed)
    text = _options_listed(slot, typed) or spelt_out(step, variant.seed, typed)
    letters = option_letters(step, variant.seed)
    if doubt := _letters_or_text(step, letters, typed.upper()):
        return Cell(slot, typed, fault=doubt)
    try:
        value = _value(slot, text)
    except Unreadable as cause:
        if typed in _DASHES:
            return Cell(slot, typed, read_as="Blank")
        fault = _letters_wanted(step, letters) if letters else str(cause)
        return Cell(slot, typed, typed, fault=fault, may_confirm=True)
    if letters:
        picked = [f"{key}: {one}" for key, one in letters.items() if one in picked_in(value)]
        return Cell(slot, typed, text, variant.filled("; ".join(picked)))
    if isinstance(step, Symbolic):
        point = "," if slot.attempt.decimal_comma else "."
        return Cell(slot, typed, text, expression_text(value.tree).replace(".", point))
    unit = step.unit if isinstance(step, Step) else None
    return Cell(slot, typed, text, variant.notation.text(value, unit))


def _value(slot: Slot, text: str) -> Any:
    return value_of(slot.step, text, policy_of(slot.attempt))


def _options_listed(slot: Slot, typed: str) -> str:
    """Options' own texts with semicolons or commas between, as the marker reads a list."""
    if isinstance(slot.step, Choice) and slot.step.is_multiple:
        for separator in ";,":
            listed = json.dumps(typed.split(separator), ensure_ascii=False)
            with suppress(Unreadable):
                _value(slot, listed)
                return listed
    return ""


def _letters_or_text(step: Asked, letters: dict[str, str], word: str) -> str:
    """Why a word such as AC is refused where it is both an option and some options' letters."""
    if isinstance(step, Choice) and step.is_multiple and 1 < len(word) == len({*word} & {*letters}):
        for letter, option in letters.items():
            if option.upper() == word:
                return f"Type {letter} for the option “{option}”, or {', '.join(word)} for letters."
    return ""


def _letters_wanted(step: Asked, letters: dict[str, str]) -> str:
    many = "one or more" if isinstance(step, Choice) and step.is_multiple else "one"
    return f"Give {many} of {', '.join(sorted(letters))}, by letter or by its text."


def _written(slot: Slot, typed: str) -> Cell:
    """Left empty, it awaits marking: a box that is passed over must not cost the student."""
    on_paper, number = f"Written on paper {slot.code}.", slot.attempt.variant.notation.text
    if typed in _DASHES:
        return Cell(slot, typed, read_as="Blank")
    if not (found := _POINTS.fullmatch(typed)):
        where = "Typed in" if typed else "On the paper"
        return Cell(slot, typed, typed or on_paper, f"{where}, to be marked")
    most = round(slot.out_of, 2)
    points, out_of = (float(one.replace(",", ".")) for one in found.groups(str(most)))
    if out_of != most or not 0 <= points <= most:
        return Cell(slot, typed, fault=f"Its points must be from 0 to {number(most)}.")
    return Cell(slot, typed, on_paper, f"{number(points)} of {number(most)} points", points)
