"""Turns typed answers into verdicts. No Django."""

from collections.abc import Mapping

from grading.marking import feedback
from grading.marking.graph import mark_graph
from grading.marking.questions import mark_question
from grading.marking.reading import Reading, Unreadable, read_answer
from grading.marking.record import Mark, Policy, Verdict, score
from solver.backstop import backstop
from solver.formula import Values
from solver.formula.rows import READS_DOUBTS
from solver.problem import Problem, Step

__all__ = ["Mark", "Policy", "Verdict", "mark_script", "score"]

_USUAL = Policy()
_BLANK = Mark(Verdict.BLANK, feedback=feedback.BLANK)


@backstop("Marking these answers")
def mark_script(
    problem: Problem, givens: Values, answers: Mapping[str, str], policy: Policy = _USUAL
) -> dict[str, Mark]:
    """A mark for each asked step. `answers` holds the text as typed. Raises `TooCostly`."""
    decimal_comma, require_unit = policy.decimal_comma, policy.require_unit
    readings: dict[str, Reading] = {}
    marks = dict.fromkeys(problem.asked, _BLANK)
    for name, step in problem.asked.items():
        typed = answers.get(name)
        if not typed or typed.isspace():
            continue
        try:
            if isinstance(step, Step):
                readings[name] = read_answer(step, typed, decimal_comma, require_unit)
            else:
                marks[name] = mark_question(step, typed, policy)
        except Unreadable as cause:
            marks[name] = Mark(Verdict.UNREADABLE, feedback=str(cause))
    if readings:
        before = READS_DOUBTS.set(True)
        try:
            marks.update(mark_graph(problem, givens, readings, policy))
        finally:
            READS_DOUBTS.reset(before)
    return marks
