"""False alarms of the copying report in honest classes, and the planted copiers that it finds."""

import sys
import time
from argparse import ArgumentParser
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache
from random import Random

from benchmarks.report import judged, print_table
from benchmarks.sitters import any_ability, honest_script, rounded_afresh
from benchmarks.students import Variant, asked
from exams.copying.detector import find_copying
from exams.copying.work import Work
from grading.marking import mark_script
from problems.bundled import bundled_files
from solver.loading import load_file

MOST_FALSE_ALARMS = 1
COPIERS = 10
"""Of each kind, in a class of 1,000."""
MISPRINTED = "1, misprinted for all"
SMALL = (8, 30)
SMALL_CLASSES = 10
"""Of each size, from each class of 1,000."""


@cache
def bank():
    """The calculations with two or more steps, those with the fewest variants first."""
    problems = [load_file(path) for path in bundled_files().values()]
    problems = [it for it in problems if it.kind == "calculation" and len(asked(it)) > 1]
    return sorted((it for it in problems if it.varies), key=lambda it: (variety(it), it.id))


def variety(problem):
    count = 1
    for given in problem.givens.values():
        count *= len(given.source) if given.varies else 1
    return count


def exams(half, rng):
    """Every other problem of the bank is for tuning. The rest are for the figures."""
    problems = bank()[half::2]
    yield "5 problems", rng.sample(problems, 5)
    yield "5 problems", rng.sample(problems, 5)
    yield "3 problems", rng.sample(problems, 3)
    yield "1 problem", rng.sample(problems, 1)
    yield "1 problem", rng.sample(problems, 1)
    yield "5 with few variants", rng.sample(problems[:8], 5)
    yield "1 with few variants", rng.sample(problems[:8], 1)
    yield MISPRINTED, rng.sample(problems, 1)


class Class:
    def __init__(self, problems, size, rng, is_misprinted=False):
        self.problems, self.typed, self.scripts = problems, defaultdict(dict), defaultdict(dict)
        abilities = [any_ability(rng) for _ in range(size)]
        for number, problem in enumerate(problems):
            others = [Variant.drawn(problem, rng.getrandbits(63)) for _ in range(100)]
            for who, ability in enumerate(abilities):
                variant = Variant.drawn(problem, rng.getrandbits(63))
                typed = honest_script(variant, ability, rng, others, is_misprinted)
                self.typed[who][number] = typed
                self.scripts[who][number] = marked(problem, variant.givens, typed)

    def copy(self, copier, source, numbers, change):
        """The copier's script, with the source's answers in these problems."""
        script = dict(self.scripts[copier])
        for number in numbers:
            answers = change(self.typed[source][number], self.scripts[source][number])
            script[number] = marked(self.problems[number], script[number].givens, answers)
        return script

    def tenfold(self, rng):
        """Ten times as many scripts, dealt from this class's work. They are only for timing."""
        size = len(self.scripts)
        return {
            who: {at: replace(self.scripts[rng.randrange(size)][at]) for at in self.scripts[0]}
            for who in range(10 * size)
        }

    def is_worth_copying(self, who, numbers):
        """Nobody copies blanks: half of the steps must be right."""
        marks = [it for number in numbers for it in self.scripts[who][number].marks.values()]
        return 2 * sum(mark.verdict == "correct" for mark in marks) >= len(marks)


def marked(problem, givens, answers):
    return Work(problem, givens, mark_script(problem, givens, answers))


def as_typed(typed, work):
    return typed


def last_only(typed, work):
    return dict(list(typed.items())[-1:])


COPYING = {
    "The whole exam": (None, as_typed),
    "The whole exam, rounding changed": (None, lambda _, it: rounded_afresh(it.problem, it.marks)),
    "Final answers only": (None, last_only),
    "Two problems": (2, as_typed),
    "One problem": (1, as_typed),
}


