"""Comparing, rounding and printing numbers."""

from decimal import ROUND_HALF_UP, Context, Decimal
from math import isclose, log10
from typing import NamedTuple

WORKING_FIGURES = 3
"""Work rounded to this many significant figures is right."""

MOST_ROUNDING = 0.0051
"""The most that this moves a number, as a share of it."""

_SHIFT = WORKING_FIGURES - 1.0

NOISE = 1e-9
"""Relative differences below this come from binary arithmetic, and mean nothing."""

GROUP_SPACE = "\N{NARROW NO-BREAK SPACE}"
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Form(NamedTuple):
    """So many significant figures, or failing that, so many decimals."""

    significant: int = 0
    decimals: int = 0


def same(a: object, b: object) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return isclose(a, b, rel_tol=NOISE)
    return a == b


def denoised(number: float) -> float:
    return float(f"{number:.12g}")


def last_place(number: float, figures: int) -> float:
    """The worth of the last digit when `number` is written to so many significant figures."""
    if number == 0:
        return 0.0
    place: float = 10.0 ** ((log10(abs(number)) + NOISE) // 1.0 - figures + 1)
    return place


def rounded_either_way(low: float, high: float) -> tuple[float, float]:
    """The interval, grown to hold its numbers rounded to three figures or more."""
    least, most = -_rounded_upwards(-low), _rounded_upwards(high)
    return (low, low) if most - least <= NOISE * abs(low) else (least, most)


def _rounded_upwards(number: float) -> float:
    """The most that rounding makes of it. A tie goes up."""
    size = abs(number)
    if 1e-300 < size < 1e300:
        place: float = 10.0 ** ((log10(size) + NOISE) // 1.0 - _SHIFT)
        for fineness in (1.0, 0.1, 0.01):
            unit = place * fineness
            if (rounded := (number / unit + 0.500001) // 1.0 * unit) > number:
                return rounded
    return number


def _digits(number: float, figures: int) -> tuple[str, str, int | None]:
    """The whole part, the decimals and the power of ten, if one is called for."""
    exact = Decimal(f"{abs(number):.15g}")
    power = None if number == 0 or -4 <= exact.adjusted() < 9 else exact.adjusted()
    exact = exact.scaleb(-(power or 0))
    place = Decimal(1).scaleb(min(exact.adjusted() - figures + 1, 0))
    whole, _, decimals = f"{exact.quantize(place, ROUND_HALF_UP):f}".partition(".")
    return whole, decimals.rstrip("0"), power


def _fixed_digits(number: float, form: Form) -> tuple[str, str, int | None]:
    """The same, with just the digits that `form` asks for, zeros too."""
    exact, power = Decimal(f"{abs(number):.15g}"), None
    if form.significant:
        exact = Context(form.significant, ROUND_HALF_UP).plus(exact)
        power = None if number == 0 or -4 <= exact.adjusted() < 9 else exact.adjusted()
        exact = exact.scaleb(-(power or 0))
    places = max(form.significant - 1 - exact.adjusted(), 0) if form.significant else form.decimals
    exact = exact.quantize(Decimal(1).scaleb(-places), context=Context(400, ROUND_HALF_UP))
    whole, _, decimals = f"{exact:f}".partition(".")
    return whole, decimals, power


def _signed_digits(number: float, figures: int | Form) -> tuple[bool, str, str, int | None]:
    digits = (
        _fixed_digits(number, figures) if isinstance(figures, Form) else _digits(number, figures)
    )
    return number < 0 and bool((digits[0] + digits[1]).strip("0")), *digits


def as_printed(number: float, form: Form) -> float:
    is_negative, whole, decimals, power = _signed_digits(number, form)
    return float(f"{'-' * is_negative}{whole}.{decimals}e{power or 0}")


def _grouped(whole: str, space: str) -> str:
    return f"{int(whole):,}".replace(",", space) if len(whole) > 4 else whole


def number_text(number: float, figures: int | Form = 6, *, decimal_comma: bool = False) -> str:
    """A number for people. Whole digits are never rounded away."""
    is_negative, whole, decimals, power = _signed_digits(number, figures)
    text = ("−" if is_negative else "") + _grouped(whole, GROUP_SPACE)
    if decimals:
        text += ("," if decimal_comma else ".") + decimals
    return text if power is None else f"{text} × 10{str(power).translate(SUPERSCRIPTS)}"


def number_latex(number: float, figures: int | Form = 6, *, decimal_comma: bool = False) -> str:
    is_negative, whole, decimals, power = _signed_digits(number, figures)
    text = ("-" if is_negative else "") + _grouped(whole, r"\,")
    if decimals:
        text += (r"\text{,}" if decimal_comma else ".") + decimals
    return text if power is None else rf"{text} \times 10^{{{power}}}"
