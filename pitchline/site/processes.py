"""`pitchline web` and `pitchline worker`: one process each, in the foreground."""

import fcntl
import gc
import logging
import os
import socket
import sys
import warnings
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from typing import Any

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import connections
from django.urls import reverse

from pitchline.logs import WithoutSecrets
from pitchline.site.folder import BROKER_FILE
from pitchline.site.readiness import require_database, require_known_broker
from pitchline.site.supervisor import CannotRun

EVERY_ADDRESS = ("0.0.0.0", "::")  # noqa: S104 - only if the operator asks
_SECONDS_TO_FINISH_REQUESTS = 20
_NICENESS = 5
_OBJECTS_A_COLLECTION = 20_000
_SECONDS_A_THREAD = 0.001
"""After each query, a save may wait this long for a thread that is rendering a page."""


def run(options: Namespace) -> int:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")
    if options.command == "web" and not os.environ.get("PITCHLINE_SITE_URL"):
        answer_to(options.host)
    try:
        django.setup()
        require_known_broker()
        require_database()
        declare_embedded_queue()
        if options.command == "worker":
            print("A Pitchline worker is running.", file=sys.stderr, flush=True)
            _lower_own_session()
            run_worker()
        else:
            listener = listen(options.host, options.port)
            address = f"http://{in_url(options.host)}:{listener.getsockname()[1]}/"
            print(f"Pitchline is running at {address}", file=sys.stderr, flush=True)
            run_web_server(listener.detach(), options.processes, _SECONDS_TO_FINISH_REQUESTS)
    except (CannotRun, ImproperlyConfigured) as cause:
        print(cause, file=sys.stderr)
        return 1
    return 0


def answer_to(host: str) -> None:
    names = "*" if host in EVERY_ADDRESS else in_url(host)
    os.environ.setdefault("PITCHLINE_ALLOWED_HOSTS", names)


def in_url(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise CannotRun(
            f"Pitchline cannot listen on {host}, port {port}: {cause}. "
            "Choose another with --port or --host."
        ) from None


def declare_embedded_queue() -> None:
    """Before it is used, or the web server and the worker would race to make it."""
    from pitchline.celery import app

    if os.environ.get("CELERY_BROKER_URL"):
        return
    with (settings.DATA_DIR / f"{BROKER_FILE}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with app.connection_for_write() as broker:
            app.amqp.queues[app.conf.task_default_queue].bind(broker.default_channel).declare()


def run_web_server(descriptor: int, processes: int | None, seconds_to_finish: int) -> None:
    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"fd://{descriptor}",
        "worker_class": "pitchline.site.queueing.Worker",
        "workers": processes or min(os.cpu_count() or 1, 4),
        "threads": 4,
        "preload_app": True,
        "graceful_timeout": seconds_to_finish,
        "loglevel": "warning",
        "control_socket_disable": True,
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            from pitchline.static_files import edition
            from pitchline.wsgi import application

            for handler in logging.getLogger("gunicorn.error").handlers:
                handler.setFormatter(WithoutSecrets())
            str(settings.SECRET_KEY)  # Both are read now, so that no request has to.
            edition()
            reverse("home")  # Imports every view, once for all the forks.
            gc.freeze()  # So that collections neither walk nor copy what they share.
            gc.set_threshold(_OBJECTS_A_COLLECTION)
            sys.setswitchinterval(_SECONDS_A_THREAD)
            connections.close_all()  # A connection cannot be shared with the forks.
            return application

    Server().run()


def run_worker() -> None:
    from pitchline.celery import app

    os.nice(_NICENESS)  # Students' requests come first.
    os.environ["CELERY_SKIP_CHECKS"] = "1"
    # It advises an option that `pitchline` does not have, and comes on every run in a container.
    warnings.filterwarnings("ignore", "You're running the worker with superuser privileges")
    app.worker_main(["--quiet", "worker", "--pool=solo", "--loglevel=WARNING"])


def _lower_own_session() -> None:
    """Linux shares the processor among sessions before processes, so `nice` alone does little."""
    if os.getsid(0) == os.getpid():
        with suppress(OSError):
            Path("/proc/self/autogroup").write_text(str(_NICENESS))
