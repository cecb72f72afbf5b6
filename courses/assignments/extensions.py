"""Giving a student or a section more time. Their scores follow."""

from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from accounts.models import User
from courses.assignments.saving import locked
from courses.models import Assignment, Section
from courses.models.assignments import Extension


def extensions_of(assignment: Assignment) -> QuerySet[Extension]:
    return assignment.extensions.select_related("student", "section", "granted_by")


def faults_in_dates(
    assignment: Assignment, due_at: datetime, late_until: datetime | None
) -> dict[str, str]:
    faults = {}
    if due_at < assignment.due_at:
        faults["due_at"] = "An extension cannot end before the class’s due date."
    if late_until and late_until <= due_at:
        faults["late_until"] = "The cut-off for late work must come after the new due date."
    return faults


@transaction.atomic
def grant(
    assignment: Assignment,
    whom: User | Section,
    due_at: datetime,
    *,
    late_until: datetime | None = None,
    holds_release: bool = True,
    reason: str = "",
    by: User | None = None,
) -> Extension:
    """It replaces any that they have."""
    extension, _ = locked(assignment).extensions.update_or_create(
        student=whom if isinstance(whom, User) else None,
        section=whom if isinstance(whom, Section) else None,
        defaults={
            "due_at": due_at,
            "late_until": late_until,
            "holds_release": holds_release,
            "reason": reason,
            "granted_by": by,
        },
    )
    return extension


@transaction.atomic
def withdraw(extension: Extension) -> None:
    """What was checked under it is kept, as late work."""
    locked(extension.assignment)
    extension.delete()
