"""What a new version changes that a regrade allows, but that the instructor should know of."""

from collections.abc import Iterator
from math import isclose

from courses.models import AssignmentItem
from grading.marking.feedback import steps_named
from grading.regrades.keys import Key
from grading.regrades.redrawing import draws_again
from solver.formula import Formula
from solver.problem import Given, Problem
from solver.questions import Written


def cautions(item: AssignmentItem, key: Key) -> Iterator[str]:
    old, new = item.definition, key.on(item).definition
    yield from _of_steps(old, new)
    if draws_again(item, key):
        yield "It has yet to open, so everyone’s givens are drawn again from this version."
    else:
        yield from _of_givens(old, new)


def _of_steps(old: Problem, new: Problem) -> Iterator[str]:
    shared = [name for name in new.asked if name in old.asked]
    if old.statement != new.statement:
        yield "The statement has changed. Students answered the old one, and will see the new one."
    if reworded := [name for name in shared if old.asked[name].ask != new.asked[name].ask]:
        yield f"The wording of {steps_named(new, reworded)} has changed."
    if moved := [name for name in shared if not isclose(_share(old, name), _share(new, name))]:
        yield (
            f"The weight of {steps_named(new, moved)} has changed. "
            "The problem is worth the same, and overrides keep their points."
        )
    if rubrics := [name for name in shared if _rubric(old, name) != _rubric(new, name)]:
        yield f"The rubric of {steps_named(new, rubrics)} has changed. Marks already given stand."
    for name in old.asked:
        if name not in new.asked:
            yield f"The step “{name}” is no longer asked."
    for name in new.asked:
        if name not in old.asked:
            yield f"The step “{name}” is now asked. It is blank in all work so far."


def _of_givens(old: Problem, new: Problem) -> Iterator[str]:
    for name, given in old.givens.items():
        if name not in new.givens:
            yield f"The given “{name}” is no longer shown."
        elif given.hidden != new.givens[name].hidden:
            yield f"The given “{name}” is {'now' if given.hidden else 'no longer'} listed."
        if name in new.givens and _source(given) != _source(new.givens[name]):
            yield f"The given “{name}” has changed, but students keep the value that they saw."
    if {one.text for one in new.conditions} - {one.text for one in old.conditions}:
        yield "“require” has changed. Students keep their givens, even those that fail it."


def _share(problem: Problem, name: str) -> float:
    return problem.asked[name].points / problem.points


def _rubric(problem: Problem, name: str) -> object:
    step = problem.asked[name]
    return step.rubric if isinstance(step, Written) else None


def _source(given: Given) -> object:
    return given.source.tree if isinstance(given.source, Formula) else given.source
