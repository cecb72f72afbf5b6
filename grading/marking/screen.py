"""Quick tests of an answer against one line of work, which spare most answers the search."""

from functools import partial
from typing import Any

from grading.marking.reading import Reading
from grading.marking.script import Script
from solver.formula import Values
from solver.numbers import MOST_ROUNDING, NOISE, same
from solver.problem import Step
from solver.reach import UNKNOWN, WIDEST_BAND, Ends, Reach


def is_plainly(step: Step, reading: Reading, result: Any, values: Values) -> bool:
    """Whether the answer is `result`, or is a sound choice at `values`."""
    value, slack = reading
    if value == result:
        return True
    if step.accept:
        return step.accepts(value, values)
    if result is None or type(value) is not float:
        return False
    if step.strict and not step.exact:
        return step.tolerance.covers(value, result)
    gap, tolerance = abs(value - result), step.tolerance
    room = tolerance.absolute + (tolerance.relative + NOISE) * abs(result)
    return bool(gap <= room or (gap <= slack and not step.exact))


def is_far(step: Step, reading: Reading, model: Any) -> bool:
    """Whether it is beyond any band that is fit to mark by."""
    if step.accept or type(model) is not float:
        return False
    return bool(
        abs(reading.value - model) > WIDEST_BAND * abs(model) + step.tolerance.around(model)
    )


def is_speck(step: Step, reading: Reading, values: Values) -> bool:
    """Whether it is what a calculator may leave where terms cancel, such as 1e-14."""
    sizes = (abs(values[name]) for name in step.rule.names if isinstance(values.get(name), float))
    return bool(abs(reading.value) < NOISE * max(sizes, default=0.0))


def may_follow(step: Step, reading: Reading, result: Any, reach: Reach) -> bool:
    """False only if no rounding along the line, which gives `result`, comes near the answer."""
    value, slack = reading
    if step.accept:
        names = [name for name in step.accept.names if name != step.name]
        for choice in [value] if step.exact else [value - slack, value + slack]:
            test = partial(step.may_accept, choice)
            if test(reach.values) or reach.through(test, names, False) is UNKNOWN:
                return True
        return False
    ends = UNKNOWN if result is None else reach.result(step, result)
    if ends is UNKNOWN or type(value) is not float:
        return ends is UNKNOWN or value in ends
    low, high = ends
    if step.exact and low == high and low % 1 == 0:  # A count or a catalogue's number.
        return same(value, low)
    size = max(-low, high)
    margin = max(step.tolerance.around(size), MOST_ROUNDING * size) + slack
    # So wide an interval may hide a pole, beyond which its ends tell nothing.
    is_wild = high - low > size / 2
    return bool(low - margin <= value <= high + margin or is_wild)


def sound_reach(script: Script) -> Reach:
    """Of right work, with each wrong answer taken for a miscopy."""

    def shown(name: str) -> Ends | None:
        right, step = script.reference.get(name), script.problem.steps[name]
        if name in script.choices and not script.choices[name][1]:
            return right, right
        if name not in script.slips or script.slips[name]:
            return None
        value, slack = script.readings[name]
        if step.exact or right is None:
            return (value, value) if same(value, right) else UNKNOWN
        gap = abs(value - right)
        room = slack if gap <= slack else gap + max(slack, MOST_ROUNDING * abs(value))
        return value - room, value + room

    return Reach(script.problem, script.reference, shown)


def own_reach(script: Script) -> Reach:
    """Of the student's own line, with each wrong answer carried on."""

    def shown(name: str) -> Ends | None:
        value, step = script.own.get(name), script.problem.steps[name]
        if name not in script.slips:
            return (value, value) if name in script.choices else None
        if script.is_unrounded(name):
            return value, value
        value, slack = script.readings[name]
        room = slack + step.tolerance.around(value)
        return value - room, value + room

    return Reach(script.problem, script.own, shown)
