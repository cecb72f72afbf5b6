"""Runs `pitchline demo` or `serve` for real, on a free loopback port."""

import json
import os
import re
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

PATIENCE = 90


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.05)
    return found


def environment(data_dir, **extra):
    foreign = ("DJANGO_", "DATABASE_URL", "CELERY_", "PITCHLINE_", "PYTHONPATH")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(foreign)}
    return kept | {"PITCHLINE_DATA_DIR": str(data_dir), **extra}


class Site:
    def __init__(self, folder, command="demo", *, port=0, python=sys.executable, **extra):
        self.is_behind_proxy = extra.get("PITCHLINE_SITE_URL", "").startswith("https:")
        self.database = folder / "data/demo/pitchline.sqlite3"
        self.log = folder / f"{time.monotonic_ns()}.log"
        if python == sys.executable:  # This checkout's code, whichever is installed.
            extra["PYTHONPATH"] = str(Path(__file__).parents[1])
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [python, "-P", "-m", "pitchline", command, "--port", str(port)],
                cwd=folder,
                env=environment(folder / "data", **extra),
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def __enter__(self):
        try:
            wait_until(lambda: "Ctrl-C" in self.output or self.process.poll() is not None)
            assert self.process.poll() is None, self.output
        except BaseException:
            self.process.kill()
            raise
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait(PATIENCE)

    @property
    def output(self):
        return self.log.read_text()

    @property
    def url(self):
        return re.search(r"http://[^/]+", self.output)[0]

    @property
    def password(self):
        return re.search(r"Password: +(\S+)", self.output)[1]

    def alter(self, statement):
        """Changes the demo's database under it, to stand for time passing or a fault."""
        with closing(sqlite3.connect(self.database, timeout=PATIENCE)) as db, db:
            db.execute(statement)

    def press_ctrl_c(self):
        os.killpg(self.process.pid, signal.SIGINT)

    def fetch(self, path, sent=None, token=None, **headers):
        headers |= {"Content-Type": "application/json"}
        headers |= {"Authorization": f"Bearer {token}"} if token else {}
        headers |= {"X-Forwarded-Proto": "https"} if self.is_behind_proxy else {}
        request = Request(self.url + path, sent and json.dumps(sent).encode(), headers)
        with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as reply:
            return reply.read()

    def api_as(self, username, password=None):
        sent = {"username": username, "password": password or self.password}
        token = json.loads(self.fetch("/api/v1/tokens/", sent))["token"]
        return lambda path, sent=None, **headers: json.loads(
            self.fetch(f"/api/v1/{path}", sent, token, **headers)
        )
