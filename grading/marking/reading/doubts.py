"""Text that would work out to a number, but perhaps not to the one that its writer meant."""

import re
from collections.abc import Sequence
from itertools import pairwise

from grading.marking.reading.arithmetic import has_no_number, start_of_trailing_unit
from grading.marking.reading.errors import Unreadable
from grading.marking.reading.tokens import PI, Function, Group, Number, Token, Word
from solver.units import Unit

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ENDS = r"(?![0-9^]|[.,][0-9])"
_LOST_POWER = "“{0}” could be a power of ten that has lost its raised digit. Write a power as 10^3"
_DOUBTS = [
    (re.compile(pattern), cause)
    for pattern, cause in (
        (
            rf"[0-9] ?[×·] ?(10(?:0?[1-9]|1[0-9]|(?: ?- ?|[+ ])[0-9]{{1,2}})){_ENDS}",
            f"{_LOST_POWER}, and a product with *.",
        ),
        (
            rf"[0-9] ?\* ?(10 ?-[0-9]{{1,2}}){_ENDS}",
            f"{_LOST_POWER}, and a subtraction with spaces round the minus.",
        ),
        (
            r"[0-9] ?[×·*] ?(10 ?[eE] ?[-+]?[0-9]+)",
            "“{0}” could mean two things. Write 2*10^3 or 2e3, but not both at once.",
        ),
        (
            r"(?i)[0-9] ?exp ?[-+]?[0-9]|(?<![a-z])e ?[\^(]",
            "That could be a power of ten or of e. Write 2e3 for the one, or exp(3) for the other.",
        ),
        (
            r"[0-9][.,]10 ?\^",
            "That point could mean times. Write 45*10^6, or (1.10)^3 for a power.",
        ),
        (
            rf"/ ?{_NUMBER} ?× ?10 ?\^",
            "That power of ten could be above or below the line. Use brackets: 5/(2*10^3).",
        ),
        (
            r"[0-9]·(?!10 ?\^)[0-9]",
            "A raised dot could be a point or a product. Write . or * for it.",
        ),
        (
            r"[0-9]-\(?[0-9]{1,2}/[0-9]{1,2}\)? ?(?:in|\")|[0-9]\.[0-9]/[248] ?(?:in|\")"
            r"|^[0-9]+- ?\([0-9]/[0-9]\)[^0-9]*$|^[0-9]+-[0-9]{1,2}/(?:2|4|8|16|32|64)[^0-9]*$",
            "That could be a mixed number. Write one as 1 1/2, and a subtraction as 1 - 0.5.",
        ),
        (
            rf"^{_NUMBER} ?\({_NUMBER}\)[^0-9(]*$",
            "That could be two values or a product. Give one value, or write * between them.",
        ),
        (r"±|\+ ?/ ?-|\+-", "Give one value, with no ± after it."),
        (
            r"[0-9][.,] [0-9]|[0-9] [.,] ?[0-9]",
            "That could be one number or two. Leave out the space by the point or comma.",
        ),
        (r"[=≈≅]", "Give one value: the result alone, with no working before it."),
        (r"(?i)(?<![a-z])(sin|cos|tan) ?\^", "Put the power after the angle, as in {0}(20)^2."),
    )
]
_INVERSES = ("asin", "acos", "atan")
_GROUPED_OR_MIXED = re.compile(r"(?<![0-9.,])[0-9]{1,3} ([1-9][0-9]{2})/([0-9]{3})(?![0-9.,])")


def refuse_doubtful(text: str) -> None:
    for pattern, cause in _DOUBTS:
        if found := pattern.search(text):
            raise Unreadable(cause.format(*found.groups()))
    if (found := _GROUPED_OR_MIXED.search(text)) and found[1] < found[2]:
        raise Unreadable("That could be a mixed number. Leave the space out, or write a + for it.")


def refuse_doubtful_tokens(answer: Group, unit: Unit | None) -> None:
    if _is_range(answer.tokens):
        raise Unreadable("That could be a range. Give one value, or put a subtraction in brackets.")
    _refuse_calls_of_units(answer)
    leaves = answer.leaves
    words = {token.text.lower() for token in leaves if isinstance(token, Word)}
    numbers = {token.value for token in leaves if isinstance(token, Number)}
    has_pi = PI.value in numbers
    in_radians = "rad" in words or (unit is not None and "rad" in dict(unit.powers))
    if any(isinstance(token, Function) and token.name in _INVERSES for token in leaves) and (
        in_radians or (has_pi and 180 in numbers and unit and unit.symbol == "deg")
    ):
        raise Unreadable("asin, acos and atan give degrees here. Work the angle out and type it.")
    # In 2*pi*1440 rpm/60 the writer converts the unit, and so would we.
    if unit and words and start_of_trailing_unit(answer.tokens) is None:
        converts_angle = unit.measure.dimension[-1] and has_pi and numbers & {30, 60, 180, 360}
        makes_percent = unit.symbol == "%" and 100 in numbers and "%" not in words
        if (converts_angle or makes_percent) and not _has_function(leaves):
            raise Unreadable("That could convert the unit twice. Put one unit at the end, or none.")


def _has_function(leaves: Sequence[Token]) -> bool:
    return any(isinstance(token, Function) for token in leaves)


def _is_range(tokens: Sequence[Token]) -> bool:
    """Like 50-60 mm, or 50 mm - 60 mm. Few would type a negative answer so."""
    match tokens:
        case [Number(low), "-", Number(high), *rest]:
            return 0 < low < high and has_no_number(rest) and rest[:1] != ["^"]
        case [Number(low), Word(first), "-", Number(high), Word(second)]:
            return 0 < low < high and first == second
    return False


def _refuse_calls_of_units(group: Group) -> None:
    """radians(20) is not 20 rad, and 5000 N (5 kN) is not a product."""
    for before, token in pairwise((None, *group.tokens)):
        if isinstance(token, Group):
            if isinstance(before, Word) and not has_no_number(token.tokens):
                raise Unreadable(
                    f"A bracket after “{before.text}” could mean two things. "
                    "Give one value, or write * for a product."
                )
            _refuse_calls_of_units(token)
