"""A problem that asks only for its final answers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from solver.problem import Problem, Step


@lru_cache(maxsize=512)
def finals_only(problem: Problem) -> Problem:
    """The other steps are worked out and not asked, so no page, reply or feedback names them."""
    asked = [step for step in problem.steps.values() if step.ask]
    built_on = frozenset[str]().union(*(problem.ancestors[step.name] for step in asked))
    # Later answers are marked from the student's own design choices, so those must be stated.
    kept = {step.name for step in asked if step.name not in built_on or step.accept}
    # A verdict alone could be guessed, so the figures that decide it are asked too.
    for step in reversed(asked):
        if step.name in kept and step.options and not step.accept:
            kept.update(_nearest_asked(problem, step))
    steps = {
        name: step if name in kept else replace(step, ask=None)
        for name, step in problem.steps.items()
    }
    return replace(problem, steps=steps)


def _nearest_asked(problem: Problem, step: Step) -> Iterator[str]:
    waiting = set(step.reads)
    for name in reversed(list(problem.steps)):
        if name in waiting and problem.steps[name].ask:
            yield name
        elif name in waiting:
            waiting.update(problem.steps[name].reads)
