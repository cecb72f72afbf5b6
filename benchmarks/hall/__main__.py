"""A full hall sits an exam, on a site that this starts on loopback: `make bench`."""

import locust  # noqa: F401 - it must patch the standard library before anything else uses it

# isort: split
import argparse
import gc
import math
import signal
import subprocess
import sys
from statistics import mean

from benchmarks.hall.site import Site
from benchmarks.report import judged, print_table

STUDENTS = {"postgresql": 1000, "sqlite": 300}
MOST_MILLISECONDS, LEAST_PERCENT = 300, 60
_ROUNDS, _BURST_SECONDS, _SECONDS_TO_GRADE = 8, 1, 60


def positive(text):
    if int(text) < 1:
        raise ValueError
    return int(text)


def percentile(values, percent):
    return sorted(values)[math.ceil(len(values) * percent / 100) - 1] if values else math.inf


def run(options):
    """Whether every target was met."""
    size = options.students or STUDENTS[options.database]
    print(f"\n{size:,} students on {options.database}", flush=True)
    with Site(options.database) as site:
        site.set_up()
        from benchmarks.hall.records import Records
        from benchmarks.hall.sitting import SATURATING, Hall

        records = Records(size + SATURATING)
        hall = Hall(site.serve(), records, options)
        gc.freeze()  # Or Locust's own pauses would count against the site.
        before = site.usage()
        hall.sit()
        waited = records.wait_for_grading(_SECONDS_TO_GRADE)
        after, graded = site.usage(), records.graded(hall.acknowledged)
        rates = hall.saturate(_ROUNDS, _BURST_SECONDS)
        stored = records.stored(hall.acknowledged)
        if hall.errors:
            print(site.log[-4000:], *(f"{n:,} × {it}" for it, n in hall.errors.items()), sep="\n")
    print_requests(hall.milliseconds)
    print_usage(before, after)
    figures = [
        *hall_figures(hall, size, options.sign_in),
        ratio_figure(rates),
        all_of("Acknowledged answers stored", stored, len(hall.acknowledged)),
        all_of(f"Scripts graded once, {waited:.0f} s after the end", graded, size),
    ]
    print_table(
        ("Figure", "Measured", "Target"),
        [(title, found, judged(target, not is_met)) for title, found, target, is_met in figures],
    )
    return all(is_met for *_, is_met in figures)


def all_of(title, found, wanted):
    return title, f"{found:,} of {wanted:,}", "All", found == wanted


def hall_figures(hall, size, seconds):
    in_time = sum(moment <= seconds for moment in hall.seated)
    yield all_of(f"Signed in and started within {seconds} s", in_time, size)
    yield all_of("Submitted", hall.submitted, size)
    errors, requests = hall.errors.total(), sum(map(len, hall.milliseconds.values()))
    yield "Errors", f"{errors:,} in {requests:,} requests", "0", not errors
    slow = percentile(hall.milliseconds["Save"], 95)
    yield "95 % of saves", f"{slow:.0f} ms", f"< {MOST_MILLISECONDS} ms", slow < MOST_MILLISECONDS


def ratio_figure(rates):
    bare, saves = map(mean, zip(*rates or [(0, 0)], strict=True))
    percent = 100 * saves / bare if bare else 0
    found = f"{percent:.1f} %: {saves:.0f} against {bare:.0f} a second"
    return "Autosave against the bare view", found, f"≥ {LEAST_PERCENT} %", percent >= LEAST_PERCENT


def print_requests(milliseconds):
    print_table(
        ("Request", "Count", "Median, ms", "95 %, ms", "Slowest, ms"),
        [
            (name, f"{len(times):,}", *(f"{percentile(times, at):.0f}" for at in (50, 95, 100)))
            for name, times in milliseconds.items()
        ],
    )


def print_usage(before, after):
    print_table(
        ("Kind of process", "Processes", "Memory, MB", "CPU in the hall, s"),
        [
            (
                kind,
                it["processes"],
                f"{it['megabytes']:.0f}",
                f"{it['cpu'] - before[kind]['cpu']:.1f}",
            )
            for kind, it in after.items()
        ],
    )


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks.hall", description=__doc__)
    parser.add_argument("--database", choices=STUDENTS, help="both, unless one is named")
    parser.add_argument("--students", type=positive, help="1,000 on PostgreSQL, 300 on SQLite")
    for phase, seconds in (("sign-in", 120), ("write", 20), ("submit", 60)):
        told = f"how long they have to {phase.replace('-', ' ')}: {seconds}"
        parser.add_argument(f"--{phase}", type=positive, default=seconds, metavar="S", help=told)
    options = parser.parse_args()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that the site is stopped too.
    if options.database:
        sys.exit(not run(options))
    # Django takes its database once in a process.
    again = [sys.executable, "-m", "benchmarks.hall", *sys.argv[1:], "--database"]
    sys.exit(max(abs(subprocess.call([*again, database])) for database in STUDENTS))


if __name__ == "__main__":
    main()
