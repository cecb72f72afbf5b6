"""Bars, drawn as SVG because the content policy allows no inline style."""

from typing import Any

from django import template

from courses.models import Course

register = template.Library()


@register.inclusion_tag("insights/bar.html")
def bar(whole: float, **parts: float) -> dict[str, Any]:
    """Each keyword is a tone of the style sheet, and its value a part of `whole`."""
    segments, start = [], 0.0
    for tone, part in parts.items():
        if part and whole:
            segments.append((tone, f"{start:.2%}", f"{part / whole:.2%}"))
            start += part / whole
    return {"segments": segments}


@register.inclusion_tag("insights/column.html")
def column(tallest: int, count: int) -> dict[str, Any]:
    share = count / tallest if tallest else 0
    return {"count": count, "top": f"{1 - share:.2%}", "height": f"{share:.2%}"}


@register.filter
def percent(share: float) -> str:
    return f"{share * 100:.0f}\N{NO-BREAK SPACE}%"


@register.filter
def two_places(number: float, course: Course) -> str:
    text = f"{number:z.2f}".replace("-", "−")
    return text.replace(".", ",") if course.decimal_comma else text
