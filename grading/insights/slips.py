"""Slips, as a lecturer would name them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import cast

from grading.insights.errors import Error, StepWork
from grading.marking.diagnosis.kinds import Slip
from grading.models import Attempt
from problems.rendering import Prose, Variant
from solver.notation import Notation
from solver.posing import posed_steps
from solver.problem import PLACEHOLDER, Asked, Problem, Step
from solver.questions import Choice, Symbolic, Written
from solver.variants import kept_givens

NAMES: dict[str, str] = {
    Slip.INTERPOLATION: "Misread between two rows of a table",
    Slip.NEIGHBOURING_ROW: "Took the neighbouring row or size",
    Slip.OTHER_COLUMN: "Read the wrong column of a table",
    Slip.ROUNDED_WRONG_WAY: "Rounded the wrong way",
    Slip.POWER_OF_TEN: "Slipped a power of ten",
    Slip.SIXTY: "Lost or gained a factor of 60",
    Slip.TWO_PI: "Lost or gained a factor of 2π",
    Slip.RADIANS: "Mixed up degrees and radians",
    Slip.RADIUS_DIAMETER: "Mixed up radius and diameter",
    Slip.SIGN: "Got a sign wrong",
    Slip.TRIG_FUNCTION: "Mixed up sine, cosine and tangent",
    Slip.UPSIDE_DOWN: "Turned a ratio upside down",
    Slip.OTHER_MEMBER: "Used the other member’s value",
    Slip.OTHER_CASE: "Worked the wrong case",
    Slip.WRONG_POWER: "Used the wrong power or root",
    Slip.FACTOR_LEFT_OUT: "Left out a factor",
    Slip.TERM_LEFT_OUT: "Left out a term of a sum",
    "not-listed": "Chose a size or kind that is not on offer",
    "too-large": "Chose too large a size",
    "too-small": "Chose too small a size",
    "requirement": "Made a choice that misses a requirement",
}
"""By diagnosis. These mean the same in any problem."""


@dataclass(frozen=True)
class SlipCount:
    diagnosis: str
    name: str
    quote: Prose | None
    """The author's words: a listed mistake, an option or a criterion."""
    step: str
    step_number: int
    students: int


class _EveryVariant(Variant):
    """A class has no one set of givens, so each is shown by its symbol or its label."""

    def filled(self, text: str, *, in_maths: bool = False) -> str:
        words = {
            name: f"{{{given.symbol}}}" if in_maths else f"[{given.label or name}]"
            for name, given in self.problem.givens.items()
        }
        return PLACEHOLDER.sub(lambda found: words.get(found[1], found[0]), text)


def for_the_class(problem: Problem, text: str) -> Prose:
    return Prose(text, _EveryVariant(problem, {}, Notation()))


def listed_mistakes(step: Asked) -> dict[str, str]:
    """What the author says of each, by diagnosis."""
    mistakes = step.mistakes if isinstance(step, Step | Symbolic) else ()
    return {f"mistake-{number}": one.says for number, one in enumerate(mistakes, start=1)}


def slips_at(problem: Problem, step: Asked, erred: Iterable[StepWork]) -> list[SlipCount]:
    """The commonest first. A student who makes one slip twice is counted once."""
    if step in problem.posed_choices:
        erred = _as_in_the_file(problem, step.name, list(erred))
    counts = Counter(
        slip
        for work in erred
        for slip in {slip for error in work.errors.values() for slip in _slips_in(step, error)}
    )
    return [
        SlipCount(
            diagnosis,
            name,
            for_the_class(problem, quote) if quote else None,
            step.name,
            problem.numbers[step.name],
            students,
        )
        for (diagnosis, name, quote), students in sorted(
            counts.items(), key=lambda counted: (-counted[1], counted[0])
        )
    ]


def _as_in_the_file(problem: Problem, name: str, erred: list[StepWork]) -> list[StepWork]:
    """An option that prints a given is one option, whatever each student read."""
    ids = {error.attempt_id for work in erred for error in work.errors.values()}
    drawn = Attempt.objects.filter(pk__in=ids).values_list("pk", "givens", "decimal_comma")
    posed = {pk: posed_steps(problem, kept_givens(problem, it), comma) for pk, it, comma in drawn}

    def unposed(error: Error) -> Error:
        source = cast(Choice, posed[error.attempt_id][name]).source
        value = error.value
        return error._replace(value=[*map(source, value)] if type(value) is list else source(value))

    return [
        replace(work, errors={number: unposed(one) for number, one in work.errors.items()})
        for work in erred
    ]


def is_explained(step: Asked, work: StepWork) -> bool:
    return any(any(_slips_in(step, error)) for error in work.errors.values())


def _slips_in(step: Asked, error: Error) -> Iterator[tuple[str, str, str]]:
    if isinstance(step, Written):
        for number, criterion in enumerate(step.rubric, start=1):
            if number not in error.criteria_met:
                yield "criterion", "Missed the criterion", criterion.text
    elif isinstance(step, Choice):
        picked = set(error.value) if step.is_multiple else {error.value}
        yield from (("option", "Picked", option) for option in picked - step.right)
        if step.is_multiple:
            yield from (("option", "Did not pick", option) for option in step.right - picked)
    elif error.diagnosis in NAMES:
        yield error.diagnosis, NAMES[error.diagnosis], ""
    elif (says := listed_mistakes(step).get(error.diagnosis)) is not None:
        yield error.diagnosis, "Listed mistake", says
