"""Drawing a problem's givens from a seed."""

from collections import Counter
from collections.abc import Mapping
from hashlib import blake2b

from solver.errors import Place, ProblemError, SolverError, Undefined
from solver.formula import Formula
from solver.formula.kinds import did_you_mean, kind_of_value
from solver.formula.nodes import Value
from solver.problem import Given, Problem, Quantity, Step
from solver.schema import as_value

MOST_TRIES = 1000


class Rejected(Exception):
    """One try at a draw that cannot be used."""

    def __init__(self, place: Place, reason: str, *, by_condition: bool = False) -> None:
        self.place, self.reason, self.by_condition = place, reason, by_condition


def draw(
    problem: Problem, seed: int, fixed: Mapping[str, object] | None = None
) -> dict[str, Value]:
    """The givens for `seed`, the same on every machine.

    Those in `fixed` are taken as they are, whatever the ranges and conditions say. The others
    are as the seed alone would draw them.
    """
    chosen = checked_givens(problem, fixed or {})
    needs_draw = not chosen or any(
        name not in chosen and not isinstance(given.source, Formula) and len(given.source) > 1
        for name, given in problem.givens.items()
    )
    drawn = _first_sound_draw(problem, seed) if needs_draw else {}
    if not chosen:
        return drawn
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


def _first_sound_draw(problem: Problem, seed: int) -> dict[str, Value]:
    failures: Counter[Place] = Counter()
    reasons: dict[Place, str] = {}
    for number in range(MOST_TRIES):
        try:
            values = try_draw(problem, seed, number)
        except Rejected as rejected:
            failures[rejected.place] += 1
            reasons[rejected.place] = rejected.reason
        else:
            return {name: values[name] for name in problem.givens}
    place, count = failures.most_common(1)[0]
    message = f"No variant was found in {MOST_TRIES} tries. In {count} of them, {reasons[place]}."
    raise ProblemError(place.fault(message))


def try_draw(problem: Problem, seed: int, number: int) -> dict[str, Value]:
    """Every given and step of one try. Raises `Rejected` at the first thing that fails."""
    values: dict[str, Value] = {}
    for name, quantity in problem.quantities.items():
        values[name] = _value(quantity, values, f"{seed}/{number}/{name}")
        for condition in problem.conditions_after.get(name, ()):
            try:
                holds = condition.formula(values)
            except Undefined as error:
                raise Rejected(condition.place, f"it has no value: {error}") from None
            if not holds:
                raise Rejected(condition.place, f"“{condition.text}” fails", by_condition=True)
        if isinstance(quantity, Step):
            _check_model_answer(quantity, values)
    return values


def _value(quantity: Quantity, values: Mapping[str, Value], key: str) -> Value:
    assert isinstance(quantity, Given | Step)  # noqa: S101
    source = quantity.source if isinstance(quantity, Given) else quantity.rule
    if callable(source):
        try:
            return source(values)
        except Undefined as error:
            raise Rejected(quantity.place, f"it has no value: {error}") from None
    # A hash, because `random` does not promise the same stream in every Python version.
    lot = int.from_bytes(blake2b(key.encode(), digest_size=8).digest())
    return source[lot % len(source)]


def _check_model_answer(step: Step, values: Mapping[str, Value]) -> None:
    if step.accept and not step.accepts(values[step.name], values):
        raise Rejected(step.place, "the model choice does not meet “accept”")
    if step.options and values[step.name] not in step.options:
        raise Rejected(step.place, f"“{values[step.name]}” is not among the options")
