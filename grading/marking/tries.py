"""Marking a script that is checked a few steps at a time. A replay of the checks gives the same."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from courses.errors import Refused
from grading.marking import feedback, mark_script
from grading.marking.questions import read_choice, read_written
from grading.marking.reading import Unreadable, read_answer
from grading.marking.record import Mark, Policy, Verdict
from grading.marking.symbolic import read_expression
from grading.marking.symbolic.equality import is_restatement
from solver.errors import TooCostly
from solver.formula import Values
from solver.numbers import same
from solver.posing import posed_steps
from solver.problem import Asked, Problem, Step
from solver.questions import Choice, Symbolic, Written

_RANKS = {Verdict.CORRECT: 2, Verdict.CARRIED: 1}


@dataclass(frozen=True)
class Answer:
    """The answer that stands at one step."""

    typed: str = ""
    tries: int = 0
    mark: Mark = Mark(Verdict.BLANK, feedback=feedback.BLANK)  # noqa: RUF009 - it is immutable
    criteria_met: tuple[int, ...] = ()
    """Of a written answer's rubric, numbered from 1."""


def after_check(
    problem: Problem,
    givens: Values,
    before: Mapping[str, Answer],
    checked: Mapping[str, str],
    policy: Policy,
) -> dict[str, Answer]:
    """What stands at each asked step, once the texts in `checked` are taken in.

    Raises `Refused` if marking is stopped at its limit.
    """
    standing = {name: before.get(name, Answer()) for name in problem.asked}
    asked = posed_steps(problem, givens, policy.decimal_comma)
    taken = {
        name: _taken(asked[name], answer, checked[name], policy) if name in checked else answer
        for name, answer in standing.items()
    }
    # No other step bears on these marks, and a person may have given them.
    settled = {name for name in problem.questions if taken[name] is standing[name]}
    texts = {name: new.typed for name, new in taken.items() if name not in settled}
    try:
        marks = mark_script(problem, givens, texts, policy)
    except TooCostly as error:
        raise Refused(
            "too_costly",
            "Nothing was checked, and no try was used: these answers take too long to mark. "
            "Look over them for a slip, or tell your instructor.",
        ) from error
    return {
        name: new if name in settled else replace(new, mark=_kept(standing[name], new, marks[name]))
        for name, new in taken.items()
    }


def after_hand_in(
    problem: Problem,
    givens: Values,
    before: Mapping[str, Answer],
    script: Mapping[str, str],
    policy: Policy,
) -> dict[str, Answer]:
    """The same for a whole script, as in an exam. It takes the place of any that came before.

    Only a person's mark of unchanged writing is kept.
    """
    kept = {
        name: answer
        for name, answer in before.items()
        if isinstance(problem.asked.get(name), Written)
        and script.get(name, "").strip() == answer.typed.strip()
    }
    return after_check(problem, givens, kept, script, policy)


def value_of(step: Asked, typed: str, policy: Policy) -> Any:
    """A number, an option, a list of options, a formula or text. Raises `Unreadable`."""
    if not typed.strip():
        raise Unreadable(feedback.BLANK)
    if isinstance(step, Step):
        return read_answer(
            step, typed, decimal_comma=policy.decimal_comma, require_unit=policy.require_unit
        ).value
    if isinstance(step, Symbolic):
        return read_expression(step, typed, decimal_comma=policy.decimal_comma)
    return read_choice(step, typed) if isinstance(step, Choice) else read_written(typed)


def repeats(step: Asked, value: Any, standing: Answer, policy: Policy) -> bool:
    """Whether `value` is the answer that stands, in whatever form."""
    if isinstance(step, Symbolic) and standing.tries:
        with suppress(Unreadable):  # An earlier release may have read more than this one does.
            return is_restatement(step, value, value_of(step, standing.typed, policy))
    return same(value, standing.mark.value)


def _taken(step: Asked, standing: Answer, typed: str, policy: Policy) -> Answer:
    """Only a new, readable value uses a try, and nothing less displaces one."""
    try:
        value = value_of(step, typed, policy)
    except Unreadable:
        return standing if standing.tries else Answer(typed)
    return standing if repeats(step, value, standing, policy) else Answer(typed, standing.tries + 1)


def is_better(mark: Mark, other: Mark) -> bool:
    if Verdict.PARTIAL in (mark.verdict, other.verdict):
        return mark.credit > other.credit
    return _RANKS.get(mark.verdict, 0) > _RANKS.get(other.verdict, 0)


def _kept(old: Answer, new: Answer, mark: Mark) -> Mark:
    """Mending a slip must not cost the steps that rightly followed it."""
    if old.tries == new.tries and is_better(old.mark, mark):
        return old.mark._replace(feedback=feedback.KEPT)
    return mark
