"""Reads what a student typed. Whatever could mean two things is refused, never guessed."""

import math
import re
import unicodedata
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

from grading.marking.reading.arithmetic import Calculator, has_no_number
from grading.marking.reading.conversion import conversion_factor
from grading.marking.reading.errors import Unreadable
from grading.marking.reading.spellings import MULTIPLIERS, meanings
from grading.marking.reading.tokens import Function, Group, Number, Token, Word, tokenise
from solver.numbers import WORKING_FIGURES, denoised, last_place, same
from solver.problem import Step
from solver.units import Unit
from solver.units.measures import Measure, measure
from solver.units.vocabulary import ABSOLUTE_ZERO

__all__ = ["MOST_CHARACTERS", "Reading", "Unreadable", "read_answer", "read_value"]

MOST_CHARACTERS = 500
_MOST_WORDS = 6
_COUNTED = re.compile(r"(?i)(?<![a-z])(?:teeth|tooth|(?:arm|ball|bearing|belt|link|strand)s?)\s*$")


class Reading(NamedTuple):
    value: Any
    """A number in the step's unit, or one of its options."""
    slack: float = 0.0
    """How far from it the unrounded figure on the student's calculator may be."""


def read_answer(
    step: Step, typed: str, *, decimal_comma: bool = False, require_unit: bool = False
) -> Reading:
    if not step.options:
        return read_value(typed, step.unit, decimal_comma=decimal_comma, require_unit=require_unit)
    _check_length(typed)
    if typed in step.options:
        return Reading(typed)
    fitting = [option for option in step.options if _plain(option) == _plain(typed)]
    if len(fitting) != 1:
        raise Unreadable(f"Pick one of: {', '.join(step.options)}.")
    return Reading(fitting[0])


def _plain(words: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", words).split()).casefold().removesuffix(".")


def read_value(
    typed: str, unit: Unit | None, *, decimal_comma: bool = False, require_unit: bool = False
) -> Reading:
    _check_length(typed)
    answer = tokenise(typed if unit else _COUNTED.sub("", typed), decimal_comma=decimal_comma)
    tokens = list(_flattened(answer))
    words = list(dict.fromkeys(token.text for token in tokens if isinstance(token, Word)))
    _check_words(words, tokens, unit)
    if has_no_number(answer.tokens):
        raise Unreadable("There is no number in it.")
    if require_unit and unit and not words:
        raise Unreadable("Type the unit after the number.")
    try:
        number, value, factor = _worked_out(answer, words, unit)
    except OverflowError:
        raise Unreadable("That works out too large to be an answer.") from None
    except (ZeroDivisionError, ValueError):
        raise Unreadable(
            "That has no value: it divides by zero, or a root, logarithm or angle is out of range."
        ) from None
    # Only a number written out has been rounded. Arithmetic is taken as it stands.
    written = next((token for token in tokens if isinstance(token, Number)), Number(0.0))
    is_written_out = written.figures is not None and _is_shifted(written.value, number)
    figures = max(written.figures or 0, WORKING_FIGURES)
    slack = last_place(number, figures) / 2 * factor if is_written_out else 0.0
    return Reading(denoised(value) + 0.0, slack)


def _is_shifted(written: float, number: float) -> bool:
    """Whether the two differ only in sign and by a power of ten."""
    if not written or not number:
        return False
    shift = math.log10(abs(number)) - math.log10(abs(written))
    return abs(shift - round(shift)) < 1e-9


def _check_length(typed: str) -> None:
    if len(typed) > MOST_CHARACTERS:
        raise Unreadable(f"An answer may have at most {MOST_CHARACTERS} characters.")


def _flattened(group: Group) -> Iterator[Token]:
    for token in group.tokens:
        yield from _flattened(token) if isinstance(token, Group) else [token]


def _check_words(words: list[str], tokens: list[Token], unit: Unit | None) -> None:
    for word in words:
        if word.lower() == "log":
            raise Unreadable("“log” could mean two things. Write ln or log10.")
        if word.lower() in ("or", "to", "and"):
            raise Unreadable("Give one value, not several.")
        if not _measures(word, any_case=True, in_compound=False):
            raise Unreadable(f"“{word}” is not a unit or a function that is known here.")
    if len(words) > _MOST_WORDS:
        raise Unreadable(f"An answer may use at most {_MOST_WORDS} different units.")
    in_radians = "rad" in words or (unit is not None and "rad" in dict(unit.powers))
    if in_radians and any(Function(name) in tokens for name in ("asin", "acos", "atan")):
        raise Unreadable("asin, acos and atan give degrees here. Work the angle out and type it.")


def _measures(word: str, *, any_case: bool, in_compound: bool) -> list[Measure]:
    if word.lower() in MULTIPLIERS:
        return [Measure(MULTIPLIERS[word.lower()])]
    return [measure(unit) for unit in meanings(word, any_case=any_case, in_compound=in_compound)]


def _worked_out(answer: Group, words: list[str], unit: Unit | None) -> tuple[float, float, float]:
    """The number as typed, its value in `unit`, and the factor between them.

    Every meaning of the units is tried, as typed and then in any case. Those that fit the
    step's dimension must agree.
    """
    refusals: list[Unreadable] = []
    for any_case in (False, True):
        fits = []
        choices = [_measures(w, any_case=any_case, in_compound=len(words) > 1) for w in words]
        for chosen, wide_slash in product(product(*choices), (False, True)):
            calculator = Calculator(dict(zip(words, chosen, strict=True)), wide_slash)
            try:
                fits.append(_in_unit(calculator, answer, words, unit))
            except Unreadable as refusal:
                refusals.append(refusal)
        if any(not same(fit[1], fits[0][1]) for fit in fits):
            raise Unreadable(
                "That unit could mean two things. Mind its capitals, as in MW and mW, "
                "and write lbf or kgf for a force."
            )
        if fits:
            return fits[0]
    raise refusals[0]


def _in_unit(
    calculator: Calculator, answer: Group, words: list[str], unit: Unit | None
) -> tuple[float, float, float]:
    amount = calculator.work_out(answer.tokens)
    factor, offset = 1.0, 0.0
    if amount.unit is not None:
        is_count = all(word.lower() in MULTIPLIERS for word in words)
        factor = conversion_factor(amount.unit, unit, is_count=is_count)
        if unit and unit.symbol in ABSOLUTE_ZERO:
            offset = _temperature_offset(words, unit, factor)
    value = amount.number * factor + offset
    if not abs(value) < 1e100:
        raise OverflowError
    return amount.number, value, factor


def _temperature_offset(words: list[str], unit: Unit, factor: float) -> float:
    scales = {
        symbol
        for word in words
        for powers in meanings(word, any_case=True, in_compound=False)
        for symbol, _ in powers
    }
    if scales == {unit.symbol}:
        return 0.0
    scale = scales.pop()
    if scales or scale not in ABSOLUTE_ZERO or unit.symbol == "K":
        raise Unreadable(f"That could be a temperature or a rise. Give it in {unit.shown}.")
    return ABSOLUTE_ZERO[unit.symbol or ""] - ABSOLUTE_ZERO[scale] * factor
