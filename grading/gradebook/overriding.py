"""Staff set the points of a step or of a whole assignment, or withdraw what was set."""

from dataclasses import replace

from django.db import transaction

from accounts.models import User
from courses.errors import Refused
from grading.gradebook.standing import Standing, standing_of
from grading.gradebook.targets import Target
from grading.models import Override
from grading.problem_sets import problem_set_for
from grading.scores import rescore, rescore_sets
from solver.numbers import number_text

MOST_TEXT = 2000
"""Characters, in a reason or a message."""


@transaction.atomic
def override(
    target: Target,
    by: User,
    *,
    points: float | None,
    reason: str,
    is_final: bool = False,
    replaces: str = "",
) -> None:
    """No `points` withdraws the override. `replaces` is the version of the mark that `by` saw."""
    if by == target.student:
        raise Refused("own_work", "Nothing was changed: nobody overrides their own work.")
    reason = bounded_text(reason, "a reason")
    problem_set = problem_set_for(target.assignment, target.student)
    target = replace(target, problem_set=problem_set).locked()
    now = standing_of(target)
    points = None if points is None else _within(points, now.out_of, target)
    said = {"points": points, "reason": reason, "is_final": is_final and points is not None}
    if _repeats(now, replaces, {**said, "made_by": by}):
        return
    if replaces != now.version and (replaces or now.latest):
        raise Refused(
            "out_of_date",
            "Nothing was changed: this mark has changed since you opened it. "
            "Read how it stands now, then save again.",
        )
    if points is None and now.override is None:
        raise Refused("no_override", "Nothing was changed: there is no override to withdraw.")
    Override.objects.create(
        **target.key, **said, made_by=by, points_before=now.points, earned=now.earned
    )
    if target.attempt:
        rescore(target.attempt)
    else:
        rescore_sets([problem_set.pk])


def bounded_text(text: str, what: str) -> str:
    text = text.replace("\r\n", "\n").strip()
    if not text:
        raise Refused("text_needed", f"Nothing was saved: give {what}.")
    if "\0" in text:
        raise Refused("text_needed", f"Nothing was saved: give {what} with no null character.")
    if len(text) > MOST_TEXT:
        cause = f"{what} may have {MOST_TEXT:,} characters, and this has {len(text):,}"
        raise Refused("too_long", f"Nothing was saved: {cause}.")
    return text


def _within(points: float, out_of: float, target: Target) -> float:
    # Pages show two decimals, so 0.67 of 2/3 must mean full marks.
    shown = round(out_of, 2)
    if points and points == shown:
        return out_of
    if not 0 <= points <= out_of:
        most = number_text(shown, decimal_comma=target.assignment.course.decimal_comma)
        raise Refused("out_of_range", f"Nothing was changed: the points must be from 0 to {most}.")
    return abs(points)  # Not minus zero.


def _repeats(now: Standing, replaces: str, fields: dict[str, object]) -> bool:
    """Whether this is the last request again, as after a lost reply."""
    if now.latest is None or replaces == now.version:
        return False
    return all(getattr(now.latest, name) == value for name, value in fields.items())
