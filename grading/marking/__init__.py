"""Turns typed answers into verdicts. No Django."""

from collections.abc import Mapping

from grading.marking import feedback
from grading.marking.graph import mark_graph
from grading.marking.reading import Reading, Unreadable, read_answer
from grading.marking.record import Mark, Policy, Verdict, score
from solver.formula import Values
from solver.problem import Problem

__all__ = ["Mark", "Policy", "Verdict", "mark_script", "score"]

_USUAL = Policy()


def mark_script(
    problem: Problem, givens: Values, answers: Mapping[str, str], policy: Policy = _USUAL
) -> dict[str, Mark]:
    """A mark for each asked step. `answers` holds the text as typed."""
    readings: dict[str, Reading] = {}
    unmarked: dict[str, Mark] = {}
    for name, step in problem.asked.items():
        typed = answers.get(name, "")
        if not typed.strip():
            unmarked[name] = Mark(Verdict.BLANK, feedback=feedback.BLANK)
            continue
        try:
            readings[name] = read_answer(
                step, typed, decimal_comma=policy.decimal_comma, require_unit=policy.require_unit  # type: ignore[arg-type]
            )
        except Unreadable as cause:
            unmarked[name] = Mark(Verdict.UNREADABLE, feedback=str(cause))
    marks = unmarked | mark_graph(problem, givens, readings, policy)
    return {name: marks[name] for name in problem.asked}
