"""Works out any typed answer, letting the step's dimension choose what its units mean."""

import math
import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from grading.marking.reading.amounts import INVERSES_GIVE_DEGREES, Amount
from grading.marking.reading.arithmetic import (
    Calculator,
    Meaning,
    has_no_number,
    is_in_radians,
    start_of_trailing_unit,
)
from grading.marking.reading.conversion import conversion_factor
from grading.marking.reading.doubts import (
    refuse_doubtful,
    refuse_doubtful_tokens,
    refuse_second_conversion,
)
from grading.marking.reading.errors import Unreadable
from grading.marking.reading.phrases import join_phrases
from grading.marking.reading.spellings import MULTIPLIERS, UNCLEAR, meanings
from grading.marking.reading.tokens import Group, Number, Word, tokenise
from grading.marking.reading.typography import plain_text
from solver.numbers import same
from solver.units import Unit
from solver.units.measures import Measure, measure
from solver.units.vocabulary import ABSOLUTE_ZERO

_MOST_WORDS = 6
_MOST_WORK = 1000
"""Tokens to go through, once for each way of reading their units."""
_UNIT_IN_LABEL = re.compile(r"(?: in |/)(.+)|(?<!_)\((.+)\)|^([A-Za-z]{2,})$")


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
    has_degrees = unit is not None and any(unit.measure.dimension[-2:])
    label, text = plain_text(typed, decimal_comma=decimal_comma, has_degrees=has_degrees)
    refuse_doubtful(text)
    answer = tokenise(join_phrases(text, unit), decimal_comma=decimal_comma)
    words = list(dict.fromkeys(token.text for token in answer.leaves if isinstance(token, Word)))
    _check_words(words)
    if has_no_number(answer.tokens):
        raise Unreadable("There is no number in it.")
    refuse_doubtful_tokens(answer)
    try:
        worked, has_unit = _best_fit(answer, words, unit, require_unit=require_unit)
    except OverflowError:
        raise Unreadable("That works out too large to be an answer.") from None
    except (ZeroDivisionError, ValueError):
        raise Unreadable(
            "That has no value: it divides by zero, or a root, logarithm or angle is out of range."
        ) from None
    if unit and not has_unit:
        if require_unit:
            raise Unreadable("This answer needs its unit. Type it after the number.")
        if _names_another_unit(label, unit):
            raise Unreadable(f"“{label}” could name a unit. Put the unit after the number.")
    written = next((token for token in answer.leaves if isinstance(token, Number)), Number(0.0))
    if _is_shifted(written.value, worked.number):
        return worked._replace(figures=written.figures)
    return worked


def _names_another_unit(label: str, unit: Unit) -> bool:
    """As “F in kN = 5” does, on a step in newtons."""
    found = _UNIT_IN_LABEL.search(label)
    named = found[found.lastindex or 0] if found else ""
    # Alone, Ft and Pa are far more often symbols than units.
    if not named or (named == label and named.istitle()):
        return False
    try:
        one = work_out(f"1 {named}", unit, decimal_comma=False, require_unit=True)
    except Unreadable:
        return False
    return not same(one.value, one.number)


def _is_shifted(written: float, number: float) -> bool:
    """Whether the two differ only in sign and by a power of ten."""
    if not written or not number:
        return False
    shift = math.log10(abs(number)) - math.log10(abs(written))
    return abs(shift - round(shift)) < 1e-9


def _check_words(words: list[str]) -> None:
    for word in words:
        if word.lower() in UNCLEAR:
            raise Unreadable(UNCLEAR[word.lower()])
        if not _meanings(word, any_case=True, in_compound=False):
            raise Unreadable(f"“{word}” is not a unit or a function that is known here.")
    if len(words) > _MOST_WORDS:
        raise Unreadable(f"An answer may use at most {_MOST_WORDS} different units.")


