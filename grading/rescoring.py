"""Keeps the stored points true when a date, a penalty, an extension or a section changes."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Q, QuerySet
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver

from courses.assignments.saving import terms_changed
from courses.models import Assignment, Membership
from courses.models.assignments import Extension
from courses.rosters.importing import members_placed
from grading.models import Attempt
from grading.scores import rescore_many
from jobs.running import start_job

RESCORE = "rescore-attempts"
AT_A_TIME = 200
"""Attempts. More are left to a job, so that students' saves do not wait for them."""


def rescore_late_work(course_id: int, student_ids: Iterable[int] | None = None) -> None:
    """Call it after moving students between sections in bulk, which sends no signal."""
    extended = Assignment.objects.filter(course=course_id, extensions__section__isnull=False)
    whose = Q() if student_ids is None else Q(student__in=list(student_ids))
    for assignment in extended.distinct():
        _rescore(assignment.pk, whose & _checked_after_due(assignment))


@receiver(terms_changed)
def _after_a_change(assignment: Assignment, before: Assignment, **_: Any) -> None:
    touched = _checked_after_due(min(assignment, before, key=lambda one: one.due_at))
    if assignment.try_penalty_percent != before.try_penalty_percent:
        touched |= Q(pk__in=_attempts(assignment.pk).filter(marking__steps__tries__gt=1))
    _rescore(assignment.pk, touched)


@receiver([post_save, post_delete], sender=Extension)
def _after_an_extension(instance: Extension, **_: Any) -> None:
    whose = Q(student=instance.student_id) if instance.student_id else Q()
    for assignment in Assignment.objects.filter(pk=instance.assignment_id):
        _rescore(assignment.pk, whose & _checked_after_due(assignment))


@receiver(post_save, sender=Membership)
def _after_a_move(instance: Membership, **_: Any) -> None:
    rescore_late_work(instance.course_id, [instance.user_id])


@receiver(members_placed)
def _after_a_roster(course_id: int, student_ids: list[int], **_: Any) -> None:
    rescore_late_work(course_id, student_ids)


def _checked_after_due(assignment: Assignment) -> Q:
    """No extension is earlier than the class's date, so no other work can be late."""
    return Q(marking__submission__created_at__gt=assignment.due_at)


def _attempts(assignment_id: int) -> QuerySet[Attempt]:
    return Attempt.objects.filter(item__assignment=assignment_id)


def _rescore(assignment_id: int, which: Q) -> None:
    ids = list(_attempts(assignment_id).filter(which).order_by("pk").values_list("pk", flat=True))
    if len(ids) > AT_A_TIME:
        start_job(RESCORE, total=len(ids), attempt_ids=ids)
    elif ids:
        rescore_many(ids)
