"""The process that does one piece of work, and dies at its limits."""

import os
import pickle
import resource
import select
import signal
import socket
import sys
import threading
import traceback
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from courses.errors import Refused
from solver.errors import SolverError, TooCostly

DONE, REFUSED, FAILED, SPENT = "done", "refused", "failed", "spent"
_SECONDS_BETWEEN_LOOKS = 0.05

_confined = threading.Event()


class Limits(NamedTuple):
    cpu_seconds: float
    wall_seconds: float
    megabytes: int
    """Beyond what the process starts with."""


def is_confined() -> bool:
    return _confined.is_set()


def serve(line: socket.socket) -> None:
    line.setblocking(True)
    line.sendall(_reply(line, line.makefile("rb")))


def _reply(line: socket.socket, request: BinaryIO) -> bytes:
    try:
        limits = pickle.load(request)  # noqa: S301 - from the process that started us
        work, arguments = pickle.load(request)  # noqa: S301
        _confine(line, limits)
        return pickle.dumps((DONE, work(*arguments)))
    except Refused as refusal:
        return pickle.dumps((REFUSED, refusal.code, str(refusal)))
    except SolverError as error:
        code = "too_costly" if isinstance(error, TooCostly) else "unsound_problem"
        return pickle.dumps((REFUSED, code, str(error)))
    except MemoryError:
        return pickle.dumps((SPENT,))
    except Exception:
        return pickle.dumps((FAILED, traceback.format_exc()))


def _confine(line: socket.socket, limits: Limits) -> None:
    """The timers' signals have no handler, so the kernel ends even a loop inside C."""
    _confined.set()
    os.nice(5)  # Students' requests come first.
    for timer, ending, seconds in (
        (signal.ITIMER_PROF, signal.SIGPROF, limits.cpu_seconds),
        (signal.ITIMER_REAL, signal.SIGALRM, limits.wall_seconds),
    ):
        signal.signal(ending, signal.SIG_DFL)
        signal.setitimer(timer, seconds)
    room = limits.megabytes << 20
    threading.Thread(target=_watch, args=(line, _peak_bytes() + room), daemon=True).start()
    with suppress(OSError, ValueError):  # macOS has no such file, and ignores the limit.
        size = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (size + room, size + room))


def _watch(line: socket.socket, most_bytes: int) -> None:
    """Ends the process once the caller has gone, or too much memory is in use."""
    while _peak_bytes() <= most_bytes:
        if select.select([line], [], [], _SECONDS_BETWEEN_LOOKS)[0]:
            break
    os._exit(1)


def _peak_bytes() -> int:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak if sys.platform == "darwin" else peak * 1024
