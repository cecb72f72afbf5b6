"""Puts one wrong value into a script. Each function gives None if its random try does not suit."""

import math
from dataclasses import dataclass

from benchmarks.arithmetic import rounded
from benchmarks.slips import AUTHORS, slips_of
from benchmarks.students import asked, candidates, is_sound, on_offer, rests_on, sound_choices

FAR = 0.05
REFUSED_CHOICE = "refused choice"


@dataclass(frozen=True)
class Injected:
    script: object
    step: str
    kind: str
    right_names: frozenset = frozenset()


def until_it_suits(inject, script, rng):
    return next(filter(None, (inject(script, rng) for _ in range(20))), None)


def _open_steps(script):
    """The asked steps that come after any slip so far, and rest on it."""
    return [
        step
        for name, step in asked(script.problem).items()
        if name in script.worked and rests_on(script.problem, name) >= script.slips.keys()
    ]


def _is_wrong(script, step, value):
    """Whether a value, as written, is outside tolerance of the reference and of the own line."""
    written = script.student.writes(step, value)
    lines = [script.reference[step.name], script.worked[step.name]]
    if isinstance(written, str):
        return written not in lines
    return bool(written) and all(
        abs(written - line) > max(step.tolerance.around(line), 1e-9 * abs(line)) for line in lines
    )


def _same(one, other):
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-6)
    return one == other


def known_slip(script, rng):
    """A kind at random among those that the problem has room for, then a place to make it."""
    steps = _open_steps(script)
    places = {
        kind: [(step, slip) for step, slip in made if step in steps]
        for kind, made in slips_of(script.problem).items()
    }
    places[REFUSED_CHOICE] = [(step, None) for step in steps if step.accept]
    kinds = [kind for kind in places if places[kind]]
    if not kinds:
        return None
    step, slip = rng.choice(places[rng.choice(kinds)])
    if slip is None:
        return _refused_choice(script, rng, step)
    inputs = script.inputs[step.name]
    value = slip.value(step, inputs)
    if value is None or not _is_wrong(script, step, value):
        return None
    listed = [it for at, it in slips_of(script.problem).get(AUTHORS, ()) if at is step]
    names = {slip.kind} | {
        f"mistake-{count}"
        for count, mistake in enumerate(listed, start=1)
        if _same(mistake.value(step, inputs), value)
    }
    return Injected(script.slipping(step.name, value), step.name, slip.kind, frozenset(names))


def _refused_choice(script, rng, step):
    inputs = script.inputs[step.name]
    sound, listed = sound_choices(step, inputs), on_offer(step, inputs)
    refused = [choice for choice in candidates(step, inputs) if choice not in sound]
    if step.options:
        choices = {"requirement": refused}
    else:
        # With no list, the sound choices were only sampled, so keep well clear of them.
        clear = 1 if listed else 1 + 2 * FAR
        size = listed.index if listed else float  # A catalogue's numbers need not rise with size.
        least, most = min(map(size, sound)), max(map(size, sound))
        choices = {
            "too-small": [it for it in refused if size(it) * clear < least][-2:],
            "too-large": [it for it in refused if size(it) > most * clear][:2],
            "not-listed": [float(rounded(sum(sound[:2]) / 2, 3))] if listed and sound[1:] else [],
        }
    kind = rng.choice(list(choices))
    choice = rng.choice(choices[kind]) if choices[kind] else None
    if choice is None or choice in sound or is_sound(step, choice, script.variant.reference):
        return None
    return Injected(script.slipping(step.name, choice), step.name, kind, frozenset([kind]))


def arbitrary_slip(script, rng):
    """A wrong pick, or a number up to three times too large or small for no known reason."""
    steps = [step for step in _open_steps(script) if not step.accept]
    if not steps:
        return None
    step = rng.choice(steps)
    if step.options:
        value = rng.choice(step.options)
    else:
        value = script.worked[step.name] * 3 ** rng.uniform(-1, 1)
        if script.worked[step.name].is_integer() and step.tolerance.exact:
            value = float(round(value))
    if not _is_wrong(script, step, value):
        return None
    return Injected(script.slipping(step.name, value), step.name, "arbitrary")


def any_slip(script, rng):
    return (known_slip if rng.random() < 2 / 3 else arbitrary_slip)(script, rng)


def miscopy(script, rng):
    """Two digits swapped, one digit wrong or the point misplaced, in the box alone."""
    step = rng.choice(_open_steps(script))
    if step.options or step.accept:
        return None
    number = rounded(script.worked[step.name], script.student.figures)
    sign, digits, exponent = number.as_tuple()
    digits, at = list(digits), rng.randrange(2)
    match rng.randrange(3):
        case 0:
            digits[at : at + 2] = reversed(digits[at : at + 2])
        case 1:
            digits[min(at, len(digits) - 1)] = rng.randrange(10)
        case 2:
            exponent += rng.choice((-1, 1))
    value = float(type(number)((sign, digits, exponent)))
    if not _is_wrong(script, step, value):
        return None
    return Injected(script.miscopying(step.name, value), step.name, "miscopy")


def far_value(script, rng):
    """A number 5 % or more from the reference and the student's own line, its inputs typed."""
    steps = [step for step in _open_steps(script) if not step.options]
    if not steps:
        return None
    step = rng.choice(steps)
    script = script.showing(*rests_on(script.problem, step.name, through_asked=False))
    reference, inputs = script.reference, script.inputs[step.name]
    lines = [reference[step.name], script.worked[step.name], script.from_written(step.name)]
    lines = [line for line in lines if line is not None]
    if step.accept:
        lines += sound_choices(step, inputs) + sound_choices(step, reference)
    just = rng.random() < 0.5
    distance = rng.uniform(FAR, 0.055) if just else FAR * 18 ** rng.random()
    value = script.student.writes(step, rng.choice(lines) * (1 + rng.choice((-1, 1)) * distance))
    if not _is_wrong(script, step, value) or any(abs(value - it) < FAR * abs(it) for it in lines):
        return None
    if step.accept and (is_sound(step, value, inputs) or is_sound(step, value, reference)):
        return None
    going_on = script.slipping if rng.random() < 0.5 else script.miscopying
    return Injected(going_on(step.name, value), step.name, "at 5 %" if just else "further")
