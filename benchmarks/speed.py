"""`pitchline grade` against SymPy and Pint doing plain 1 % checks, in CPU time."""

import json
import os
import resource
import subprocess
import sys
import time
from collections import defaultdict
from contextlib import contextmanager
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import pint
from sympy import parse_expr

from benchmarks.injection import any_slip, until_it_suits
from benchmarks.marking import flat_credits
from benchmarks.report import judged, print_table
from benchmarks.students import Script, Student, Variant, asked

LEAST_RATIO = 10
ROUNDS = 3
MOST_SKIPPED = 0.25


def a_class(problem, size, rng):
    """Scripts with units typed and few steps skipped. Every second one has a slip, carried on."""
    scripts = []
    for seed in rng.sample(range(10**9), size):
        student = Student.random(problem, rng)
        while len(student.skips) > MOST_SKIPPED * len(asked(problem)):
            student = Student.random(problem, rng)
        student = replace(student, units=rng.choice(("own", "own", "any")))
        script = Script(Variant.drawn(problem, seed), student)
        slip = len(scripts) % 2 and until_it_suits(any_slip, script, rng)
        scripts.append(slip.script if slip else script)
    return scripts


def as_line(script):
    return json.dumps({"seed": script.variant.seed, "answers": script.answers}) + "\n"


class PlainMarker:
    """The usual way. Its registry, the steps' units and the references are made beforehand."""

    def __init__(self, problem, scripts):
        self.registry = pint.UnitRegistry()
        self.registry.define("@alias turn = rev")
        self.registry.define("@alias pound = lbm")
        self.units = {
            name: self.registry.Unit(step.unit.text)
            for name, step in asked(problem).items()
            if step.unit
        }
        self.references = {script.variant.seed: script.variant.reference for script in scripts}

    def mark(self, line):
        script = json.loads(line)
        references, marks = self.references[script["seed"]], {}
        for name, value in script["answers"].items():
            if not isinstance(references[name], str):
                number, _, unit = value.partition(" ")
                value = float(parse_expr(number))
                if unit:
                    value = self.registry.Quantity(value, unit).m_as(self.units[name])
            marks[name] = flat_credits(value, references[name])
        return json.dumps(marks)


@contextmanager
def one_core():
    """A shared machine's speed can halve from one second to the next, and from core to core."""
    cores = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None
    if cores:
        os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        if cores:
            os.sched_setaffinity(0, cores)


def side_by_side(problem_file, lines, plain, plain_lines):
    """CPU seconds for all of `pitchline grade`, and for one plain marking while it runs."""

    def spent():
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    with TemporaryDirectory() as folder:
        scripts, marks = Path(folder, "scripts.jsonl"), Path(folder, "marks.jsonl")
        scripts.write_text("".join(lines), encoding="utf-8")
        command = [sys.executable, "-m", "pitchline", "grade", problem_file, scripts]
        before, marked = spent(), 0
        with marks.open("wb") as output, subprocess.Popen(command, stdout=output) as grading:
            started = time.process_time()
            while grading.poll() is None:
                plain.mark(next(plain_lines))
                marked += 1
            each = (time.process_time() - started) / marked
        assert grading.returncode == 0
        assert marks.read_bytes().count(b"\n") == len(lines)
    return spent() - before, each


def race(problem_file, problem, size, rng):
    """Seconds a script, as (Pitchline, plain), for the class and for each half of it."""
    scripts = a_class(problem, size, rng)
    plain, lines = PlainMarker(problem, scripts), [as_line(script) for script in scripts]
    for line in lines[:20]:  # Fills its caches.
        plain.mark(line)
    files = {"empty": [], "class": lines, "honest": lines[::2], "slipped": lines[1::2]}
    costs, rates, plain_lines = defaultdict(list), [], cycle(lines)
    with one_core():
        for _ in range(ROUNDS):
            for title, some in files.items():
                seconds, rate = side_by_side(problem_file, some, plain, plain_lines)
                costs[title].append(seconds / rate)
                rates.append(rate)
    # Costs are counted in plain markings, so that the machine's speed at the time drops out.
    start_up, rate = median(costs.pop("empty")), median(rates)
    return {it: ((median(costs[it]) - start_up) / len(files[it]) * rate, rate) for it in costs}


def run(problems, size, rng, most_timed):
    """Prints the table for `problems`, which maps files to problems, and gives what missed."""
    suited = [file for file, problem in problems.items() if 8 <= len(asked(problem)) <= 12]
    rows, missed = [], []
    for file in sorted(rng.sample(suited, min(len(suited), most_timed))):
        problem = problems[file]
        times = race(file, problem, size, rng)
        ratios = [theirs / ours for ours, theirs in times.values()]
        if slow := ratios[0] < LEAST_RATIO:
            missed.append(f"Speed on {problem.id}")
        each = [f"{1000 * seconds:.3f} ms" for seconds in times["class"]]
        target = judged(f"≥ {LEAST_RATIO} ×", slow)
        whole, *halves = (f"{ratio:.1f} ×" for ratio in ratios)
        rows.append((problem.id, len(asked(problem)), *each, whole, target, *halves))
    heads = ("Steps", "Pitchline", "SymPy and Pint", "Ratio", "Target", "Honest", "Slipped")
    print_table((f"Speed, on {size:,} scripts", *heads), rows)
    return missed
