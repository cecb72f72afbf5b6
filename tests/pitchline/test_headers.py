from unittest import mock

from django.test import Client

from tests.factories import person

POLICY = {
    *(f"{kind} 'none'" for kind in ("default-src", "object-src", "base-uri", "frame-ancestors")),
    *(f"{kind}-src 'self'" for kind in ("script", "style", "font", "connect")),
    "img-src 'self' data:",
    "form-action 'self'",
}


def test_every_kind_of_reply_has_the_policy(student, client_of):
    client = client_of(student)
    client.raise_request_exception = False
    with mock.patch("django.shortcuts.loader.render_to_string", side_effect=KeyError):
        broken = client.get("/")
    replies = [
        (200, client.get("/")),
        (200, client.get("/api/docs/")),
        (200, client.get("/api/v1/courses/")),
        (200, client.head("/static/pitchline/icon.svg")),
        (302, Client().get("/")),
        (400, client.get("/", headers={"Host": "elsewhere.example"})),
        (401, Client().get("/api/v1/courses/")),
        (403, Client(enforce_csrf_checks=True).post("/sign-in/")),
        (404, client.get("/nothing/")),
        (500, broken),
    ]
    for status, reply in replies:
        assert reply.status_code == status
        assert set(reply["Content-Security-Policy"].split("; ")) == POLICY
        assert reply["X-Content-Type-Options"] == "nosniff"
        assert reply["Referrer-Policy"] == reply["Cross-Origin-Resource-Policy"] == "same-origin"
        assert "camera=()" in reply["Permissions-Policy"]


def test_pages_are_not_cached(student, client_of):
    assert "no-store" in client_of(student).get("/")["Cache-Control"]


def test_no_script_or_other_site_can_use_the_cookies_of_a_sign_in(db, client):
    person("reader", password="involute pinion")
    cookies = client.post(
        "/sign-in/", {"username": "reader", "password": "involute pinion"}
    ).cookies
    for name in ("pitchline_session", "pitchline_session_browser"):
        assert (cookies[name]["httponly"], cookies[name]["samesite"]) == (True, "Lax")
