"""Classical item analysis. Every score here is a share, from 0 to 1."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import correlation, fmean, median

FEWEST_STUDENTS = 10
"""A correlation over fewer is mostly chance."""
_ENOUGH = 30
_BANDS = 5
_NOISE = 1e-5
"""Points are stored to six places."""

TOO_FEW = f"It needs at least {FEWEST_STUDENTS} students with a score."
NO_OTHERS = "There is no other marked problem in the assignment to compare it with."
ALL_ALIKE = "Everyone has the same score on this problem."
OTHERS_ALIKE = "Everyone has the same score on the other problems."


@dataclass(frozen=True)
class Band:
    low: int
    high: int
    """In per cent. It belongs to the next band, and full marks are a band of their own."""
    students: int


@dataclass(frozen=True)
class Spread:
    students: int
    mean: float | None
    median: float | None
    bands: list[Band]

    @property
    def tallest(self) -> int:
        return max(band.students for band in self.bands)


@dataclass(frozen=True)
class Discrimination:
    value: float | None
    reading: str
    """What the value means, or why there is none."""


def spread_of(scores: Sequence[float]) -> Spread:
    counts = Counter(min(int((score + _NOISE) * _BANDS), _BANDS) for score in scores)
    width = 100 // _BANDS
    bands = [Band(n * width, min((n + 1) * width, 100), counts[n]) for n in range(_BANDS + 1)]
    if not scores:
        return Spread(0, None, None, bands)
    return Spread(len(scores), fmean(scores), median(scores), bands)


def difficulty_in_words(mean: float) -> str:
    return "Easy" if mean >= 0.85 else "Moderate" if mean >= 0.5 else "Hard"


def discrimination_of(scores: Sequence[float], rests: Sequence[float | None]) -> Discrimination:
    """The corrected item-total correlation: `rests` are the same students' scores without it."""
    pairs = [(score, rest) for score, rest in zip(scores, rests, strict=True) if rest is not None]
    if scores and not pairs:
        return Discrimination(None, NO_OTHERS)
    if len(pairs) < FEWEST_STUDENTS:
        return Discrimination(None, TOO_FEW)
    own, others = zip(*pairs, strict=True)
    for column, reason in ((own, ALL_ALIKE), (others, OTHERS_ALIKE)):
        if max(column) - min(column) < _NOISE:
            return Discrimination(None, reason)
    value = correlation(own, others)
    caution = " With so few students it is only a rough guide." if len(pairs) < _ENOUGH else ""
    return Discrimination(value, _reading(round(value, 2)) + caution)


def _reading(value: float) -> str:
    if value >= 0.3:
        return "Good: those who do well on the other problems do well on this one."
    if value >= 0.2:
        return "Fair: it tells stronger from weaker students a little."
    if value > -0.2:
        return "Weak: it hardly tells stronger from weaker students."
    return "Reversed: stronger students do worse on it. Check its wording and its key."
