"""The documented script, against a real site."""

import re
import subprocess
import sys
from ast import literal_eval
from pathlib import Path

from tests.sites import Site

SCRIPT = Path(__file__).parents[2] / "examples/run_an_exam.py"


def test_a_whole_exam_runs_through_the_api(tmp_path):
    with Site(tmp_path, "serve") as site:
        code, password = re.search(r"code=(\S+)", site.output)[1], "a long lever"
        sent = {"code": code, "username": "head", "name": "Head", "password": password}
        site.fetch("/api/v1/first-run/", sent)
        # With no site packages, and no proxy from the environment.
        command = [sys.executable, "-I", "-S", SCRIPT, site.url, "head", "--password", password]
        ran = subprocess.run(command, capture_output=True, text=True, env={}, timeout=600)
    assert ran.returncode == 0, ran.stderr + site.output
    told = dict(line.split(": ", 1) for line in ran.stdout.splitlines())
    # Two steps of 5 points. A slip that is carried costs one step. 2 % is outside 1 %, inside 3 %.
    graded = {"Exact": 10, "Forgets two pi": 5, "Two per cent out": 5}
    regraded = graded | {"Two per cent out": 10}
    assert {heading: literal_eval(marks) for heading, marks in told.items()} == {
        "Graded": graded,
        "Regraded": regraded,
        "Students see": regraded,
    }
