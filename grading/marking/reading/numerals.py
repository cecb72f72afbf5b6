"""One written number: its digit groups, decimal mark and power of ten."""

import re

from grading.marking.reading.errors import Unreadable

NUMERAL = (
    r"(?:(?:[0-9]{1,2}(?: [0-9]{2})+ [0-9]{3}|[0-9]{1,3}(?:[ '][0-9]{3})+)(?![0-9])[0-9.,]*"
    r"|[.,]?[0-9][0-9.,]*)"
    # Long decimals are sometimes spaced in threes.
    r"(?:(?<=[.,][0-9]{3})(?: [0-9]{3}(?![0-9]))*(?: [0-9]{1,2}(?![0-9/.,]))?)?"
    r"(?: ?[eE] ?[+-]? ?[0-9]+)?"
)

# In threes, or the Indian way: 1,19,250.
_GROUPS = r"[1-9][0-9]{0,2}(?:#[0-9]{3})+|[1-9][0-9]?(?:#[0-9]{2})+#[0-9]{3}"
_CONVENTIONS = ((".", ","), (",", "."))
_IS_GROUPED = {mark: re.compile(_GROUPS.replace("#", f"[{mark}]")).fullmatch for mark in ".,"}


def read_numeral(text: str, *, decimal_comma: bool) -> tuple[float, int]:
    """The value, and how many significant figures it shows."""
    mantissa, _, power = re.sub(r"[ ']", "", text.lower()).partition("e")
    digits = with_decimal_point(mantissa, decimal_comma=decimal_comma)
    value = float(f"{digits}e{power or 0}")
    significant = digits.replace(".", "").lstrip("0")
    if significant and not 1e-100 < value < 1e100:
        raise Unreadable("That number is too large or too small to be an answer.")
    # Trailing zeros claim no precision: a spreadsheet writes 1150 as 1150.00.
    return value, len(significant.rstrip("0"))


def with_decimal_point(text: str, *, decimal_comma: bool) -> str:
    if decimal_comma and text.count(".") == 1 and _IS_GROUPED["."](text):
        raise Unreadable(
            f"This course uses decimal commas, so “{text}” could mean two things. "
            f"Write {text.replace('.', ',')} or {text.replace('.', '')}."
        )
    # The course's own convention goes first. The other is used where only it makes sense.
    for decimal, group in _CONVENTIONS[::-1] if decimal_comma else _CONVENTIONS:
        whole, mark, decimals = text.partition(decimal)
        if (decimals.isdigit() or not decimals) and (
            group not in whole or _IS_GROUPED[group](whole)
        ):
            return whole.replace(group, "") + ("." if mark else "") + decimals
    raise Unreadable(f"“{text}” is not a number. Check its points and commas.")
