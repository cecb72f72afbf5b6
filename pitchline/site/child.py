"""The web server or the worker, as a process that lasts no longer than its supervisor."""

import os
import signal
import sys
import threading
import time
import warnings
from typing import Any

_SECONDS_TO_STOP = 8


def _stop_with_supervisor(*, gently: bool) -> None:
    os.read(sys.stdin.fileno(), 1)  # Nothing is ever written: this returns when the pipe closes.
    if gently:
        os.kill(os.getpid(), signal.SIGTERM)
        time.sleep(_SECONDS_TO_STOP)
    os.killpg(os.getpid(), signal.SIGKILL)


def _run_web_server(descriptor: str) -> None:
    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"fd://{descriptor}",
        "worker_class": "gthread",
        "workers": min(os.cpu_count() or 1, 4),
        "threads": 4,
        "preload_app": True,
        "graceful_timeout": 3,
        "loglevel": "warning",
        "control_socket_disable": True,
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            from pitchline.wsgi import application

            return application

    Server().run()


def _run_worker() -> None:
    from pitchline.celery import app

    os.nice(5)  # Students' requests come first.
    os.environ["CELERY_SKIP_CHECKS"] = "1"
    # It advises an option that `pitchline` does not have, and comes on every run in a container.
    warnings.filterwarnings("ignore", "You're running the worker with superuser privileges")
    app.worker_main(["--quiet", "worker", "--pool=solo", "--loglevel=WARNING"])


if __name__ == "__main__":
    is_web = sys.argv[1] == "web"
    # Requests get time to finish. A job needs none: it is taken up again at the next start.
    threading.Thread(target=_stop_with_supervisor, kwargs={"gently": is_web}, daemon=True).start()
    if is_web:
        _run_web_server(sys.argv[2])
    else:
        _run_worker()
