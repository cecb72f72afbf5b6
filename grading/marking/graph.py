"""Marks the steps of a problem's graph."""

from collections.abc import Mapping

from grading.marking import feedback
from grading.marking.choices import best_marker
from grading.marking.marker import Marker
from grading.marking.reading import Reading
from grading.marking.record import Mark, Policy, Verdict
from solver.formula import Values
from solver.problem import Problem, Step


def mark_graph(
    problem: Problem, givens: Values, readings: Mapping[str, Reading], policy: Policy
) -> dict[str, Mark]:
    """A mark for each reading. `givens` may hold the steps too, if they are already worked out."""
    reference = dict(givens)
    for name, step in problem.steps.items():
        if name not in reference and (value := step.value_or_none(reference)) is not None:
            reference[name] = value
    marker, marks = best_marker(problem, reference, readings), {}
    for name, slips in marker.script.slips.items():
        step, value = problem.steps[name], readings[name].value
        if not slips:
            marks[name] = Mark(Verdict.CORRECT, 1.0, value, feedback.CHOSEN if step.accept else "")
        elif name in slips:
            marks[name] = _wrong(marker, step, readings[name])
        else:
            told = feedback.carried(problem, slips)
            credit = 1.0 if slips <= problem.voided else policy.carried_credit
            marks[name] = Mark(Verdict.CARRIED, credit, value, told)
    return marks


def _wrong(marker: Marker, step: Step, reading: Reading) -> Mark:
    script, problem = marker.script, marker.script.problem
    after_a_slip = not problem.ancestors[step.name].isdisjoint(script.own_slips)
    if after_a_slip and (slips := marker.search.farmed(step, reading)):
        return Mark(Verdict.WRONG, 0.0, reading.value, feedback.collapsed(problem, slips))
    if (found := script.diagnosis(step)).name:
        return Mark(Verdict.WRONG, 0.0, reading.value, found.says, found.name)
    return Mark(Verdict.WRONG, 0.0, reading.value, feedback.wrong(problem, step, script.readings))
