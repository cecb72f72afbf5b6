"""Do students get different problems, with different answers?"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence

from solver.bands import Span, band
from solver.equation import Equation
from solver.formula import Formula, Kind, Values, nodes
from solver.formula.functions import FUNCTIONS, SELECTING
from solver.numbers import denoised
from solver.problem import Problem, Step
from solver.verify.finding import Finding, percentage, short
from solver.verify.graph import behind, drawn_behind, inputs, is_drawn
from solver.verify.sample import LEAST_VARIANTS, Sample

_FEWEST_VARIANTS = 20
_AMPLE_VARIANTS = 1000
_NEARLY_ALL = 0.95
_MOST = 0.85


def variety_findings(problem: Problem, sample: Sample) -> Iterator[Finding]:
    if len(sample.fair) < LEAST_VARIANTS:
        return  # Too few draws are usable to tell, which is a fault already.
    asked = [step for step in problem.steps.values() if step.ask and not step.is_recalled]
    marked = [step for step in asked if step.points]
    if not marked:
        return
    if not any(map(is_drawn, problem.givens.values())):
        if problem.givens and any(step.kind is Kind.NUMBER for step in marked):
            message = "No given is drawn, so all students get the same numbers. Give one a range."
            yield Finding(next(iter(problem.givens.values())).place, message, is_fault=False)
        return
    few = _few_variants(problem, [step.name for step in asked], sample.fair)
    if few:
        yield few
    if not (few and few.is_fault):
        computed = set() if problem.allows_few_variants else _computed_from_draws(problem)
        for step in marked:
            yield from _steady_answer(step, sample.fair, computed=step.name in computed)


def _few_variants(
    problem: Problem, asked: Sequence[str], variants: Sequence[Values]
) -> Finding | None:
    steps = [problem.steps[name] for name in behind(problem, asked) if name in problem.steps]
    read = sorted({name for step in steps for name in inputs(problem, step.name)})
    deciding = [name for name in read if name in problem.givens]
    seen = Counter(tuple(values[name] for name in deciding) for values in variants)
    drawn = drawn_behind(problem, deciding)
    place = next(
        given.place
        for name, given in problem.givens.items()
        if is_drawn(given) and (name in drawn or not drawn)
    )
    advice = "Widen a range, make its “by” finer, or draw another given that the answers use."
    if len(seen) < _FEWEST_VARIANTS:
        if problem.allows_few_variants:
            message = f"Distinct variants: {len(seen)}, so many classmates will share one."
            return Finding(place, f"{message} {advice}", is_fault=False)
        cause = f"Too few distinct variants: {len(seen)}, where {_FEWEST_VARIANTS} are needed."
        if any(_calculates(step) for step in steps):
            return Finding(place, f"{cause} {advice}")
        message = f"Distinct variants: {len(seen)}, which is enough only for a look-up drill."
        return Finding(place, f"{message} {advice}", is_fault=False)
    # Among n equally likely variants, one pair of draws in n is alike.
    alike = sum(math.comb(times, 2) for times in seen.values())
    estimate = math.comb(len(variants), 2) / alike if alike else math.inf
    if estimate >= _AMPLE_VARIANTS:
        return None
    about = float(f"{max(estimate, len(seen)):.2g}")
    cause = f"There are only about {about:.0f} distinct variants, so classmates may share one."
    return Finding(place, f"{cause} {advice}", is_fault=False)


def _calculates(step: Step) -> bool:
    """Whether the step does more than look a value up."""
    return any(
        nodes.names(node)
        for node in nodes.walk(step.rule.tree)
        if isinstance(node, nodes.Arithmetic)
        or (isinstance(node, nodes.Call) and node.function in FUNCTIONS.keys() - SELECTING)
    )


def _computed_from_draws(problem: Problem) -> set[str]:
    """The names that take their value from a drawn given, and not only their case."""
    found = {name for name, given in problem.givens.items() if is_drawn(given)}

    def reads(node: nodes.Node) -> bool:
        if isinstance(node, nodes.Name):
            return node.name in found
        if isinstance(node, nodes.Lookup):  # The draws only choose its row.
            return False
        return any(map(reads, node.children[:: 2 if isinstance(node, nodes.Conditional) else 1]))

    rules = {name: given.source for name, given in problem.givens.items()}
    for name, rule in (rules | {name: step.rule for name, step in problem.steps.items()}).items():
        if isinstance(rule, Formula | Equation) and reads(rule.tree):
            found.add(name)
    return found


def _steady_answer(step: Step, variants: Sequence[Values], *, computed: bool) -> Iterator[Finding]:
    answers = [values[step.name] for values in variants]
    guess, hits = _best_guess(step, answers)
    share = hits / len(answers)
    is_fault = share >= _NEARLY_ALL and computed and step.kind is Kind.NUMBER
    cause = "The answer hardly varies"
    advice = "Widen the givens that it rests on"
    advice += (
        ", or leave it unasked." if step.exact else ", tighten “tolerance” or leave it unasked."
    )
    if share < _MOST and step.accept:
        for guess in (min(answers), max(answers)):
            share = sum(step.accepts(guess, values) for values in variants) / len(variants)
            if share >= _MOST:
                cause, advice = "One choice nearly always serves", "Bound “accept” on both sides."
                break
    if share >= _MOST:
        told = f"{cause}: {short(guess)} is right on {percentage(share)} of variants. {advice}"
        yield Finding(step.place, told, is_fault=is_fault)


def _best_guess(step: Step, answers: Sequence[float]) -> tuple[float, int]:
    """The one answer that is right most often, and how often."""
    if step.kind is not Kind.NUMBER:
        return Counter(answers).most_common(1)[0]
    times = Counter(map(denoised, answers))
    bands = {answer: band(step, Span(answer)) for answer in times}
    lows = sorted(bands[answer].low for answer in times.elements())
    highs = sorted(bands[answer].high for answer in times.elements())

    def hits(guess: float) -> int:
        return bisect_right(lows, guess) - bisect_left(highs, guess)

    # The most bands overlap at the low end of one. A real answer that does as well reads better.
    best = max([*times, *lows], key=hits)
    return best, hits(best)
