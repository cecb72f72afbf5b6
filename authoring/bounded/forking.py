"""The warm process. It has one thread, reads no author's text, and forks a child for each work."""

import gc
import os
import select
import signal
import socket
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module

import django
from django.conf import settings

from authoring.bounded import child
from authoring.bounded.nursery import NAME_BYTES

_IDLE_SECONDS = 1800
"""Then it gives its memory back."""


def _set_up() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")
    # The real engine would be loaded only to be left alone. This one refuses every query.
    settings.DATABASES = {"default": {"ENGINE": "django.db.backends.dummy"}}
    django.setup()


def _warming() -> Iterator[object]:
    """What each child would otherwise do for itself, in small parts between requests."""
    from django.template import engines
    from django.urls import get_resolver

    from solver.formula.parser import parse
    from solver.tables import bundled_names, bundled_table

    yield parse("1")
    yield import_module("solver.solution")
    yield import_module("solver.figures.rendering")
    yield get_resolver().reverse_dict
    yield engines.all()
    yield from map(bundled_table, bundled_names())
    gc.freeze()  # A child's collector would otherwise copy every page.


def _fork(line: socket.socket) -> bool:
    """Whether the caller is still there."""
    name, descriptors, _, _ = socket.recv_fds(line, NAME_BYTES, 1)
    if not descriptors:
        return False
    with socket.socket(fileno=descriptors[0]) as given:
        with suppress(Exception):  # The child meets the same error, and reports it.
            import_module(name.decode().strip())
        if not os.fork():
            try:
                line.close()
                child.serve(given)
            finally:
                os._exit(0)
    line.sendall(b".")
    return True


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # It goes when its caller does.
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # The kernel clears dead children away.
    _set_up()
    line = socket.socket(fileno=sys.stdin.fileno())
    with suppress(ConnectionError):
        for _ in _warming():
            if select.select([line], [], [], 0)[0] and not _fork(line):
                return
        while select.select([line], [], [], _IDLE_SECONDS)[0] and _fork(line):
            pass


if __name__ == "__main__":
    main()
