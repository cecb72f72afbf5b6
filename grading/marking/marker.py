"""Marks one script, step by step."""

from collections.abc import Mapping
from typing import Any

from grading.marking import feedback
from grading.marking.collapse import Excuses, is_modest
from grading.marking.diagnosis import diagnose
from grading.marking.lines import Figure, Line, lines_through, results, thinned
from grading.marking.reading import Reading
from grading.marking.record import Mark, Policy, Verdict
from solver.bands import Span, band, corners, once_rounded
from solver.formula import Values
from solver.numbers import same
from solver.problem import Problem, Step

Slips = frozenset[str]
_SOUND: Slips = frozenset()


class Marker:
    """Most answers match the reference, so a step's lines are worked out only when needed.

    `assumed` holds the choice to credit at design steps that the student skipped or got wrong.
    """

    def __init__(
        self,
        problem: Problem,
        givens: Values,
        readings: Mapping[str, Reading],
        policy: Policy,
        assumed: Mapping[str, Any],
    ) -> None:
        self.problem, self.givens, self.readings = problem, givens, readings
        self.policy, self.assumed = policy, assumed
        self.reference = dict(givens)
        self.marks: dict[str, Mark] = {}
        self._slips: dict[str, Slips] = {}
        self._excuses = Excuses()
        self._expected: dict[str, list[Figure]] = {}
        self._held: dict[str, list[Figure]] = {}
        for step in problem.steps.values():
            self._visit(step)

    def _visit(self, step: Step) -> None:
        name = step.name
        if (model := step.value_or_none(self.reference)) is not None:
            self.reference[name] = model
        if name in self.assumed and self.fit(step, Reading(self.assumed[name])) == _SOUND:
            self.reference[name] = self.assumed[name]
        if name not in self.readings:
            return
        reading = self.readings[name]
        slips = self.fit(step, reading)
        self._slips[name] = frozenset([name]) if slips is None else slips
        if slips is None:
            self.marks[name] = self._wrong(step, reading)
        elif slips:
            told = feedback.carried(self.problem, slips)
            self.marks[name] = Mark(
                Verdict.CARRIED, self.policy.carried_credit, reading.value, told
            )
        else:
            self.marks[name] = Mark(Verdict.CORRECT, 1.0, reading.value, feedback.correct(step))
            if step.accept:
                self.reference[name] = reading.value

    def fit(self, step: Step, reading: Reading) -> Slips | None:
        """The slips that the answer follows from. None if it follows from nothing."""
        model = self.reference.get(step.name)
        if step.accept:
            if same(reading.value, model) or _is_accepted(step, reading, Line(self.reference, {})):
                return _SOUND
            lines = self._lines(step.name, step.accept.names)
            return next((line.slips for line in lines if _is_accepted(step, reading, line)), None)
        if model is not None and _agrees(step, reading, Figure(Span(model))):
            return _SOUND
        expected = self._expected_at(step)
        return next((figure.slips for figure in expected if _agrees(step, reading, figure)), None)

    def _wrong(self, step: Step, reading: Reading) -> Mark:
        if is_modest(reading.value, self.reference.get(step.name)):
            self._excuses.modest.add(step.name)
        read = [name for mistake in step.mistakes for name in mistake.formula.names]
        expected = [] if step.accept else self._expected_at(step)
        found = diagnose(step, reading, self._lines(step.name, tuple(read)), expected)
        if found is None:
            return Mark(Verdict.WRONG, 0.0, reading.value, self._undiagnosed(step, reading))
        if found.honest:
            self._excuses.explained.add(step.name)
        return Mark(Verdict.WRONG, 0.0, reading.value, found.says, found.name)

    def _undiagnosed(self, step: Step, reading: Reading) -> str:
        for line in () if step.accept else self._lines(step.name, step.rule.names):
            if not line.slips:  # The guard passed these, so `fit` has already tried them.
                continue
            unguarded = results(step, line, self.reference, Excuses(explained=set(line.slips)))
            if any(_agrees(step, reading, figure) for figure in unguarded):
                return feedback.collapsed(self.problem, line.slips)
        return feedback.wrong(self.problem, step, self.readings)

    def _lines(self, own_name: str, names: tuple[str, ...]) -> list[Line]:
        steps = self.problem.steps
        inputs = [steps[name] for name in names if name in steps and name != own_name]
        return lines_through(self.givens, {step.name: self._held_after(step) for step in inputs})

    def _expected_at(self, step: Step) -> list[Figure]:
        """What the step comes to on each line, the soundest first."""
        if step.name not in self._expected:
            self._expected[step.name] = [
                figure
                for line in self._lines(step.name, step.rule.names)
                for figure in results(step, line, self.reference, self._excuses)
            ]
        return self._expected[step.name]

    def _held_after(self, step: Step) -> list[Figure]:
        """The figures that the student may have carried on with."""
        if step.name not in self._held:
            typed = step.name in self.readings
            figures = self._held_when_typed(step) if typed else self._held_when_unseen(step)
            self._held[step.name] = thinned(step, figures)
        return self._held[step.name]

    def _held_when_unseen(self, step: Step) -> list[Figure]:
        if step.name in self.assumed:
            choice = self.assumed[step.name]
            if (slips := self.fit(step, Reading(choice))) is not None:
                return [Figure(Span(choice), slips)]
        expected = self._expected_at(step)
        return expected if step.exact else [Figure(once_rounded(s), slips) for s, slips in expected]

    def _held_when_typed(self, step: Step) -> list[Figure]:
        reading, slips = self.readings[step.name], self._slips[step.name]
        as_typed = Figure(Span(reading.value), slips)
        before_rounding = as_typed if step.exact else Figure(_typed_span(reading), slips)
        if step.name in slips:
            own = [] if reading.value == 0 else [before_rounding]
            return own + self._held_when_unseen(step)
        if step.accept and not slips:
            return [before_rounding]
        expected = self._expected_at(step)
        # A student who has noticed their slip goes back to the right value.
        mended = [figure for figure in expected if not figure.slips] if slips else []
        if step.exact or step.accept:
            return [before_rounding, *mended]
        behind = (_overlap(figure.span, before_rounding.span) for figure in expected)
        unrounded = [Figure(span, slips) for span in behind if span]
        if unrounded:
            return [as_typed, *unrounded, *mended]
        return [before_rounding, *self._held_when_unseen(step)]


def _typed_span(reading: Reading) -> Span:
    return Span(reading.value, reading.slack, reading.slack)


def _overlap(span: Span, window: Span) -> Span | None:
    hair = 1e-6 * (window.high - window.low)  # so that a tie rounds either way
    low, high = max(span.low, window.low - hair), min(span.high, window.high + hair)
    return Span.between(low, high, span.value) if low <= high else None


def _agrees(step: Step, reading: Reading, figure: Figure) -> bool:
    span = figure.span
    # After a slip, a count that should be whole may not be, and it has to be rounded somehow.
    spoilt = bool(figure.slips) and not step.options and span.value != round(span.value)
    if step.exact and not spoilt:
        return same(reading.value, span.value)
    return band(step, span).holds(reading.value) or bool(_overlap(span, _typed_span(reading)))


def _is_accepted(step: Step, reading: Reading, line: Line) -> bool:
    spans = line.spans if step.exact else {**line.spans, step.name: _typed_span(reading)}
    values = {**line.values, step.name: reading.value}
    return any(step.accepts(at[step.name], at) for at in (values, *corners(values, spans)))
