from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Count, QuerySet
from django.shortcuts import get_object_or_404

from courses.errors import Refused
from courses.models import Course, Section
from courses.models.assignments import Extension
from courses.people.members import lock

MOST_SECTIONS = 500


def sections_of(course: Course) -> QuerySet[Section]:
    return course.sections.annotate(size=Count("memberships")).order_by("name")


def section_in(course: Course, section_id: int) -> Section:
    return get_object_or_404(sections_of(course), pk=section_id)


@transaction.atomic
def name_section(section: Section, name: str) -> Section:
    """Adds it, or renames it."""
    lock(section.course)
    name = " ".join(name.split())
    taken = section.course.sections.exclude(pk=section.pk).values_list("name", flat=True)
    if name.casefold() in map(str.casefold, taken):
        raise ValidationError({"name": f"There is already a section called “{name}”."})
    if section.pk is None and len(taken) >= MOST_SECTIONS:
        raise Refused("too_many_sections", f"A course may have {MOST_SECTIONS} sections.")
    section.name = name
    section.save()
    return section


@transaction.atomic
def remove_section(section: Section) -> None:
    """Its people stay in the course, and its join code goes."""
    extension = Extension.objects.filter(section=section).first()
    if extension and section.memberships.exists():
        what = "a make-up" if extension.assignment.is_exam else "an extension"
        raise Refused(
            "section_has_extension",
            f"“{section}” has {what} for “{extension.assignment}”, which its students would "
            "lose. Take it away, or move them, first.",
        )
    section.delete()
