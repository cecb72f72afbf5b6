"""What a problem is marked by, and how a regrade changes that."""

from collections.abc import Collection, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple, TypeGuard

from django.db.models import Q, QuerySet

from accounts.models import User
from courses.errors import Refused
from courses.models import AssignmentItem
from grading.marking.feedback import steps_named
from grading.models import Regrade
from problems.catalogue import banks_open_to, closed_to
from problems.models import ProblemVersion
from solver.errors import FormulaError
from solver.formula import Kind
from solver.loading import read_tolerance
from solver.problem import Asked, Step
from solver.tolerance import Tolerance


class Key(NamedTuple):
    """The fields of an item that a regrade sets."""

    version: ProblemVersion
    tolerances: dict[str, str]
    voided: list[str]

    @classmethod
    def of(cls, row: AssignmentItem | Regrade) -> "Key":
        return cls(row.version, row.tolerances, row.voided)

    @classmethod
    def before(cls, regrade: Regrade) -> "Key":
        return cls(regrade.version_before, regrade.tolerances_before, regrade.voided_before)

    def on(self, item: AssignmentItem) -> AssignmentItem:
        """An unsaved copy of `item` with this key."""
        item = copy(item)
        item.version, item.tolerances, item.voided = self
        return item


@dataclass(frozen=True)
class Change:
    """What an instructor asks for. What it does not name stays as it is."""

    version: ProblemVersion | None = None
    tolerances: Mapping[str, str] = field(default_factory=dict)
    """By step, as a problem file writes them."""
    void_steps: Collection[str] = ()
    void_problem: bool = False
    undo: Regrade | None = None
    never_lower: bool = False


@dataclass(frozen=True)
class KeyStep:
    name: str
    number: int
    tolerance: str | None
    is_widened: bool
    is_void: bool


def steps_of(item: AssignmentItem) -> list[KeyStep]:
    problem = item.definition
    return [
        KeyStep(
            name,
            problem.numbers[name],
            tolerance_text(step.tolerance) if has_tolerance(step) else None,
            name in item.tolerances,
            name in item.voided,
        )
        for name, step in problem.asked.items()
    ]


def versions_to_move_to(user: User, item: AssignmentItem) -> QuerySet[ProblemVersion]:
    """Later versions of its problem, and those of its copies in the banks that `user` can open."""
    problem = item.version.problem
    return (
        ProblemVersion.objects.filter(is_checked=True, problem__family=problem.family)
        .filter(problem__bank__in=banks_open_to(user))
        .exclude(problem__in=closed_to(user))
        .exclude(Q(problem=problem, number__lte=item.version.number))
        .select_related("problem__bank")
        .order_by("-created_at", "-pk")
    )


def key_after(item: AssignmentItem, change: Change) -> Key:
    key = _undone(item, change.undo) if change.undo else Key.of(item)
    version = change.version or key.version
    if version.problem.family != item.version.problem.family or not version.is_checked:
        raise Refused("not_a_version", f"That is not a checked version of “{item.version}”.")
    asked = Key(version, {}, []).on(item).definition.asked
    if unknown := sorted({*change.tolerances, *change.void_steps}.difference(asked)):
        raise Refused("no_such_step", f"This problem does not ask for a step “{unknown[0]}”.")
    tolerances = {
        name: text
        for name, text in key.tolerances.items()
        if has_tolerance(step := asked.get(name)) and not _covers(step.tolerance, text)
    }
    for name, text in change.tolerances.items():
        step = asked[name]
        if not has_tolerance(step):
            raise Refused("no_tolerance", f"The step “{name}” is not marked by a tolerance.")
        now = read_tolerance(tolerances[name]) if name in tolerances else step.tolerance
        if (wanted := _read(name, text)) == now:
            continue
        if _covers(now, text):
            cause = f"The tolerance of “{name}” is {tolerance_text(now)}"
            raise Refused("not_wider", f"{cause}, and can only be made wider.")
        tolerances[name] = tolerance_text(wanted)
    voided = asked if change.void_problem else {*key.voided, *change.void_steps}
    return Key(version, tolerances, sorted(name for name in asked if name in voided))


def has_tolerance(step: Asked | None) -> TypeGuard[Step]:
    return isinstance(step, Step) and step.kind is Kind.NUMBER and not step.accept


def tolerance_text(tolerance: Tolerance) -> str:
    if tolerance.exact:
        return "exact"
    return (
        f"{tolerance.relative * 100:.10g}%" if tolerance.relative else f"{tolerance.absolute:.10g}"
    )


def _read(name: str, text: str) -> Tolerance:
    try:
        tolerance = read_tolerance(text.strip())
        tolerance = read_tolerance(tolerance_text(tolerance))
    except FormulaError as error:
        raise Refused("bad_tolerance", f"“{text}” will not do for “{name}”. {error}") from None
    if tolerance.relative >= 1:
        cause = f"With {text}, even zero would pass for “{name}”."
        raise Refused("bad_tolerance", f"{cause} Void the step instead.")
    return tolerance


def _covers(tolerance: Tolerance, text: str) -> bool:
    """Whatever the answer. A percentage and an amount can only be compared on each variant."""
    other = read_tolerance(text)
    return tolerance.relative >= other.relative and tolerance.absolute >= other.absolute


def _undone(item: AssignmentItem, regrade: Regrade) -> Key:
    """Takes back what `regrade` did, so far as no later one has changed it again."""
    if regrade.item_id != item.pk:
        raise Refused("other_problem", "That regrade was of another problem.")
    now, before, after = Key.of(item), Key.before(regrade), Key.of(regrade)
    tolerances = {
        name: (
            before if now.tolerances.get(name) == after.tolerances.get(name) else now
        ).tolerances.get(name, "")
        for name in {*before.tolerances, *now.tolerances}
    }
    were, became = set(before.voided), set(after.voided)
    return Key(
        before.version if now.version == after.version else now.version,
        {name: text for name, text in tolerances.items() if text},
        sorted(set(now.voided) - (became - were) | (were - became)),
    )


def differences(item: AssignmentItem, before: Key, after: Key) -> Iterator[str]:
    """A sentence for each, for staff."""
    old, new = before.on(item).definition, after.on(item).definition
    if before.version != after.version:
        yield f"The problem becomes {version_text(after.version)}."
    for name, step in new.asked.items():
        was = old.asked.get(name)
        if has_tolerance(step) and has_tolerance(was) and was.tolerance != step.tolerance:
            sizes = f"{tolerance_text(was.tolerance)} to {tolerance_text(step.tolerance)}"
            yield f"The tolerance of step {new.numbers[name]} goes from {sizes}."
    for names, state in (
        (new.voided - old.voided, "void"),
        (old.voided.intersection(new.asked) - new.voided, "no longer void"),
    ):
        if len(names) == len(new.asked):
            yield f"The whole problem is {state}."
        elif names:
            verb = "are" if len(names) > 1 else "is"
            yield f"{steps_named(new, names).capitalize()} {verb} {state}."


def changes_by(regrade: Regrade) -> list[str]:
    return list(differences(regrade.item, Key.before(regrade), Key.of(regrade)))


def version_text(version: ProblemVersion) -> str:
    return f"version {version.number} of “{version}” in {version.problem.bank}"
