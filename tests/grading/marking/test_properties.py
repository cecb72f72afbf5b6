"""What holds for any graph of steps, with the benchmark's students doing the arithmetic."""

import itertools
import re
from random import Random

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from benchmarks.arithmetic import result
from benchmarks.students import Script, Student, Variant, asked, reads, rests_on
from grading.marking import mark_script
from solver.loading import load_problem
from tests.samples import problem_text

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

FORMS = [
    "{} * {}",
    "{} / {}",
    "{} + {}",
    "{} - {}",
    "pi * {} * {} / 60",
    "({} / {})^3",
    "sqrt({}^2 + {}^2)",
    "{} * cos(atan({} / 50))",
    "{} * 3 / (3 + abs({}))",
    "{} * abs({})^(1/3)",
]


@st.composite
def honest_scripts(draw, hidden_steps=True):
    # Hypothesis favours round and equal numbers, which leave nothing to round.
    rng = Random(draw(st.integers(0, 10**6)))
    givens = {name: round(10 ** rng.uniform(0, 2), 2) for name in "abc"}
    steps, count = {}, draw(st.integers(2, 7))
    for number in range(count):
        inputs = draw(st.permutations([*reversed(steps), *givens]))[:2]
        steps[f"s{number}"] = step = {"formula": draw(st.sampled_from(FORMS)).format(*inputs)}
        is_hidden = hidden_steps and number < count - 1 and draw(st.integers(0, 4)) == 4
        step["ask"] = None if is_hidden else "Find it"
    problem = load_problem(problem_text(steps, {it: {"value": givens[it]} for it in givens}))
    variant = Variant(problem, 0, givens)
    script = Script(variant, Student.random(problem, rng))
    assume(is_whole(script) and all(variant.reference.values()))
    return script


def is_whole(script):
    """No step is undefined or zero, which would carry nothing."""
    return all(script.worked.get(name) for name in script.problem.steps)


def marks_of(script):
    marks = mark_script(script.problem, script.variant.givens, script.answers)
    return {name: marks[name] for name in script.answers}


def honest_values(script, name):
    """A step's reference, and its value with each input rounded or not."""
    step, values = script.problem.steps[name], script.variant.givens | script.worked
    ways = [{values[it], script.written.get(it, values[it])} for it in reads(step)]
    mixes = [dict(zip(reads(step), mix, strict=True)) for mix in itertools.product(*ways)]
    return [script.variant.reference[name], *(result(step, mix) for mix in mixes)]


def with_far_value(script, data, factors):
    """The script with one step's inputs typed, that step, and a value far from any honest one."""
    name = data.draw(st.sampled_from(list(asked(script.problem))))
    script = script.showing(*rests_on(script.problem, name))
    value = script.student.writes(
        script.problem.steps[name], script.worked[name] * data.draw(factors)
    )
    assume(all(it and abs(value / it - 1) >= 0.05 for it in honest_values(script, name)))
    return script, name, value


SLIPS = st.floats(0.4, 0.9) | st.floats(1.1, 2.5)
JUST_FAR = st.floats(0.93, 0.95) | st.floats(1.05, 1.07)


@seeded
@given(honest_scripts())
def test_honest_work_is_all_correct(script):
    assert {mark.verdict for mark in marks_of(script).values()} <= {"correct"}


@seeded
@given(honest_scripts(hidden_steps=False), st.data(), st.booleans())
def test_one_slip_or_miscopy_costs_one_step(script, data, carried_on):
    script, name, value = with_far_value(script, data, SLIPS)
    script = script.slipping(name, value) if carried_on else script.miscopying(name, value)
    assume(is_whole(script))
    assert [it for it, mark in marks_of(script).items() if mark.credit < 1] == [name]


@seeded
@given(honest_scripts(hidden_steps=False), st.data())
def test_a_far_value_is_wrong(script, data):
    script, name, value = with_far_value(script, data, JUST_FAR)
    assert marks_of(script.miscopying(name, value))[name].verdict == "wrong"


@seeded
@given(honest_scripts(), st.data())
def test_feedback_never_holds_the_reference(script, data):
    factors = SLIPS | st.sampled_from([10, 0.001, 60, -1, 2, 0.5])
    script, name, value = with_far_value(script, data, factors)
    for step, mark in marks_of(script.slipping(name, value)).items():
        reference = abs(script.variant.reference[step])
        # Feedback may name a step or a factor, such as 2 or 60, that an answer happens to equal.
        assume(abs(float(f"{reference:.0e}") / reference - 1) > 0.01)
        assert mark.feedback or mark.verdict == "correct"
        for number in re.findall(r"\d[\d,]*\.?\d*(?:e[+-]?\d+)?", mark.feedback):
            assert abs(float(number.replace(",", "")) / reference - 1) > 0.01
