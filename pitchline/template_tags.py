"""Filters that every template can use."""

from datetime import datetime

from django import template
from django.conf import settings
from django.utils import timezone

from accounts.vouching import pass_for
from courses.models import Course
from problems.catalogue import chapter_title
from solver.numbers import number_text

register = template.Library()
register.filter("chapter_title", chapter_title)
register.filter("sign_in_pass", pass_for)


@register.filter
def in_course_time(moment: datetime, course: Course) -> str:
    return course.time_text(moment)


@register.filter
def at_course_clock(moment: datetime, course: Course) -> str:
    """With no date, if it is today's."""
    is_today = moment.astimezone(course.zone).date() == timezone.localdate(timezone=course.zone)
    return course.time_text(moment, "H:i" if is_today else "j M, H:i")


@register.filter
def points(number: float, course: Course) -> str:
    return number_text(round(number, 2), decimal_comma=course.decimal_comma)


@register.simple_tag
def is_demo() -> bool:
    return bool(settings.IS_DEMO)
