"""A problem with the tolerances that regrades have widened, and the steps that they have voided."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import lru_cache

from solver.loading import read_tolerance
from solver.problem import Problem


def amended(problem: Problem, tolerances: Mapping[str, str], voided: Collection[str]) -> Problem:
    if not tolerances and not voided:
        return problem
    return _amended(problem, frozenset(tolerances.items()), frozenset(voided))


@lru_cache(maxsize=512)
def _amended(
    problem: Problem, tolerances: frozenset[tuple[str, str]], voided: frozenset[str]
) -> Problem:
    widened = {
        name: replace(problem.steps[name], tolerance=read_tolerance(text))
        for name, text in tolerances
    }
    return replace(problem, steps={**problem.steps, **widened}, voided=voided)
