"""Text that would work out to a number, but perhaps not to the one that its writer meant."""

import math
import re
from itertools import pairwise

from grading.marking.reading.amounts import Amount
from grading.marking.reading.arithmetic import has_no_number
from grading.marking.reading.errors import Unreadable
from grading.marking.reading.tokens import Group, Number, Token, Word
from solver.units import Unit

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ENDS = r"(?![0-9^]|[.,][0-9])"
_TIGHT_MINUS = "(?: ?-|- )"
_LOST_POWER = "“{0}” could be a power of ten that has lost its raised digit. Write a power as 10^3"
_DOUBTS = [
    (re.compile(pattern), cause)
    for pattern, cause in (
        (
            rf"[0-9] ?[×·] ?(10(?:0?[1-9]|1[0-9]| [0-9]{{1,2}})){_ENDS}",
            f"{_LOST_POWER}, and a product with *.",
        ),
        # After a decimal, ten is seldom a mere factor.
        (
            rf"[.,][0-9]+ ?(?:[×·]|\*(?= ?10{_TIGHT_MINUS}[0-9]))"
            rf" ?(10(?: ?- ?|\+)[0-9]{{1,2}}){_ENDS}",
            f"{_LOST_POWER}, and a subtraction as 1.5*10 - 3.",
        ),
        (
            rf"[0-9] ?[×·*] ?(10{_TIGHT_MINUS}(?:0?[1-9]|1[0-2])){_ENDS}(?! ?[×·*/] ?[0-9(])",
            f"{_LOST_POWER}, and a subtraction as 5*10 - 3.",
        ),
        (
            r"[0-9] ?[×·*] ?(10 ?[eE] ?[-+]?[0-9]+)",
            "“{0}” could mean two things. Write 2*10^3 or 2e3, but not both at once.",
        ),
        (
            r"(?i)[0-9] ?exp ?[-+]?[0-9]|(?<![a-z])e ?\("
            r"|[0-9.] ?e ?\^ ?(?:[-+]?[0-9]+(?![0-9]|[.,][0-9])|\( ?[-+]?[0-9]+ ?\))",
            "That could be a power of ten or of e. Write 2e3 for the one, or exp(3) for the other.",
        ),
        # Among other arithmetic, 20.10^2 is a square.
        (
            r"[0-9][.,]10 ?\^(?! ?\(?2(?![0-9.,]))|^-?[0-9.,]+[.,]10 ?\^ ?\(?2(?!\)? ?[-+×*/])",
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
_MIXED_WITH_A_SIGN = [
    re.compile(pattern)
    for pattern in (
        r"[0-9]-\(?([0-9]{1,2})/([0-9]{1,2})\)? ?(?:in|\")",
        r"[0-9]\.([0-9])/([248]) ?(?:in|\")",
        r"^[0-9]+- ?\(([0-9])/([0-9])\)[^0-9]*$",
        r"^[0-9]+-([0-9]?[13579])/(2|4|8|16|32|64)[^0-9]*$",
    )
]
_RANGE = re.compile(r"([1-9][0-9]+)-([0-9]+)(?: ?(?!pi|[eE])[^-+×·*/^(.,0-9 ][^0-9]*[23]?\)?)?")
_GROUPED_OR_MIXED = re.compile(r"(?<![0-9.,])[0-9]{1,3} ([1-9][0-9]{2})/([0-9]{3})(?![0-9.,])")


def refuse_doubtful(text: str) -> None:
    for pattern, cause in _DOUBTS:
        if found := pattern.search(text):
            raise Unreadable(cause.format(*found.groups()))
    if (found := _GROUPED_OR_MIXED.search(text)) and found[1] < found[2]:
        raise Unreadable("That could be a mixed number. Leave the space out, or write a + for it.")
    for pattern in _MIXED_WITH_A_SIGN:
        if any(int(above) < int(below) for above, below in pattern.findall(text)):
            raise Unreadable(
                "That could be a mixed number. Write one as 1 1/2, and a subtraction as 1 - 0.5."
            )
    if (found := _RANGE.fullmatch(text)) and int(found[1]) < int(found[2]) <= 2 * int(found[1]):
        raise Unreadable("That could be a range. Give one value, or put spaces round the minus.")


def refuse_doubtful_tokens(group: Group) -> None:
    for index in range(len(group.tokens)):
        if _is_fractional_power(group.tokens[index : index + 6]):
            raise Unreadable(
                "That power could be a fraction. Use brackets: 27^(1/3), or (27^2)/3 to divide."
            )
    for before, token in pairwise((None, *group.tokens)):
        if isinstance(token, Group):
            # radians(20) is not 20 rad, and 5000 N (5 kN) is not a product.
            if isinstance(before, Word) and not has_no_number(token.tokens):
                raise Unreadable(
                    f"A bracket after “{before.text}” could mean two things. "
                    "Give one value, or write * for a product."
                )
            refuse_doubtful_tokens(token)


def _is_fractional_power(tokens: tuple[Token, ...]) -> bool:
    """Nobody raises to the power of 1, and design formulas also have powers of 2/3 and 10/3."""
    match tokens:
        case (Number(10), "^", Number(1), "/", Number() | Group(), *_):
            return True
        case (Word() | Number(10), *_):
            return False
        case (base, "^", "-", *rest):
            return _is_fractional_power((base, "^", *rest))
        case (_, "^", Number(1), "/", Number() | Group(), *_):
            return True
        case (_, "^", Number(2 | 10), "/", Number(3), *_):
            return True
    return False


def refuse_second_conversion(amount: Amount, factor: float, unit: Unit | None) -> None:
    """In 2*pi*25 Hz the writer converts the unit, and so would we, by `factor`."""
    if amount.unit is None:
        return
    conversions = [
        (term, factor * term.unit.size / amount.unit.size)
        for term in (amount, *amount.terms)
        if term.unit and term.unit.dimension == amount.unit.dimension
    ]
    if unit and unit.symbol == "%" and amount.unit != unit.measure:
        conversions.append((amount, 100))  # 45 kW/50000 W*100
    if any(0 < by < math.inf and term.converts_by(by) for term, by in conversions):
        raise Unreadable(
            "That could convert the unit twice. "
            "Leave out the conversion, or work it out and give the result with its unit."
        )
