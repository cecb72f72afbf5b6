"""The copying report's chances in plain words. They are estimates, so they are said roughly."""

from math import floor, log10

from django import template

from problems.rendering import markdown

register = template.Library()
register.filter("markdown", markdown)


@register.filter
def one_in(chance: float) -> str:
    """To one figure, and never rarer than it is."""
    if chance <= 1e-6:
        return "fewer than 1 in a million"
    if chance > 0.5:
        return "most"
    place = 10 ** floor(log10(count := round(1 / chance, 6)))
    return f"about 1 in {int(count // place * place):,}"
