"""Where students could meet an exam's problems beforehand, for whoever sets it."""

from dataclasses import dataclass

from courses.models import Assignment, AssignmentItem, Kind
from grading.practice import has_one_key, practice_versions
from problems.models import Bank, Problem


@dataclass(frozen=True)
class Exposure:
    item: AssignmentItem
    is_public: bool
    """A bundled problem, or a copy of one."""
    is_in_practice: bool
    homework: list[str]
    """The titles of the course's published homework that has it, or a copy of it."""
    has_one_key: bool


def exposures_of(exam: Assignment) -> list[Exposure]:
    """A problem that is nowhere else is left out."""
    items = list(exam.items.select_related("version__problem"))
    families = [item.version.problem.family for item in items]
    bundled = Problem.objects.filter(bank__key=Bank.BUNDLED, family__in=families)
    public = set(bundled.values_list("family", flat=True))
    practised = set(practice_versions(exam.course).values_list("problem__family", flat=True))
    homework = (
        exam.course.assignments.filter(kind=Kind.HOMEWORK, published_at__isnull=False)
        .values_list("items__version__problem__family", "title")
        .distinct()
    )
    found = (
        Exposure(
            item,
            is_public=family in public,
            is_in_practice=family in practised,
            homework=[title for its_family, title in homework if its_family == family],
            has_one_key=has_one_key(item.version.definition),
        )
        for item, family in zip(items, families, strict=True)
    )
    return [one for one in found if one.is_public or one.homework]
