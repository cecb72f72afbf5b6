"""The marking record, which feeds every page, export and API reply."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from solver.problem import Problem


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    PENDING = "pending"
    """A written answer that a person has yet to mark."""
    PARTIAL = "partial"
    """It earns part of the credit: by a rubric, or as the problem's author has listed."""


SLIPS = (Verdict.WRONG, Verdict.PARTIAL)
"""Part credit is still for an answer that is not right."""


class Mark(NamedTuple):
    verdict: Verdict
    credit: float = 0.0
    """The share of the step's points, from 0 to 1."""
    value: float | str | list[str] | None = None
    """The answer as it was read, in the step's unit."""
    feedback: str = ""
    """Markdown, or plain text if the answer is unreadable. It never holds a reference answer."""
    diagnosis: str = ""
    """A short, stable name for the slip, where one was found."""


@dataclass(frozen=True)
class Policy:
    carried_credit: float = 1.0
    decimal_comma: bool = False
    require_unit: bool = False


def points_earned(problem: Problem, marks: Mapping[str, Mark]) -> float:
    return sum(step.points * marks[name].credit for name, step in problem.asked.items())


def points_pending(problem: Problem, marks: Mapping[str, Mark]) -> float:
    """What the answers that await marking could still earn."""
    return sum(
        step.points
        for name, step in problem.asked.items()
        if marks[name].verdict is Verdict.PENDING
    )


def score(problem: Problem, marks: Mapping[str, Mark]) -> float:
    """From 0 to 1."""
    return points_earned(problem, marks) / problem.points
