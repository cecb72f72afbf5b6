import socket
from contextlib import ExitStack
from threading import Event
from types import SimpleNamespace

import pytest
from django.urls import reverse

from pitchline.site import queueing
from pitchline.site.queueing import SavesFirst

PAGE, SAVE = "GET /", f"POST {reverse('api-exam-answers', args=[7])}"


def served(*requests):
    """In order, when all come while the one thread is busy."""
    order, is_busy, is_free = [], Event(), Event()
    with ExitStack() as stack:

        def connection(request):
            ours, theirs = map(stack.enter_context, socket.socketpair())
            theirs.sendall(request.encode())
            return SimpleNamespace(sock=ours)

        pool = SavesFirst(1)
        pool.submit(lambda _: (is_busy.set(), is_free.wait()), connection(""))
        is_busy.wait()
        for request in requests:
            pool.submit(lambda one: order.append(one.sock.recv(99).decode()), connection(request))
        is_free.set()
        pool.shutdown()
    return order


def test_a_save_passes_the_pages_that_wait():
    assert served(f"{PAGE}a", SAVE, f"{PAGE}b") == [SAVE, f"{PAGE}a", f"{PAGE}b"]


def test_a_page_that_has_waited_long_is_not_passed(monkeypatch):
    moments = iter([0, 0, 6])
    monkeypatch.setattr(queueing, "time", SimpleNamespace(monotonic=lambda: next(moments)))
    assert served(PAGE, SAVE) == [PAGE, SAVE]


def test_a_crash_reaches_the_server():
    with SavesFirst(1) as pool, socket.socket() as unconnected, pytest.raises(ZeroDivisionError):
        pool.submit(lambda _: 1 / 0, SimpleNamespace(sock=unconnected)).result()
