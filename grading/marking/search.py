"""Tries an answer against every line that the student may have worked along."""

from itertools import chain
from math import isclose

from grading.marking.collapse import collapses
from grading.marking.lines import Figure, Line, lines_through, results, thinned
from grading.marking.reading import Reading
from grading.marking.script import SOUND, Script, Slips
from solver.bands import Span, band, corners, once_rounded
from solver.numbers import same
from solver.problem import Step
from solver.reach import UNKNOWN

_MENDED = 0.04


class Search:
    def __init__(self, script: Script) -> None:
        self.script = script
        self._expected: dict[str, list[Figure]] = {}
        self._lines_to: dict[tuple[str, tuple[str, ...]], list[Line]] = {}
        self._held: dict[str, list[Figure]] = {}

    def fit(self, step: Step, reading: Reading) -> Slips | None:
        """The fewest slips that the answer follows from. None if it follows from nothing."""
        reference = self.script.reference
        model = reference.get(step.name)
        if step.accept:
            if same(reading.value, model) or _is_accepted(step, reading, Line(reference, {})):
                return SOUND
            lines = self._lines(step.name, step.accept.names)
            fitting = (line for line in lines if _is_accepted(step, reading, line))
            earned = (
                line
                for line in fitting
                if not collapses(step, reading.value, line.values, line.flawed, self.script)
            )
            return next((line.slips for line in earned), None)
        if model is not None and _agrees(step, reading, Figure(Span(model))):
            return SOUND
        agreeing = (figure for figure in self._expected_at(step) if _agrees(step, reading, figure))
        return next((figure.slips for figure in agreeing if self._is_likely(reading, figure)), None)

    def _is_likely(self, reading: Reading, figure: Figure) -> bool:
        """Who is seen to carry a slip on may yet mend it, but a wide band is no sign of that."""
        return not any(map(self.script.was_carried, figure.disowned)) or (
            isinstance(reading.value, str)
            or isclose(reading.value, figure.span.value, rel_tol=_MENDED)
        )

    def farmed(self, step: Step, reading: Reading) -> Slips:
        """The slips that a wrong answer would follow from, but for the guard against farming."""
        for line in () if step.accept else self._lines(step.name, step.rule.names):
            unguarded = results(step, line, None) if line.slips else ()
            if any(_agrees(step, reading, figure) for figure in unguarded):
                return line.slips
        return SOUND

    def _lines(self, own_name: str, names: tuple[str, ...]) -> list[Line]:
        if (own_name, names) not in self._lines_to:
            steps = self.script.problem.steps
            held = {n: self._held_after(steps[n]) for n in names if n in steps and n != own_name}
            self._lines_to[own_name, names] = lines_through(self.script.reference, held)
        return self._lines_to[own_name, names]

    def _expected_at(self, step: Step) -> list[Figure]:
        """What the step comes to on each line, the soundest first."""
        if step.name not in self._expected:
            self._expected[step.name] = [
                figure
                for line in self._lines(step.name, step.rule.names)
                for figure in results(step, line, self.script)
            ]
        return self._expected[step.name]

    def _held_after(self, step: Step) -> list[Figure]:
        """The figures that the student may have carried on with."""
        if step.name not in self._held:
            typed = step.name in self.script.readings
            figures = self._held_when_typed(step) if typed else self._held_when_unseen(step)
            self._held[step.name] = thinned(step, figures)
        return self._held[step.name]

    def _held_when_unseen(self, step: Step) -> list[Figure]:
        if step.name in self.script.choices:
            choice, slips = self.script.choices[step.name]
            return [Figure(Span(choice), slips)]
        expected = self._expected_at(step)
        return (
            expected
            if step.exact
            else [Figure(once_rounded(span), *rest) for span, *rest in expected]
        )

    def _held_when_typed(self, step: Step) -> list[Figure]:
        reading, slips = self.script.readings[step.name], self.script.slips[step.name]
        as_typed = Figure(Span(reading.value), slips)
        is_whole = self.script.is_unrounded(step.name)
        before_rounding = as_typed if is_whole else Figure(_typed_span(reading), slips)
        if step.name in slips:
            own = self._slipped(step, before_rounding) if self.script.own_slips[step.name] else []
            unseen = self._held_when_unseen(step)
            return own + [figure._replace(disowned=figure.disowned | slips) for figure in unseen]
        if step.accept and not slips:
            return [before_rounding]
        expected = self._expected_at(step)
        # A student who has noticed their slip goes back to the right value.
        mended = [it for it in self._held_when_unseen(step) if not it.slips] if slips else []
        if step.exact or step.accept:
            return [before_rounding, *mended]
        behind = (_overlap(figure.span, before_rounding.span) for figure in expected)
        unrounded = [Figure(span, slips) for span in behind if span]
        if unrounded:
            return [as_typed, *unrounded, *mended]
        return [before_rounding, *self._held_when_unseen(step)]

    def _slipped(self, step: Step, typed: Figure) -> list[Figure]:
        """Only where the slip is known are the figures that it hides."""
        ends = self.script.diagnosis(step).unrounded
        if step.exact or ends is UNKNOWN:
            return [typed]
        hidden = _overlap(Span.between(*ends, typed.span.value), typed.span)
        spans = [Span(typed.span.value), hidden] if hidden else [typed.span]
        return [Figure(span, typed.slips) for span in spans]


def _typed_span(reading: Reading) -> Span:
    return Span(reading.value, reading.slack, reading.slack)


def _overlap(span: Span, window: Span) -> Span | None:
    hair = 1e-6 * (window.high - window.low)  # so that a tie rounds either way
    low, high = max(span.low, window.low - hair), min(span.high, window.high + hair)
    return Span.between(low, high, span.value) if low <= high else None


def _agrees(step: Step, reading: Reading, figure: Figure) -> bool:
    span = figure.span
    if (
        figure.slips and reading.value == 0 != span.value
    ):  # An absurd slip's span may hold anything.
        return False
    # After a slip, a count that should be whole may not be, and it has to be rounded somehow.
    spoilt = bool(figure.slips) and not step.options and span.value != round(span.value)
    if step.exact and not spoilt:
        return same(reading.value, span.value)
    if step.strict and not step.exact:
        return step.tolerance.covers(reading.value, span.value)
    return band(step, span).holds(reading.value) or bool(_overlap(span, _typed_span(reading)))


def _is_accepted(step: Step, reading: Reading, line: Line) -> bool:
    spans = line.spans if step.exact else {**line.spans, step.name: _typed_span(reading)}
    values = {**line.values, step.name: reading.value}
    tried = chain([values], corners(values, spans))
    return any(step.may_accept(at[step.name], at) for at in tried)
