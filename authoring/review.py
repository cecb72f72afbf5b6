"""All that `verify` finds in a problem file, for the site and the command alike. No Django."""

from contextlib import suppress
from dataclasses import replace

from authoring.rehearsal import MOST_TO_DRAW, rehearse
from solver.backstop import backstop
from solver.document import Document
from solver.effort import Meter, metered
from solver.errors import Place, ProblemError, TooCostly
from solver.loading import load_document
from solver.problem import Problem
from solver.variants import Rejected, try_draw
from solver.verify import LEAST_VARIANTS, Finding, findings

MOST_TO_LOAD = 25_000_000
MOST_TO_VERIFY = 150_000_000
"""Operations."""
MOST_SECONDS = 20
"""For work that the count of operations misses."""
_ADVICE = "Shorten its formulas, lists or tables, or split the problem in two."


def review(source: str, file: str = "problem", variants: int = LEAST_VARIANTS) -> list[Finding]:
    """The faults, then the warnings."""
    found = _timed(source, file, LEAST_VARIANTS)
    if variants > LEAST_VARIANTS and not any(finding.is_fault for finding in found):
        return _timed(source, file, variants)
    return found


def _timed(source: str, file: str, variants: int) -> list[Finding]:
    timed = backstop("Verifying this problem", MOST_SECONDS * variants / LEAST_VARIANTS)
    try:
        with metered() as meter:
            return timed(_findings)(source, file, variants, meter)
    except ProblemError as error:
        return [Finding(fault.place, fault.message) for fault in error.placed]
    except TooCostly as error:
        return [Finding(Place(file, 1), f"{error} {_ADVICE}")]


def _findings(source: str, file: str, variants: int, meter: Meter) -> list[Finding]:
    document = Document(source, file)
    with meter.allowing(MOST_TO_LOAD, "Loading this problem"):
        problem = load_document(document)
    try:
        with meter.allowing(MOST_TO_VERIFY * variants // LEAST_VARIANTS, "Verifying this problem"):
            found = findings(problem, variants)
        if not any(finding.is_fault for finding in found):
            rehearse(problem, meter)
    except TooCostly as error:
        if place := _costliest(problem, meter):
            return [Finding(place, f"{error} This step costs most. {_ADVICE}")]
        raise
    return [replace(one, key_place=document.within(one.place, one.key)) for one in found]


def _costliest(problem: Problem, meter: Meter) -> Place | None:
    """By one pass through the steps, with each listed choice tried."""
    costs: dict[Place, int] = {}
    with suppress(Rejected, TooCostly), meter.allowing(MOST_TO_DRAW, "One pass"):
        values = try_draw(replace(problem, steps={}, conditions=()), 0, 0)
        for name, step in problem.steps.items():
            before = meter.spent
            try:
                if (value := step.value_or_none(values)) is not None:
                    values[name] = value
                for choice in step.listed_choices(values):
                    step.accepts(choice, values)
            finally:
                costs[step.place] = meter.spent - before
    return max(costs, key=costs.__getitem__, default=None)
