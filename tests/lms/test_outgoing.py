import gzip
import socket
import threading
from contextlib import suppress

import pytest

from lms import outgoing
from lms.outgoing import Unreachable, is_allowed, send
from tests.lms.mock import MockPlatform


def test_which_addresses_are_allowed():
    good = ["https://lms.example/a?b=c", "http://localhost:8/", "http://127.0.0.1/", "http://[::1]"]
    bad = ["http://lms.example/", "http://localhost.example/", "file:///a", "https://", "/keys"]
    bad += ["http://localhost@lms.example/", "http://lms.example\\.localhost/", "https://a:b/"]
    assert [url for url in good + bad if is_allowed(url)] == good


def test_a_token_follows_a_redirect_only_within_its_origin(lms):
    with MockPlatform() as other:
        lms.routes["/near"] = lambda _: (307, {"Location": "/keys"}, "")
        lms.routes["/far"] = lambda _: (307, {"Location": f"{other.url}/keys"}, "")
        assert send("POST", f"{lms.url}/near", token="t", data=b"1").is_ok
        (arrived,) = lms.asked_for("/keys")
        assert (arrived.headers["Authorization"], arrived.body) == ("Bearer t", b"1")
        for secret in ({"token": "t"}, {"data": {"client_assertion": "a"}}):
            with pytest.raises(Unreachable, match="redirected"):
                send("POST", f"{lms.url}/far", **secret)
        assert other.requests == []


def test_a_loop_ends(lms):
    lms.routes["/loop"] = lambda _: (302, {"Location": "/loop"}, "")
    with pytest.raises(Unreachable, match="too many"):
        send("GET", f"{lms.url}/loop")


def test_a_reply_is_measured_unpacked(lms):
    lms.routes["/big"] = lambda _: (200, {"Content-Encoding": "gzip"}, gzip.compress(bytes(5000)))
    assert send("GET", f"{lms.url}/big", most_bytes=5000).body == bytes(5000)
    with pytest.raises(Unreachable, match="over 4,999 bytes"):
        send("GET", f"{lms.url}/big", most_bytes=4999)


def test_a_reply_that_is_cut_short_is_not_taken(lms):
    lms.routes["/cut"] = lambda _: (200, {"Content-Length": 50}, "[]")
    with pytest.raises(Unreachable):
        send("GET", f"{lms.url}/cut")


def test_a_silent_platform_is_given_up(lms, monkeypatch):
    monkeypatch.setattr(outgoing, "SECONDS", 0.1)
    ended = threading.Event()
    lms.routes["/slow"] = lambda _: ended.wait() and (200, {}, "")
    with pytest.raises(Unreachable, match="did not answer"):
        send("GET", f"{lms.url}/slow")
    ended.set()


@pytest.mark.parametrize(
    ("scheme", "start"),
    [
        ("http", b"HTTP/1.1 200 OK\r\nX-Slow: "),
        ("http", b"HTTP/1.1 200 OK\r\n\r\n"),
        ("http", b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n"),
        ("https", b"\x16\x03\x03\x30\x00"),
    ],
)
def test_a_reply_that_trickles_in_is_cut_off(monkeypatch, scheme, start):
    monkeypatch.setattr(outgoing, "SECONDS", 0.3)
    was_all_sent = threading.Event()

    def trickle():
        with server.accept()[0] as line, suppress(ConnectionError):
            line.sendall(start)
            for _ in range(500):
                was_all_sent.wait(0.02)
                line.sendall(b"0")
            was_all_sent.set()

    with socket.create_server(("127.0.0.1", 0)) as server:
        (platform := threading.Thread(target=trickle)).start()
        with pytest.raises(Unreachable, match="did not answer"):
            send("GET", f"{scheme}://127.0.0.1:{server.getsockname()[1]}/")
        platform.join()
    assert not was_all_sent.is_set()
