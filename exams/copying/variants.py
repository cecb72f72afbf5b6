"""The variants of one problem in one class, sorted so that an answer finds those it fits."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from math import prod

from exams.copying.work import Work, drawn_givens, margin
from solver.errors import SolverError
from solver.numbers import NOISE
from solver.problem import Problem
from solver.variants import draw

FEWEST = 1000
"""A smaller class is made up to this with fresh variants, which only show what is common."""
_SEVERAL = 4
_ROUNDING = 0.0025
"""Rounding commonly moves an answer by this share, so to be closer counts for no more."""


class Variants:
    """Each is known by its place in `works`. The class's own come first."""

    def __init__(self, works: Sequence[Work]) -> None:
        self.problem = problem = works[0].problem
        self.works = list(works)
        if len(works) < FEWEST:
            self.works += _fresh(problem)[len(works) :]
        self._counts = Counter(given for work in self.works for given in work.givens.items())
        self.often_missed = _often_missed(works)
        self._sorted: dict[str, tuple[list[float], list[int]]] = {}
        for name in problem.steps.keys() & problem.asked.keys():
            keys = ((work.key.get(name), at) for at, work in enumerate(self.works))
            pairs = sorted((key, at) for key, at in keys if isinstance(key, float))
            self._sorted[name] = [key for key, _ in pairs], [at for _, at in pairs]

    def __len__(self) -> int:
        return len(self.works)

    def fitting(self, name: str, value: float, as_well_as: float | None = None) -> list[int]:
        """Those for which this answer is right, or only those that it fits as well as one key."""
        keys, places = self._sorted[name]
        reach = margin(self.problem.steps[name], value)
        if as_well_as is not None:
            apart = abs(value - as_well_as) + NOISE * abs(value)
            reach = min(reach, max(apart, _ROUNDING * abs(value)))
        return places[bisect_left(keys, value - reach) : bisect_right(keys, value + reach)]

    def chance_of(self, answers: Mapping[str, float], source: Work) -> float:
        """That a variant drawn at random fits all these answers as well as `source` does.

        Steps share givens, so each narrows the field no more than the givens that it is the
        first to need, nor more than it is seen to among these variants.
        """
        chance, left, settled = 1.0, None, frozenset[str]()
        for name, value in answers.items():
            fitting = self.fitting(name, value, source.key[name])
            new = drawn_givens(self.problem, name) - settled
            same = prod(self._counts[it, source.givens.get(it)] / len(self) for it in new)
            left = set(fitting) if left is None else left.intersection(fitting)
            chance = max(chance * max(same, len(fitting) / len(self)), (len(left) - 1) / len(self))
            settled |= new
        return chance


def _often_missed(works: Sequence[Work]) -> set[str]:
    """The steps that a third of the class get wrong for no known reason, as with a faulty key."""
    answered = Counter(
        name for work in works for name, mark in work.marks.items() if mark.value is not None
    )
    missed = Counter(name for work in works for name in work.clues)
    return {name for name, count in missed.items() if count >= max(answered[name] / 3, _SEVERAL)}


@lru_cache(maxsize=8)
def _fresh(problem: Problem) -> list[Work]:
    works = []
    with suppress(SolverError):  # The class's own were drawn, and must then do.
        for seed in range(FEWEST):
            works.append(Work(problem, draw(problem, seed)))
    return works
