"""Copies a course to a new term: what its instructors set up, and nothing of its people."""

from datetime import UTC, date, datetime, timedelta
from typing import Any, TypeVar
from zoneinfo import ZoneInfo

from django.core.exceptions import ValidationError
from django.db import models, transaction

from accounts.models import User
from courses.models import Assignment, AssignmentItem, Course
from courses.people.members import found_course

_YEARS = range(2000, 2201)
_Row = TypeVar("_Row", bound=models.Model)


def first_opening(course: Course) -> date | None:
    first = course.assignments.order_by("opens_at").first()
    return first.opens_at.astimezone(course.zone).date() if first else None


@transaction.atomic
def copy_course(course: Course, by: User, title: str, starts_on: date | None = None) -> Course:
    """`starts_on` is the day on which the first assignment will open."""
    first = first_opening(course)
    shift = starts_on - first if starts_on and first else timedelta(0)
    copy = _copy_of(course, title=title)
    found_course(copy, by)
    for row in (*course.sections.all(), *course.tables.all()):
        _copy_of(row, course_id=copy.pk).save()
    for assignment in course.assignments.all():
        draft = _copy_of(assignment, course_id=copy.pk, **_dates(assignment, shift, course.zone))
        if draft.is_exam:
            draft.access_code = ""
            # The night on which the clocks go forward is an hour short.
            draft.due_at = max(draft.due_at, draft.opens_at + draft.duration)
        draft.save()
        _copy_problems(assignment, draft)
    return copy


def _copy_problems(assignment: Assignment, draft: Assignment) -> None:
    pools: dict[int | None, int] = {}
    for pool in assignment.pools.order_by("pk"):
        new_pool = _copy_of(pool, assignment_id=draft.pk)
        new_pool.save()
        pools[pool.pk] = new_pool.pk
    AssignmentItem.objects.bulk_create(
        _copy_of(item, assignment_id=draft.pk, pool_id=pools.get(item.pool_id))
        for item in assignment.items.all()
    )


def _settings_of(row: models.Model) -> dict[str, Any]:
    """What is not editable is the row's history, such as when it was published."""
    fields = [field for field in row._meta.fields if field.editable and not field.primary_key]
    return {field.attname: getattr(row, field.attname) for field in fields}


def _copy_of(row: _Row, **changes: Any) -> _Row:
    return type(row)(**_settings_of(row) | changes)


def _dates(assignment: Assignment, shift: timedelta, zone: ZoneInfo) -> dict[str, datetime]:
    settings = _settings_of(assignment).items()
    dates = {name: value for name, value in settings if isinstance(value, datetime)}
    moved: dict[datetime, datetime] = {}
    previous = None
    for moment in sorted(set(dates.values())):
        moved[moment] = _shifted(moment, shift, zone)
        # In the hour that the clocks skip or repeat, two close times could change places.
        if previous and moved[moment] <= moved[previous]:
            moved[moment] = moved[previous] + (moment - previous)
        previous = moment
    return {name: moved[moment] for name, moment in dates.items()}


def _shifted(moment: datetime, shift: timedelta, zone: ZoneInfo) -> datetime:
    """To the same time on the local clock."""
    try:
        local = moment.astimezone(zone) + shift
        if local.year in _YEARS:
            return local.astimezone(UTC)
    except OverflowError:
        pass
    raise ValidationError({"starts_on": "Every date must fall in the years 2000 to 2200."})
