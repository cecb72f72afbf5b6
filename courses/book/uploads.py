"""Keeps a course's own tables."""

from django.db import transaction

from courses.errors import Refused
from courses.models import Course, CourseTable
from solver.tables.spec import TableSpec

MOST_TABLES = 100
LONGEST_TITLE = 200
LONGEST_NOTES = 5000


def described(
    spec: TableSpec, *, title: str = "", standard: str = "", notes: str = ""
) -> TableSpec:
    """With what the user says of it. A title or notes that they leave out come from the file."""
    said = {"title": title, "standard": standard, "notes": notes.replace("\r\n", "\n")}
    return spec.model_copy(update={key: text for key, text in said.items() if text})


@transaction.atomic
def save_table(stored: CourseTable, spec: TableSpec) -> CourseTable:
    course = Course.objects.select_for_update().get(pk=stored.course_id)
    if stored.pk and not course.tables.select_for_update().filter(pk=stored.pk).exists():
        raise Refused("out_of_date", f"“{stored}” has just been removed. Add it as a new table.")
    others = course.tables.exclude(pk=stored.pk)
    if others.filter(title=spec.title).exists():
        told = f"The course already has a table called “{spec.title}”."
        raise Refused("title_taken", f"{told} Replace that one, or give another title.")
    if others.count() >= MOST_TABLES:
        raise Refused("too_many_tables", f"A course may have {MOST_TABLES} tables of its own.")
    stored.title, stored.source = spec.title, spec.model_dump_json(exclude_defaults=True)
    stored.save()
    return stored
