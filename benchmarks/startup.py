"""How long a newcomer waits: `make bench`. It installs the checkout into a new environment."""

import statistics
import subprocess
import sys
import time
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.sites import Site

RUNS = 5
MOST_SECONDS_TO_FIRST_PAGE = 20
MOST_SECONDS_TO_SOLVE = 1


def first_page(python, folder):
    folder.mkdir()
    started = time.perf_counter()
    with Site(folder, python=python) as site:
        assert b"Sign in" in site.fetch("/")
        return time.perf_counter() - started


def seconds(*command):
    started = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def report(what, times):
    print(f"{what}: median {statistics.median(times):.2f} s, slowest {max(times):.2f} s")


def main():
    with TemporaryDirectory() as name:
        folder = Path(name)
        venv.create(folder / "env", with_pip=True)
        python, pitchline = folder / "env/bin/python", folder / "env/bin/pitchline"
        install = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*install, Path(__file__).parents[1]], check=True)
        waits = [first_page(python, folder / str(run)) for run in range(RUNS)]
        report("pitchline demo, empty data folder to first page", waits)
        solving = [seconds(pitchline, "solve", "spur-gears/choose-a-module") for _ in range(RUNS)]
        report("pitchline solve, start to finish", solving)
    if max(waits) > MOST_SECONDS_TO_FIRST_PAGE:
        sys.exit(f"The first page must come within {MOST_SECONDS_TO_FIRST_PAGE} s.")
    if max(solving) > MOST_SECONDS_TO_SOLVE:
        sys.exit(f"pitchline solve must answer within {MOST_SECONDS_TO_SOLVE} s.")


if __name__ == "__main__":
    main()
