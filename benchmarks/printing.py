"""The papers and key of a large class: `python -m benchmarks.printing [STUDENTS [PROBLEM…]]`."""

import argparse
import os
import resource
import sys
import time
from io import BytesIO

from pypdf import PdfReader

from benchmarks.database import run_jobs, set_up_empty_site
from benchmarks.report import peak_megabytes

PROBLEMS = (
    "rolling-bearings/rating-for-reliability",
    "spur-gears/tooth-proportions",
    "helical-gears/tooth-forces",
    "flat-belts/open-belt",
    "chain-drives/speed-limit",
)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("students", type=int, nargs="?", default=1000)
    parser.add_argument("problems", nargs="*", default=PROBLEMS)
    students, problems = vars(parser.parse_args()).values()
    set_up_empty_site()
    from benchmarks.classes import enrolled_class
    from exams import tasks  # noqa: F401
    from exams.printing.printings import start_printing
    from jobs.running import SILENCE
    from tests.factories import bundled, exam

    course, *_ = enrolled_class(students)
    on_paper = exam(course, *map(bundled, problems), kind="paper_exam")
    run_jobs()
    started, cpu = time.perf_counter(), sum(os.times()[:4])
    printing = start_printing(on_paper, "a4", spares=0, only_new=False)
    longest = run_jobs()
    usage = [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]
    worker, typst = map(peak_megabytes, usage)
    print(
        f"{students:,} papers × {len(problems)} problems, and their key: "
        f"{time.perf_counter() - started:.0f} s, CPU {sum(os.times()[:4]) - cpu:.0f} s, "
        f"longest turn {longest:.1f} s, "
        f"peak {worker:.0f} MB in the worker and {typst:.0f} MB in Typst"
    )
    for holds in ("papers", "key"):
        file = printing.files.get(holds=holds, is_whole=True, papers=students)
        pdf = PdfReader(BytesIO(b"".join(part.content for part in file.parts.all())), strict=True)
        print(f"{holds}: {len(pdf.pages):,} pages, {file.size / 1e6:.0f} MB")
    if longest >= SILENCE.total_seconds():
        sys.exit("A turn must end before its worker is taken for dead.")


if __name__ == "__main__":
    main()
