"""What each kind of step puts before a student."""

from collections.abc import Collection
from dataclasses import dataclass

from django.utils.html import escape
from django.utils.safestring import SafeString

from problems.rendering import Maths, Prose, Variant
from solver.images import Image
from solver.notation import symbol_latex
from solver.numbers import MOST_ROUNDING
from solver.problem import Asked, Problem, Step, shown_options
from solver.questions import Choice, Symbolic, Written

KINDS = ("number", "single", "multiple", "symbolic", "written")


@dataclass(frozen=True)
class Option:
    """`str()` gives the text to send back."""

    value: str
    html: SafeString
    images: tuple[Image, ...] = ()

    def __str__(self) -> str:
        return self.value


@dataclass(frozen=True)
class VariableRow:
    name: str
    symbol: Maths
    description: Prose


@dataclass(frozen=True)
class Prompt:
    """Nothing here comes from the key."""

    name: str
    number: int
    kind: str
    ask: Prose
    symbol: Maths | None
    unit: str | None
    unit_shown: str
    options: list[Option]
    variables: list[VariableRow]
    out_of: float
    is_strict: bool
    """Whether three figures may be too few."""

    @property
    def option_images(self) -> dict[str, str]:
        return {image.public_name: image.uri for it in self.options for image in it.images}

    @property
    def is_tall(self) -> bool:
        """Whether it needs more than a line."""
        return self.kind == "written" or sum(len(option.value) for option in self.options) > 30


@dataclass(frozen=True)
class CriterionRow:
    number: int
    text: Prose
    points: float
    is_met: bool | None
    """None until the answer is marked."""


def prompt_of(variant: Variant, step: Asked, *, hides_unit: bool = False) -> Prompt:
    unit = step.unit if isinstance(step, Step) and not hides_unit else None
    return Prompt(
        name=step.name,
        number=variant.problem.numbers[step.name],
        kind=_kind(step),
        ask=Prose(step.ask or "", variant),
        symbol=Maths(step.symbol) if isinstance(step, Step | Symbolic) else None,
        unit=unit.text if unit else None,
        unit_shown=unit.shown if unit else "",
        options=_options(variant, variant.asked[step.name]),
        variables=variable_rows(variant, step) if isinstance(step, Symbolic) else [],
        out_of=step.points,
        is_strict=isinstance(step, Step) and _needs_many_figures(variant.problem, step),
    )


def _options(variant: Variant, step: Asked) -> list[Option]:
    texts = shown_options(step, variant.seed)
    if not isinstance(step, Choice):
        return [Option(text, escape(text)) for text in texts]
    return [
        Option(text, Prose(source, variant).inline(), tuple(variant.problem.images_in(source)))
        for text in texts
        for source in [step.source(text)]
    ]


def _needs_many_figures(problem: Problem, step: Step) -> bool:
    """Rounding in the steps before it adds up, and may pass any band."""
    is_narrow = step.tolerance.relative < MOST_ROUNDING
    return step.strict and (is_narrow or bool(problem.ancestors[step.name]))


def _kind(step: Asked) -> str:
    if isinstance(step, Step):
        return "single" if step.options else "number"
    if isinstance(step, Choice):
        return "multiple" if step.is_multiple else "single"
    return "symbolic" if isinstance(step, Symbolic) else "written"


def variable_rows(variant: Variant, step: Symbolic) -> list[VariableRow]:
    """By the alphabet. An author tends to list them as they come in the key, and any decoy last."""
    return [
        VariableRow(name, Maths(symbol_latex(name)), Prose(step.variables[name].label, variant))
        for name in sorted(step.variables, key=lambda name: (name.lower(), name))
    ]


def criterion_rows(
    variant: Variant, step: Written, met: Collection[int] | None = None
) -> list[CriterionRow]:
    return [
        CriterionRow(
            number, Prose(one.text, variant), one.points, None if met is None else number in met
        )
        for number, one in enumerate(step.rubric, start=1)
    ]
