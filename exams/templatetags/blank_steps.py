"""A hall opens its exam all at once, and the empty steps differ in little but their names."""

import secrets
from dataclasses import replace
from functools import lru_cache
from typing import Any

from django import template
from django.template.loader import render_to_string
from django.utils.html import escape
from django.utils.safestring import SafeString

from courses.models import Course
from exams.online.sheets import ExamSheet, ExamStep

register = template.Library()
_ANY_NAME = secrets.token_hex()


class _Asked(SafeString):
    def inline(self) -> SafeString:
        return self


@register.simple_tag
def blank_step(step: ExamStep, sheet: ExamSheet, course: Course) -> str:
    """Empty for a step that must be rendered afresh."""
    if step.box.typed_at or step.box.text or step.kind in ("symbolic", "written"):
        return ""
    if step.ask.variant.problem.images:
        return ""  # Each student's copy of them would stay in memory.
    alike: dict[str, Any] = {"ask": _Asked(step.ask.inline()), "options": tuple(step.options)}
    alike |= {"name": _ANY_NAME, "variables": ()}
    html = _rendered(replace(step, **alike), sheet.require_unit, course.decimal_comma)
    return SafeString(html.replace(_ANY_NAME, escape(step.name)))


@lru_cache(maxsize=2048)
def _rendered(step: ExamStep, require_unit: bool, decimal_comma: bool) -> str:
    sheet = {"is_open": True, "is_own": True, "is_exam": True, "require_unit": require_unit}
    member = {"course": Course(decimal_comma=decimal_comma)}
    context = {"step": step, "sheet": sheet, "member": member}
    return render_to_string("exams/online/step.html", context)
