"""`python -m benchmarks.backups`: the time, size and memory of backing up and restoring."""

import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.report import peak_megabytes
from tests.servers import PostgreSQL
from tests.sites import environment

STUDENTS, ASSIGNMENTS = 1000, 10
BUILD = f"from benchmarks.classes import marked_class; marked_class({STUDENTS}, {ASSIGNMENTS})"


def run(what, folder, url, *arguments):
    """Each in a process of its own, so that the memory is the command's alone."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "pitchline", *map(str, arguments)],
        env=environment(folder, DATABASE_URL=url, CELERY_BROKER_URL="memory://localhost/"),
    )
    _, status, used = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"`pitchline {arguments[0]}` failed.")
    if what:
        print(
            f"{what}: {time.perf_counter() - started:.1f} s, "
            f"CPU {used.ru_utime + used.ru_stime:.1f} s, {peak_megabytes(used):.0f} MB of memory",
            flush=True,
        )


def main():
    with TemporaryDirectory() as name, PostgreSQL() as server:
        folder = Path(name)
        site, there, back = folder / "site", folder / "there.zip", folder / "back.zip"
        run("", site, "", "migrate", "--verbosity=0", "--skip-checks")
        run("", site, "", "shell", "--no-imports", "--command", BUILD)
        size = (site / "pitchline.sqlite3").stat().st_size / 1e6
        print(f"{STUDENTS:,} students × {ASSIGNMENTS} assignments: {size:.0f} MB", flush=True)
        run("Backup of SQLite", site, "", "backup", there)
        run("Restore to PostgreSQL", site, server.url, "restore", there)
        run("Backup of PostgreSQL", site, server.url, "backup", back)
        run("Restore to SQLite", folder / "home", "", "restore", back)


if __name__ == "__main__":
    main()
