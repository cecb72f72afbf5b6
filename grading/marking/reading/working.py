"""Works out any typed answer, letting the step's dimension choose what its units mean."""

import math
import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from grading.marking.reading.arithmetic import Calculator, has_no_number
from grading.marking.reading.conversion import conversion_factor
from grading.marking.reading.errors import Unreadable
from grading.marking.reading.spellings import MULTIPLIERS, meanings
from grading.marking.reading.tokens import Function, Group, Number, Token, Word, tokenise
from solver.numbers import same
from solver.units import Unit
from solver.units.measures import Measure, measure
from solver.units.vocabulary import ABSOLUTE_ZERO

_MOST_WORDS = 6
_COUNTED = re.compile(r"(?i)(?<![a-z])(?:teeth|tooth|(?:arm|ball|bearing|belt|link|strand)s?)\s*$")


class Worked(NamedTuple):
    number: float
    """In the unit that was typed."""
    factor: float
    offset: float
    figures: int | None = None
    """How many were written. None for arithmetic, which nobody has rounded."""

    @property
    def value(self) -> float:
        """In the step's unit."""
        return self.number * self.factor + self.offset


def work_out(typed: str, unit: Unit | None, *, decimal_comma: bool, require_unit: bool) -> Worked:
    answer = tokenise(typed if unit else _COUNTED.sub("", typed), decimal_comma=decimal_comma)
    tokens = list(_flattened(answer))
    words = list(dict.fromkeys(token.text for token in tokens if isinstance(token, Word)))
    _check_words(words, tokens, unit)
    if has_no_number(answer.tokens):
        raise Unreadable("There is no number in it.")
    if require_unit and unit and not words:
        raise Unreadable("Type the unit after the number.")
    try:
        worked = _best_fit(answer, words, unit)
    except OverflowError:
        raise Unreadable("That works out too large to be an answer.") from None
    except (ZeroDivisionError, ValueError):
        raise Unreadable(
            "That has no value: it divides by zero, or a root, logarithm or angle is out of range."
        ) from None
    written = next((token for token in tokens if isinstance(token, Number)), Number(0.0))
    if _is_shifted(written.value, worked.number):
        return worked._replace(figures=written.figures)
    return worked


def _is_shifted(written: float, number: float) -> bool:
    """Whether the two differ only in sign and by a power of ten."""
    if not written or not number:
        return False
    shift = math.log10(abs(number)) - math.log10(abs(written))
    return abs(shift - round(shift)) < 1e-9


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


def _best_fit(answer: Group, words: list[str], unit: Unit | None) -> Worked:
    """Every meaning of the units is tried, as typed and then in any case. Those that fit the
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
        if any(not same(fit.value, fits[0].value) for fit in fits):
            raise Unreadable(
                "That unit could mean two things. Mind its capitals, as in MW and mW, "
                "and write lbf or kgf for a force."
            )
        if fits:
            return fits[0]
    raise refusals[0]


def _in_unit(calculator: Calculator, answer: Group, words: list[str], unit: Unit | None) -> Worked:
    amount = calculator.work_out(answer.tokens)
    factor, offset = 1.0, 0.0
    if amount.unit is not None:
        is_count = all(word.lower() in MULTIPLIERS for word in words)
        factor = conversion_factor(amount.unit, unit, is_count=is_count)
        if unit and unit.symbol in ABSOLUTE_ZERO:
            offset = _temperature_offset(words, unit, factor)
    worked = Worked(amount.number, factor, offset)
    if not abs(worked.value) < 1e100:
        raise OverflowError
    return worked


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
