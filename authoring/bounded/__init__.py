"""Runs work on an author's text in another process, under limits of time and memory."""

import logging
import pickle
import socket
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import BoundedSemaphore
from typing import Any, TypeVar, cast

from authoring.bounded import child, nursery
from authoring.bounded.child import Limits
from courses.errors import Refused

__all__ = ["LIMITS", "Late", "Limits", "bounded"]

Result = TypeVar("Result")

LIMITS = Limits(cpu_seconds=25, wall_seconds=90, megabytes=512)
MOST_REPLY_BYTES = 20_000_000
MOST_RUNNING = 2
MOST_WAITING = 1
"""With those running, fewer than a web process has threads, so that one is left for students."""
SECONDS_TO_WAIT = 20

_running = BoundedSemaphore(MOST_RUNNING)
_admitted = BoundedSemaphore(MOST_RUNNING + MOST_WAITING)
_log = logging.getLogger(__name__)


class Late(Refused):
    """The work had not had its share of the processor, so this tells nothing of the problem."""

    def __init__(self) -> None:
        super().__init__("too_costly", "The site is too busy to finish this. Try again shortly.")


def bounded(work: Callable[..., Result], *arguments: Any, limits: Limits = LIMITS) -> Result:
    """`work(*arguments)`. It is a module-level function, and has templates but no database.

    Raises `Refused`: `too_costly` past the limits, `busy` if other work has every place,
    `unsound_problem` for a `SolverError`, `failed` for any other error, or the work's own.
    """
    if child.is_confined():
        return work(*arguments)
    request = pickle.dumps(limits) + pickle.dumps((work, arguments))
    with _place(), nursery.new_child(work.__module__) as line:
        deadline = time.monotonic() + limits.wall_seconds
        reply = _exchange(line, request, deadline)
    try:
        outcome, *details = pickle.loads(reply)  # noqa: S301 - from our own child
    except (EOFError, pickle.UnpicklingError):
        outcome, details = child.SPENT, []
    if outcome == child.DONE:
        return cast(Result, details[0])
    if outcome == child.REFUSED:
        raise Refused(*details)
    if outcome == child.FAILED:
        _log.error("%s failed on an author's text.\n%s", work.__qualname__, details[0])
        raise Refused(
            "failed",
            "Pitchline could not work this problem out. The fault is Pitchline's, and is in the "
            "site's log. Try undoing your last change.",
        )
    _log.warning("%s was stopped at its limits.", work.__qualname__)
    if time.monotonic() >= deadline:
        raise Late
    raise Refused(
        "too_costly",
        f"This problem needs more than the {limits.cpu_seconds:g} s of work or the "
        f"{limits.megabytes} MB of memory that it may have. Make it smaller, or split it in two.",
    )


@contextmanager
def _place() -> Iterator[None]:
    with _held(_admitted, 0), _held(_running, SECONDS_TO_WAIT):
        yield


@contextmanager
def _held(places: BoundedSemaphore, seconds: float) -> Iterator[None]:
    if not places.acquire(timeout=seconds):
        raise Refused("busy", "The site is busy with other problems. Try again in a moment.")
    try:
        yield
    finally:
        places.release()


def _exchange(line: socket.socket, request: bytes, deadline: float) -> bytes:
    """The whole reply, or nothing if the child died, or overran its time or its length."""
    reply = bytearray()
    with suppress(OSError):
        line.settimeout(max(deadline - time.monotonic(), 0))
        line.sendall(request)
        while len(reply) <= MOST_REPLY_BYTES and (left := deadline - time.monotonic()) > 0:
            line.settimeout(left)
            if not (part := line.recv(1 << 16)):
                return bytes(reply)
            reply += part
    return b""
