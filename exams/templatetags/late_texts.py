from typing import Any

from django import template

from exams.models import LateText

register = template.Library()


@register.simple_tag(takes_context=True)
def late_texts_at(context: template.Context, attempt_id: int, step: str) -> list[LateText]:
    """One query serves the whole page."""
    found: dict[Any, Any] = context.render_context.dicts[0]
    if "late_texts" not in found:
        found["late_texts"] = list(LateText.objects.filter(attempt=attempt_id))
    return [one for one in found["late_texts"] if one.step == step]
