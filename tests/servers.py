"""Private servers on free loopback ports, to load, kill and start again.

Each is a context manager, which ends all that it started. Benchmarks use them too.
"""

import os
import pwd
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path
from unittest import SkipTest
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import psycopg
import redis

from tests.sites import PATIENCE, environment, wait_until

CHECKOUT = Path(__file__).parents[1]


class NotInstalled(SkipTest):
    """Skips the test that meets it."""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Server:
    """A program in a process group of its own, which holds nothing that it did not start."""

    def __init__(self, command, log, **options):
        self.command, self.log, self.options = [str(part) for part in command], log, options
        self.process = None

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.kill()

    @property
    def pid(self):
        return self.process.pid

    @property
    def output(self):
        return self.log.read_text(errors="replace")

    def children(self):
        listed = subprocess.run(
            ["pgrep", "-P", str(self.pid)], capture_output=True, text=True, check=False
        )
        return [int(pid) for pid in listed.stdout.split()]

    def is_ready(self):
        return True

    def launch(self):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
                **self.options,
            )

    def start(self):
        if self.process is None:
            self.launch()
        wait_until(lambda: self.process.poll() is not None or self.is_ready())
        assert self.process.poll() is None, self.output

    def kill(self):
        """SIGKILL, to it and its children."""
        if self.process is not None:
            self._signal(signal.SIGKILL)
            self.process.wait(PATIENCE)
            self.process = None

    def freeze(self):
        """Its port still accepts connections, but nothing answers."""
        self._signal(signal.SIGSTOP)

    def thaw(self):
        self._signal(signal.SIGCONT)

    def _signal(self, number):
        with suppress(ProcessLookupError):
            os.killpg(self.pid, number)


class Redis(Server):
    """Keeps nothing on disk, so that killing it loses every message."""

    def __init__(self):
        if not shutil.which("redis-server"):
            raise NotInstalled("Redis is not installed.")
        self.folder, self.port = Path(tempfile.mkdtemp(prefix="pitchline-redis-")), free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        command = ["redis-server", "--bind", "127.0.0.1", "--port", self.port, "--save", ""]
        super().__init__(command, self.folder / "log", cwd=self.folder)

    def __exit__(self, *_):
        self.kill()
        shutil.rmtree(self.folder)

    def is_ready(self):
        with suppress(redis.RedisError), redis.from_url(self.url, socket_timeout=5) as client:
            return client.ping()


class PostgreSQL(Server):
    """Commits reach the disk, as they do by default. Keywords are the server's settings."""

    def __init__(self, **settings):
        on_path = shutil.which("initdb")
        packaged = Path("/usr/lib/postgresql").glob("*/bin/initdb")
        self.initdb = Path(on_path).resolve() if on_path else max(packaged, default=None)
        if self.initdb is None:
            raise NotInstalled("PostgreSQL is not installed.")
        self.folder, self.port = Path(tempfile.mkdtemp(prefix="pitchline-pg-")), free_port()
        self.url = f"postgres://pitchline@127.0.0.1:{self.port}/postgres"
        options = {"cwd": self.folder}
        if os.geteuid() == 0:  # It refuses to run as root.
            owner = pwd.getpwnam("nobody")
            os.chown(self.folder, owner.pw_uid, owner.pw_gid)
            options |= {"user": owner.pw_uid, "group": owner.pw_gid, "extra_groups": []}
        settings |= {"listen_addresses": "127.0.0.1", "unix_socket_directories": ""}
        command = [self.initdb.with_name("postgres"), "-D", "data", "-p", self.port]
        command += [f"--{name}={value}" for name, value in settings.items()]
        super().__init__(command, self.folder / "log", **options)

    def __exit__(self, *_):
        self.kill()
        shutil.rmtree(self.folder)

    def launch(self):
        if not (self.folder / "data").exists():
            choices = ["--username=pitchline", "--auth=trust", "--encoding=UTF8", "--locale=C"]
            made = subprocess.run(
                [self.initdb, "--no-sync", *choices, "data"],
                capture_output=True,
                text=True,
                check=False,
                **self.options,
            )
            assert made.returncode == 0, made.stderr
        super().launch()

    def is_ready(self):
        with suppress(psycopg.OperationalError), psycopg.connect(self.url, connect_timeout=5):
            return True

    def kill(self):
        """An immediate stop, with no checkpoint: the next start recovers from the log."""
        if self.process is not None:
            self.thaw()
            # Its children have groups of their own, and only this signal makes it end them.
            self.process.send_signal(signal.SIGQUIT)
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(PATIENCE)
        super().kill()


class Web(Server):
    def __init__(self, command, log, **options):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        super().__init__([*command, "--port", self.port], log, **options)

    def is_ready(self):
        try:
            build_opener(ProxyHandler({})).open(self.url, timeout=PATIENCE).close()
        except HTTPError as reply:
            reply.close()
        except OSError:
            return False
        return True


class Campus:
    """`webs` web servers, each on its own port with `processes` processes, and `workers` workers.

    With no `database` or `broker` it uses the embedded one. Other keywords join the environment.
    The database is migrated, and empty.
    """

    def __init__(
        self, folder, database=None, broker=None, *, webs=1, processes=1, workers=1, **extra
    ):
        self.folder, self.database, self.broker = folder, database, broker
        extra |= {"DATABASE_URL": database.url} if database else {}
        extra |= {"CELERY_BROKER_URL": broker.url} if broker else {}
        self.environment = environment(folder / "data", **{"PYTHONPATH": str(CHECKOUT), **extra})
        command = [sys.executable, "-P", "-m", "pitchline"]
        options = {"cwd": folder, "env": self.environment}
        self.webs = [
            Web([*command, "web", "--processes", processes], folder / f"web-{n}.log", **options)
            for n in range(webs)
        ]
        self.workers = [
            Server([*command, "worker"], folder / f"worker-{n}.log", **options)
            for n in range(workers)
        ]

    def __enter__(self):
        self.python("-m", "pitchline", "migrate", "--skip-checks")
        with ExitStack() as held:
            for server in (*self.webs, *self.workers):
                held.callback(server.kill)
                server.launch()
            for server in (*self.webs, *self.workers):
                server.start()
            self._held = held.pop_all()
        return self

    def __exit__(self, *_):
        self._held.close()

    @property
    def url(self):
        return self.webs[0].url

    def python(self, *arguments):
        """Runs Python in the site's environment, and returns what it printed."""
        ran = subprocess.run(
            [sys.executable, "-P", *map(str, arguments)],
            cwd=self.folder,
            env={"DJANGO_SETTINGS_MODULE": "pitchline.settings", **self.environment},
            capture_output=True,
            text=True,
            check=False,
        )
        assert ran.returncode == 0, ran.stderr
        return ran.stdout
