"""Asks a warm process for a child. A web process has threads, so it cannot safely fork itself."""

import atexit
import logging
import os
import socket
import subprocess
import sys
from contextlib import suppress
from threading import Lock

from courses.errors import Refused

NAME_BYTES = 256
_SECONDS_TO_START = 60

_lock = Lock()
_log = logging.getLogger(__name__)


class _Nursery:
    def __init__(self) -> None:
        self.owner = os.getpid()
        self.line, far = socket.socketpair()
        self.line.settimeout(_SECONDS_TO_START)
        with far:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", "authoring.bounded.forking"],
                stdin=far.fileno(),
                stdout=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
            )

    def child(self, module: str) -> socket.socket | None:
        near, far = socket.socketpair()
        with far, suppress(OSError):
            socket.send_fds(self.line, [module.encode().ljust(NAME_BYTES)], [far.fileno()])
            if self.line.recv(1):
                return near
        near.close()
        return None

    def close(self) -> None:
        self.line.close()
        if self.owner == os.getpid():
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(1)
            self.process.kill()
            self.process.wait()


_open: list[_Nursery] = []


def new_child(module: str) -> socket.socket:
    """The line to a new process, in which `module` is already imported."""
    with _lock:
        if _open and _open[0].owner == os.getpid() and (line := _open[0].child(module)):
            return line
        close()  # It has left for want of work, or died, or is the parent process's.
        with suppress(OSError):
            _open.append(_Nursery())
            if line := _open[0].child(module):
                return line
    _log.error("No process could be started for work on an author's text.")
    raise Refused("busy", "The site cannot work on problems just now. Try again in a moment.")


@atexit.register
def close() -> None:
    while _open:
        _open.pop().close()
