"""Brings a comparison forward after a change. One that is missed here is only sent later."""

from typing import Any

from django.db import transaction
from django.db.models import Q
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.utils import timezone

from courses.models import Assignment, ExamAct, Membership
from courses.models.assignments import Extension
from grading.scores import sets_scored
from lms.models import AssignmentLink, Column, Identity


@receiver(sets_scored)
def _after_scoring(assignment_ids: set[int], **_: Any) -> None:
    _on_commit(Q(assignment__in=assignment_ids))


@receiver(post_save, sender=Assignment)
def _after_new_terms(instance: Assignment, **_: Any) -> None:
    _on_commit(Q(assignment=instance.pk))


@receiver(post_save, sender=ExamAct)
@receiver(post_save, sender=AssignmentLink)
@receiver([post_save, post_delete], sender=Extension)
def _after_an_act(instance: ExamAct | AssignmentLink | Extension, **_: Any) -> None:
    _on_commit(Q(assignment=instance.assignment_id))


@receiver(post_save, sender=Membership)
def _after_a_move(instance: Membership, **_: Any) -> None:
    _on_commit(Q(link__course=instance.course_id))


@receiver(post_save, sender=Identity)
def _after_linking(instance: Identity, **_: Any) -> None:
    _on_commit(Q(deliveries__student=instance.user_id))


def _on_commit(which: Q) -> None:
    """Sooner, and a comparison might run before it could see the change."""
    transaction.on_commit(lambda: _hasten(which), robust=True)


def _hasten(which: Q) -> None:
    now = timezone.now()
    later = Column.objects.filter(which, compare_at__gt=now)
    if later.exists():  # On SQLite, even an update of no rows would wait for the write lock.
        later.update(compare_at=now)
