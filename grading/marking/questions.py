"""Reads and marks the steps that stand outside the graph."""

import json
from collections.abc import Collection
from contextlib import suppress

from grading.marking import feedback
from grading.marking.reading import Unreadable
from grading.marking.record import Mark, Policy, Verdict
from grading.marking.symbolic import read_expression
from grading.marking.symbolic.equality import agrees
from solver.algebra import expression_text
from solver.problem import Standalone
from solver.questions import Choice, Symbolic, Written

MOST_WRITTEN = 10_000
"""Characters."""


def mark_question(step: Standalone, typed: str, policy: Policy) -> Mark:
    """Raises `Unreadable`."""
    if isinstance(step, Choice):
        return _mark_choice(step, typed)
    if isinstance(step, Symbolic):
        return _mark_expression(step, typed, policy)
    return Mark(Verdict.PENDING, 0.0, read_written(typed))


def mark_by_rubric(step: Written, text: str, met: Collection[int], comment: str) -> Mark:
    """`met` numbers the criteria from 1."""
    earned = sum(one.points for number, one in enumerate(step.rubric, start=1) if number in met)
    share = earned / step.points
    return Mark(_verdict_of(share), share, read_written(text), comment)


def read_written(typed: str) -> str:
    text = typed.strip()
    if len(text) > MOST_WRITTEN:
        raise Unreadable(f"It has {len(text):,} characters, and the limit is {MOST_WRITTEN:,}.")
    return text


def read_choice(step: Choice, typed: str) -> str | list[str]:
    """`typed` is an option's text, or a JSON list of them. A multiple choice gives a list."""
    picked = sorted({_option(step, text) for text in _listed(step, typed)})
    if step.is_multiple and picked:
        return picked
    if len(picked) != 1:
        raise Unreadable("Pick one option or more." if step.is_multiple else "Pick one option.")
    return picked[0]


def _listed(step: Choice, typed: str) -> list[str]:
    if " ".join(typed.split()) not in step.options:
        with suppress(ValueError, RecursionError):
            items = json.loads(typed, parse_int=str, parse_float=str)
            if isinstance(items, list) and all(isinstance(item, str) for item in items):
                return items
    return [typed]


def _option(step: Choice, typed: str) -> str:
    text = " ".join(typed.split())
    if text in step.options:
        return text
    # In maths, M is not m.
    fitting = [one for one in step.options if one.casefold() == text.casefold() and "$" not in one]
    if len(fitting) != 1:
        raise Unreadable("That is not the text of an option.")
    return fitting[0]


def _mark_choice(step: Choice, typed: str) -> Mark:
    if not _listed(step, typed):
        return Mark(Verdict.BLANK, feedback=feedback.BLANK)
    value = read_choice(step, typed)
    if isinstance(value, str):
        share, told = step.share([value]), step.feedback.get(value, "")
    else:
        # Feedback on each tick would tell which ticks to change.
        share, mark = step.share(value), "Full credit" if step.credit else "The mark"
        told = "" if share == 1 else f"{mark} needs every option that is right, and no other."
    return Mark(_verdict_of(share), share, value, told)


def _verdict_of(share: float) -> Verdict:
    return Verdict.CORRECT if share == 1 else Verdict.PARTIAL if share else Verdict.WRONG


def _mark_expression(step: Symbolic, typed: str, policy: Policy) -> Mark:
    answer = read_expression(step, typed, decimal_comma=policy.decimal_comma)
    value = expression_text(answer.tree)
    if agrees(answer, step.expression, step.samples):
        return Mark(Verdict.CORRECT, 1.0, value)
    for number, mistake in enumerate(step.mistakes, start=1):
        if agrees(answer, mistake.formula, step.samples):
            return Mark(Verdict.WRONG, 0.0, value, mistake.says, f"mistake-{number}")
    return Mark(Verdict.WRONG, 0.0, value, "This is not equal to the expression that is asked for.")
