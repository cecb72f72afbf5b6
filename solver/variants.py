"""Drawing a problem's givens from a seed."""

from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from hashlib import shake_128
from typing import Any

from solver.backstop import backstop
from solver.errors import Place, ProblemError, SolverError, Undefined
from solver.fairness import unfairness
from solver.fields import as_value
from solver.formula import Formula
from solver.formula.kinds import did_you_mean, kind_of_value
from solver.formula.nodes import Value
from solver.posing import has_twin_options
from solver.problem import Problem, Step

MOST_TRIES = 1000
MOST_UNFAIR = 100
"""Some problems have no fair variant. `verify` tells the author, and students still get one."""
TWINS = "two options read the same"
_MOST_LISTED = 200


class Rejected(Exception):
    """One try at a draw that cannot be used."""

    def __init__(self, place: Place, reason: str, *, by_condition: bool = False) -> None:
        self.place, self.reason, self.by_condition = place, reason, by_condition


@backstop("Drawing a variant")
def draw(
    problem: Problem, seed: int, fixed: Mapping[str, object] | None = None
) -> dict[str, Value]:
    """The givens for `seed`, the same on every machine.

    Those in `fixed` are taken as they are, whatever the ranges and conditions say. The others
    are as the seed alone would draw them.
    """
    chosen = checked_givens(problem, fixed or {})
    needs_draw = not chosen or any(
        name not in chosen and given.varies for name, given in problem.givens.items()
    )
    drawn = worked_draw(problem, seed) if needs_draw else {}
    givens: dict[str, Value] = {}
    for name, given in problem.givens.items():
        if name in chosen:
            givens[name] = chosen[name]
        elif isinstance(given.source, Formula):
            try:
                givens[name] = given.source(givens)
            except Undefined as error:
                raise ProblemError(given.place.fault(f"It has no value: {error}.")) from None
        else:
            givens[name] = drawn.get(name, given.source[0])
    return givens


def kept_givens(problem: Problem, stored: Mapping[str, object]) -> dict[str, Value]:
    """An attempt's. A regrade may have dropped one from the problem."""
    return checked_givens(problem, {it: stored[it] for it in stored if it in problem.givens})


def checked_givens(problem: Problem, raw: Mapping[str, object]) -> dict[str, Value]:
    """Givens from JSON or YAML, as the values that formulas work on."""
    givens: dict[str, Value] = {}
    for name, value in raw.items():
        if name not in problem.givens:
            hint = did_you_mean(name, problem.givens)
            raise SolverError(f"“{name}” is not a given of {problem.id}.{hint}")
        kind = problem.givens[name].kind
        try:
            givens[name] = value if isinstance(value, bool) else as_value(value)
        except ValueError:
            raise SolverError(f"The given {name} must be {kind.value}.") from None
        if kind_of_value(givens[name]) is not kind:
            raise SolverError(f"The given {name} must be {kind.value}.")
    return givens


@backstop("Drawing a variant")
def worked_draw(problem: Problem, seed: int) -> dict[str, Value]:
    """Every given and step of the seed's first fair try, or failing that of its first sound one."""
    rejections: list[Rejected] = []
    unfair: list[dict[str, Value]] = []
    for number in range(MOST_TRIES):
        try:
            values = try_draw(problem, seed, number)
        except Rejected as rejected:
            rejections.append(rejected.with_traceback(None))
            continue
        if unfairness(problem, values) is None:
            return values
        unfair.append(values)
        if len(unfair) == MOST_UNFAIR:
            break
    if unfair:
        return unfair[0]
    place, count = Counter(rejected.place for rejected in rejections).most_common(1)[0]
    reason = next(rejected.reason for rejected in rejections if rejected.place == place)
    message = f"No variant was found in {MOST_TRIES} tries. In {count} of them, {reason}."
    raise ProblemError(place.fault(message))


def try_draw(problem: Problem, seed: int, number: int) -> dict[str, Value]:
    """Every given and step of one try. Raises `Rejected` at the first thing that fails."""
    values: dict[str, Value] = {}
    # A hash, because `random` does not promise the same stream in every Python version.
    lots = int.from_bytes(shake_128(b"%d/%d" % (seed, number)).digest(4 * len(problem.givens) + 8))
    for name, source, count, has_checks in _plan(problem):
        if count:
            lots, lot = divmod(lots, count)
            values[name] = source[lot]
        else:
            try:
                values[name] = source(values)
            except Undefined as error:
                place = problem.quantities[name].place
                raise Rejected(place, f"it has no value: {error}") from None
        if has_checks:
            _check(problem, name, values)
    for choice in problem.posed_choices:
        if has_twin_options(problem, choice, values):
            raise Rejected(choice.place, TWINS)
    return values


@lru_cache(maxsize=512)
def _plan(problem: Problem) -> list[tuple[str, Any, int, bool]]:
    """Each name, its formula or its values and their count, and whether checks follow it."""
    sources: dict[str, Any] = {name: given.source for name, given in problem.givens.items()}
    sources |= {name: step.rule for name, step in problem.steps.items()}
    picks = [name for name, step in problem.steps.items() if step.accept or step.options]
    checked = {*problem.conditions_after, *picks}
    return [(name, *_ready(source), name in checked) for name, source in sources.items()]


def _ready(source: Any) -> tuple[Any, int]:
    """A method is quicker to call than its object, and a tuple to index than a range."""
    if callable(source):
        return source.__call__, 0
    return tuple(source) if len(source) <= _MOST_LISTED else source, len(source)


def _check(problem: Problem, name: str, values: Mapping[str, Value]) -> None:
    for condition in problem.conditions_after.get(name, ()):
        try:
            holds = condition.formula(values)
        except Undefined as error:
            raise Rejected(condition.place, f"it has no value: {error}") from None
        if not holds:
            raise Rejected(condition.place, f"“{condition.text}” fails", by_condition=True)
    if name in problem.steps:
        _check_model_answer(problem.steps[name], values)


def _check_model_answer(step: Step, values: Mapping[str, Value]) -> None:
    if step.accept and not step.accepts(values[step.name], values):
        raise Rejected(step.place, "the model choice does not meet “accept”")
    if step.options and values[step.name] not in step.options:
        raise Rejected(step.place, f"“{values[step.name]}” is not among the options")
