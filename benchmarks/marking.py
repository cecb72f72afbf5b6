"""How fairly simulated students are marked, by Pitchline and by a flat 1 % marker."""

import json
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache
from random import Random

from benchmarks import injection
from benchmarks.arithmetic import jotting
from benchmarks.injection import until_it_suits
from benchmarks.report import Figure, print_table, share
from benchmarks.students import Script, Student, Variant, asked, rests_on
from grading.marking import mark_script

CREDITED = ("correct", "carried")
FARMS = {
    "zeros": lambda rng, same: 0.0,
    "ones": lambda rng, same: 1.0,
    "one number everywhere": lambda rng, same: same,
    "huge values": lambda rng, same: 1e12,
    "tiny values": lambda rng, same: 1e-12,
    "huge, tiny, ones and zeros": lambda rng, same: rng.choice((1e12, 1e-12, 1.0, 0.0)),
}


def flat_credits(value, reference):
    if isinstance(reference, str):
        return value == reference
    return abs(value - reference) <= 0.01 * abs(reference)


@cache
def without_mistakes(problem):
    steps = {name: replace(step, mistakes=()) for name, step in problem.steps.items()}
    return replace(problem, steps=steps)


class Examination:
    """Runs every trial on `scripts` variants, shared evenly among the problems."""

    def __init__(self, problems, scripts, seed=0, marker=mark_script):
        self.marker, self.rng = marker, Random(seed)
        self.problems = problems
        self.draws = [(at % len(problems), self.rng.randrange(10**9)) for at in range(scripts)]
        self.figures = {}
        self.names = defaultdict(lambda: defaultdict(Counter))

    def run(self, parts):
        for at, seed in self.draws:
            variant = Variant.drawn(self.problems[at], seed)
            for part in parts:
                for trial in TRIALS[part]:
                    trial(self, variant)
        return self

    def figure(self, title, **target):
        return self.figures.get(title) or self.figures.setdefault(title, Figure(title, **target))

    def script(self, variant):
        return Script(variant, Student.random(variant.problem, self.rng))

    def inject(self, how, script):
        return until_it_suits(how, script, self.rng)

    def mark(self, script):
        return self.marker(script.problem, script.variant.givens, script.answers)

    def count_credit(self, figure, script, names, verdicts=CREDITED, note=""):
        marks = self.mark(script)
        for name in names:
            flat = flat_credits(script.written[name], script.variant.reference[name])
            figure.count(marks[name].verdict in verdicts, flat, _case(script, name, marks, note))

    def honest(self, variant):
        script = self.script(variant)
        figure = self.figure("Honestly rounded steps marked correct", least=99.9)
        self.count_credit(figure, script, script.written, verdicts=("correct",))

    def jotting(self, variant):
        steps = [step for step in variant.problem.steps.values() if not step.exact]
        jottings = {step.name: jotting(step.rule.tree, self.rng) for step in steps}
        student = replace(Student.random(variant.problem, self.rng), jottings=jottings)
        script = Script(variant, student)
        figure = self.figure("The same, with rounding inside formulas too", least=99.9)
        self.count_credit(figure, script, script.written, verdicts=("correct",))

    def following(self, variant):
        figure = self.figure("Steps that follow one slip, credited", least=99.9)
        honest = self.script(variant)
        if slip := self.inject(injection.any_slip, honest):
            written = slip.script.written
            changed = [
                it for it in written if it != slip.step and written[it] != honest.written.get(it)
            ]
            self.count_credit(
                figure, slip.script, changed, note=f"after {slip.kind} in {slip.step}"
            )

    def after_miscopy(self, variant):
        figure = self.figure("Steps after a miscopy, credited", least=99.9)
        if slip := self.inject(injection.miscopy, self.script(variant)):
            later = [it for it in slip.script.written if slip.step in rests_on(variant.problem, it)]
            self.count_credit(figure, slip.script, later, note=f"after miscopying {slip.step}")

    def far(self, variant):
        figure = self.figure("Values 5 % or more out, credited", most=0.1)
        honest = self.script(variant)
        slip = self.inject(injection.any_slip, honest)
        for script in [honest, slip.script] if slip else [honest]:
            if far := self.inject(injection.far_value, script):
                note = f"after a slip in {slip.step}" if script.slips else ""
                self.count_credit(figure, far.script, [far.step], note=note)

    def naming(self, variant, suffix=""):
        script = self.script(variant)
        first = self.rng.random() < 0.5 and self.inject(injection.any_slip, script)
        slip = first and self.inject(injection.known_slip, first.script)
        if not (slip := slip or self.inject(injection.known_slip, script)):
            return
        marks = self.mark(slip.script)
        name = marks[slip.step].diagnosis
        outcome = "right" if name in slip.right_names else "wrong" if name else "silent"
        self.names[suffix][slip.kind][outcome] += 1
        case = _case(slip.script, slip.step, marks, f"{slip.kind} named {name or 'nothing'}")
        rightly = self.figure(f"Slips named rightly{suffix}", least=90)
        rightly.count(outcome == "right", case=None if name else case)
        self.figure(f"Slips named wrongly{suffix}", most=2).count(outcome == "wrong", case=case)

    def naming_unaided(self, variant):
        if any(step.mistakes for problem in self.problems for step in problem.steps.values()):
            bare = Variant.drawn(without_mistakes(variant.problem), variant.seed)
            self.naming(bare, ", with no author's mistakes")

    def naming_nothing(self, variant):
        figure = self.figure("Arbitrary wrong numbers given a name")
        slip = self.inject(injection.arbitrary_slip, self.script(variant))
        if slip and not variant.problem.steps[slip.step].options:
            marks = self.mark(slip.script)
            figure.count(
                bool(name := marks[slip.step].diagnosis),
                case=_case(slip.script, slip.step, marks, name),
            )

    def farming(self, variant):
        figures = {title: self.figure(f"Farmed steps credited: {title}") for title in FARMS}
        title, same = (
            self.rng.choice(list(FARMS)),
            float(self.rng.choice((2, 5, 10, 42, 100, 1000))),
        )
        steps = asked(variant.problem)
        numbers = {it: FARMS[title](self.rng, same) for it in steps if not steps[it].options}
        script = Script(variant, Student(skips=frozenset(steps)), miscopies=numbers)
        self.count_credit(figures[title], script, numbers)

    @property
    def missed(self):
        return [figure.title for figure in self.figures.values() if figure.missed]

    def print(self, failures=0):
        heads = ("Figure", "Pitchline", "Count", "Flat 1 %", "Target")
        print_table(heads, [figure.row for figure in self.figures.values()])
        for suffix, kinds in self.names.items():
            rows = [
                (kind, it.total(), *(share(it[way], it.total()) for way in ("right", "wrong")))
                for kind, it in sorted(kinds.items())
            ]
            print_table((f"Slip{suffix}", "Injected", "Named rightly", "Named wrongly"), rows)
        for figure in self.figures.values() if failures else ():
            figure.print_failures(failures)


def _case(script, name, marks, note):
    def described():
        line = json.dumps({"given": script.variant.givens, "answers": script.answers})
        verdicts = " ".join(f"{it}={marks[it].verdict}" for it in script.answers)
        return (
            f"      {line}\n      {verdicts}; slips {script.slips}, miscopies {script.miscopies}; "
            f"worked {script.worked.get(name)}, reference {script.reference[name]}"
        )

    return f"{script.problem.id} {name} {note}".strip(), described


TRIALS = {
    "rounding": [Examination.honest, Examination.jotting],
    "following": [Examination.following, Examination.after_miscopy],
    "far": [Examination.far] * 3,  # A script gives one case, and the target is one in a thousand.
    "naming": [Examination.naming, Examination.naming_unaided, Examination.naming_nothing],
    "farming": [Examination.farming],
}
