"""An exam's three jobs for a large class, and for one ten times as large: `make bench`."""

import argparse
import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

from benchmarks.database import set_up_empty_site

MOST_SECONDS = {"drawn": 20, "graded": 30, "regraded": 30}
"""For 1,000 students."""
NOISE = 1.1
"""Two runs of one size differ by about this much."""


class Cost(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float


def costs_for(students):
    set_up_empty_site()
    from benchmarks.exam_class import ExamClass

    exam, costs = ExamClass(students), {}
    for name, prepare, job in (
        ("drawn", exam.publish, exam.run_jobs),
        ("graded", exam.sit, exam.run_jobs),
        ("regraded", exam.correct_keys, exam.regrade),
    ):
        in_a_process(prepare)
        costs[name] = in_a_process(job)
    in_a_process(exam.check_regrades)
    return costs


def in_a_process(work):
    """So that each job's peak of memory is its own."""
    from django.db import connection

    connection.close()
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as process:
        return process.submit(measured, work).result()


def measured(work):
    started, cpu = time.perf_counter(), time.process_time()
    work()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - started, time.process_time() - cpu, megabytes)


def misses(costs):
    for name, most in MOST_SECONDS.items():
        if 1000 in costs and costs[1000][name].seconds > most:
            yield f"1,000 students must be {name} within {most} s."
        least, greatest = min(costs), max(costs)
        small, large, growth = costs[least][name], costs[greatest][name], greatest / least
        if large.seconds > small.seconds * growth * NOISE:
            yield f"The time to be {name} must grow no faster than the class."
        if large.megabytes > small.megabytes * growth:
            yield f"The memory to be {name} must grow no faster than the class."


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("students", type=int, nargs="*", default=[1000, 10_000])
    costs = {}
    for students in parser.parse_args().students:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            costs[students] = process.submit(costs_for, students).result()
        for name, cost in costs[students].items():
            print(
                f"{students:,} students × 5 problems {name}: {cost.seconds:.1f} s, "
                f"CPU {cost.cpu:.1f} s, peak {cost.megabytes:.0f} MB",
                flush=True,
            )
    sys.exit("\n".join(misses(costs)) or None)


if __name__ == "__main__":
    main()
