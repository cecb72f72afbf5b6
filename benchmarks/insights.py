"""How long the charts of a large class take. Its database is thrown away."""

import sys
import time
from statistics import median

from django.test import Client

from benchmarks.database import set_up_empty_site
from benchmarks.gradebook import ASSIGNMENTS, MOST_SECONDS, RUNS, STUDENTS


def timed(client, path):
    started, cpu = time.perf_counter(), time.process_time()
    if '<rect class="tone-wrong"' not in client.get(path).text:
        sys.exit(f"{path} has no chart.")
    return time.perf_counter() - started, time.process_time() - cpu


def main():
    set_up_empty_site()
    from benchmarks.classes import marked_class

    course, instructor, _ = marked_class(STUDENTS, ASSIGNMENTS)
    client, slowest = Client(SERVER_NAME="localhost"), 0
    client.force_login(instructor)
    for path in (f"/courses/{course.pk}/", course.assignments.last().get_absolute_url()):
        runs = [timed(client, f"{path}insights/") for _ in range(RUNS)]
        seconds, cpu = map(median, zip(*runs, strict=True))
        slowest = max(slowest, seconds)
        print(
            f"{path}insights/, {STUDENTS:,} students × {ASSIGNMENTS} assignments: "
            f"median {seconds:.2f} s, median CPU {cpu:.2f} s"
        )
    if slowest >= MOST_SECONDS:
        sys.exit(f"The charts must take under {MOST_SECONDS} s.")


if __name__ == "__main__":
    main()