def plant(sat, members, kinds, rng):
    """The members' scripts with a copier of each of `kinds`, and each copier's kind and source."""
    scripts, planted = {who: sat.scripts[who] for who in members}, {}
    copiers = dict(zip(rng.sample(members, len(kinds)), kinds, strict=True))
    for copier, kind in copiers.items():
        count, change = COPYING[kind]
        numbers = rng.sample(range(len(sat.problems)), count or len(sat.problems))
        sources = (it for it in rng.sample(members, len(members)) if it not in copiers)
        source = next((it for it in sources if sat.is_worth_copying(it, numbers)), None)
        if source is not None:
            scripts[copier] = sat.copy(copier, source, numbers, change)
            planted[copier] = kind, source
    return scripts, planted


class Tally:
    def __init__(self):
        self.alarms, self.caught = defaultdict(list), defaultdict(Counter)
        self.named, self.seconds = Counter(), defaultdict(list)

    def run(self, exam, sat, rng):
        everyone = list(sat.scripts)
        kinds = [it for it, (count, _) in COPYING.items() if (count or 0) < len(sat.problems)]
        self.alarms[exam, len(everyone)].append(len(self.timed(sat.scripts)))
        if exam == "5 problems" and len(self.alarms[exam, len(everyone)]) == 1:
            self.timed(sat.tenfold(rng))
        if exam != MISPRINTED:
            self.catch(exam, *plant(sat, everyone, kinds * COPIERS, rng))
        for size in SMALL:
            for count in range(SMALL_CLASSES):
                members = everyone[count * size : (count + 1) * size]
                honest = {who: sat.scripts[who] for who in members}
                self.alarms["All", size].append(len(find_copying(honest)))
                if exam == "5 problems":
                    self.catch(exam, *plant(sat, members, kinds, rng))

    def timed(self, scripts):
        started, found = time.process_time(), find_copying(scripts)
        self.seconds[len(scripts)].append(time.process_time() - started)
        return found

    def catch(self, exam, scripts, planted):
        found = find_copying(scripts)
        self.named["Innocent scripts reported beside them"] += len(found.keys() - planted.keys())
        for copier, (kind, source) in planted.items():
            self.caught[exam, len(scripts)][kind, copier in found] += 1
            if copier in found:
                sources = found[copier].sources
                how = "alone" if sources == [source] else "among equals"
                self.named[f"Source named {how}" if source in sources else "Another named"] += 1

    @property
    def missed(self):
        return any(max(counts) > MOST_FALSE_ALARMS for counts in self.alarms.values())

    def print(self):
        target = f"≤ {MOST_FALSE_ALARMS}"
        rows = [
            (
                exam,
                f"{size:,}",
                len(it),
                sum(it),
                max(it),
                judged(target, max(it) > MOST_FALSE_ALARMS),
            )
            for (exam, size), it in sorted(self.alarms.items(), key=lambda it: -it[0][1])
        ]
        print_table(("Exam", "Students", "Classes", "False alarms", "Most in one", "Target"), rows)
        rows = [
            (exam, f"{size:,}", *(_out_of(it[kind, True], it[kind, False]) for kind in COPYING))
            for (exam, size), it in self.caught.items()
        ]
        print_table(("Copiers found", "Students", *COPYING), rows)
        print_table(("Outcome", "Scripts"), sorted(self.named.items()))
        rows = [(f"{size:,}", f"{max(it):.1f} s") for size, it in self.seconds.items()]
        print_table(("Students", "Slowest search, CPU time"), rows)


def _out_of(found, missed):
    return f"{found} of {found + missed}" if found + missed else ""


def main():
    parser = ArgumentParser(prog="python -m benchmarks.copying", description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", default=[3], help="8 exams for each")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--tuning", action="store_true", help="use the other half of the bank")
    options, tally = parser.parse_args(), Tally()
    if options.students < (fewest := max(SMALL) * SMALL_CLASSES):
        parser.error(f"--students must be at least {fewest}.")
    for seed in options.seeds:
        rng = Random(seed)
        for exam, problems in exams(int(options.tuning), rng):
            tally.run(exam, Class(problems, options.students, rng, exam == MISPRINTED), rng)
    tally.print()
    if tally.missed:
        sys.exit(f"An honest class may raise at most {MOST_FALSE_ALARMS} false alarm.")


if __name__ == "__main__":
    main()
