"""The common slips of one step, ready to be tried on a wrong answer."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import islice
from typing import NamedTuple

from grading.marking.diagnosis.kinds import Slip
from grading.marking.diagnosis.mutations import SCALES, Mutation, mutations
from grading.marking.diagnosis.quantities import misreadings
from solver.equation import Equation
from solver.formula import Values, nodes
from solver.formula.compiler import FAILURES, Compiled, compile_tree
from solver.problem import Problem, Step
from solver.roots import root_near

_MOST_NODES = 20_000
"""In all of a step's changed formulas together. A data-book formula needs a tenth of this."""
_CLOSE = 0.04
"""A slip that lands further off than this is not looked at closely."""
_MOST_HONEST_SCALE = 60_000


class Suspect(NamedTuple):
    slip: Slip
    run: Callable[[Values], float]
    names: tuple[str, ...]
    honest: bool
    """Whether it takes the step's own work to land on this value."""
    left_out: nodes.Node | None = None
    scaled: tuple[str, float] | None = None


def suspects(
    problem: Problem, step: Step, values: Values, answer: float
) -> Iterator[tuple[Suspect, float]]:
    """Each slip that comes close to the answer, with what it gives. `values` has the step's own."""
    low, high = sorted((answer * (1 - _CLOSE), answer * (1 + _CLOSE)))
    rule, right = step.rule, values.get(step.name) or 0.0
    is_equation = isinstance(rule, Equation)
    for slip, factor in _scales(step):
        if low <= right * factor <= high:
            run = partial(rule.near, right) if isinstance(rule, Equation) else rule.run
            limit = 1000 if slip is Slip.POWER_OF_TEN else _MOST_HONEST_SCALE
            honest = 1 / limit <= abs(factor) <= limit
            yield Suspect(slip, partial(_scaled, run, factor), rule.names, honest), right * factor
    for run, suspect in _compiled(problem, step):
        try:
            if not is_equation:
                if low <= (result := run(values)) <= high:
                    yield suspect, result
            elif run(values, low) * run(values, high) <= 0:
                root = partial(_root, run, answer)
                yield suspect._replace(run=root), root(values)
        except FAILURES:
            continue


def _scaled(run: Callable[[Values], float], factor: float, values: Values) -> float:
    return run(values) * factor


def _root(balance: Compiled, guess: float, values: Values) -> float:
    root = root_near(partial(balance, values), guess)
    if root is None:
        raise ValueError
    return root


@lru_cache(maxsize=2048)
def _scales(step: Step) -> list[tuple[Slip, float]]:
    either_way = [*SCALES, *misreadings(step)]
    return list(dict.fromkeys((slip, by**way) for slip, by in either_way for way in (1, -1)))


@lru_cache(maxsize=2048)
def _compiled(problem: Problem, step: Step) -> list[tuple[Compiled, Suspect]]:
    rule = step.rule
    right, unknown = (
        (rule.residual.tree, step.name) if isinstance(rule, Equation) else (rule.tree, None)
    )
    compiled, seen, room = [], set(), _MOST_NODES
    for mutation in islice(mutations(problem, step), _MOST_NODES // 10):
        room -= nodes.size(mutation.tree)
        if room < 0:
            break
        if mutation.tree != right and mutation[:2] not in seen:
            seen.add(mutation[:2])
            run = compile_tree(mutation.tree, unknown)
            compiled.append((run, _suspect(step, mutation, run)))
    return compiled


def _suspect(step: Step, mutation: Mutation, run: Compiled) -> Suspect:
    names = tuple(name for name in nodes.names(mutation.tree) if name != step.name)
    # A lone name, a constant or the other member's result can be copied from the page.
    honest = bool(mutation.tree.children and names) and mutation.slip is not Slip.OTHER_MEMBER
    return Suspect(mutation.slip, run, names, honest, mutation.left_out, mutation.scaled)
