"""Keeps the web server and the worker running, and stops them together."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
_SECONDS_TO_STOP = 6
_SECONDS_TO_SETTLE = 5
"""A process that ends sooner than this could not start, and would not the next time."""


class CannotRun(Exception):
    """The message is a sentence for the operator."""


class _Child:
    def __init__(self, name: str, folder: Path, *descriptors: int) -> None:
        self.name, self.folder, self.descriptors = name, folder, descriptors
        self.quick_endings = 0
        self.start()

    def start(self) -> None:
        self.started = time.monotonic()
        command = [sys.executable, "-P", "-m", "pitchline.site.child", self.name]
        self.process = subprocess.Popen(  # noqa: S603 - our own module
            [*command, *map(str, self.descriptors)],
            cwd=self.folder,
            pass_fds=self.descriptors,
            # The child stops when this pipe closes, which it does even if we are killed.
            stdin=subprocess.PIPE,
            start_new_session=True,
        )

    def revive(self) -> None:
        if self.process.poll() is None:
            return
        self.ask_to_stop()
        self.end(time.monotonic())
        was_quick = time.monotonic() - self.started < _SECONDS_TO_SETTLE
        self.quick_endings = self.quick_endings + 1 if was_quick else 0
        if self.quick_endings >= 3:
            raise CannotRun(f"The {self.name} process keeps stopping. Its errors are above.")
        print(f"The {self.name} process stopped, and is being started again.", file=sys.stderr)
        self.start()

    def ask_to_stop(self) -> None:
        if self.process.stdin:
            self.process.stdin.close()

    def end(self, deadline: float) -> None:
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(max(deadline - time.monotonic(), 0))
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


def supervise(listener: socket.socket, folder: Path, greeting: str) -> None:
    """Returns when told to stop, with nothing left running."""
    received: list[int] = []
    for number in _STOP_SIGNALS:
        # Under nohup, a hang-up is meant to be ignored.
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda number, _: received.append(number))
    children = [_Child("web", folder, listener.fileno()), _Child("worker", folder)]
    try:
        print(greeting, flush=True)
        while not received:
            for child in children:
                child.revive()
            time.sleep(0.1)
    finally:
        for child in children:
            child.ask_to_stop()
        deadline = time.monotonic() + _SECONDS_TO_STOP
        for child in children:
            child.end(deadline)
