"""`pitchline demo` and `pitchline serve`"""

import fcntl
import os
import socket
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured

from pitchline.site.folder import DEMO_MARKER, data_dir
from pitchline.site.processes import EVERY_ADDRESS, answer_to, in_url, listen
from pitchline.site.supervisor import CannotRun, supervise


def run(options: Namespace) -> int:
    is_demo = options.command == "demo"
    try:
        with ExitStack() as held:
            listener = held.enter_context(listen(options.host, options.port))
            folder = held.enter_context(_claimed_folder(is_demo=is_demo))
            address = _configure(folder, listener, options.host, is_demo=is_demo)
            django.setup()
            from pitchline.site.preparation import prepare  # It imports models.

            notes = prepare(folder, address, is_demo=is_demo)
            greeting = [f"Pitchline is running at {address}", *notes, f"Data: {folder}"]
            supervise(listener, folder, "\n".join([*greeting, "Ctrl-C stops it."]))
    except (CannotRun, ImproperlyConfigured) as cause:
        print(cause, file=sys.stderr)
        return 1
    return 0


@contextmanager
def _claimed_folder(*, is_demo: bool) -> Iterator[Path]:
    """The demo has a folder of its own, so that its accounts never reach a real site."""
    folder = data_dir() / "demo" if is_demo else data_dir()
    try:
        for level in (data_dir(), folder):
            level.mkdir(mode=0o700, parents=True, exist_ok=True)
        marker = folder / DEMO_MARKER
        if is_demo and not any(folder.iterdir()):
            marker.touch()
        if marker.exists() != is_demo:
            holds = "other data than a demo's" if is_demo else "a demo"
            raise CannotRun(f"{folder} holds {holds}. Set PITCHLINE_DATA_DIR to another folder.")
        lock = (folder / "lock").open("w")
    except OSError as error:
        raise CannotRun(f"{folder} cannot be the data folder: {error.strerror}.") from None
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise CannotRun(f"Pitchline is already running on {folder}.") from None
        yield folder


def _configure(folder: Path, listener: socket.socket, host: str, *, is_demo: bool) -> str:
    """Sets the environment that the web server and the worker inherit. Returns the address."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "pitchline.settings"
    os.environ["PITCHLINE_DATA_DIR"] = str(folder)
    if is_demo:
        for name in list(os.environ):
            if name.startswith(("DATABASE_URL", "CELERY_", "PITCHLINE_MAIL_", "PITCHLINE_SITE_")):
                del os.environ[name]
    name = socket.gethostname() if host in EVERY_ADDRESS else in_url(host)
    answer_to(host)
    return f"http://{name}:{listener.getsockname()[1]}/"
