"""Whether a new key can be replayed on what students have seen and answered."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from django.dispatch import Signal

from courses.errors import Refused
from courses.models import AssignmentItem
from grading.marking import Policy, Verdict
from grading.marking.reading import Unreadable
from grading.marking.tries import value_of
from grading.models import Draft, MarkQuery, Override, StepMark
from grading.regrades.keys import Key, tolerance_text
from solver.errors import SolverError, Undefined
from solver.posing import posed_steps, wording
from solver.problem import Asked, Problem, Quantity, Step
from solver.questions import Choice, Symbolic, Written
from solver.variants import checked_givens, kept_givens

givens_wanted = Signal()
"""Sent with an `item`. A receiver returns whose they are, and the givens, for each of its
variants that no attempt holds."""

_MARKED = (Verdict.CORRECT, Verdict.PARTIAL, Verdict.WRONG)


def refuse_unless_answers_fit(item: AssignmentItem, key: Key) -> None:
    """Quick enough to run under the item's lock."""
    if key.version == item.version:
        return
    old, new = item.definition, key.on(item).definition
    # Undoing must bring back what a regrade took away.
    is_return = item.regrades.filter(version_before=key.version).exists()
    if faults := [*_given_faults(old, new, is_return), *_step_faults(item, new, is_return)]:
        raise _refusal(" ".join(faults))


def refuse_unless_givens_fit(item: AssignmentItem, key: Key, widened: list[str]) -> None:
    """`widened` names the steps whose tolerance must be no narrower on any variant."""
    if key.version == item.version and not widened:
        return
    new = key.on(item).definition
    old = key._replace(tolerances=item.tolerances if key.version == item.version else {})
    steps = old.on(item).definition.steps
    for whose, givens in variants_of(item):
        values = _worked(new, givens, whose)
        for name in widened:
            was, now = steps[name].tolerance, new.steps[name].tolerance
            if now.around(values[name]) < was.around(values[name]):
                sizes = f"{tolerance_text(now)} is narrower than {tolerance_text(was)}"
                raise Refused("not_wider", f"At “{name}”, {sizes} for {whose}.")


def variants_of(item: AssignmentItem) -> Iterator[tuple[object, dict[str, Any]]]:
    attempts = item.attempts.select_related("student").order_by("pk")
    others: Iterator[Any] = (found for _, found in givens_wanted.send(AssignmentItem, item=item))
    return chain(((one.student, one.givens) for one in attempts.iterator()), *others)


def may_have_answers(item: AssignmentItem) -> bool:
    """On paper, or on a page that is open, they may exist though none is stored."""
    return item.assignment.has_opened or item.assignment.is_on_paper or _has_work(item)


def _refusal(reason: str) -> Refused:
    return Refused("cannot_replay", f"This version cannot be replayed. {reason}")


def _worked(problem: Problem, stored: dict[str, Any], whose: object) -> dict[str, Any]:
    if missing := [name for name in problem.givens if name not in stored]:
        raise _refusal(f"It needs the given “{missing[0]}”, which {whose} never had.")
    try:
        values = checked_givens(problem, {name: stored[name] for name in problem.givens})
    except SolverError as error:
        raise _refusal(f"It does not fit the givens of {whose}. {error}") from None
    for name, step in problem.steps.items():
        place = f"On the givens of {whose}, the step “{name}”"
        try:
            values[name] = value = step.rule(values)
        except Undefined as error:
            raise _refusal(f"{place} has no value: {error}.") from None
        if step.options and value not in step.options:
            raise _refusal(f"{place} comes to “{value}”, which is not among its options.")
        if step.accept and not step.accepts(value, values):
            raise _refusal(f"{place} has a model choice that does not meet “accept”.")
    return values


def _given_faults(old: Problem, new: Problem, is_return: bool) -> Iterator[str]:
    for name, given in new.givens.items():
        if name not in old.givens:
            if not is_return:
                yield (
                    f"It has a new given, “{name}”, which no student was shown. "
                    "Write it into a formula, or make it a step that is not asked."
                )
        elif fault := _unit_fault(old.givens[name], given):
            yield f"The given “{name}” {fault}, so the stored numbers would change their meaning."


def _step_faults(item: AssignmentItem, new: Problem, is_return: bool) -> Iterator[str]:
    old, assignment = item.definition, item.assignment
    if not may_have_answers(item):
        return
    if assignment.is_on_paper and {*old.asked} == {*new.asked} and _layout(old) != _layout(new):
        yield "It numbers its steps, or shuffles their options, otherwise than the papers do."
    for name in () if is_return else new.asked:
        if name not in old.asked:
            yield f"It asks for a new step, “{name}”, which nobody could answer."
    for name, was in old.asked.items():
        if name in new.asked:
            if fault := _step_fault(item, new, was):
                yield f"The step “{name}” {fault}."
        elif assignment.is_on_paper or _has_work(item, step=name):
            yield f"It no longer asks for “{name}”, which has answers. Keep that step, and void it."


