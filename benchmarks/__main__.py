"""Runs simulated students through the marker, and exits 1 if a figure misses its target."""

import sys
from argparse import ArgumentParser
from pathlib import Path
from random import Random

from benchmarks import speed
from benchmarks.marking import TRIALS, Examination
from benchmarks.students import asked
from problems.bundled import BANK_DIR, problem_files
from solver.errors import SolverError
from solver.loading import load_file

POPULATIONS = {"The bundled bank": [BANK_DIR], "Other shapes": [Path(__file__).parent / "problems"]}
PARTS = [*TRIALS, "speed"]


def calculations(paths):
    files = [file for path in paths for file in (problem_files(path) if path.is_dir() else [path])]
    return {file: problem for file in files if asked(problem := load_file(file))}


def parse_options():
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add(
        "paths",
        nargs="*",
        type=Path,
        help="problem files or folders, in place of the usual two sets",
    )
    add("--scripts", type=int, default=3000, help="scripts for each trial and each timed class")
    add("--timed", type=int, default=3, metavar="N", help="time up to N problems of each set")
    add("--seed", type=int, default=0)
    add("--only", action="append", choices=PARTS, help="run this part alone; may be repeated")
    add("--failures", type=int, default=0, metavar="N", help="print N failing cases of each figure")
    options = parser.parse_args()
    if options.scripts < 10:
        parser.error("--scripts must be at least 10.")
    if options.timed < 1:
        parser.error("--timed must be at least 1.")
    return options


def main():
    options, missed = parse_options(), []
    parts = options.only or PARTS
    for title, paths in (
        {"Your problems": options.paths} if options.paths else POPULATIONS
    ).items():
        if not (problems := calculations(paths)):
            sys.exit(f"{title}: there is no calculation problem.")
        print(f"\n## {title}: {len(problems)} problems, seed {options.seed}", flush=True)
        misses = []
        if trials := [part for part in TRIALS if part in parts]:
            examination = Examination(list(problems.values()), options.scripts, options.seed)
            examination.run(trials).print(options.failures)
            misses += examination.missed
        if "speed" in parts:
            misses += speed.run(problems, options.scripts, Random(options.seed), options.timed)
        missed += [f"\n  {title}: {miss}" for miss in misses]
    if missed:
        sys.exit("\nMissed:" + "".join(missed))


if __name__ == "__main__":
    try:
        main()
    except SolverError as error:
        sys.exit(str(error))
