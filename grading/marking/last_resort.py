"""A slip can leave no sound choice. It must not cost the choice as well."""

from collections import defaultdict
from contextlib import suppress
from typing import Any

from grading.marking.diagnosis.requirements import requirements
from solver.formula import Values, nodes
from solver.formula.compiler import FAILURES
from solver.problem import Step


def last_resorts(step: Step, values: Values) -> list[Any]:
    """If no listed choice is sound: for each limit, the choice that misses only it, by least."""
    misses: dict[nodes.Node, list[tuple[float, Any]]] = defaultdict(list)
    for choice in step.listed_choices(values):
        trial = {**values, step.name: choice}
        with suppress(*FAILURES):
            missed = [it for it in requirements(step) if not it.holds(trial)]
            if not missed:
                return []
            if len(missed) == 1 and (ratio := missed[0].ratio):
                misses[missed[0].tree].append((abs(ratio(trial) - 1), choice))
    return [choice for found in misses.values() for by, choice in found if by == min(found)[0]]
