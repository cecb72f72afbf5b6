"""Simulated students in an exam: honest ones of every ability, and ones who copy."""

from contextlib import suppress
from dataclasses import dataclass

from benchmarks import injection
from benchmarks.arithmetic import NO_VALUE, rounded
from benchmarks.injection import until_it_suits
from benchmarks.students import Script, Student, Variant, asked
from solver.errors import SolverError
from solver.variants import draw

_NOTHING_TO_SPOIL = (IndexError, TypeError, *NO_VALUE)
"""What the injectors raise where earlier mistakes have left a step with no value."""


@dataclass(frozen=True)
class Ability:
    """Each is a chance in one problem. Slips and misreadings may come again, up to three times."""

    share: float
    slips: float
    misreads: float
    guesses: float
    gives_up: float


ABILITIES = (
    Ability(share=0.35, slips=0.15, misreads=0.03, guesses=0, gives_up=0.02),
    Ability(share=0.40, slips=0.40, misreads=0.10, guesses=0.03, gives_up=0.10),
    Ability(share=0.20, slips=0.65, misreads=0.25, guesses=0.20, gives_up=0.25),
    Ability(share=0.05, slips=0.80, misreads=0.40, guesses=0.70, gives_up=0.25),
)


def any_ability(rng):
    return rng.choices(ABILITIES, [it.share for it in ABILITIES])[0]


def honest_script(variant, ability, rng, others, is_misprinted=False):
    """`others` are variants that nobody in the class has, to make a guess look likely."""
    problem = variant.problem
    student = Student.random(problem, rng)
    script = Script(variant, student)
    with suppress(SolverError, *NO_VALUE):
        script = Script(_misprinted(variant), student) if is_misprinted else script
    for _ in range(_times(ability.misreads, rng)):
        with suppress(SolverError, *NO_VALUE):
            script = Script(_misread(script.variant, rng), student)
    for _ in range(_times(ability.slips, rng)):
        with suppress(*_NOTHING_TO_SPOIL):
            script = _slipped(script, rng)
    written, names = dict(script.written), list(asked(problem))
    if rng.random() < ability.guesses:
        style = rng.choice(GUESSES)
        for name in names[rng.choice((0, rng.randrange(len(names)))) :]:
            likely = rng.choice(others).reference[name]
            if name in written:
                written[name] = style(likely, rng) if isinstance(likely, float) else likely
    if rng.random() < ability.gives_up:
        reached = names[: rng.randrange(len(names))]
        written = {name: value for name, value in written.items() if name in reached}
    return {name: student.types(problem.steps[name], value) for name, value in written.items()}


GUESSES = (
    lambda likely, rng: float(rounded(likely, 3)),
    lambda likely, rng: float(rounded(likely, rng.choice((1, 2)))),
    lambda likely, rng: float(rounded(likely * 10 ** rng.uniform(-1, 1), 3)),
    lambda likely, rng: float(rng.choice((0, 1, 2, 3, 5, 10, 20, 50, 100, 1000))),
)


def _times(chance, rng):
    return next((count for count in range(3) if rng.random() >= chance), 3)


def _misread(variant, rng):
    """One given is taken as another that a classmate could have, or as double or half of itself."""
    problem, drawn = variant.problem, _drawn(variant)
    if not drawn:
        return variant
    name = rng.choice(list(drawn))
    if isinstance(drawn[name], float) and rng.random() < 0.25:
        drawn[name] *= rng.choice((0.5, 2))
    else:
        drawn[name] = rng.choice([it for it in problem.givens[name].source if it != drawn[name]])
    return Variant(problem, variant.seed, draw(problem, variant.seed, drawn))


def _misprinted(variant):
    """What a student works from if each given is printed as the next that it could be."""
    problem, drawn = variant.problem, _drawn(variant)
    for name in drawn:
        values = list(problem.givens[name].source)
        drawn[name] = values[(values.index(drawn[name]) + 1) % len(values)]
    return Variant(problem, variant.seed, draw(problem, variant.seed, drawn))


def _drawn(variant):
    return {name: variant.givens[name] for name, it in variant.problem.givens.items() if it.varies}


def _slipped(script, rng):
    """The injectors put a slip only after those before it, so half are found on a clean script."""
    how = injection.miscopy if rng.random() < 0.15 else injection.any_slip
    start = script if rng.random() < 0.5 else Script(script.variant, script.student)
    if not (slip := until_it_suits(how, start, rng)):
        return script
    slips, miscopies = script.slips | slip.script.slips, script.miscopies | slip.script.miscopies
    return Script(script.variant, script.student, slips, miscopies)


def rounded_afresh(problem, marks):
    """The answers that were read, each moved by up to 0.3 % and written to three figures."""
    student, answers = Student(trailing_zeros=False), {}
    for count, (name, step) in enumerate(asked(problem).items()):
        if (value := marks[name].value) is not None:
            if isinstance(value, float) and not (step.exact or step.accept):
                value *= 1 + 0.003 * (count % 3 - 1)
            answers[name] = student.types(step, student.writes(step, value))
    return answers
