"""Giving a student or a section more time. Their scores follow."""

from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from accounts.models import User
from courses.assignments.clocks import as_query, retiming
from courses.assignments.saving import locked
from courses.models import Assignment, Deed, Section
from courses.models.assignments import Extension


def extensions_of(assignment: Assignment) -> QuerySet[Extension]:
    return assignment.extensions.select_related("student", "section", "granted_by")


def faults_in_dates(
    assignment: Assignment, due_at: datetime, late_until: datetime | None
) -> dict[str, str]:
    faults = {}
    if due_at < assignment.due_at:
        faults["due_at"] = (
            "A make-up cannot end before the class’s window does."
            if assignment.is_exam
            else "An extension cannot end before the class’s due date."
        )
    if late_until and assignment.is_exam:
        faults["late_until"] = "An exam takes no late work."
    elif late_until and late_until <= due_at:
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
    stored = locked(assignment)
    student, section = (whom, None) if isinstance(whom, User) else (None, whom)
    is_repeat = stored.extensions.filter(student=student, section=section, due_at=due_at).exists()
    with retiming(as_query(stored), [student.pk] if student else None):
        extension, _ = stored.extensions.update_or_create(
            student=student,
            section=section,
            defaults={
                "due_at": due_at,
                "late_until": late_until,
                "holds_release": holds_release,
                "reason": reason,
                "granted_by": by,
            },
        )
    if stored.is_exam and not is_repeat:
        what = f"Gave {whom} a make-up, until {stored.course.time_text(due_at)}"
        stored.acts.create(deed=Deed.MAKE_UP, student=student, what=what, by=by)
    return extension


@transaction.atomic
def withdraw(extension: Extension, by: User | None = None) -> None:
    """What was checked under it is kept, as late work."""
    stored, student = locked(extension.assignment), extension.student
    with retiming(as_query(stored), [student.pk] if student else None):
        deleted, _ = extension.delete()
    if stored.is_exam and deleted:
        what = f"Withdrew the make-up of {student or extension.section}"
        stored.acts.create(deed=Deed.MAKE_UP, student=student, what=what, by=by)
