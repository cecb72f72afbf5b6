"""A variant's figures, ready for a page or an API reply."""

from contextlib import suppress
from dataclasses import dataclass

from django.utils.safestring import SafeString

from problems.rendering import Prose, Variant
from solver.errors import Undefined
from solver.figures.rendering import render


@dataclass(frozen=True)
class ShownFigure:
    svg: SafeString
    alt: str
    caption: Prose


def shown_figures(variant: Variant) -> list[ShownFigure]:
    """One that cannot be drawn for these givens is left out."""
    shown = []
    for figure in variant.problem.figures:
        with suppress(Undefined):
            picture = render(figure, variant.problem, variant.givens, variant.notation)
            caption = Prose(figure.caption, variant)
            shown.append(ShownFigure(SafeString(picture.svg), picture.alt, caption))
    return shown
