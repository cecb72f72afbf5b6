"""Marking a script that is checked a few steps at a time. A replay of the checks gives the same."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from grading.marking import feedback, mark_script
from grading.marking.reading import Unreadable, read_answer
from grading.marking.record import Mark, Policy, Verdict
from solver.formula import Values
from solver.numbers import same
from solver.problem import Problem, Step

_RANKS = {Verdict.CORRECT: 2, Verdict.CARRIED: 1}


@dataclass(frozen=True)
class Answer:
    """The answer that stands at one step."""

    typed: str = ""
    tries: int = 0
    mark: Mark = Mark(Verdict.BLANK, feedback=feedback.BLANK)  # noqa: RUF009 - it is immutable


def after_check(
    problem: Problem,
    givens: Values,
    before: Mapping[str, Answer],
    checked: Mapping[str, str],
    policy: Policy,
) -> dict[str, Answer]:
    """What stands at each asked step, once the texts in `checked` are taken in."""
    standing = {name: before.get(name, Answer()) for name in problem.asked}
    taken = {
        name: _taken(problem.asked[name], answer, checked[name], policy)  # type: ignore[arg-type]
        if name in checked
        else answer
        for name, answer in standing.items()
    }
    marks = mark_script(problem, givens, {name: new.typed for name, new in taken.items()}, policy)
    return {
        name: replace(new, mark=_kept(standing[name], new, marks[name]))
        for name, new in taken.items()
    }


def _taken(step: Step, standing: Answer, typed: str, policy: Policy) -> Answer:
    """Only a new, readable value uses a try, and nothing less displaces one."""
    try:
        value = read_answer(step, typed, decimal_comma=policy.decimal_comma).value
    except Unreadable:
        return standing if standing.tries else Answer(typed)
    return standing if same(value, standing.mark.value) else Answer(typed, standing.tries + 1)


def _kept(old: Answer, new: Answer, mark: Mark) -> Mark:
    """Mending a slip must not cost the steps that rightly followed it."""
    if old.tries == new.tries and _RANKS.get(old.mark.verdict, 0) > _RANKS.get(mark.verdict, 0):
        return old.mark._replace(feedback=feedback.KEPT)
    return mark
