"""An exam's three jobs for a large class, and for one ten times as large: `make bench`."""

import argparse
import multiprocessing
import resource
import shutil
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from django.db import connection

from benchmarks.database import run_jobs, set_up_empty_site
from benchmarks.report import peak_megabytes

STUDENTS = 1000
MOST_SECONDS = {"drawn": 20, "graded": 30, "regraded": 30}
NOISE = 1.1
"""Two runs of one size differ by about this much."""


class Cost(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float

    def __str__(self):
        return f"{self.seconds:.1f} s, CPU {self.cpu:.1f} s, peak {self.megabytes:.0f} MB"


def started(database, work, *arguments):
    """In a process of its own, so that each job's peak of memory is its own."""
    process = ProcessPoolExecutor(1, multiprocessing.get_context("fork"))
    outcome = process.submit(measured, database, work, *arguments)
    process.shutdown(wait=False)
    return outcome


def measured(database, work, *arguments):
    connection.settings_dict["NAME"] = database
    began, cpu = time.perf_counter(), time.process_time()
    made = work(*arguments)
    connection.close()  # Folds the log into the file, which can then be copied.
    peak = peak_megabytes(resource.getrusage(resource.RUSAGE_SELF))
    return made, Cost(time.perf_counter() - began, time.process_time() - cpu, peak)


class Site:
    """A class, in a database of its own."""

    def __init__(self, students):
        from benchmarks.exam_class import ExamClass

        empty = Path(connection.settings_dict["NAME"])
        self.database = Path(shutil.copy(empty, empty.with_stem(f"class-of-{students}")))
        self.sitters, _ = started(self.database, ExamClass, students).result()

    def start(self, stage, database=None):
        return started(database or self.database, stage, self.sitters)

    def rehearse(self, stage):
        """Its cost on a copy, so that it can be run again."""
        copy = shutil.copy(self.database, self.database.with_stem("rehearsal"))
        return self.start(stage, copy).result()[1]


def work_through_jobs(_):
    run_jobs()


def compare(name, job, small, large, growth):
    """Yields each target missed.

    A shared machine's speed drifts twofold within minutes. So the small class's job is run again
    and again beside the large one's, and the drift falls on both.
    """
    running, beside = large.start(job), []
    while not (beside and running.done()):
        beside.append(small.rehearse(job))
    # The last of them outlasted the large job, and so had the machine to itself.
    usual = Cost(*map(mean, zip(*beside[:-1] or beside, strict=True)))
    (_, great), (_, alone) = running.result(), small.start(job).result()
    print(f"{STUDENTS:,} students × 5 problems {name}: {alone}")
    print(f"{STUDENTS * growth:,} students: {great}")
    print(f"{STUDENTS:,} beside them, over {len(beside) - 1 or 1} runs: {usual}")
    print(f"The larger class took {great.seconds / usual.seconds:.1f} times as long.", flush=True)
    if alone.seconds > MOST_SECONDS[name]:
        yield f"{STUDENTS:,} students must be {name} within {MOST_SECONDS[name]} s."
    if great.seconds > usual.seconds * growth * NOISE:
        yield f"The time to be {name} must grow no faster than the class."
    if great.megabytes > usual.megabytes * growth:
        yield f"The memory to be {name} must grow no faster than the class."


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    told = "how many times larger the second class is: 10"
    parser.add_argument(
        "--growth", type=int, choices=range(2, 51), default=10, metavar="N", help=told
    )
    growth = parser.parse_args().growth
    set_up_empty_site()
    from benchmarks.exam_class import ExamClass

    connection.close()
    sites, misses = (Site(STUDENTS), Site(STUDENTS * growth)), []

    def in_both(stage):
        for running in [site.start(stage) for site in sites]:
            running.result()

    for name, prepare, job in (
        ("drawn", ExamClass.publish, work_through_jobs),
        ("graded", ExamClass.sit, work_through_jobs),
        ("regraded", ExamClass.correct_keys, ExamClass.regrade),
    ):
        in_both(prepare)
        misses += compare(name, job, *sites, growth)
    in_both(ExamClass.check_regrades)
    sys.exit("\n".join(misses) or None)


if __name__ == "__main__":
    main()
