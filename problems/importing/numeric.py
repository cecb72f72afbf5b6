"""Moodle's numeric answers, of which the first that matches counts, as one worked step."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, TypeAlias

from problems.importing.records import CannotConvert, Keys, filled, tidy

ANY = "*"
"""The answer that every number matches."""
ToleranceKind: TypeAlias = Literal["absolute", "relative", "geometric"]
_BOUNDLESS = "1e99"
_MOST_ANSWERS = 100


@dataclass(frozen=True)
class NumericAnswer:
    value: float | str
    """A number, a formula in our language, or `ANY`."""
    share: float = 1.0
    tolerance: float = 0.0
    """A relative or geometric one is a share, so 0.01 is 1 %."""
    tolerance_kind: ToleranceKind = "absolute"
    feedback: str = ""
    """Prose."""


def share_of(percentage: float) -> float:
    """Moodle writes a third as 33.33333, and three of them must make a whole."""
    near = Fraction(percentage / 100).limit_denominator(20)
    return float(near) if abs(near - percentage / 100) < 1e-5 else tidy(percentage / 100)


def points_of(grade: float) -> Keys:
    """The key for a step that is worth `grade`."""
    if grade <= 0:
        raise CannotConvert("It carries no marks, and a problem must have some.")
    return {} if grade == 1 else {"points": tidy(grade)}


def numeric_step(
    answers: Sequence[NumericAnswer], points: float = 1.0, units: Keys | None = None
) -> Keys:
    """`units` is what `units.unit_keys` gives."""
    if len(answers) > _MOST_ANSWERS:
        raise CannotConvert(f"It has over {_MOST_ANSWERS} answers.")
    catch_all = next((answer for answer in answers if answer.value == ANY), None)
    reached = list(answers[: answers.index(catch_all)] if catch_all else answers)
    right = next((answer for answer in reached if answer.share >= 1), None)
    if right is None:
        raise CannotConvert("No particular number earns its full marks.")
    for earlier in reached[: reached.index(right)]:
        if _overlap(earlier, right):
            raise CannotConvert(
                "An answer that earns less comes before the right one, and overlaps it."
            )
    others = [answer for answer in reached if answer is not right]
    if right.tolerance_kind == "geometric" and right.tolerance:
        others.insert(reached.index(right), right)  # For the part of its band that is further out.
    mistakes = [
        _mistake(answer)
        for place, answer in enumerate(others)
        if answer.share > 0
        or answer.feedback
        or (catch_all and catch_all.share > 0)
        or any(later.share > 0 for later in others[place:])
    ]
    if catch_all and catch_all.share > 0:
        mistakes.append(_mistake(catch_all) | {"formula": 0, "tolerance": _BOUNDLESS})
    return filled(
        {
            "ask": "Answer",
            **(units or {}),
            "formula": _formula(right.value),
            "tolerance": _tolerance(right),
            "strict": True if right.tolerance else None,
            **points_of(points),
            "mistakes": mistakes,
            "when_right": right.feedback,
            "when_wrong": catch_all.feedback if catch_all and catch_all.share <= 0 else "",
        }
    )


def _formula(value: float | str) -> float | str:
    return value if isinstance(value, str) else tidy(value)


def _tolerance(answer: NumericAnswer) -> float | str:
    size = abs(answer.tolerance)
    if not size:
        return "exact"
    if answer.tolerance_kind == "absolute":
        return tidy(size)
    return f"{tidy(100 * (size if answer.tolerance_kind == 'relative' else size / (1 + size)))}%"


def _mistake(answer: NumericAnswer) -> Keys:
    formula, tolerance = _formula(answer.value), _tolerance(answer)
    if answer.tolerance_kind == "geometric" and answer.tolerance:
        # From x / q to x * q is a relative band round their mean.
        ratio = 1 + abs(answer.tolerance)
        formula = f"{tidy((ratio + 1 / ratio) / 2)} * ({formula})"
        tolerance = f"{tidy(100 * (ratio**2 - 1) / (ratio**2 + 1))}%"
    return filled(
        {
            "formula": formula,
            "tolerance": tolerance,
            "credit": tidy(min(max(answer.share, 0), 1)),
            "says": answer.feedback,
        }
    )


def _overlap(first: NumericAnswer, second: NumericAnswer) -> bool:
    if isinstance(first.value, str) or isinstance(second.value, str):
        return first.value == second.value
    reach = sum(
        abs(one.tolerance * (1 if one.tolerance_kind == "absolute" else float(one.value)))
        for one in (first, second)
    )
    # Bands that only touch share one number, which is given the benefit.
    return first.value == second.value or abs(first.value - second.value) < reach * (1 - 1e-9)
