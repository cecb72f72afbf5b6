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
from solver.posing import posed_steps
from solver.problem import Problem, Step
from solver.questions import Remarks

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
    for name, step in posed_steps(problem, givens, decimal_comma).items():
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
    for name, remarks in problem.remarks.items():
        marks[name] = _with_remark(marks[name], remarks)
    return marks


def _with_remark(mark: Mark, remarks: Remarks) -> Mark:
    """A carried answer gets none: it is not wrong, and praise of it might quote the right one."""
    verdicts = (Verdict.CORRECT, Verdict.PARTIAL, Verdict.WRONG)
    remark = dict(zip(verdicts, remarks, strict=True)).get(mark.verdict)
    return mark._replace(feedback=f"{mark.feedback}\n\n{remark}".strip()) if remark else mark
