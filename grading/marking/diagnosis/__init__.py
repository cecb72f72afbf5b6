"""Names the slip behind a wrong answer, without giving the right one away."""

from collections.abc import Callable, Iterable, Sequence
from math import isclose
from typing import Any, NamedTuple

from grading.marking.diagnosis.kinds import MISREAD_TABLE, SAYS, Slip
from grading.marking.diagnosis.requirements import missed
from grading.marking.diagnosis.suspects import Suspect, suspects
from grading.marking.listed import first_match
from grading.marking.reading import Reading
from solver.formula import Values, nodes
from solver.formula.compiler import FAILURES
from solver.numbers import NOISE, same
from solver.problem import Problem, Step
from solver.reach import UNKNOWN, Ends, Reach

_UNSEEN_ROUNDING = 0.002
"""Within a step, as of π or a cosine. A step's whole tolerance would let any number fit a slip."""
_MOST_EXACT_FIGURES = 6
_LISTED = "mistake-"
_RANKS = {slip: rank for rank, slip in enumerate(Slip)}
_NEXT_DOOR = (*MISREAD_TABLE, Slip.ROUNDED_WRONG_WAY)


class Diagnosis(NamedTuple):
    """It has no name where no slip fits, or several do."""

    name: str = ""
    says: str = ""
    honest: bool = False
    """Whether only someone who had done the step could have made this slip."""
    unrounded: Ends = UNKNOWN
    """What the slip left on the student's calculator."""

    @property
    def is_listed(self) -> bool:
        return self.name.startswith(_LISTED)


def diagnose(problem: Problem, step: Step, reading: Reading, lines: Sequence[Reach]) -> Diagnosis:
    """`lines` are the figures that the student may have worked from, the likeliest first."""
    for line in lines:
        if step.has_banded_mistakes:
            if found := first_match(step, reading, line):
                return Diagnosis(found.name, found.mistake.says, honest=True)
        elif listed := _listed_mistakes(step, reading, line):
            is_one = len({found.says for found in listed}) == 1
            return listed[0] if is_one else Diagnosis(honest=True)
    if step.accept and (
        misses := missed(problem, step, {**lines[0].values, step.name: reading.value})
    ):
        return Diagnosis(misses[0][0], " ".join(says for _, says in misses))
    for line in () if step.accept or step.options else lines:
        if fitting := _fitting(problem, step, reading, line):
            lows, highs = zip(*fitting.values(), strict=True)
            honest = any(suspect.honest for suspect in fitting)
            name, says = _one_slip(problem, list(fitting), line.values)
            # A term that seems left out may only be too small to show in what was typed.
            is_known = all(suspect.slip is not Slip.TERM_LEFT_OUT for suspect in fitting)
            return Diagnosis(name, says, honest, (min(lows), max(highs)) if is_known else UNKNOWN)
    return Diagnosis()


def _fitting(problem: Problem, step: Step, reading: Reading, line: Reach) -> dict[Suspect, Ends]:
    """A slip that gives the very figures typed beats one that needs more rounding on the way."""
    fitting = {
        suspect: ends
        for suspect, result in suspects(problem, step, line.values, reading.value)
        if _shows(suspect, result, step, reading, line.values)
        and (ends := _if_it_fits(step, reading, line, suspect.run, suspect.names, result))
    }
    least, most = (reading.value + way * 1.001 * reading.slack for way in (-1, 1))
    closest = {it: ends for it, ends in fitting.items() if ends[0] <= most and least <= ends[1]}
    return closest or fitting


def _shows(suspect: Suspect, result: float, step: Step, reading: Reading, values: Values) -> bool:
    """Whether its result is any sign of the slip. An input scaled to nothing leaves no trace."""
    if isclose(result, values.get(step.name) or 0.0, rel_tol=NOISE):
        return False
    if result == 0:
        return suspect.slip in MISREAD_TABLE
    # An equation's unknown has no value where an earlier slip has left it no root.
    if suspect.scaled is None or values.get(suspect.scaled[0]) is None:
        return True
    name, factor = suspect.scaled
    try:
        further = suspect.run({**values, name: values[name] * factor})
    except FAILURES:
        return True
    return abs(further - result) > reading.slack


def _listed_mistakes(step: Step, reading: Reading, line: Reach) -> list[Diagnosis]:
    """Those that fit by rounding alone, or failing that, within the step's tolerance."""
    close, near = [], []
    for number, mistake in enumerate(step.mistakes, start=1):
        formula, name = mistake.formula, f"{_LISTED}{number}"
        try:
            result = formula.run(line.values)
        except FAILURES:
            continue
        if step.options:
            if result == reading.value:
                close.append(Diagnosis(name, mistake.says, True))
        elif ends := _if_it_fits(step, reading, line, formula.run, formula.names, result):
            close.append(Diagnosis(name, mistake.says, True, ends))
        elif abs(reading.value - result) <= step.tolerance.around(result):
            near.append(Diagnosis(name, mistake.says, True))
    return close or near


def _if_it_fits(
    step: Step,
    reading: Reading,
    line: Reach,
    run: Callable[[Values], Any],
    names: Iterable[str],
    result: float,
) -> Ends | None:
    """All that rounded inputs make of `result`, if the answer is a rounding of some of it."""
    answer = reading.value
    if not abs(answer - result) <= abs(answer) / 2:
        return None
    # A slip can leave a count or a size with endless figures, which have to be rounded.
    is_unrounded = step.exact and same(result, float(f"{result:.{_MOST_EXACT_FIGURES}g}"))
    room = NOISE * abs(answer) if is_unrounded else reading.slack + _UNSEEN_ROUNDING * abs(answer)
    ends = line.through(run, names, result)
    low, high = (result, result) if ends is UNKNOWN else ends
    return (low, high) if low - room <= answer <= high + room else None


def _one_slip(problem: Problem, fitting: list[Suspect], values: Values) -> tuple[str, str]:
    """Its name and what to say, or nothing if there are several."""
    first = min(fitting, key=lambda suspect: _RANKS[suspect.slip])
    rivals = [suspect for suspect in fitting if suspect.slip is not first.slip]
    if rivals and first.slip not in _NEXT_DOOR:
        alike = [suspect for suspect in fitting if suspect.slip is first.slip]
        if not _are_other_names(rivals, alike, values):
            return "", ""
    says = SAYS[first.slip]
    if first.slip is Slip.FACTOR_LEFT_OUT and len({found.left_out for found in fitting}) == 1:
        says = _naming(problem, first.left_out) or says
    return first.slip.value, says


def _are_other_names(rivals: list[Suspect], slips: list[Suspect], values: Values) -> bool:
    """Whether each rival is one of `slips` by another name, and not its equal only by chance.

    To drop the 2 of `2 * T / D` is to take a diameter for a radius, whatever the numbers.
    """
    moved = {
        name: value * (1 + 1e-4 * index**0.5) if isinstance(value, float) else value
        for index, (name, value) in enumerate(values.items(), start=1)
    }
    try:
        # Results that no input moves could not be told apart.
        results = [new for slip in slips if (new := slip.run(moved)) != slip.run(values)]
        return all(
            any(isclose(rival.run(moved), result, rel_tol=1e-7) for result in results)
            for rival in rivals
        )
    except FAILURES:
        return False


def _naming(problem: Problem, factor: nodes.Node | None) -> str | None:
    match factor:
        case nodes.Pi():
            return "A factor of π seems to be left out."
        case nodes.Name(name=name) if name in problem.asked or (
            name in problem.givens and not problem.givens[name].hidden
        ):
            return f"The factor ${problem.quantities[name].symbol}$ seems to be left out."
    return None