def _layout(problem: Problem) -> list[tuple[str, bool]]:
    return [(name, getattr(step, "shuffle", False)) for name, step in problem.asked.items()]


def _has_work(item: AssignmentItem, **step: str) -> bool:
    marks = StepMark.objects.filter(marking__submission__attempt__item=item).exclude(typed="")
    drafts = Draft.objects.filter(attempt__item=item).exclude(text="")
    others = (model.objects.filter(attempt__item=item) for model in (Override, MarkQuery))
    return any(rows.filter(**step).exists() for rows in (marks, drafts, *others))


def _step_fault(item: AssignmentItem, problem: Problem, old: Asked) -> str | None:
    new = problem.asked[old.name]
    if _sort_of(old) != _sort_of(new):
        return "takes another kind of answer"
    if isinstance(old, Step) and isinstance(new, Step) and (fault := _unit_fault(old, new)):
        return f"{fault}, so a bare number would change its meaning"
    if isinstance(old, Written) and isinstance(new, Written):
        return _rubric_fault(item, old, new)
    if _vocabulary(item.definition, old) == _vocabulary(problem, new):
        return None
    if item.assignment.is_on_paper and not isinstance(old, Symbolic):
        return "has other options than those which the papers print and letter"
    return _unreadable_answer(item, problem, old)


def _sort_of(step: Asked) -> tuple[object, ...]:
    detail = step.kind if isinstance(step, Step) else isinstance(step, Choice) and step.is_multiple
    return type(step), detail


def _vocabulary(problem: Problem, step: Asked) -> tuple[object, ...]:
    if isinstance(step, Choice):
        return tuple(wording(problem, option) for option in step.options)
    return tuple(step.variables if isinstance(step, Symbolic) else getattr(step, "options", ()))


def _unit_fault(old: Quantity, new: Quantity) -> str | None:
    # Not by size alone: 20 K is not 20 °C.
    was, now = (sorted(one.unit.powers) if one.unit else None for one in (old, new))
    same_size = old.unit and new.unit and old.unit.measure == new.unit.measure
    if was == now or (same_size and old.unit and not old.unit.measure.dimension[3]):
        return None
    before, after = (one.unit.shown if one.unit else "no unit" for one in (old, new))
    return f"goes from {before} to {after}"


def _rubric_fault(item: AssignmentItem, old: Written, new: Written) -> str | None:
    """A mark names its criteria by number. They may be reworded, but not moved or weighed anew."""
    was, now = ([round(one.points / it.points, 9) for one in it.rubric] for it in (old, new))
    places = {one.text: place for place, one in enumerate(old.rubric)}
    if was == now and all(places.get(one.text, at) == at for at, one in enumerate(new.rubric)):
        return None
    standing = StepMark.objects.filter(marking__in=item.attempts.values("marking"), step=old.name)
    if standing.filter(verdict__in=_MARKED).exists():
        return "has a rubric that no longer fits the marks which staff have given"
    return None


def _unreadable_answer(item: AssignmentItem, problem: Problem, old: Asked) -> str | None:
    marks = StepMark.objects.filter(marking__submission__attempt__item=item, step=old.name)
    drafts = Draft.objects.filter(attempt__item=item, step=old.name)
    texts = marks.values_list("typed", "marking__submission__attempt").union(
        drafts.values_list("text", "attempt")
    )
    attempts = item.attempts.values_list("pk", "decimal_comma", "givens")
    drawn = {pk: (decimal_comma, givens) for pk, decimal_comma, givens in attempts}
    before, tried = item.definition, set()
    for text, attempt_id in sorted(texts):
        decimal_comma, stored = drawn[attempt_id]
        givens, policy = kept_givens(before, stored), Policy(decimal_comma=decimal_comma)
        was, now = (posed_steps(it, givens, decimal_comma)[old.name] for it in (before, problem))
        if (case := (text, policy, was, now)) in tried:
            continue
        tried.add(case)
        if _is_readable(was, text, policy) and not _is_readable(now, text, policy):
            what = "variables" if isinstance(old, Symbolic) else "options"
            return f"has {what} that no longer match the stored answer “{text}”"
    return None


def _is_readable(step: Asked, text: str, policy: Policy) -> bool:
    try:
        value_of(step, text, policy)
    except Unreadable:
        return False
    return True
