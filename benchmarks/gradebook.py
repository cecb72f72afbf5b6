"""How long the gradebook of a large class takes: `make bench`. Its database is thrown away."""

import statistics
import sys
import time

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from benchmarks.database import set_up_empty_site

STUDENTS, ASSIGNMENTS = 1000, 20
RUNS = 7
MOST_SECONDS = 1


def measure(course, instructor, scores):
    """The seconds, the seconds of CPU and the queries of each request, through the whole stack."""
    client = Client(SERVER_NAME="localhost")
    client.force_login(instructor)
    runs = []
    for _ in range(RUNS):
        started, cpu = time.perf_counter(), time.process_time()
        with CaptureQueriesContext(connection) as queries:
            page = client.get(f"/courses/{course.pk}/gradebook/").text
        runs.append((time.perf_counter() - started, time.process_time() - cpu, len(queries)))
        if (shown := page.count('<td><a href="/assignments/')) != scores:
            sys.exit(f"The page shows {shown:,} scores, but the class has {scores:,}.")
    return tuple(zip(*runs, strict=True))


def misses(seconds, queries, tiny_queries):
    if max(seconds) >= MOST_SECONDS:
        yield f"The gradebook must take under {MOST_SECONDS} s."
    if len({*queries, *tiny_queries}) > 1:
        yield "The gradebook must take the same number of queries for any class."


def main():
    set_up_empty_site()
    from benchmarks.classes import marked_class

    *_, tiny_queries = measure(*marked_class(3, 2))
    course, instructor, scores = marked_class(STUDENTS, ASSIGNMENTS)
    seconds, cpu, queries = measure(course, instructor, scores)
    attempts = course.attempts.count()
    print(
        f"Gradebook, {STUDENTS:,} students × {ASSIGNMENTS} assignments "
        f"({scores:,} scores, {attempts:,} attempts): "
        f"median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s, "
        f"median CPU {statistics.median(cpu):.2f} s; "
        f"{max(queries)} queries, and {max(tiny_queries)} for 3 students × 2"
    )
    sys.exit("\n".join(misses(seconds, queries, tiny_queries)) or None)


if __name__ == "__main__":
    main()
