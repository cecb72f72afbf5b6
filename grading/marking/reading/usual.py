"""A short cut for the usual answer: one numeral, and perhaps a unit.

The numerals of a class differ, but its units hardly do. So each unit is worked out once.
"""

import re
from functools import lru_cache

from grading.marking.reading.errors import Unreadable
from grading.marking.reading.numerals import with_decimal_point
from grading.marking.reading.working import work_out
from solver.units import Unit
from solver.units.measures import Powers

# The tail's only digits are a unit's power and the 1 of 1/mm. It cannot start as 10^3 or e3 does.
_split = re.compile(
    r" ?(-?)([0-9]{1,12}(?:[.,][0-9]{1,15}){0,3})"
    r"(?:([eE][-+]?[0-2]?[0-9])| ?[x×*] ?10\^(-?[0-2]?[0-9]))?"
    r"((?:(?: 1/|[ \xa0*])?[a-df-wA-DF-Wµμ°%]"
    r"(?:[A-Za-zµμ°²³·*/(). -]|(?<=[a-z^])[23]|\^(?=[23])){0,30})?)"
).fullmatch


def work_out_usual(
    typed: str, unit: Unit | None, decimal_comma: bool, require_unit: bool
) -> tuple[float, float, float, int] | None:
    """Just what `work_out` gives, or None where it must be asked."""
    found = _split(typed)
    if not found:
        return None
    sign, digits, exponent, power, tail = found.groups()
    scale = _scale(tail, unit.powers if unit else (), require_unit)
    if not scale:
        return None
    if decimal_comma or "," in digits or digits.count(".") > 1:
        digits = with_decimal_point(digits, decimal_comma=decimal_comma)
    number = float(digits + exponent if exponent else digits)
    if not number:
        return None
    if power:
        number *= 10.0 ** int(power)
    return -number if sign else number, scale[0], scale[1], len(digits.replace(".", "").strip("0"))


@lru_cache(maxsize=4096)
def _scale(tail: str, powers: Powers, require_unit: bool) -> tuple[float, float] | None:
    unit = Unit("", powers) if powers else None
    try:
        two, three = (
            work_out(digit + tail, unit, decimal_comma=False, require_unit=require_unit)
            for digit in "23"
        )
    except Unreadable:
        return None
    is_only_a_unit = (two.number, three.number) == (2, 3) and 1e-30 < two.factor < 1e30
    return (two.factor, two.offset) if is_only_a_unit else None
