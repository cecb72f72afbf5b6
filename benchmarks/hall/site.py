"""A site of the benchmark's own, on loopback, and what its processes use."""

import os
import sys
from collections import Counter, defaultdict
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import django
import psutil
from django.core.management import call_command

from tests.servers import CHECKOUT, PostgreSQL, Redis, Server, Web
from tests.sites import PATIENCE, environment

_PITCHLINE = (sys.executable, "-P", "-m", "pitchline")


class Site(ExitStack):
    def __init__(self, database):
        super().__init__()
        self.is_embedded, self.servers = database == "sqlite", {}

    def set_up(self):
        """Points this process at the site's empty database. Import models only after this."""
        self.folder = Path(self.enter_context(TemporaryDirectory(prefix="pitchline-hall-")))
        paths = os.pathsep.join(map(str, [Path(__file__).with_name("hook"), CHECKOUT]))
        self.environment = environment(self.folder / "data", PYTHONPATH=paths)
        if not self.is_embedded:
            self.environment["DATABASE_URL"] = self._run("PostgreSQL", PostgreSQL()).url
            self.environment["CELERY_BROKER_URL"] = self._run("Redis", Redis()).url
        os.environ.clear()
        os.environ.update(
            self.environment,
            DJANGO_SETTINGS_MODULE="pitchline.settings",
            CELERY_BROKER_URL="memory://localhost/",
        )
        django.setup()
        call_command("migrate", verbosity=0, skip_checks=True)

    def serve(self):
        """Returns the site's address."""
        options = {"cwd": self.folder, "env": self.environment}
        if not self.is_embedded:
            self._run("Worker", Server([*_PITCHLINE, "worker"], self.folder / "worker", **options))
        command = "serve" if self.is_embedded else "web"
        web = self._run("Web", Web([*_PITCHLINE, command], self.folder / "web", **options))
        self.callback(web.process.wait, PATIENCE)
        self.callback(web.process.terminate)
        return web.url

    def _run(self, kind, server):
        self.servers[kind] = self.enter_context(server)
        return server

    @property
    def log(self):
        return "".join(
            one.output for kind, one in self.servers.items() if kind in ("Web", "Worker")
        )

    def usage(self):
        """By kind of process: their number, CPU seconds, and megabytes with shared pages split."""
        kinds = [("Locust", psutil.Process())]
        for kind, server in self.servers.items():
            first = psutil.Process(server.pid)
            kinds += [(kind, one) for one in (first, *first.children(recursive=True))]
        used = defaultdict(Counter)
        for kind, process in kinds:
            with suppress(psutil.NoSuchProcess):
                try:
                    memory = process.memory_full_info()
                except psutil.AccessDenied:
                    memory = process.memory_info()
                named = {"worker": "Worker", "serve": "Supervisor"}
                used[next((named[w] for w in process.cmdline() if w in named), kind)].update(
                    processes=1,
                    cpu=sum(process.cpu_times()[:2]),
                    megabytes=getattr(memory, "pss", memory.rss) / 2**20,
                )
        return used
