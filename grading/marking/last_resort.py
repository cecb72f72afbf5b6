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
    misses: dict[nodes.Node, dict[float, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for choice in step.listed_choices(values):
        trial = {**values, step.name: choice}
        with suppress(*FAILURES):
            missed = [it for it in requirements(step) if not it.holds(trial)]
            if not missed:
                return []
            if len(missed) == 1 and (gap := missed[0].gap):
                misses[missed[0].tree][abs(gap(trial))].append(choice)
    return [choice for by_gap in misses.values() for choice in by_gap[min(by_gap)]]
