"""Do enough draws have every value, meet the conditions and treat students fairly?"""

from collections import Counter
from collections.abc import Iterator

from solver.problem import Condition, Problem
from solver.verify.finding import Finding, percentage
from solver.verify.sample import Sample

_LEAST_PASS_RATE = 0.05
_GOOD_PASS_RATE = 0.1
_GOOD_FAIR_SHARE = 0.25


def draw_findings(problem: Problem, sample: Sample) -> Iterator[Finding]:
    yield from sample.faults.values()
    yield from _rare_conditions(problem, sample)
    yield from _unfair_draws(sample)
    yield from _twin_options(sample)


def _twin_options(sample: Sample) -> Iterator[Finding]:
    for place, count in sample.twins.items():
        if (share := count / (count + len(sample.variants))) > 1 - _GOOD_PASS_RATE:
            told = f"Two options read the same in {percentage(share)} of draws. Make them differ."
            yield Finding(place, told, "options", is_fault=sample.seldom_sound)


def _rare_conditions(problem: Problem, sample: Sample) -> Iterator[Finding]:
    if not sample.refused:
        return
    reached = judged = len(sample.variants) + sample.refused.total()
    rates: dict[Condition, float] = {}
    for name in problem.quantities:
        for condition in problem.conditions_after.get(name, ()):
            if refused := sample.refused[condition]:
                rates[condition] = 1 - refused / reached
                reached -= refused
    worst = min(rates, key=rates.__getitem__)
    together = len(sample.variants) / judged
    if together >= _GOOD_PASS_RATE:
        return
    cause = f"“{worst.text}” fails in all {sample.refused[worst]:,} draws that reach it"
    if rates[worst]:
        cause = f"“{worst.text}” passes in only {percentage(rates[worst])} of draws"
    if together and len(rates) > 1:
        cause += f", and the conditions together in {percentage(together)}"
    yield Finding(
        worst.place,
        f"{cause}. Loosen it, or move the givens' ranges to where it holds.",
        is_fault=rates[worst] < _LEAST_PASS_RATE or sample.seldom_sound,
    )


def _unfair_draws(sample: Sample) -> Iterator[Finding]:
    if len(sample.fair) >= _GOOD_FAIR_SHARE * len(sample.variants):
        return
    step, reasons = max(sample.unfair.items(), key=lambda pair: len(pair[1]))
    share = percentage(1 - len(sample.fair) / len(sample.variants))
    yield Finding(
        step.place,
        f"{share} of draws are unfair, most often here: {Counter(reasons).most_common(1)[0][0]}. "
        "Move the givens away from the limit, or drop a mistake that cannot be told from the "
        "right answer.",
        is_fault=sample.seldom_fair,
    )
