"""A site's data, and commands run on it in processes of their own."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing

from tests.servers import CHECKOUT
from tests.sites import environment
from tests.upgrades.making import read


class Place:
    """With no `url`, its database is the embedded one."""

    def __init__(self, folder, url=""):
        folder.mkdir(exist_ok=True)
        self.folder, self.url, self.file = folder, url, folder / "pitchline.sqlite3"

    def start(self, *arguments):
        named = {"DATABASE_URL": self.url, "CELERY_BROKER_URL": "memory://localhost/"}
        return subprocess.Popen(
            [sys.executable, "-m", *map(str, arguments)],
            cwd=CHECKOUT,
            env=environment(self.folder, DJANGO_SETTINGS_MODULE="pitchline.settings", **named),
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )

    def run(self, *arguments):
        process = self.start(*arguments)
        printed, complaint = process.communicate()
        assert process.returncode == 0, complaint
        return printed

    def refusal(self, *arguments):
        process = self.start(*arguments)
        printed, complaint = process.communicate()
        assert (process.returncode, printed) == (1, "")
        assert "Traceback" not in complaint, complaint
        return complaint

    def load(self, release):
        with closing(sqlite3.connect(self.file)) as database:
            database.execute("PRAGMA synchronous = OFF")
            database.executescript(read(release / "database.sql.xz"))
        return self

    def visit(self, release):
        return json.loads(self.run("tests.upgrades.visiting", release / "ways-in.json"))
