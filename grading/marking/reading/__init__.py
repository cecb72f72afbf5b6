"""Reads what a student typed. Whatever could mean two things is refused, never guessed."""

import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from grading.marking.reading.errors import Unreadable
from grading.marking.reading.usual import work_out_usual
from grading.marking.reading.working import work_out
from solver.numbers import WORKING_FIGURES, denoised, last_place
from solver.problem import Step
from solver.units import Unit

__all__ = ["MOST_CHARACTERS", "Reading", "Unreadable", "read_answer", "read_value"]

MOST_CHARACTERS = 500


class Reading(NamedTuple):
    value: Any
    """A number in the step's unit, or one of its options."""
    slack: float = 0.0
    """How far from it the unrounded figure on the student's calculator may be."""


@lru_cache(maxsize=8192)
def read_answer(
    step: Step, typed: str, decimal_comma: bool = False, require_unit: bool = False
) -> Reading:
    """At three figures, a class types the same answer to a step many times over."""
    if not step.options:
        return read_value(typed, step.unit, decimal_comma=decimal_comma, require_unit=require_unit)
    if typed in step.options:
        return Reading(typed)
    _check_length(typed)
    fitting = [option for option in step.options if _plain(option) == _plain(typed)]
    if len(fitting) != 1:
        raise Unreadable(f"Pick one of: {', '.join(step.options)}.")
    return Reading(fitting[0])


@lru_cache(maxsize=1024)
def _plain(words: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", words).split()).casefold().removesuffix(".")


def read_value(
    typed: str, unit: Unit | None, *, decimal_comma: bool = False, require_unit: bool = False
) -> Reading:
    usual = work_out_usual(typed, unit, decimal_comma, require_unit)
    if not usual:
        _check_length(typed)
    number, factor, offset, figures = usual or work_out(
        typed, unit, decimal_comma=decimal_comma, require_unit=require_unit
    )
    value = number * factor + offset
    if figures is None:
        return Reading(denoised(value))
    slack = last_place(number, figures if figures > WORKING_FIGURES else WORKING_FIGURES) / 2
    return Reading(denoised(value), slack * factor)


def _check_length(typed: str) -> None:
    if len(typed) > MOST_CHARACTERS:
        raise Unreadable(f"An answer may have at most {MOST_CHARACTERS} characters.")
