"""Stops work on a problem that has had its share of the processor.

A watchman interrupts the thread, so the work pays for no checks, and a loop in a library is
stopped as ours are. Only work that stores nothing may be wrapped, since it can stop anywhere.
"""

import ctypes
import os
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import ParamSpec, TypeVar

from solver.errors import TooCostly

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

MOST_SECONDS = 5.0
_SECONDS_BETWEEN_ROUNDS = 0.2


class _Overdue(BaseException):
    """Not an `Exception`, so that nothing on its way takes it for a formula without a value."""


@dataclass(slots=True)
class _Watch:
    seconds: float
    since: float | None = None
    """The thread's clock when the watchman first saw this work."""


class _Watchman:
    def __init__(self) -> None:
        self.start_afresh()

    def start_afresh(self) -> None:
        self.watches: dict[int, _Watch] = {}
        self.lock = threading.Lock()
        self.is_awake = False

    def wake(self) -> None:
        with self.lock:
            if not self.is_awake:
                threading.Thread(target=self._keep_watch, daemon=True).start()
                self.is_awake = True

    def _keep_watch(self) -> None:
        while True:
            time.sleep(_SECONDS_BETWEEN_ROUNDS)
            with self.lock:  # No work can end while it is being interrupted.
                for thread, watch in self.watches.copy().items():
                    _look_at(thread, watch)


def _look_at(thread: int, watch: _Watch) -> None:
    now = _processor_seconds(thread)
    if watch.since is None:
        watch.since = now
    elif now - watch.since > watch.seconds:
        watch.since = now
        interrupt = ctypes.pythonapi.PyThreadState_SetAsyncExc
        interrupt(ctypes.c_ulong(thread), ctypes.py_object(_Overdue))


def _processor_seconds(thread: int) -> float:
    """On macOS, those of the whole process: one thread cannot read another's clock."""
    clock_of = getattr(time, "pthread_getcpuclockid", None)
    return time.clock_gettime(clock_of(thread)) if clock_of else time.process_time()


_watchman = _Watchman()
os.register_at_fork(after_in_child=_watchman.start_afresh)


def backstop(
    doing: str, seconds: float | None = None
) -> Callable[[Callable[Arguments, Result]], Callable[Arguments, Result]]:
    """The function raises `TooCostly` after so many seconds. Within another, it shares that's."""

    def wrap(work: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        @wraps(work)
        def watched(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
            thread, watches, most = (
                threading.get_ident(),
                _watchman.watches,
                seconds or MOST_SECONDS,
            )
            if thread in watches:
                return work(*arguments, **named)
            if not _watchman.is_awake:
                _watchman.wake()
            try:
                try:
                    watches[thread] = _Watch(most)
                    return work(*arguments, **named)
                finally:
                    with _watchman.lock:
                        del watches[thread]
            except _Overdue:
                watches.pop(thread, None)
                raise TooCostly(f"{doing} takes over the limit of {most:g} s of work.") from None

        return watched

    return wrap
