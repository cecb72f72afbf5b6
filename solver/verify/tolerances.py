"""Can a right answer meet each step's tolerance, and can a wrong one miss it?"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from math import isclose

from solver.bands import Band, reference_bands
from solver.formula import Formula, Kind, Values
from solver.formula.compiler import FAILURES
from solver.formula.jotting import MOST_SHIFT, jotter
from solver.numbers import denoised, same
from solver.problem import Problem, Step
from solver.verify.finding import Finding, percentage

_MOST_FIGURES = 8  # Sixty-fourths of an inch need them: 12.015625.
_LARGEST_DENOMINATOR = 10_000
_MANY_TIMES = 5
_SELDOM = 0.05


def tolerance_findings(problem: Problem, variants: Sequence[Values]) -> Iterator[Finding]:
    bands = [reference_bands(problem, values) for values in variants]
    for name, step in problem.steps.items():
        if step.ask and step.kind is Kind.NUMBER and not step.accept:
            answers = [values[name] for values in variants]
            if step.exact:
                yield from _endless(step, answers)
            else:
                yield from _wide(step, answers, [each[name] for each in bands])
                yield from _magnified(step, variants)


def _endless(step: Step, answers: Sequence[float]) -> Iterator[Finding]:
    endless = [
        answer
        for answer in answers
        if not same(answer, float(f"{answer:.{_MOST_FIGURES}g}")) and not answer.is_integer()
    ]
    if endless:
        is_fault = 2 * sum(map(_can_be_typed, endless)) < len(endless)
        typed = "cannot be typed exactly" if is_fault else "needs a fraction or many figures"
        message = (
            f"The tolerance is exact, but an answer such as {endless[0]:.10g}… {typed}. "
            "Give it a tolerance, such as 1%."
        )
        yield Finding(step.place, message, "tolerance", is_fault)


def _can_be_typed(number: float) -> bool:
    """As a long decimal or a ratio of tooth counts, either of which an author may ask for."""
    fraction = Fraction(number).limit_denominator(_LARGEST_DENOMINATOR)
    return any(isclose(number, typed, rel_tol=1e-14) for typed in (fraction, denoised(number)))


def _magnified(step: Step, variants: Sequence[Values]) -> Iterator[Finding]:
    if step.strict or not isinstance(step.rule, Formula):
        return
    results, count = jotter(step.rule.tree), 0
    for values in variants:
        answer = values[step.name]
        reach = max(MOST_SHIFT * abs(answer), step.tolerance.around(answer))
        with suppress(*FAILURES):
            count += any(abs(result - answer) > reach for result in results(values, {}, 2))
    if count > _SELDOM * len(variants):
        message = (
            f"On {percentage(count / len(variants))} of variants, rounding a part of this formula "
            f"to three figures moves the answer by over {100 * MOST_SHIFT:g} %, which is marked "
            "wrong. Make the terms that are subtracted steps of their own."
        )
        yield Finding(step.place, message, "formula", is_fault=False)


def _wide(step: Step, answers: Sequence[float], bands: Sequence[Band]) -> Iterator[Finding]:
    cases = [(answer, band) for answer, band in zip(answers, bands, strict=True) if answer]
    with_zero = [(answer, band) for answer, band in cases if band.holds(0)]
    wide = [
        (answer, band)
        for answer, band in cases
        if max(band.high - answer, answer - band.low) > _MANY_TIMES * step.tolerance.around(answer)
    ]
    for found, cause in (
        (with_zero, "holds zero"),
        (wide, f"is over {_MANY_TIMES} times the tolerance"),
    ):
        if 2 * len(found) > len(answers):
            answer, band = found[0]
            advice = (
                "Rounding to three figures is always allowed, so make this step or the earlier "
                "ones “exact”, or ask for the small difference itself, straight from the givens."
                if 2 * len(wide) > len(found)
                else "Tighten “tolerance”, or move the givens so that the answer is larger."
            )
            message = (
                f"The band {cause} on {percentage(len(found) / len(answers))} of variants: for "
                f"{answer:.6g}, all from {band.low:.6g} to {band.high:.6g} is right. {advice}"
            )
            yield Finding(step.place, message, "tolerance", is_fault=False)
            return