def _meanings(word: str, *, any_case: bool, in_compound: bool) -> list[Meaning]:
    if word.lower() in MULTIPLIERS:
        return [Meaning(Measure(MULTIPLIERS[word.lower()]))]
    return [
        Meaning(measure(powers[-1:]), measure(powers[:-1]))
        for powers in meanings(word, any_case=any_case, in_compound=in_compound)
    ]


def _choices(answer: Group, words: list[str]) -> Iterator[list[list[Meaning]]]:
    """What each word may mean: in its own case where it can be, and then in any case."""
    in_compound = len(words) > 1
    own, other = (
        [_meanings(word, any_case=any_case, in_compound=in_compound) for word in words]
        for any_case in (False, True)
    )
    first = [exact or loose for exact, loose in zip(own, other, strict=True)]
    yield first
    if other != first:
        yield other
    if in_compound and "rad" in words and start_of_trailing_unit(answer.tokens) is None:
        # Torque times rad/s is a power: in a product of quantities, the radian is a pure number.
        pure = [Meaning(Measure(1.0))]
        yield [pure if word == "rad" else found for word, found in zip(words, first, strict=True)]


def _best_fit(
    answer: Group, words: list[str], unit: Unit | None, *, require_unit: bool
) -> tuple[Worked, bool]:
    """Every meaning of the units is tried. Those that fit the step's dimension must agree.

    Also says whether the result was given a unit.
    """
    refusals: list[Unreadable] = []
    is_count = all(word.lower() in MULTIPLIERS for word in words)
    slashes = (False, True) if words and {"/", "*"} <= set(answer.leaves) else (False,)
    for choices in _choices(answer, words):
        if math.prod(map(len, choices)) * len(slashes) * len(answer.leaves) > _MOST_WORK:
            raise Unreadable("That has too many units that could mean two things. Shorten it.")
        fits = []
        for chosen, wide_slash in product(product(*choices), slashes):
            calculator = Calculator(dict(zip(words, chosen, strict=True)), wide_slash)
            try:
                amount = calculator.work_out(answer.tokens)
                fit = _in_unit(amount, words, unit, is_count=is_count, require_unit=require_unit)
                fits.append((fit, amount))
            except Unreadable as refusal:
                refusals.append(refusal)
        if any(not same(fit.value, fits[0][0].value) for fit, _ in fits):
            raise Unreadable(
                "That unit could mean two things. Mind its capitals, as in MW and mW, "
                "and write lbf or kgf for a force."
            )
        if fits:
            fit, amount = fits[0]
            refuse_second_conversion(amount, fit.factor, unit)
            return fit, amount.unit is not None and not is_count
    if words[:1] == ["k"] or words == ["M"]:
        raise Unreadable(f"“{words[0]}” could be a prefix. Join it to its unit, or leave it out.")
    raise refusals[0]


def _in_unit(
    amount: Amount, words: list[str], unit: Unit | None, *, is_count: bool, require_unit: bool
) -> Worked:
    factor, offset = 1.0, 0.0
    if amount.unit is None:
        if unit and is_in_radians(unit.measure) and amount.is_degrees():
            raise Unreadable(INVERSES_GIVE_DEGREES)
        if unit and unit.symbol == "deg" and amount.seems_radians():
            raise Unreadable("That could be in radians. Say which, as in pi/6 rad or 30°.")
    else:
        factor = conversion_factor(amount.unit, unit, is_count=is_count, require_unit=require_unit)
        if unit and unit.symbol in ABSOLUTE_ZERO and not is_count:
            offset = _temperature_offset(words, unit, factor, require_unit=require_unit)
    worked = Worked(amount.number, factor, offset)
    if not abs(worked.value) < 1e100:
        raise OverflowError
    return worked


def _temperature_offset(
    words: list[str], unit: Unit, factor: float, *, require_unit: bool
) -> float:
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
        remedy = "on another scale" if require_unit else f"in {unit.shown}"
        raise Unreadable(f"That could be a temperature or a rise. Give it {remedy}.")
    return ABSOLUTE_ZERO[unit.symbol or ""] - ABSOLUTE_ZERO[scale] * factor
