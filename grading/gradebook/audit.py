"""Each change that a person made to a mark, newest first, read from rows that never change."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, cast

from django.db.models import OuterRef, QuerySet, Subquery, Value

from accounts.models import User
from courses.models import Assignment
from grading.gradebook.targets import RELATED, Target
from grading.marking import Verdict
from grading.models import (
    Attempt,
    Marking,
    Override,
    ProblemSet,
    RegradeResult,
    SetAsideChange,
    StepMark,
)
from grading.scores import weight_of

Key = tuple[datetime, str, int]
"""When a change was made, the kind of row that records it, and that row's id."""


@dataclass(frozen=True)
class Change:
    at: datetime
    by: User | None
    action: str
    """`override`, `withdrawal`, `rubric` or `regrade`."""
    target: Target
    points_before: float | None
    points_after: float | None
    reason: str
    """A written mark's is the marker's comment."""
    is_final: bool = False
    criteria_met: list[int] | None = None
    result: RegradeResult | None = None


_PLAIN = ("action", "points_before", "points_after", "reason", "is_final", "criteria_met")


@dataclass(frozen=True)
class _GoneTarget(Target):
    was: str = ""

    @property
    def title(self) -> str:
        return f"{self.was}, since set aside"


def trail_of(**narrowed: Any) -> QuerySet[Any, Key]:
    """`narrowed` filters the problem sets. Give a page of these keys to `changes_at`."""
    sets = ProblemSet.objects.filter(**narrowed)
    overrides = Override.objects.filter(problem_set__in=sets).order_by()
    markings = Marking.objects.filter(submission__attempt__problem_set__in=sets)
    first, *others = (
        rows.annotate(kind=Value(kind)).values_list("created_at", "kind", "id")
        for kind, rows in (
            ("override", overrides),
            ("rubric", markings.filter(regrade=None).exclude(marked_by=None)),
            ("regrade", RegradeResult.objects.filter(attempt__problem_set__in=sets).order_by()),
            ("set aside", SetAsideChange.objects.filter(problem_set__in=sets)),
        )
    )
    keys: QuerySet[Any, Key] = first.union(*others).order_by("-created_at", "-id")
    return keys


def changes_at(keys: Iterable[Key]) -> list[Change]:
    keys = list(keys)
    found = {
        "override": _overrides([pk for _, kind, pk in keys if kind == "override"]),
        "rubric": _written_marks([pk for _, kind, pk in keys if kind == "rubric"]),
        "regrade": _regrades([pk for _, kind, pk in keys if kind == "regrade"]),
        "set aside": _set_aside([pk for _, kind, pk in keys if kind == "set aside"]),
    }
    return [found[kind][pk] for _, kind, pk in keys if pk in found[kind]]


def keep_changes(problem_set: ProblemSet, doomed: Collection[Attempt]) -> list[Change]:
    """Keeps the changes of attempts that are about to be deleted. Returns them, oldest first."""
    changes = changes_at(trail_of(pk=problem_set.pk)) if doomed else []
    changes = [one for one in reversed(changes) if one.target.attempt in doomed]
    SetAsideChange.objects.bulk_create(
        SetAsideChange(
            problem_set=problem_set,
            title=one.target.title,
            told={name: getattr(one, name) for name in _PLAIN},
            regraded=one.result
            and {"steps": one.result.steps, "points_kept": one.result.points_kept},
            made_by=one.by,
            created_at=one.at,
        )
        for one in changes
    )
    return changes


def _set_aside(ids: list[int]) -> dict[int, Change]:
    related = ("made_by", "problem_set__assignment", "problem_set__student")
    changes = {}
    for row in SetAsideChange.objects.filter(pk__in=ids).select_related(*related):
        whose = row.problem_set
        target = _GoneTarget(whose.assignment, whose.student, whose, was=row.title)
        result = RegradeResult(**row.regraded) if row.regraded else None
        changes[row.pk] = Change(
            row.created_at, row.made_by, target=target, result=result, **row.told
        )
    return changes


def _overrides(ids: list[int]) -> dict[int, Change]:
    rows = Override.objects.filter(pk__in=ids).select_related("made_by", *RELATED)
    return {
        row.pk: Change(
            row.created_at,
            row.made_by,
            "withdrawal" if row.points is None else "override",
            Target.of(row),
            row.points_before,
            row.earned if row.points is None else row.points,
            row.reason,
            row.is_final,
        )
        for row in rows
    }


def _regrades(ids: list[int]) -> dict[int, Change]:
    related = (
        f"attempt__{name}" for name in ("version", "item__assignment", "student", "problem_set")
    )
    changes = {}
    for row in RegradeResult.objects.filter(pk__in=ids).select_related(
        "regrade__made_by", *related
    ):
        attempt, regrade = row.attempt, row.regrade
        assignment = cast(Assignment, attempt.assignment)
        changes[row.pk] = Change(
            row.created_at,
            regrade.made_by,
            "regrade",
            Target(assignment, attempt.student, attempt.problem_set, attempt),
            row.points_before,
            row.points_after,
            regrade.reason,
            result=row,
        )
    return changes


def _written_marks(ids: list[int]) -> dict[int, Change]:
    """A marking holds every step. The one that was marked differs from the marking before."""
    earlier = Marking.objects.filter(
        submission__attempt=OuterRef("submission__attempt"), pk__lt=OuterRef("pk")
    )
    related = ("version", "item__version", "item__assignment", "student", "problem_set")
    markings = (
        Marking.objects.filter(pk__in=ids)
        .annotate(previous=Subquery(earlier.order_by("-pk").values("pk")[:1]))
        .select_related("marked_by", *(f"submission__attempt__{name}" for name in related))
    )
    rows = StepMark.objects.filter(marking__in=[*ids, *(one.previous for one in markings)])
    marks = {(row.marking_id, row.step): row for row in rows}
    changes = {}
    for marking in markings:
        for step in marking.submission.attempt.variant.problem.questions:
            old, new = marks.get((marking.previous, step)), marks.get((marking.pk, step))
            if old and new and said_by(old) != said_by(new):
                changes[marking.pk] = _written_mark(marking, old, new)
    return changes


def said_by(mark: StepMark) -> tuple[object, ...]:
    return mark.verdict, mark.credit, mark.criteria_met, mark.feedback


def _written_mark(marking: Marking, old: StepMark, new: StepMark) -> Change:
    attempt = marking.submission.attempt
    assignment = cast(Assignment, attempt.assignment)
    out_of = attempt.variant.problem.asked[new.step].points * weight_of(attempt)
    return Change(
        marking.created_at,
        marking.marked_by,
        "rubric",
        Target(assignment, attempt.student, attempt.problem_set, attempt, new.step),
        None if old.verdict == Verdict.PENDING else old.credit * out_of,
        new.credit * out_of,
        new.feedback,
        criteria_met=new.criteria_met,
    )
