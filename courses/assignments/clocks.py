"""Keeps each sitting's stored end true to its schedule, whatever changes."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from accounts.models import User
from courses.assignments.schedule import exam_schedule
from courses.errors import Refused
from courses.models import Assignment, Deed, Kind, Membership, Sitting
from courses.models.sittings import taking_answers

TO_CONFIRM = ("cuts_short", "marks_seen")
"""The refusals that `confirm` overrules."""
_MOST_NAMED = 5


@contextmanager
def retiming(
    exams: QuerySet[Assignment], students: Collection[int] | None = None, *, confirm: bool = False
) -> Iterator[None]:
    """Make in this block any change that bears on these students' time, or else on everyone's.

    It is undone and refused if it would cut a running sitting short, or resume one whose marks
    were ever released.
    """
    with transaction.atomic():
        online = Assignment.objects.filter(pk__in=exams.values("pk"), kind=Kind.ONLINE_EXAM)
        # Starting takes the exam's lock too, so nobody starts on the old terms meanwhile.
        held = list(online.select_for_update(no_key=True).order_by("pk"))
        running = {exam.pk: _hold(exam, students) for exam in held if exam.published_at}
        yield
        for exam in Assignment.objects.filter(pk__in=running):
            _retime(exam, students, running[exam.pk], confirm)


def as_query(exam: Assignment) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=exam.pk)


def keep_time_of(leaver: Membership) -> None:
    """Their extra time leaves with them, so it is fixed in any exam that they are sitting."""
    sittings = Sitting.objects.filter(assignment__course=leaver.course_id, student=leaver.user_id)
    sittings.filter(taking_answers(timezone.now())).update(reopened_until=F("ends_at"))


def once_released(exam: Assignment) -> str:
    """What students may have seen, even if it has since been withdrawn."""
    deeds = set(exam.acts.values_list("deed", flat=True))
    if exam.solutions_released_at or Deed.SOLUTIONS_RELEASED in deeds:
        return "marks and solutions"
    return "marks" if exam.marks_released_at or Deed.MARKS_RELEASED in deeds else ""


def named(people: Sequence[User]) -> str:
    names = sorted(map(str, people))
    if len(names) > _MOST_NAMED + 1:
        names[_MOST_NAMED:] = [f"{len(names) - _MOST_NAMED:,} others"]
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _hold(exam: Assignment, students: Collection[int] | None) -> set[int]:
    """Locks their sittings, and gives those that are running."""
    sittings = exam.sittings.filter(_among("student", students)).select_for_update()
    return {one.pk for one in sittings.order_by("pk") if one.takes_answers}


def _retime(
    exam: Assignment, students: Collection[int] | None, running: set[int], confirm: bool
) -> None:
    found = Membership.objects.filter(_among("user", students), course=exam.course_id)
    members = {one.user_id: one for one in found.select_related("user")}
    changed, cut, resumed = [], [], []
    for sitting in exam.sittings.filter(_among("student", students)):
        member = members.get(sitting.student_id)
        if not (member and sitting.started_at and sitting.ends_at):
            continue
        before = (sitting.ends_at, sitting.graded_at)
        sitting.ends_at = exam_schedule(exam, member, sitting).end_for(sitting.started_at)
        if sitting.pk in running and sitting.ends_at < before[0]:
            cut.append(member.user)
        if sitting.takes_answers:
            sitting.graded_at = None
            if sitting.pk not in running:
                resumed.append(member.user)
        if (sitting.ends_at, sitting.graded_at) != before:
            changed.append(sitting)
    if cut and not confirm:
        raise Refused(
            "cuts_short", f"This would take time from {named(cut)}, now sitting “{exam}”."
        )
    if resumed and not confirm and (seen := once_released(exam)):
        raise Refused(
            "marks_seen",
            f"This would let {named(resumed)} back into “{exam}”, whose {seen} were released.",
        )
    Sitting.objects.bulk_update(changed, ["ends_at", "graded_at"], batch_size=100)


def _among(field: str, students: Collection[int] | None) -> Q:
    return Q() if students is None else Q((f"{field}__in", students))
