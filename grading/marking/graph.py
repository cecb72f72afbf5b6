"""Marks the steps of a problem's graph."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from grading.marking import feedback
from grading.marking.choices import best_marker
from grading.marking.collapse import collapses
from grading.marking.listed import first_match
from grading.marking.marker import Marker
from grading.marking.reading import Reading
from grading.marking.record import Mark, Policy, Verdict
from grading.marking.script import SOUND, Script, Slips, result_at
from solver.formula import Formula, Values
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
    other_rights = SOUND
    for name, slips in marker.script.slips.items():
        step, value = problem.steps[name], readings[name].value
        if other_rights:
            slips -= other_rights
        if not slips:
            marks[name] = Mark(Verdict.CORRECT, 1.0, value, feedback.CHOSEN if step.accept else "")
            continue
        if name in slips:
            mark = _wrong(marker, step, readings[name])
        else:
            told = feedback.carried(problem, slips)
            mark = Mark(Verdict.CARRIED, _carried_credit(problem, slips, policy), value, told)
        if step.has_banded_mistakes:
            # Follow-through is settled first, so that to list a credit can only raise a mark.
            earned = _listed_credits(marker.script, step, other_rights, policy)
            mark = max([mark, *earned], key=lambda one: one.credit)
            if mark.verdict is Verdict.CORRECT:
                other_rights |= {name}
        marks[name] = mark
    return marks


def _carried_credit(problem: Problem, slips: Slips, policy: Policy) -> float:
    return 1.0 if slips <= problem.voided else policy.carried_credit


def _listed_credits(script: Script, step: Step, excused: Slips, policy: Policy) -> Iterator[Mark]:
    """What the answer earns as a listed mistake: from the right figures, and from their own."""
    reading = script.readings[step.name]
    for line in reversed(script.lines_to(step)):
        found = first_match(step, reading, line)
        if not found or not (credit := found.mistake.credit):
            continue
        names = found.mistake.formula.names
        moved = [name for name in names if line.values[name] != script.reference.get(name)]
        flawed = {name: slips for name in moved if (slips := script.own_slips.get(name))}
        slips, told = SOUND.union(*flawed.values()) - excused, found.mistake.says
        if slips:
            as_a_step = _with_formula(step, found.mistake.formula)
            result = as_a_step.value_or_none(line.values)
            if collapses(as_a_step, result, line.values, flawed, script):
                continue
        share = credit * _carried_credit(script.problem, slips, policy)
        if credit < 1:
            told = told or feedback.PARTLY
            yield Mark(Verdict.PARTIAL, share, reading.value, told, found.name)
        elif slips:
            yield Mark(
                Verdict.CARRIED, share, reading.value, feedback.carried(script.problem, slips)
            )
        else:
            yield Mark(Verdict.CORRECT, share, reading.value, told)


@lru_cache(maxsize=1024)
def _with_formula(step: Step, formula: Formula) -> Step:
    return replace(step, rule=formula, accept=None, catalogue=None)


def _wrong(marker: Marker, step: Step, reading: Reading) -> Mark:
    script, problem = marker.script, marker.script.problem
    after_a_slip = not problem.ancestors[step.name].isdisjoint(script.own_slips)
    if after_a_slip and (slips := marker.search.farmed(step, reading)):
        return Mark(Verdict.WRONG, 0.0, reading.value, feedback.collapsed(problem, slips))
    found = script.diagnosis(step)
    if step.strict and not found.is_listed and _is_too_rough(script, step, reading):
        return Mark(Verdict.WRONG, 0.0, reading.value, feedback.TOO_ROUGH)
    told = found.says or feedback.wrong(problem, step, script.readings)
    return Mark(Verdict.WRONG, 0.0, reading.value, told, found.name)


def _is_too_rough(script: Script, step: Step, reading: Reading) -> bool:
    results = (script.reference.get(step.name), result_at(step, script.own))
    return any(it is not None and abs(reading.value - it) <= reading.slack for it in results)
