"""The variants of one problem in one class, sorted so that an answer finds those it fits."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from math import prod

from exams.copying.work import Work, drawn_givens, margin
from solver.errors import SolverError
from solver.problem import Problem
from solver.variants import draw

FEWEST = 1000
"""A smaller class is made up to this with fresh variants, which only show what is common."""


class Variants:
    """Each is known by its place in `works`. The class's own come first."""

    def __init__(self, works: Sequence[Work]) -> None:
        self.problem = problem = works[0].problem
        self.works = list(works)
        if len(works) < FEWEST:
            self.works += _fresh(problem)[len(works) :]
        self._counts = Counter(given for work in self.works for given in work.givens.items())
        self._sorted: dict[str, tuple[list[float], list[int]]] = {}
        for name in problem.steps.keys() & problem.asked.keys():
            keys = ((work.key.get(name), at) for at, work in enumerate(self.works))
            pairs = sorted((key, at) for key, at in keys if isinstance(key, float))
            self._sorted[name] = [key for key, _ in pairs], [at for _, at in pairs]

    def __len__(self) -> int:
        return len(self.works)

    def fitting(self, name: str, value: float) -> list[int]:
        """Those for which this answer is right."""
        keys, places = self._sorted[name]
        reach = margin(self.problem.steps[name], value)
        return places[bisect_left(keys, value - reach) : bisect_right(keys, value + reach)]

    def chance_of(self, answers: Iterable[tuple[str, set[int]]], source: Work) -> float:
        """That a variant drawn at random fits all these steps, as `source` does.

        Each step comes with the variants that it fits. Steps share givens, so one narrows the
        field no more than the givens that it is the first to need, nor than it is seen to.
        """
        chance, left, settled = 1.0, set(range(len(self))), frozenset[str]()
        for name, fitting in answers:
            new = drawn_givens(self.problem, name) - settled
            same = prod(self._counts[it, source.givens.get(it)] / len(self) for it in new)
            left &= fitting
            chance = max(chance * max(same, len(fitting) / len(self)), (len(left) - 1) / len(self))
            settled |= new
        return chance


@lru_cache(maxsize=8)
def _fresh(problem: Problem) -> list[Work]:
    works = []
    with suppress(SolverError):  # The class's own were drawn, and must then do.
        for seed in range(FEWEST):
            works.append(Work(problem, draw(problem, seed)))
    return works
