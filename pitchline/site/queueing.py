"""Lets an exam's saves pass the pages that are waiting, as when a hall is coming in."""

import socket
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from queue import PriorityQueue
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

_A_SAVE = b"POST /api/v1/sittings/"
_SECONDS_AHEAD = 5
"""A page that has waited this long is passed no more."""


class SavesFirst(ThreadPoolExecutor):
    def __init__(self, threads: int) -> None:
        super().__init__(threads)
        self.waiting: PriorityQueue[tuple[float, int, Callable[[], Any], Future[Any]]]
        self.waiting, self.arrivals = PriorityQueue(), count()

    def submit(self, handle: Callable[..., Any], /, *arguments: Any, **_: Any) -> Future[Any]:
        (connection,) = arguments
        turn = time.monotonic() - _SECONDS_AHEAD * _is_a_save(connection.sock)
        outcome: Future[Any] = Future()
        self.waiting.put((turn, next(self.arrivals), lambda: handle(connection), outcome))
        super().submit(self._serve_the_next)
        return outcome

    def _serve_the_next(self) -> None:
        *_, serve, outcome = self.waiting.get()
        try:
            outcome.set_result(serve())
        except BaseException as error:
            outcome.set_exception(error)


def _is_a_save(client: socket.socket) -> bool:
    with suppress(OSError):
        return client.recv(len(_A_SAVE), socket.MSG_PEEK | socket.MSG_DONTWAIT) == _A_SAVE
    return False


class Worker(ThreadWorker):  # type: ignore[misc]
    def get_thread_pool(self) -> SavesFirst:
        if hasattr(socket, "TCP_DEFER_ACCEPT"):  # So that a request is there to be looked at.
            for listener in self.sockets:
                listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_DEFER_ACCEPT, 1)
        return SavesFirst(self.cfg.threads)
