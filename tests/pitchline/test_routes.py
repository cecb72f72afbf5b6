"""Every route, against who may use it."""

from importlib import import_module
from pkgutil import iter_modules
from types import SimpleNamespace

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from courses.models import Course, Role
from tests.factories import Api, person, refusal
from tests.pitchline import who_may

AREAS = [import_module(f"{who_may.__name__}.{it.name}") for it in iter_modules(who_may.__path__)]
AREA_OF = {name: area for area in AREAS for name in area.WHO_MAY}


def routes(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns)
        elif pattern.name:
            yield pattern.name, list(pattern.pattern.converters)


ROUTES = dict(routes(get_resolver().url_patterns))


@pytest.mark.parametrize("name", ROUTES)
def test_who_gets_in(name, attempt, course, student, instructor, client_of):
    people = [
        student,
        instructor,
        person("classmate", course),
        person("assistant", course, Role.ASSISTANT),
        person("other_instructor", Course.objects.create(title="Other"), Role.INSTRUCTOR),
    ]
    clients = {"anonymous": Client()} | {user.username: client_of(user) for user in people}
    known = {
        "course_id": course.pk,
        "assignment_id": attempt.assignment.pk,
        "attempt_id": attempt.pk,
        "version_id": attempt.version_id,
        "seed": 1,
        "step": "v",
    }
    scene = SimpleNamespace(course=course, attempt=attempt, **{it.username: it for it in people})
    known |= AREA_OF[name].arguments(name, scene)
    allowed = AREA_OF[name].WHO_MAY[name]
    url = reverse(name, kwargs={key: known[key] for key in ROUTES[name]})
    for method in ("GET", "POST", "PUT", "PATCH", "DELETE"):
        # The instructor goes last, or what they remove would be missing for the others.
        order = sorted(clients, key=who_may.INSTRUCTOR.__contains__)
        let_in = set()
        for who in order:
            if is_let_in(clients[who].generic(method, url)):
                let_in.add(who)
        expected = allowed.get(method, set())
        if method == "PUT" and name in ("sign-in", "change-password"):  # Django takes it as POST.
            expected = allowed["POST"]
        assert let_in == expected, method


def is_let_in(reply):
    is_sent_to_sign_in = reply.headers.get("Location", "").startswith("/sign-in/?next=")
    return reply.status_code not in (401, 403, 404, 405) and not is_sent_to_sign_in


def test_a_session_needs_the_csrf_token(attempt, student):
    client = Client(enforce_csrf_checks=True)
    client.force_login(student)
    assert refusal(Api(client, attempt).check({"v": "1"})) == (403, "permission_denied")
    assert client.post(attempt.get_absolute_url(), {"check": "*"}).status_code == 403


@pytest.mark.parametrize(
    ("body", "status", "told"),
    [
        ("{", 400, "JSON parse error"),
        ("[]", 400, "Expected a dictionary"),
        ("{}", 400, "answers: This field is required"),
        ('{"answers": {"V": "1"}}', 400, "“V” is not a step"),
        ('{"answers": {"\\ud800": [1]}}', 400, "as text"),
        ('{"answers": {"v": [1]}}', 400, "answers.v: Send the answer as text"),
        ("[" * 100_000, 400, "nested too deeply"),
        (" " * 1_000_001, 413, "1,000,000 bytes"),
    ],
    ids=range(8),
)
def test_a_bad_request_names_its_cause(attempt, student, client_of, body, status, told):
    url = f"/api/v1/attempts/{attempt.pk}/submissions/"
    reply = client_of(student).post(url, body, "application/json")
    assert reply.status_code == status
    assert told in reply.json()["error"]["message"]


@pytest.mark.parametrize("path", ["nothing/", f"attempts/{10**30}/", f"courses/{10**30}/practice/"])
def test_what_is_not_there_has_the_same_shape_of_error(student, client_of, path):
    assert refusal(client_of(student).get(f"/api/v1/{path}")) == (404, "not_found")


def test_the_schema_is_valid_and_covers_the_api(client, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", file=tmp_path / "schema.yaml")
    paths = client.get("/api/schema/?format=json").json()["paths"]
    assert len(paths) == sum(name.startswith("api-") for name in ROUTES) - 2


def test_pages_are_not_cached_and_load_nothing_from_elsewhere(student, client_of):
    headers = client_of(student).get("/").headers
    assert "no-store" in headers["Cache-Control"]
    assert "default-src 'self'" in headers["Content-Security-Policy"]
